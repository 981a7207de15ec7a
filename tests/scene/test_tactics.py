import json

import pytest

from fieldapp.packs import built_in_packs
from fieldapp.scene.tactics import callouts, search
from fieldapp.scene.toolbox import ToolError, run_tool
from tests.scene.cases import CASES
from tests.support.server import fieldapp

PACK = built_in_packs()["euskadi"]
SHARED = json.loads((CASES / "tactics.json").read_text(encoding="utf-8"))
# Rows in the automatic and deferred phases, counted in the document's text by tools/compare_tactics.py.
ROWS = {
    "M0": (5, 0),
    "M1": (6, 9),
    "M2": (6, 13),
    "KOBA": (3, 11),
    "U1": (8, 10),
    "U2": (11, 9),
    "U3": (8, 11),
    "SG1": (7, 13),
    "SG2": (9, 17),
    "SG3": (9, 16),
    "SG10": (5, 7),
    "TPC1 TPC2 TPC3 TPC4 TPC5 TPF1 TPF2 TPF3 TPF4 TPF5": (10, 25),
    "KIMIKA": (11, 19),
    "T1": (8, 5),
    "T2": (16, 7),
    "TXORI1": (10, 19),
    "TXORIA": (7, 13),
    "TXORIB": (8, 14),
    "TXORIG": (8, 15),
    "H1": (7, 9),
    "HA": (5, 4),
    "GAROÑA0": (3, 1),
    "GAROÑA1": (9, 0),
    "GAROÑA1-S2 GAROÑA1-S3 GAROÑA1-S4": (10, 0),
    "RBQ": (8, 15),
    "GAS": (9, 9),
    "IGA": (9, 4),
    "IGR": (11, 5),
    "IGM": (12, 8),
    "IGT": (7, 4),
    "METEO": (20, 0),
    "BASOA": (9, 0),
    "UHOLDE": (9, 13),
    "ELURRA": (12, 11),
    "GALERNA": (11, 0),
    "HAIZEA": (8, 0),
    "ERAMAN": (3, 13),
    "LURRA": (11, 14),
    "SISMO": (13, 0),
    "HOTEL": (7, 10),
    "ULLIBA UNDURR URRUNA SOBRON AÑARBE": (6, 0),
    "URTEGI": (8, 13),
    "TG1": (12, 10),
    "TG2": (15, 9),
    "IMV": (16, 19),  # The airports have two rows under one name.
    "IEV": (4, 23),
    "BREC": (12, 13),
    "ICA": (5, 3),
    "PG1": (9, 6),
    "PG3": (9, 6),
    "ANTOLA": (11, 0),
    "PEE": (9, 11),
    "PLABI PUHOLDE PBASOA PSISMO PTPCF PRADIO PTXORI": (33, 0),
    "PIGM": (16, 10),
    "PUDALA": (10, 0),
    "PFORUA PFORUB PFORUG": (11, 0),
}
COUNTS = {code: counts for codes, counts in ROWS.items() for code in codes.split()}


def ask(tool="tactic", **keys):
    return run_tool(tool, keys, built_in_packs())


def ids(listing):
    return [item.id for item in PACK.lists[listing].items]


@pytest.mark.parametrize("code", COUNTS)
def test_each_phase_has_the_documents_services(code):
    answer = ask(code=code)
    assert (len(answer.automatic), len(answer.deferred)) == COUNTS[code]


def test_every_family_and_code_is_there():
    assert [each.code for each in ask("tactics").tactics] == list(COUNTS)
    assert len({tactic.group for tactic in PACK.lists["tactics"].items} & set(ids("families"))) == 26


