"""Every row of Valencia §8.1.4. The expected units are the plan's own."""

import pytest

from fieldapp.packs import built_in_packs
from fieldapp.scene.tools import ToolError, run_tool

MAJOR = {"BUP": 3, "BNP": 2, "UPC": 1, "UMJ": 2}
FIRE = [
    ("trapped=0", {"BUP": 1}),
    ("trapped=0 second_engine_min=5", {"BUP": 1}),
    ("trapped=1", {"BUP": 1, "UPC": 1}),
    ("trapped=1 second_engine_min=19,5", {"BUP": 2, "UPC": 1}),
    ("trapped=1 second_engine_min=20", {"BUP": 1, "UPC": 1}),
    ("trapped=2", {"BUP": 2, "UPC": 1}),
    ("trapped=7 second_engine_min=45", {"BUP": 2, "UPC": 1}),
    ("major=true", MAJOR),
    ("major=true trapped=1", MAJOR),
]
OTHERS = [
    ("medical", "major=true", ["samu_svb"]),
    ("medical", "trapped=2", ["samu_svb"]),
    ("medical", "trapped=1 injuries=none", ["samu"]),
    ("medical", "trapped=0 injuries=serious", ["samu"]),
    ("medical", "trapped=0 injuries=fatal", ["samu"]),
    ("medical", "trapped=0 injuries=slight", ["nearest"]),
    ("medical", "trapped=0 injuries=none", []),
    ("medical", "trapped=0", ["nearest"]),
    ("traffic", "trapped=0 injuries=slight", ["patrol"]),
    ("traffic", "trapped=0 injuries=serious", ["patrol", "investigators"]),
    ("traffic", "trapped=0 injuries=fatal", ["patrol", "investigators"]),
    ("traffic", "major=true", ["patrol", "investigators"]),
    ("traffic", "trapped=0 dangerous_goods=true", ["patrol", "investigators", "transport_specialists"]),
]


def dispatch(keys):
    params = dict(pair.split("=") for pair in keys.split())
    return run_tool("dispatch", {"pack": "valencia", **params}, built_in_packs())


@pytest.mark.parametrize(("keys", "units"), FIRE)
def test_fire_units(keys, units):
    assert dispatch(keys).units == units


@pytest.mark.parametrize(("service", "keys", "send"), OTHERS)
def test_medical_and_traffic_resources(service, keys, send):
    assert [resource.id for resource in getattr(dispatch(keys), service).send] == send


@pytest.mark.parametrize("service", ["fire", "medical", "traffic"])
def test_the_cases_above_reach_every_row(service):
    asked = [keys for keys, _ in FIRE] + [keys for _, keys, _ in OTHERS]
    reasons = {getattr(dispatch(keys), service).reason for keys in asked}
    assert reasons == {row.text.es for row in built_in_packs()["valencia"].tables[f"dispatch_{service}"].rows}


def test_the_answer_cites_the_plan_and_shows_its_doubt():
    answer = dispatch("trapped=2 lang=en")
    assert answer.cite.endswith("§8.1.4")
    assert answer.radio_group == "V01-112"
    assert "two or more" in answer.fire.note


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ("", "trapped"),
        ("trapped=-1", "trapped"),
        ("trapped=1,5", "trapped"),
        ("trapped=1 second_engine_min=-3", "second_engine_min"),
        ("traped=1", "traped"),
        ("trapped=1 pack=teruel", "teruel"),
    ],
)
def test_unusable_input_names_its_cause(keys, cause):
    with pytest.raises(ToolError, match=cause):
        dispatch(keys)
