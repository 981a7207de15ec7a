import csv
import json
import re

import msgspec
import pytest

from fieldapp.packs import CORE, built_in_packs
from fieldapp.scene import InvalidData, check_data
from fieldapp.scene.dangerous_goods import PACK, read_panel
from fieldapp.scene.tools import ToolError, run_tool
from tests.scene.cases import CASES, project
from tests.support.samples import SAMPLES, needs_samples

RULES = built_in_packs()
SUBSTANCES = RULES[PACK].lists["substances"].items
CODES = RULES[PACK].lists["hazard-codes"]


def rows(name):
    with (SAMPLES / name).open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def sample(name):
    return json.loads((SAMPLES / name).read_text(encoding="utf-8"))


@pytest.mark.parametrize(
    "case", json.loads((CASES / "panels.json").read_text(encoding="utf-8")), ids=lambda case: case["name"]
)
def test_reads_a_panel(case):
    panel = msgspec.to_builtins(read_panel(case["hazard"] or None, case["un"] or None, RULES))
    assert project(panel, case["expect"]) == case["expect"]


def test_every_device_holds_a_whole_table_of_150_substances():
    assert PACK in CORE
    assert len({item.id for item in SUBSTANCES}) == len(SUBSTANCES) >= 150
    for item in SUBSTANCES:
        panel = read_panel(None, item.id, RULES)
        assert panel.adr_class and panel.erg.isolation_m and item.text.en, item.id
        assert all(map(CODES.item, panel.hazards)), item.id


def test_the_tool_takes_numbers_as_they_are_typed():
    answer = run_tool("panel", {"hazard": " x 423", "un": "ONU 1428", "lang": "en"}, RULES)
    assert (answer.hazard, answer.un, answer.name, answer.water_reactive) == ("X423", "1428", "Sodium", True)
    assert answer.advice[0].startswith("NO WATER") and "North American" in answer.erg_note


@pytest.mark.parametrize(
    ("params", "cause"),
    [
        ({}, "needs"),
        ({"hazard": "1203", "un": "33"}, "top"),
        ({"un": "120"}, "4 digits"),
        ({"un": "١٢٠٣"}, "4 digits"),
    ],
)
def test_the_tool_refuses_what_no_panel_bears(params, cause):
    with pytest.raises(ToolError, match=cause):
        run_tool("panel", params, RULES)


def test_an_unknown_number_is_logged_and_a_malformed_one_is_not():
    assert check_data("panel.read", {"un": "9999"}).un == "9999"
    with pytest.raises(InvalidData, match="un"):
        check_data("panel.read", {"un": "99"})


@needs_samples
def test_classes_codes_and_guides_agree_with_the_public_tables():
    table = {row["un"]: row for row in rows("adr/un_numbers.csv")}
    for item in SUBSTANCES:
        row = table[item.id]
        assert item.facts["class"] == row["adr_class"], item.id
        assert set(item.facts["hazards"]) == set(re.findall(r"[\w.]+", row["hazard_ids"])), item.id
        assert item.facts["guide"] in re.findall(r"\w+", row["erg_guides"]), item.id


@needs_samples
def test_distances_agree_with_the_guidebook():
    guides, spills = sample("erg/erg2024_guide_distances.json"), rows("erg/erg2024_table1.csv")
    tankers = {
        chemical["un_number"][2:]: tank["initial_isolation_m"]
        for chemical in sample("erg/erg2024_table3.json")["chemicals"]
        for tank in chemical["containers"]
        if tank["type"].startswith("Highway")
    }
    for item in SUBSTANCES:
        erg = read_panel(None, item.id, RULES).erg
        guide = guides[erg.guide[:3]]
        first = guide["immediate_m"]
        if isinstance(first, dict):
            first = first["solid" if item.facts.get("solid") else "liquid"]
        assert (erg.isolation_m, erg.fire_m) == (first, guide["fire_m"]), item.id
        for found, in_water in ((erg.toxic_m, False), (erg.wet_m, True)):
            listed = (
                row for row in spills if row["un"] == item.id and (row["spilled_on"] == "water") == in_water
            )
            assert found == max(
                (int(row["large_isolate_m"] or tankers[item.id]) for row in listed), default=None
            )


@needs_samples
def test_every_hazard_code_has_a_meaning_with_the_treatys_hazards():
    hazards = {"toxic": "tóxic", "corrosive": "corrosiv", "oxidizing": "comburente", "water": "agua"}
    for code, official in sample("adr/kemler.json")["codes"].items():
        ours = CODES.item(code).text.es.lower()
        assert {es for en, es in hazards.items() if en in official} == {
            es for es in hazards.values() if es in ours
        }