def test_whatever_the_pack_names_exists_once():
    named = []
    for tactic in PACK.lists["tactics"].items:
        named += [("fields", each) for each in tactic.facts.get("collect", [])]
        named += [("remarks", each) for each in tactic.facts.get("remarks", [])]
        for row in callouts(PACK, tactic, "automatic") + callouts(PACK, tactic, "deferred"):
            named += [("services", row.service.id), *(("tactics", code) for code in row.codes)]
            named += [
                (part, each.id) for part in ("conditions", "tasks", "doubts") for each in getattr(row, part)
            ]
    named += [
        ("options", each) for item in PACK.lists["fields"].items for each in item.facts.get("options", [])
    ]
    assert [pair for pair in set(named) if ids(pair[0]).count(pair[1]) != 1] == []


def test_suggestions_name_real_tactics_conditions_and_answers():
    for row in PACK.tables["moves"].rows + PACK.tables["implied-conditions"].rows:
        assert set(row.then.get("conditions", [])) <= set(ids("conditions"))
        assert row.then.get("code", "TG1") in COUNTS
        for fact, wanted in row.when.items():
            kind, _, name = fact.partition(".")
            values = wanted if isinstance(wanted, list) else [wanted]
            if kind == "answer":
                assert set(values) <= set(PACK.lists["fields"].item(name).facts["options"])
            elif kind == "code":
                assert set(values) <= {*COUNTS, "none"}
            elif kind == "condition":
                assert name in ids("conditions")


def test_firefighters_go_to_a_crash_if_anyone_is_or_may_be_inside():
    (speis,) = [row for row in ask(code="TG2").automatic if row.service == "SPEIS"]
    assert speis.condition == "Pasajeros/as en el interior; Se desconoce si hay pasajeros/as en el interior"
    assert speis.tasks[0] == "Control de la zona de intervención"
    assert (len(speis.tasks), speis.mobilise) == (7, False)
    ticked = ask(code="TG2", conditions="occupants, railway").automatic
    assert [row.mobilise for row in ticked[:7]] == [True, True, False, True, True, True, False]


def test_a_judgement_comes_with_the_answer():
    assert "misprint" in ask(code="T2", lang="en").automatic[-1].notes[0]
    assert ask(code="T1").automatic[-1].notes == []


@pytest.mark.parametrize("case", SHARED["due"], ids=lambda case: f"{case['code']} {case['holding']}")
def test_conditions_call_services_out(case):
    rows = callouts(PACK, PACK.lists["tactics"].item(case["code"]), case["phase"], case["holding"])
    assert [row.service.id for row in rows if row.due] == case["services"]


@pytest.mark.parametrize(("text", "code"), SHARED["search"].items())
def test_plain_words_find_the_tactic(text, code):
    assert next((tactic.id for tactic in search(PACK, text)), None) == code


@pytest.mark.parametrize(
    ("typed", "code"),
    [(" tg-2 ", "TG2"), ("garona 1", "GAROÑA1"), ("TXORI 1", "TXORI1"), ("SG1", "SG1"), ("añarbe", "AÑARBE")],
)
def test_a_code_is_read_however_it_is_typed(typed, code):
    assert ask(code=typed).code == code


@pytest.mark.parametrize(
    ("keys", "status", "candidates"),
    [
        ({"code": "TG"}, 400, ["TG1", "TG2"]),
        ({"code": "TG3"}, 404, []),
        ({"code": "KI"}, 400, ["KIMIKA"]),
        ({"code": "?"}, 404, []),
        ({"code": " "}, 400, []),
        ({"code": "TG2", "conditions": "lifts"}, 400, []),
    ],
)
def test_what_names_no_single_tactic_is_refused(keys, status, candidates):
    with pytest.raises(ToolError) as refusal:
        ask(**keys)
    assert (refusal.value.status, refusal.value.candidates) == (status, candidates)


def test_the_command_line_and_the_api_give_the_same_answer(server):
    printed = json.loads(fieldapp("scene", "tactic", "--code", "GAROÑA0", "--json").stdout)
    assert [row["service"] for row in printed["deferred"]] == ["Servicio de Intervención"]
    assert server.join().get("/scene/tactic", code="GAROÑA0").json() == printed
