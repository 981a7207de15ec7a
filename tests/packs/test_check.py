"""What `fieldapp packs check` finds. In each faulty file, `#!` marks the line that must be named."""

import json
import re
import unicodedata

import jsonschema_rs
import msgspec
import pytest
import yaml

from fieldapp.packs import PackError, built_in_packs
from fieldapp.packs.files import read_file
from fieldapp.packs.loader import BUILT_IN
from fieldapp.packs.overrides import FREE_LISTS
from fieldapp.packs.schema import json_schema
from fieldapp.scene.rulebook import load_packs, own_packs
from fieldapp.scene.tools import run_tool
from tests.support.packs import EXAMPLE, write_pack
from tests.support.server import fieldapp

TUNNEL = (EXAMPLE / "ejemplo/tunel.yaml").read_text(encoding="utf-8")


def part(section, name, *lines, source="plan"):
    body = "".join(f"    {line}\n" for line in (f"source: {source}", "section: x", *lines))
    return f"{section}:\n  {name}\n{body}"


def plan_a(*lines, **more):
    return part("limits", "plan_a:", *lines, **more)


def plan(*rows):
    return part("tables", "plan:", "rows:", *rows, "- then: {plan: a}")


def landing(*items):
    return part("lists", "landing_checks:", "items:", "- {id: a, text: {es: A}}", *items)


def copy_of(pack, section, name):
    rule = msgspec.to_builtins(getattr(built_in_packs()[pack], section)[name])
    return yaml.safe_dump({section: {name: rule}}, sort_keys=False)


def mistakes(data):
    with pytest.raises(PackError) as refused:
        load_packs(data)
    return refused.value.mistakes


VALENCIA = [
    (plan_a("unit: min", "value: 15", "value: 12 #!"), "also on line 6"),
    (plan_a("unit: min", "valeu: 15 #!"), "unknown field `valeu`"),
    (plan_a("unit: min", "value: 2,5 #!"), "decimal point"),
    (plan_a("unit: min", "value: 010 #!"), "010 could be misread"),
    (plan_a("unit: min", "value: 1:30 #!"), "1:30 could be misread"),
    (plan_a("unit: min", "value: .nan #!"), "could be misread"),
    (plan_a("unit: min", "value: 0 #!"), "more than 0"),
    (plan_a("unit: s #!", "value: 900"), "in `min`, not `s`"),
    (plan_a("unit: min", "value: 15", source="manual #!"), "`manual` is not in `sources`"),
    (plan_a("unit: min", "\tvalue: 15 #!"), "not valid YAML"),
    (part("limits", "plan_a: #!", "unit: min", "max: 15"), "`value` is missing"),
    (part("limits", "plan_aa: #!", "unit: min", "value: 15"), "Did you mean `plan_a`?"),
    (part("limits", "hot_zone: #!", "unit: m", "min: 2", "value: 9", "max: 5"), "must not decrease"),
    (plan("- when: {conditon: stable} #!", "  then: {plan: a}"), "Did you mean `condition`?"),
    (plan("- when: {condition: grave} #!", "  then: {plan: a}"), "nothing is called `grave`"),
    (plan("- when: {danger: si} #!", "  then: {plan: a}"), "true or false, not text"),
    (plan("- when: {danger: {over: 1}} #!", "  then: {plan: a}"), "unknown field `over`"),
    (plan("- when: {danger: true}", "  then: {plan: c} #!"), "nothing is called `c`"),
    (plan("- when: {danger: true}", "  then: {} #!"), "`plan` is missing"),
    (plan("- then: {plan: b} #!"), "must be the last"),
    (part("tables", "plan: #!", "rows: [{when: {condition: stable}, then: {plan: a}}]"), "condition is arrest"),
    (part("tables", "dispatch_fire:", "rows:", "- then: {units: {BUPP: 1}} #!"), "Did you mean `BUP`?"),
    (part("tables", "dispatch_fire:", "rows:", "- then: {units: {BUP: dos}} #!"), "a number, not text"),
    (landing("- {id: a, text: {es: B}} #!"), "used twice"),
    (landing("- {id: no, text: {es: B}} #!"), "in quotes"),
    (landing("- {id: b, text: {es: Llano, firme}} #!"), "with a comma"),
    (landing("- {id: b, text: {es: B}, facts: {stop_traffic: true}} #!"), "Did you mean `stops_traffic`?"),
    (part("lists", "zones: #!", "items: [{id: hot, text: {es: A}}]"), "needs the items cold, warm"),
    (copy_of("valencia", "lists", "plans") + "    - {id: c, text: {es: C}} #!", "cannot record `c`"),
    (part("lists", "dispatch_resources:", "items: [{id: BUP, group: fire, text: {es: B}}]").replace("lists:", "lists: #!"), "breaks the built-in tables.dispatch_fire"),
    ("title: &loop [*loop] #!", "inside itself"),
    ("#! nothing", "needs at least one of"),
]  # fmt: skip
OWN = [
    ("when: {smoke: true}", "when: {smok: true} #!", "Did you mean `smoke`?"),
    ("when: {nearest: north}", "when: {nearest: east} #!", "not among its options"),
    ("when: {depth: {gt: 200}}", "when: {depth: far} #!", "must be a number"),
    ("when: {depth: {gt: 200}}", "when: {depth: {gt: 200, lt: 100}} #!", "no value can meet"),
    ("tunnel_entry:\n    show: checklist", "tunnel_entry: #!", "write `show: checklist`"),
]
CASES = [
    *(("valencia", text, cause) for text, cause in VALENCIA),
    *(("ejemplo", TUNNEL.replace(old, new), cause) for old, new, cause in OWN),
    (
        "euskadi",
        part("tables", "weather_tide: #!", "rows: [{then: {yellow: {gte: 5}, red: 7}}]", source="weather"),
        "would break `fieldapp scene weather --hazard tide",
    ),
]


