import json
import random

import msgspec
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from fieldapp.packs import built_in_packs
from fieldapp.scene import Event, Ledger, fold, sentence
from tests.scene.cases import events_of, fold_cases, project
from tests.scene.invented import invented_log

CASES = fold_cases()


def state(events):
    return json.loads(msgspec.json.encode(fold(events, built_in_packs())))


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["name"])
def test_shared_case(case):
    events = events_of(case["events"])
    assert case.keys() & {"expect", "says"}
    for order in (events, events[::-1] + events):
        if "expect" in case:
            assert project(state(order), case["expect"]) == case["expect"]
    ledger = Ledger(events, built_in_packs())
    for event_id, forms in case.get("says", {}).items():
        entry = ledger.get(event_id)
        said = {
            form: sentence(entry, ledger, "en" if form == "en" else "es", public=form == "public")
            for form in forms
        }
        assert said == forms


@settings(max_examples=300, derandomize=True, deadline=None, database=None)
@given(st.data())
def test_any_order_and_any_repetition_give_the_same_state(data):
    events = events_of(data.draw(st.sampled_from(CASES))["events"])
    repeats = data.draw(st.lists(st.sampled_from(events), max_size=5)) if events else []
    assert state(data.draw(st.permutations(events + repeats))) == state(events)


def test_an_entry_that_names_itself_many_times_still_has_a_time():
    looped = {"kind": "water.left", "data": {"swimmer": "N1", "entries": ["e001"] * 2000}}
    ledger = Ledger(events_of([looped]), built_in_packs())
    (entry,) = ledger.timeline
    assert 0 <= ledger.time_of(entry) - entry.at < 1000


def test_odd_but_valid_data_folds_in_any_order_and_can_be_told():
    chance = random.Random(2)
    for _ in range(100):
        events = [Event(**event) for event in invented_log(chance)]
        assert state(events) == state(events[::-1])
        ledger = Ledger(events, built_in_packs())
        assert all(sentence(entry, ledger, "es", public=True) for entry in ledger.timeline)
