"""The helicopter and water packs against their sources, and the tools that serve them."""

import json

import pytest

from fieldapp.packs import built_in_packs
from tests.support.server import fieldapp

LISTS = built_in_packs()["gran-canaria"].lists
EACH_VEST = {"per": ["vest", "vest_100"]}
EACH_TYPE_V = {"per": ["vest"]}
SOME = {"min": 1}

# Each row of the instruction's two tables, in its order, with the lines that stand for it.
KIT_TABLES = {
    "station_kit_individual": {
        "Casco": {"helmet": {"min": 6, "max": 8}},
        "Chaleco tipo V": {"vest": {"min": 4}, "vest_xl": {"min": 1, "part_of": "vest"}},
        "Chaleco de flotabilidad 100": {"vest_100": {"min": 2, "max": 3}},
        "Cabo de anclaje": {"tether": EACH_TYPE_V},
        "Bolsa individual": {"throw_bag": {"min": 4}},
        "Gafas": {"goggles": {"min": 4}},
        "Aletas largas": {"long_fins": {"min": 4}, "long_fins_xl": {"min": 2, "part_of": "long_fins"}},
        "Aletas cortas": {"short_fins": {"min": 2, "max": 3}},
        "Conector": {"connector": EACH_TYPE_V},
        "Cuchillo": {"knife": EACH_VEST},
        "Traje": {"suit_s": SOME, "suit_m": SOME, "suit_l": SOME},
        "Linterna": {"torch": EACH_VEST, "lamp": {"min": 2}},
        "Silbato": {"whistle": EACH_VEST},
        "Guantes": {"gloves": SOME},
        "Escarpines": {"booties": SOME},
        "Bota anfibia": {
            f"boots_{size}": {"min": n} for n, size in ((2, 46), (4, 44), (4, 43), (2, 42), (2, 40))
        },
    },
    "station_kit_collective": {
        "Bolsa colectiva": {"team_throw_bag": {"min": 2}},
        "Carrete": {"reel": {"min": 1}},
        "Boya y brazo": {"buoy": {"min": 1}, "tube": {"min": 1}},
        "Tablas": {"short_board": {"min": 1}, "long_board": {"min": 1}},
    },
}


def ids(lines):
    return [line["id"] for line in lines]


@pytest.mark.parametrize("table", KIT_TABLES)
def test_every_row_of_the_kit_tables_is_in_the_pack(table):
    expected = {line: facts for row in KIT_TABLES[table].values() for line, facts in row.items()}
    assert {item.id: item.facts for item in LISTS[table].items} == expected


@pytest.mark.parametrize("role", ["swimmer", "shore"])
def test_every_check_says_what_to_fix_in_both_languages(role):
    assert all(item.facts["fix"].keys() == {"es", "en"} for item in LISTS[f"efi_{role}"].items)


def test_the_ladder_runs_from_the_least_risk_to_the_most():
    ladder = [item.id for item in LISTS["water_techniques"].items]
    assert ladder == ["reach", "throw", "boat", "helicopter", "contact"]


def test_the_helicopter_tool_gives_the_plans_three_lists():
    answer = json.loads(fieldapp("scene", "helicopter", "--json").stdout)
    assert [len(answer[name]) for name in ("checks", "approach", "signals")] == [7, 6, 12]
    assert [check["id"] for check in answer["checks"] if "na" in check] == ["traffic"]


def test_each_role_is_checked_for_its_own_vest(server):
    client = server.join()
    swimmer, shore = client.get("/scene/efi").json(), client.get("/scene/efi", role="shore").json()
    assert {"vest", "vest_100"} & {*ids(swimmer["checks"])} == {"vest"}
    assert {"vest", "vest_100", "fins", "tether"} & {*ids(shore["checks"])} == {"vest_100"}
    donning = [check for check in ids(swimmer["checks"]) if check.startswith("don_")]
    assert donning == ["don_head", "don_zip", "don_clips", "don_release"]
    assert len(swimmer["quick_release"]) == 8
    assert client.get("/scene/efi", role="diver").status_code == 400


def test_the_tools_ids_are_all_that_a_client_needs(server):
    client = server.join()
    incident = client.open_incident("water")
    for item in ids(client.get("/scene/helicopter").json()["checks"]):
        client.record(incident, "landing.checked", {"item": item, "result": "pass"})
    for item in ids(client.get("/scene/efi").json()["checks"]):
        for swimmer in ("Ana", "Berto"):
            data = {"swimmer": swimmer, "checker": " berto", "item": item, "result": "pass"}
            client.record(incident, "efi.checked", data)
    state = client.state(incident)
    assert state["landing"] == {"ready": True}
    assert state["swimmers"] == {"Ana": {"cleared": True}, "Berto": {"cleared": False}}
