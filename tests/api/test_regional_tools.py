"""The regional tools answer on a server of any region, and on the command line."""

import json
import subprocess
import sys

import pytest

QUESTIONS = [
    (
        "dispatch",
        {"pack": "badajoz", "code": "1.1.2", "people_involved": "true"},
        {"mobilisation": "Urbano 2", "pairs": 2, "mri": 1, "mrm": True},
    ),
    (
        "dispatch",
        {"pack": "gran-canaria", "station": "Arinaga", "crew": "2"},
        {"dual": True, "support": ["Telde"], "depends_on": ["Telde"]},
    ),
    ("locality", {"name": "Alange"}, {"zone": 1, "area": "Mérida"}),
    ("callsign", {"text": "M-113"}, {"station": "Mérida", "vehicle": "Camión forestal de primer uso"}),
    ("weather", {"hazard": "cold", "zone": "coast", "value": "-2,5"}, {"level": "orange"}),
]


@pytest.mark.parametrize(("tool", "keys", "expected"), QUESTIONS)
def test_the_api_and_the_command_line_agree(shared_server, tool, keys, expected):
    answer = shared_server.join().get(f"/scene/{tool}", **keys).json()
    options = [part for key, value in keys.items() for part in (f"--{key.replace('_', '-')}", value)]
    printed = subprocess.check_output([sys.executable, "-m", "fieldapp", "scene", tool, *options, "--json"])
    assert json.loads(printed) == answer
    assert {key: answer[key] for key in expected} == expected


def test_an_ambiguous_locality_comes_back_with_candidates(shared_server):
    answer = shared_server.join().get("/scene/locality", name="Entrín")
    assert (answer.status_code, answer.json()["candidates"]) == (400, ["Entrín Alto", "Entrín Bajo"])