@pytest.mark.parametrize(("pack", "text", "cause"), CASES, ids=[case[2] for case in CASES])
def test_a_mistake_is_named_with_its_file_line_and_cause(tmp_path, pack, text, cause):
    path = write_pack(tmp_path, f"{pack}/own.yaml", text)
    line = text[: text.index("#!")].count("\n") + 1
    found = mistakes(tmp_path)
    assert any(each.startswith(f"{path}:{line}: ") and cause in each for each in found), found


def test_files_that_would_be_passed_over_or_clash_are_mistakes(tmp_path):
    good = plan_a("unit: min", "value: 15")
    for name in ("a.yaml", "valencia/a.yaml", "valencia/b.yml", "valencia/c.yaml.txt", "Badajoz/a.yaml"):
        write_pack(tmp_path, name, good)
    write_pack(tmp_path, "valencia/._a.yaml", b"\0\5")
    write_pack(tmp_path, "valencia/latin.yaml", "#\n# Camión".encode("cp1252"))
    found = {re.search(r"packs.(.*?:\d+): ", each)[1] for each in mistakes(tmp_path)}
    assert found == {
        "a.yaml:1",
        "valencia/b.yml:2",
        "valencia/c.yaml.txt:1",
        "Badajoz/a.yaml:1",
        "valencia/latin.yaml:2",
    }


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_file_saved_by_windows_is_the_same_pack(tmp_path, encoding):
    write_pack(tmp_path, "ejemplo/tunel.yaml", TUNNEL.replace("\n", "\r\n").encode(encoding))
    assert load_packs(tmp_path)["ejemplo"] == own_packs(EXAMPLE)["ejemplo"]


def test_pasted_accents_and_hard_spaces_make_the_same_pack(tmp_path):
    write_pack(tmp_path, "ejemplo/tunel.yaml", unicodedata.normalize("NFD", TUNNEL).replace(" ", "\xa0"))
    assert load_packs(tmp_path)["ejemplo"] == own_packs(EXAMPLE)["ejemplo"]


def test_the_built_in_packs_pass_the_same_check():
    assert own_packs(BUILT_IN) == dict(built_in_packs())
    assert all(names <= built_in_packs()[pack].lists.keys() for pack, names in FREE_LISTS.items())


def test_a_new_vehicle_can_be_dispatched(tmp_path):
    vehicle = "    - {id: FSV, group: fire, text: {es: Furgón}}\n"
    table = part("tables", "dispatch_fire:", "rows: [{then: {units: {FSV: 2}}}]")
    write_pack(
        tmp_path, "valencia/own.yaml", copy_of("valencia", "lists", "dispatch_resources") + vehicle + table
    )
    assert run_tool("dispatch", {"trapped": "1"}, load_packs(tmp_path)).units == {"FSV": 2}


def test_the_schema_takes_the_example_and_refuses_a_misspelling():
    schema = jsonschema_rs.validator_for(json.loads(json_schema()))
    assert schema.is_valid(yaml.safe_load(TUNNEL))
    assert not schema.is_valid(yaml.safe_load(TUNNEL.replace("detail:", "detial:")))
    assert (EXAMPLE.parents[1] / "docs/pack.schema.json").read_bytes() == json_schema()


def test_a_part_that_is_shown_can_be_saved_as_a_file(tmp_path):
    shown = fieldapp("packs", "show", "valencia", "tables.plan", text=False).stdout
    file = read_file(write_pack(tmp_path, "valencia/own.yaml", shown))
    assert file.content.tables == {"plan": built_in_packs()["valencia"].tables["plan"]}


def test_the_server_refuses_to_start_with_the_words_of_the_check(tmp_path):
    path = write_pack(tmp_path, "valencia/own.yaml", plan("- {when: {danger: true}, then: {plan: c}}"))
    checked = fieldapp("packs", "check", "--data", tmp_path)
    served = fieldapp("serve", "--data", tmp_path, "--port", "0")
    assert (checked.returncode, served.returncode, served.stdout) == (1, 1, "")
    assert served.stderr == checked.stderr and f"{path}:6: tables.plan.rows[0].then.plan" in checked.stderr
