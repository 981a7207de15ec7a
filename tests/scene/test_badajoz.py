"""The Badajoz protocol. The pack's localities follow Annex V, and the expected ones Annex VI."""

import pytest

from fieldapp.packs import built_in_packs
from tests.scene.asking import ask, refusal, regional_cases

CASES = regional_cases("badajoz")
# §6 and §9 of Annex VII, in the order of the stations' numbers.
REPEATERS = {
    "Alburquerque": "973", "Almendralejo": "325", "Azuaga": "645", "Castuera": "751",
    "Don Benito-Villanueva de la Serena": "752", "Fregenal de la Sierra": "438", "Herrera del Duque": "175",
    "Hornachos": "534", "Jerez de los Caballeros": "834", "Llerena": "654", "Mérida": "274", "Olivenza": "352",
    "Puebla de la Calzada": "273", "Villafranca de los Barros": "53", "Zafra": "435",
}  # fmt: skip


def dispatch(code, **keys):
    return ask("dispatch", pack="badajoz", code=code, **keys)


@pytest.mark.parametrize(("code", "mobilisation", "pairs", "mri", "mrm"), CASES["annex_iii"])
def test_each_row_of_annex_iii(code, mobilisation, pairs, mri, mrm):
    sent = dispatch(code)
    assert (sent["mobilisation"], sent["pairs"], sent["mri"]) == (mobilisation, pairs, mri)
    assert sent["mrm"] is (mrm == "always")
    assert dispatch(f"{code}.", people_involved=True)["mrm"] is (mrm != "never")


def test_a_block_of_flats_calls_the_mrm_to_a_dwelling_fire_only():
    assert [dispatch(code, block=True)["mrm"] for code in ("1.1.2", "1.3.2")] == [True, False]


def test_at_most_four_questions_lead_to_each_of_the_32_codes():
    def codes(answer, left):
        assert left
        for each in ask("classify", answer=answer)["answers"]:
            yield from [each["id"]] if each["final"] else codes(each["id"], left - 1)

    assert sorted(codes("start", 4)) == [row[0] for row in CASES["annex_iii"]]
    assert len(CASES["annex_iii"]) == 32


@pytest.mark.parametrize(("code", "train"), CASES["trains"].items())
def test_the_train_and_its_substitutes(code, train):
    assert [[each["vehicle"], *each["substitutes"]] for each in dispatch(code)["train"]] == train


def test_what_depends_on_the_code_beyond_the_train():
    assert ["Pick-up de Rescate" in dispatch(code)["support"] for code in ("2.1.4", "1.1.5")] == [True, False]
    assert [dispatch(code)["shift_leader"] for code in ("1.1.1", "1.2.1", "2.4.3", "2.4.4")] == [
        False,
        True,
        False,
        True,
    ]
    assert "dos MRI" in " ".join(dispatch("2.1.4")["notes"])
    assert "dos MRI" not in " ".join(dispatch("2.1.3")["notes"])


def test_a_code_that_is_not_whole_or_not_known_is_refused():
    assert refusal("dispatch", pack="badajoz", code="1.3.1").candidates == ["1.3.1.1", "1.3.1.2"]
    assert refusal("dispatch", pack="badajoz", code="2.1.7").status == 404
    assert refusal("dispatch", pack="badajoz", code=" ").status == 400


@pytest.mark.parametrize(("zone_and_area", "names"), CASES["annex_vi"].items())
def test_every_locality_of_annex_vi(zone_and_area, names):
    answers = [ask("locality", name=name) for name in names]
    assert {f"{each['zone']} {each['area']}" for each in answers} == {zone_and_area}
    assert len({each["name"] for each in answers}) == len(names)


def test_the_pack_has_no_locality_beyond_the_annex():
    assert len(built_in_packs()["badajoz"].lists["localities"].items) == sum(
        map(len, CASES["annex_vi"].values())
    )


@pytest.mark.parametrize(
    ("tool", "key", "field", "text", "expected"),
    [("locality", "name", "name", *case) for case in CASES["localities"].items()]
    + [("callsign", "text", "call_sign", *case) for case in CASES["call_signs"].items()],
)
def test_a_text_gives_one_answer_or_candidates(tool, key, field, text, expected):
    if isinstance(expected, str):
        assert ask(tool, **{key: text})[field] == expected
    else:
        refused = refusal(tool, **{key: text})
        assert (refused.candidates, refused.status) == (expected, 400 if expected else 404)


def test_a_whole_name_still_mentions_its_namesakes():
    assert ask("locality", name="Retamal")["similar"] == ["Retamal de Llerena"]


def test_the_protocols_own_examples_of_call_signs():
    tanker, engine = ask("callsign", text="MIKE 146"), ask("callsign", text="MIKE 061")
    assert (tanker["station"], tanker["vehicle"]) == (
        "Villafranca de los Barros",
        "Camión bomba nodriza pesada",
    )
    assert (engine["station"], engine["vehicle"]) == (
        "Fregenal de la Sierra",
        "Primera salida bomba urbana ligera",
    )
    assert (engine["spoken"], ask("callsign", text="JP-11")["spoken"]) == ("Mike 061", "Juliet Papa 11")


@pytest.mark.parametrize(("number", "station"), list(enumerate(REPEATERS, 1)))
def test_each_station_has_its_channels_and_its_vehicles_both_ways(number, station):
    answer = ask("callsign", text=f"P-{number}")
    channel, *alternatives = map(int, REPEATERS[station])
    assert (answer["station"], answer["repeater"]) == (
        station,
        {"channel": channel, "alternatives": alternatives},
    )
    for code in (f"M-{number:02}{digit}" for digit in range(1, 10)):
        vehicle = ask("callsign", text=code)["vehicle"]
        assert ask("callsign", text=f"{vehicle} de {station}")["call_sign"] == code


@pytest.mark.parametrize(("text", "words"), CASES["spelling"].items())
def test_spelling(text, words):
    assert ask("spell", text=text)["words"] == words.split()


def test_the_assessment_is_due_in_five_minutes():
    assert ask("radio")["assessment_due_min"] == 5
