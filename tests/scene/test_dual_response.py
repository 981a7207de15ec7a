"""Gran Canaria's instruction 01/2019."""

import pytest

from tests.scene.asking import ask, refusal, regional_cases

CASES = regional_cases("dual")


def dispatch(station="Telde", **keys):
    return ask("dispatch", pack="gran-canaria", station=station, **keys)


@pytest.mark.parametrize(("station", "expected"), CASES["stations"].items())
def test_who_supports_each_station_and_on_whom_it_depends(station, expected):
    answer = dispatch(station, crew=2)
    assert [answer["support"], answer["depends_on"]] == expected


@pytest.mark.parametrize("case", CASES["crews"], ids=str)
def test_serious_risk_needs_five_and_a_station_three(case):
    answer = dispatch(crew=case["crew"], serious=case["serious"])
    assert (answer["dual"], bool(answer["depends_on"])) == (case["dual"], case["auxiliary"])


def test_each_size_of_crew_has_its_name():
    names = [dispatch(crew=crew)["crew"].split()[-1] for crew in (2, 3, 4, 6, 8)]
    assert names == ["apoyo", "mínima", "reducida", "normal", "reforzada"]
    assert "no actúa" in dispatch(crew=1)["may"]


@pytest.mark.parametrize(
    ("own", "main", "station"),
    [
        ("cabo", "cabo", "Arinaga"),
        ("bombero", "bombero", "Arinaga"),
        ("bombero", "cabo", "Arinaga"),
        ("cabo", "bombero", "Telde"),
    ],
)
def test_the_main_station_coordinates_unless_it_is_outranked(own, main, station):
    assert dispatch(crew=2, own_rank=own, main_rank=main)["coordinates"] == station


@pytest.mark.parametrize(
    ("crew", "present", "notable", "tell"),
    [(3, True, False, True), (3, False, False, False), (6, True, False, False), (6, False, True, True)],
)
def test_when_a_superior_is_told(crew, present, notable, tell):
    assert (
        dispatch(crew=crew, serious=True, superior_present=present, notable=notable)["tell_superior"] is tell
    )


def test_stations_are_found_as_typed_and_bad_input_is_refused():
    typed = ("GÁLDAR", "aldea", "puerto-rico", "Parque de San Mateo")
    assert [dispatch(each, crew=3)["station"] for each in typed] == [
        "Galdar",
        "La Aldea",
        "Puerto Rico",
        "San Mateo",
    ]
    assert refusal("dispatch", pack="gran-canaria", station="Ar", crew=3).candidates == ["Arinaga", "Arucas"]
    assert refusal("dispatch", pack="gran-canaria", station="Tejeda", crew=3).status == 404
    assert all(
        "crew" in refusal("dispatch", pack="gran-canaria", station="Telde", crew=bad).detail
        for bad in (-1, "2,5")
    )
