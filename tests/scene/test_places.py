import json

import msgspec
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from fieldapp.packs import built_in_packs
from fieldapp.scene import Ledger, summarise
from fieldapp.scene.places import Place, PlaceError, forms_of, place_of, place_text, read_place, road_text
from fieldapp.scene.tools import ToolError, run_tool
from tests.scene.cases import CASES, events_of

READ, FORMS, INCIDENT = (
    json.loads((CASES / "places" / f"{name}.json").read_text(encoding="utf-8"))
    for name in ("read", "forms", "incident")
)
SEEDED = settings(derandomize=True, deadline=None, database=None, max_examples=300)
PIECES = sorted({piece for case in READ["cases"] for piece in case["text"].split()})


@pytest.mark.parametrize("case", READ["cases"], ids=lambda case: case["text"])
def test_reads_what_people_type(case):
    if "place" in case:
        assert msgspec.to_builtins(read_place(case["text"])) == pytest.approx(case["place"], abs=2e-6)
        return
    with pytest.raises(PlaceError) as refusal:
        read_place(case["text"])
    assert (refusal.value.cause, refusal.value.candidates) == (case["cause"], case.get("candidates", []))
    assert len({read_place(text) for text in refusal.value.candidates}) == len(refusal.value.candidates)


@pytest.mark.parametrize("case", FORMS["cases"], ids=lambda case: case["forms"]["decimal"])
def test_writes_each_form(case):
    assert msgspec.to_builtins(forms_of(case["lat"], case["lon"])) == case["forms"]


@pytest.mark.parametrize("case", INCIDENT, ids=lambda case: case["name"])
def test_place_of_an_incident(case):
    ledger = Ledger(events_of(case["events"]), built_in_packs())
    assert msgspec.to_builtins(place_of(ledger)) == case["place"]
    if "text" in case:
        assert place_text(ledger) == case["text"]


@SEEDED
@given(st.lists(st.sampled_from(PIECES) | st.text(max_size=4), max_size=7), st.sampled_from([" ", "", ","]))
def test_any_text_is_a_possible_place_or_a_refusal(pieces, gap):
    try:
        place = read_place(gap.join(pieces))
    except PlaceError as error:
        assert str(error)
    else:
        assert place.road or place.lat is not None
        assert abs(place.lat or 0) <= 90 and abs(place.lon or 0) <= 180 and 0 <= (place.km or 0) < 2000


@settings(SEEDED, max_examples=100)
@given(
    st.tuples(st.floats(35.1, 44), st.floats(-9.5, 4.5))
    | st.tuples(st.floats(27.5, 29.5), st.floats(-18.3, -13.2))
)
def test_every_form_reads_back_within_three_metres(point):
    for text in msgspec.structs.astuple(forms_of(*point)):
        place = read_place(text)
        assert (place.lat, place.lon) == pytest.approx(point, abs=2.5e-5), text


@pytest.mark.parametrize("point", [(90, 0), (-90, 0), (0, 180), (0, -180), (83.99, 10), (-80, 10), (60, 4)])
def test_the_ends_of_the_earth_have_forms(point):
    place = read_place(forms_of(*point).pilot)
    assert (place.lat, place.lon) == pytest.approx(point)


@pytest.mark.parametrize("piece", ["1", "1,", "1 ", "°", "a-", "km 1 ", "https://a.b/dir/", "A-7 km 1 "])
def test_a_long_paste_is_refused_whole(piece):
    with pytest.raises(PlaceError, match="too long"):
        read_place(piece * 2001)


def test_a_road_is_written_with_the_languages_decimal_mark():
    place = Place(road="N-340", km=1110.5, direction="Barcelona")
    assert road_text(place) == "N-340 km 1110,5 sentido Barcelona"
    assert road_text(Place(road="A-7", km=10), "en") == "A-7 km 10"


def test_the_tool_answers_or_asks():
    def ask(text):
        return msgspec.to_builtins(run_tool("place", {"text": text}, built_in_packs()))

    assert ask("n340 km 1.111,5").keys() == {"road", "km", "cite"}
    assert ask("40,4168 -3,7038")["forms"]["mgrs"] == "30T VK 40290 74257"
    with pytest.raises(ToolError) as refusal:
        ask("N-340 km 1.118")
    assert (refusal.value.status, refusal.value.candidates) == (400, ["N-340 km 1+118", "N-340 km 1118"])


def test_the_summary_shows_the_corrected_place_or_else_the_coordinates():
    opened = {"kind": "incident.opened", "data": {"type": "traffic"}}
    located = {"kind": "place.located", "data": {"lat": 39.47, "lon": -0.375}}
    described = {"kind": "place.described", "data": {"text": "V-30 km 4"}}
    assert summarise(events_of([opened, located])).place == "39.47000, -0.37500"
    assert summarise(events_of([opened, located, described])).place == "V-30 km 4"
