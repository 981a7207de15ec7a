from datetime import UTC, datetime, timedelta

import pytest

from fieldapp.inbound import warnings
from tests.support.alerts import accident, alert, moment, rain, reference
from tests.support.client import new_id, refusal
from tests.support.samples import SAMPLES, needs_samples


@pytest.fixture(scope="module")
def room(shared_server):
    return shared_server.join("112", "other", "dispatcher")


def post(room, text, **params):
    return room.request("POST", "/alerts", content=text, params=params)


def shown(client, incident, **params):
    return client.get(f"/incidents/{incident}/warnings", **params).raise_for_status().json()["warnings"]


def point_of(room, incident):
    return room.get(f"/incidents/{incident}/scene.geojson").json()["features"][0]["geometry"]["coordinates"]


def test_an_alert_opens_one_incident_however_often_it_is_posted(room):
    text = alert(accident(description="Conductor con hemorragia"), status="Exercise")
    first, again = post(room, text), post(room, text)
    incident = first.json()["incident"]
    assert (first.status_code, again.status_code) == (201, 200)
    assert again.json() == {"outcome": "duplicate", "incident": incident}
    listed = room.incidents()[incident]
    assert (listed["type"], listed["place"], listed["drill"]) == ("traffic", "A-7 km 324", True)
    assert point_of(room, incident) == [-0.47, 39.52]
    assert "hemorragia" in room.events(incident)[-1]["data"]["text"]
    assert "hemorragia" not in room.get(f"/incidents/{incident}/log.csv").text


@pytest.mark.parametrize("order", [(0, 1), (1, 0)])
def test_an_update_moves_the_incident_whichever_arrives_first(room, order):
    first = new_id()
    moved = accident("A-7 km 326", "<circle>39.54,-0.45 0</circle>")
    texts = (
        alert(accident(), identifier=first, sent=moment(-5)),
        alert(moved, msgType="Update", references=reference(first)),
    )
    (incident,) = {post(room, texts[n]).json()["incident"] for n in order}
    assert room.incidents()[incident]["place"] == "A-7 km 326" and point_of(room, incident) == [-0.45, 39.54]
    assert room.state(incident)["conflicts"] == []


def test_an_alert_neither_overrules_a_crews_fix_nor_closes_the_incident(shared_server, room):
    first = new_id()
    incident = post(room, alert(accident(shape=""), identifier=first)).json()["incident"]
    shared_server.join().record(incident, "place.located", {"lat": 39.6, "lon": -0.5})
    post(room, alert(accident(), msgType="Update", references=reference(first), sent=moment(1)))
    cancelled = post(room, alert(msgType="Cancel", references=reference(first), note="Falsa alarma"))
    assert cancelled.json() == {"outcome": "updated", "incident": incident}
    assert point_of(room, incident) == [-0.5, 39.6] and not room.state(incident)["closed"]
    assert "Falsa alarma" in room.events(incident)[-1]["data"]["text"]


def test_a_warning_that_names_an_incident_does_not_move_it(room):
    incident = post(room, alert(accident(), incidents="4711")).json()["incident"]
    assert post(room, alert(rain(severity="Minor"), incidents="4711")).json()["outcome"] == "ignored"
    assert post(room, alert(accident(), incidents="4711", status="Exercise")).json()["incident"] != incident
    assert len(room.events(incident)) == 3


def test_our_own_alert_opens_its_like_on_another_server_and_no_twin_here(room, server):
    incident = room.open_incident("water", place="27.95, -15.60")
    text = room.get(f"/incidents/{incident}/alert.cap").content
    assert post(room, text).json() == {"outcome": "updated", "incident": incident}
    other = server.join("CECOES", "other", "dispatcher")
    there = post(other, text).json()["incident"]
    assert other.state(there)["type"] == "water" and point_of(other, there) == [-15.6, 27.95]
    later = room.get(f"/incidents/{incident}/alert.cap").content
    assert later != text and post(other, later).json() == {"outcome": "updated", "incident": there}


def test_what_is_refused_or_ignored_opens_nothing(shared_server, room):
    before = room.incidents()
    assert refusal(post(shared_server.join(role="commander"), alert(accident()))) == (403, "forbidden")
    for text in (f"<!DOCTYPE alert>{alert(accident())}", alert()):
        assert refusal(post(room, text)) == (400, "invalid_cap")
    for text in (
        alert(accident(), status="Test"),
        alert(accident(), msgType="Ack"),
        alert(rain(), status="Exercise"),
        alert(rain(severity="Minor")),
        alert(rain(expires=moment(-1))),
    ):
        assert post(room, text).json()["outcome"] == "ignored"
    assert room.incidents() == before


def test_a_warning_shows_in_its_area_until_it_is_replaced_or_cancelled(each_server):
    room = each_server.join("112", "other", "dispatcher")
    inside, in_the_notch, unplaced = (
        room.open_incident(place=p) for p in ("39.52, -0.47", "39.65, -0.30", "A-7")
    )
    first, second = new_id(), new_id()
    original = alert(rain(), rain(language="en-GB", event="Severe rain warning"), identifier=first)
    assert post(room, original).json() == {"outcome": "warning"}
    guest = each_server.join(incident=inside)
    assert [(w["level"], w["headline"]) for w in shown(guest, inside, lang="en")] == [
        ("orange", "Severe rain warning")
    ]
    assert shown(room, in_the_notch) == shown(room, unplaced) == []
    post(
        room,
        alert(rain(severity="Extreme"), identifier=second, msgType="Update", references=reference(first)),
    )
    assert post(room, original).json()["outcome"] == "ignored"
    assert [warning["level"] for warning in shown(room, inside, lang="en")] == ["red"]
    assert post(room, alert(msgType="Cancel", references=reference(second))).json() == {
        "outcome": "cancelled"
    }
    assert shown(room, inside) == [] and len(room.incidents()) == 3


def test_an_expired_warning_is_dropped(shared_server, room):
    post(room, alert(rain()))

    async def left_after(store, hours):
        await warnings.drop_expired(store.records, datetime.now(UTC) + timedelta(hours=hours))
        return len(await warnings.kept(store.records))

    assert [shared_server.with_store(lambda store, h=hours: left_after(store, h)) for hours in (1, 3)] == [
        1,
        0,
    ]


@needs_samples
def test_every_public_sample_is_read(room):
    files = sorted(path for path in (SAMPLES / "cap").iterdir() if path.suffix in (".xml", ".cap"))
    assert len(files) >= 11
    for path in files:
        opened = post(room, path.read_bytes(), use="incident")
        assert opened.status_code == 201, (path.name, opened.text)
        assert room.incidents()[opened.json()["incident"]]["place"], path.name
