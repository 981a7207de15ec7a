"""The live stream, from a real server."""

import signal
from concurrent.futures import ThreadPoolExecutor
from itertools import islice

import pytest

from tests.support.client import new_id, refusal, unsigned


@pytest.fixture(scope="module")
def chief(each_shared_server):
    return each_shared_server.join("J-1", role="admin")


def test_a_stream_resumes_from_last_event_id_and_goes_on_live(chief):
    incident = chief.open_incident()
    chief.send(incident, unsigned(), unsigned(data={"text": "Dos\n\ndata: líneas"}))
    with chief.stream(incident, after=1) as frames:
        chief.record(incident)
        seen = list(islice(frames, 3))
    assert [frame["id"] for frame in seen] == ["2", "3", "4"]
    assert [frame["data"] for frame in seen] == chief.events(incident)[1:]


def test_a_stream_can_be_opened_before_its_incident_exists(chief):
    with chief.stream(incident := new_id()) as frames:
        note = chief.record(incident)
        assert next(frames)["data"]["id"] == note


def test_nothing_is_skipped_or_repeated_where_replay_meets_live(chief):
    incident = new_id()
    for _ in range(3):
        chief.send(incident, *(unsigned() for _ in range(400)))
    with ThreadPoolExecutor(4) as writers:
        writers.map(lambda _: chief.record(incident), range(100))
        with chief.stream(incident) as frames:
            assert [int(frame["id"]) for frame in islice(frames, 1300)] == list(range(1, 1301))


def test_the_stream_of_all_incidents_shows_a_guest_only_its_own(chief):
    own, other = chief.open_incident(), chief.open_incident()
    with chief.stream() as everything, chief.server.join(incident=own).stream() as limited:
        chief.record(other), chief.record(own)
        assert [frame["data"]["incident"] for frame in islice(everything, 2)] == [other, own]
        assert next(limited)["data"] == {"incident": own, "event": chief.events(own)[1]}


def test_a_revoked_device_is_cut_off_at_once(chief):
    incident, lost = chief.open_incident(), chief.server.join()
    with lost.stream(incident, after=1) as log, lost.stream() as everything:
        assert chief.request("DELETE", f"/devices/{lost.id}").status_code == 204
        chief.record(incident)
        assert [*log, *everything] == []
    assert refusal(lost.post(f"/incidents/{incident}/events", {"events": []})) == (401, "device_revoked")


def test_a_bad_cursor_is_refused(chief):
    answer = chief.request("GET", f"/incidents/{new_id()}/stream", headers={"Last-Event-ID": "x"})
    assert refusal(answer) == (400, "invalid_request")


def test_an_idle_stream_beats_and_asks_proxies_not_to_buffer_it(shared_server):
    device = shared_server.join()
    with shared_server.http.stream(
        "GET", f"{shared_server.url}/api/v1/stream", headers=device.headers
    ) as answer:
        assert answer.headers["content-type"].startswith("text/event-stream")
        assert answer.headers["x-accel-buffering"] == "no"
        beats = (line for line in answer.iter_lines() if line == "event: ping")
        assert len(list(islice(beats, 2))) == 2


@pytest.mark.parametrize("how", [signal.SIGTERM, signal.SIGINT], ids=["SIGTERM", "SIGINT"])
def test_the_server_stops_cleanly_with_streams_open(server, how):
    device = server.join()
    incident, epoch = device.open_incident(), device.get("/me").json()["epoch"]
    with device.stream(incident, after=1) as log, device.stream() as everything:
        assert server.stop(how) == 0
        assert [*log, *everything] == []  # A connection that was merely cut would raise.
    assert "ERROR" not in server.output
    assert not (server.data / "fieldapp.db-wal").exists()
    server.start()
    assert device.get(f"/incidents/{incident}/events").json()["epoch"] == epoch
