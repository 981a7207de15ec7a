"""The Basque procedure PE-005: both sides of every threshold."""

import pytest

from fieldapp.packs import built_in_packs
from tests.scene.asking import ask, refusal, regional_cases

CASES = regional_cases("weather")
LEVELS = ["green", "yellow", "orange", "red"]


@pytest.mark.parametrize(("hazard", "keys", "sign", "edges"), CASES["thresholds"], ids=str)
def test_both_sides_of_each_threshold(hazard, keys, sign, edges):
    for place, edge in enumerate(edges):
        answers = [
            ask("weather", hazard=hazard, value=round(edge + step, 2), **keys)
            for step in CASES["sides"][sign]
        ]
        assert [each["level"] for each in answers] == LEVELS[place : place + 2]
        assert answers[0]["red_unknown"] is (len(edges) == 2)
        assert len(answers[0]["thresholds"]) == len(edges)


def test_every_gauge_is_tested_but_the_two_with_no_values():
    tested = sum(hazard == "river" for hazard, *_ in CASES["thresholds"])
    assert len(built_in_packs()["euskadi"].lists["weather_gauges"].items) == tested + 2
    for gauge in ("Berna", "Sodupe-Cadagua"):
        assert refusal("weather", hazard="river", gauge=gauge, value=3).code == "no_thresholds"


def test_no_red_is_invented():
    answer = ask("weather", hazard="heat", zone="coast", value=50)
    assert answer["level"] == "orange"
    assert "umbral rojo" in answer["notes"][0]


@pytest.mark.parametrize("gauge", ["C0B1", "COB1", "c0b1", "ABUSU (COB1)"])
def test_a_gauge_is_found_by_its_code(gauge):
    assert ask("weather", hazard="river", gauge=gauge, value="4,6")["gauge"] == "Abusu (C0B1)"


def test_a_town_with_several_gauges_is_ambiguous():
    assert refusal("weather", hazard="river", gauge="Bilbao", value=3).candidates == ["La Merced", "Zorrotza"]


def test_the_season_follows_the_day_in_euskadi():
    assert ask("weather", hazard="waves", value=2, date="2026-06-14T22:30:00Z")["level"] == "yellow"


@pytest.mark.parametrize(
    ("zone", "low", "high"),
    [("coast", 19, 27), ("interior", 17, 33), ("transition", 17, 33), ("ebro", 18, 34)],
)
def test_persistent_heat_needs_both_temperatures(zone, low, high):
    days = [(low, high), (low - 0.1, high), (low, high - 0.1)]
    levels = [
        ask("weather", hazard="persistent_heat", zone=zone, value=3, min_c=a, max_c=b)["level"]
        for a, b in days
    ]
    assert levels == ["orange", "green", "green"]


def test_forest_fire_levels():
    assert [
        ask("weather", hazard="forest_fire", risk=risk)["level"]
        for risk in ("low", "high", "very_high", "extreme")
    ] == LEVELS


def test_each_level_has_the_actions_of_section_3_5():
    answers = [ask("weather", hazard="rain_1h", value=value, lang="en") for value in (0, 15, 30, 60)]
    assert [len(each["actions"]) for each in answers] == [0, 8, 14, 16]
    assert ["SMS" in " ".join(each["actions"]) for each in answers] == [False, False, False, True]
    assert answers[0]["recipients"] == []


@pytest.mark.parametrize(
    ("keys", "recipients", "committee"),
    [
        ({"hazard": "rain_24h", "value": 60}, 18, 4),
        ({"hazard": "snow", "value": 1, "altitude_m": 0}, 14, 4),
        ({"hazard": "gust", "value": 80}, 17, 2),
        ({"hazard": "heat", "value": 40, "zone": "ebro"}, 16, 4),
        # Annex IV has two fire services on one line for the sea, and two provincial services for forest fires.
        ({"hazard": "galerna", "value": 70}, 16 + 1, 7),
        ({"hazard": "forest_fire", "risk": "high"}, 4 + 1, 0),
    ],
)
def test_the_recipients_of_annex_iv_and_the_committee(keys, recipients, committee):
    answer = ask("weather", **keys)
    assert (len(answer["recipients"]), len(answer["committee"])) == (recipients, committee)


def test_everything_is_in_both_languages():
    lists = built_in_packs()["euskadi"].lists
    for name in ("levels", "hazards", "actions", "recipients", "exceptional", "fire_risks"):
        assert all(item.text.en for item in lists[f"weather_{name}"].items)


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ({"hazard": "hail", "value": 1}, "`hazard`"),
        ({"hazard": "gust"}, "`value`"),
        ({"hazard": "gust", "value": "nan"}, "`value`"),
        ({"hazard": "rain_1h", "value": -1}, "`value`"),
        ({"hazard": "galerna_sea", "value": "6,5"}, "whole"),
        ({"hazard": "heat", "value": 36}, "`zone`"),
        ({"hazard": "snow", "value": 3}, "`altitude_m`"),
        ({"hazard": "snow", "value": 3, "altitude_m": 1001}, "no thresholds"),
        ({"hazard": "waves", "value": 3, "date": "2026-02-30"}, "`date`"),
        ({"hazard": "river", "value": 3}, "gauge"),
        ({"hazard": "forest_fire", "value": 3}, "`risk`"),
    ],
)
def test_what_cannot_be_judged_is_refused_with_its_cause(keys, cause):
    assert cause in refusal("weather", **keys).detail
