"""The `plan` tool against Valencia §8.3, and through it the reading of any tool's keys."""

import pytest

from fieldapp.packs import built_in_packs
from fieldapp.scene.toolbox import ToolError, run_tool


def plan(**keys):
    return run_tool("plan", keys, built_in_packs())


@pytest.mark.parametrize(
    ("condition", "expected", "minutes"),
    [("stable", "a", 20), ("serious", "b", 10), ("unconscious", "b", 10), ("arrest", "emergency", 3)],
)
def test_the_condition_decides_unless_the_surroundings_are_a_danger(condition, expected, minutes):
    calm, dangerous = plan(condition=condition), plan(condition=condition, danger="true")
    assert (calm.plan, calm.target_s) == (expected, minutes * 60)
    assert (dangerous.plan, dangerous.target_s) == ("emergency", 180)
    assert "§8.3" in calm.cite


def test_danger_needs_no_condition():
    assert plan(danger="true").plan == "emergency"


def test_keys_are_read_as_people_type_them():
    assert plan(condition=" Stable ", danger="Sí").plan == "emergency"
    assert plan(condition="stable", danger="FALSE").plan == "a"


def test_the_answer_is_in_spanish_unless_asked():
    assert plan(condition="arrest").name == "Plan de Emergencia"
    assert plan(condition="arrest", lang="en").name == "Emergency plan"


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ({}, "needs `condition`"),
        ({"condition": "fine"}, "one of .*stable"),
        ({"condition": "stable", "danger": "perhaps"}, "true or false"),
        ({"condition": "stable", "dangr": "true"}, "no key 'dangr'"),
    ],
)
def test_input_that_cannot_be_used_is_refused_with_its_cause(keys, cause):
    with pytest.raises(ToolError, match=cause) as refusal:
        plan(**keys)
    assert refusal.value.status == 400


def test_an_unknown_tool_lists_the_known_ones():
    with pytest.raises(ToolError, match="plan") as refusal:
        run_tool("nothing", {}, built_in_packs())
    assert refusal.value.status == 404
