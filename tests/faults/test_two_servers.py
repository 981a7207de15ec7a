"""Two real servers on one PostgreSQL."""

import os
import signal
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress

import pytest

from tests.support.client import refusal, unsigned, verdict
from tests.support.load import Load
from tests.support.server import Server, wait_until

DEAFEN = (
    "SELECT pg_terminate_backend(pid, 5000) FROM pg_locks WHERE locktype = 'advisory' AND objid = 2"
    " AND database = (SELECT oid FROM pg_database WHERE datname = current_database())"
)


def signal_all(pids, how):
    for pid in pids:
        with suppress(ProcessLookupError):
            os.kill(pid, how)


@pytest.fixture(scope="module")
def pair(cluster, tmp_path_factory):
    folder, url = tmp_path_factory.mktemp("pair"), cluster.new_database()
    servers = [Server(folder / name, database_url=url) for name in "ab"]
    with ThreadPoolExecutor() as threads:  # Together, so that they race to make the tables and the keys.
        list(threads.map(Server.start, servers))
    yield servers
    for server in servers:
        server.__exit__()


def test_an_order_issued_on_one_reaches_a_device_streaming_from_the_other(pair):
    a, b = pair
    chief, crew = a.join("J-1", role="commander"), b.join("B-1")
    assert chief.membership["server"] == crew.membership["server"]
    incident = chief.open_incident()
    with crew.stream(incident, after=1) as log, crew.stream() as everything:
        order = chief.record(incident, "order.issued", {"to": [crew.id], "text": "Cortar batería"})
        assert next(log)["data"]["id"] == order
        assert order in (frame["data"]["event"]["id"] for frame in everything)
    crew.record(incident, "order.received", {"order": order})
    assert chief.state(incident)["orders"][order]["to"][crew.id]["status"] == "received"


def test_a_revocation_on_one_cuts_a_stream_on_the_other(pair):
    admin, lost = pair[0].join(role="admin"), pair[1].join()
    incident = admin.open_incident()
    with lost.stream(incident, after=1) as frames:
        admin.request("DELETE", f"/devices/{lost.id}")
        admin.record(incident)
        assert list(frames) == []
    assert refusal(lost.get("/me")) == (401, "device_revoked")


def test_what_happens_while_a_server_cannot_hear_is_caught_up(pair, cluster):
    a, b = pair
    admin, crew, lost = a.join(role="admin"), b.join(), b.join()
    incident = admin.open_incident()
    with crew.stream(incident, after=1) as log, crew.stream() as everything, lost.stream() as cut:
        assert len(cluster.execute(DEAFEN, a.database_url)) == 2
        admin.request("DELETE", f"/devices/{lost.id}")
        note = admin.record(incident)
        assert next(log)["data"]["id"] == note
        list(everything), list(cut)  # Both end, which makes a device fetch what it lacks.
    assert refusal(lost.get("/me")) == (401, "device_revoked")


def test_one_event_sent_to_both_at_once_is_stored_once(pair):
    chief = pair[0].join()
    incident = chief.open_incident()
    with ThreadPoolExecutor() as threads:
        for event in (unsigned() for _ in range(20)):
            sent = [threads.submit(chief.through(server).send, incident, event) for server in pair]
            assert sorted(verdict(*each.result()) for each in sent) == ["duplicate", "stored"]


def test_a_killed_server_and_a_crashed_database_lose_and_double_nothing(pair, cluster):
    a, b = pair
    chief = b.join()
    incidents = [chief.open_incident(), chief.open_incident()]
    with chief.stream(incidents[0], after=0) as frames:
        with Load(chief, incidents, pair) as load:
            load.wait_for(200)
            a.kill()
            load.wait_for(100)
            a.start()
            load.wait_for(100)
            cluster.crash()
            try:
                post = chief.post(f"/incidents/{incidents[0]}/events", {"events": [unsigned()]})
                for answer in (post, chief.get("/incidents"), a.request("GET", "/health")):
                    assert refusal(answer) == (503, "database_unavailable")
                    assert int(answer.headers["Retry-After"]) > 0
                assert a.http.get(f"{a.url}/api/docs").status_code == 200
            finally:
                cluster.start()
            load.wait_for(200)
        for server in pair:
            wait_until(lambda server=server: server.request("GET", "/health").is_success, "recovery")
        load.check()
        events = chief.events(incidents[0])
        assert [next(frames)["data"] for _ in events] == events
    assert a.run("verify").returncode == 0


def test_a_frozen_database_gets_a_503_and_its_late_commit_still_reaches_the_stream(pair, cluster):
    chief = pair[0].join()
    incident, event = chief.open_incident(), unsigned()
    with chief.stream(incident, after=1) as frames:
        sessions = cluster.execute("SELECT pid FROM pg_stat_activity WHERE application_name = 'fieldapp'")
        frozen = [cluster.pid, *(pid for (pid,) in sessions)]
        try:
            signal_all(frozen, signal.SIGSTOP)
            answer = chief.post(f"/incidents/{incident}/events", {"events": [event]})
        finally:
            signal_all(frozen, signal.SIGCONT)
        assert refusal(answer) == (503, "database_unavailable")
        chief.send(incident, event)
        assert next(frames)["data"]["id"] == event["id"]
    assert len(chief.events(incident)) == 2


def test_a_new_epoch_reaches_running_servers(pair):
    chief = pair[1].join()
    before = chief.get("/me").json()["epoch"]
    pair[0].run("new-epoch").check_returncode()
    wait_until(lambda: chief.get("/me").json()["epoch"] != before, "the new epoch")


def test_wrong_codes_are_counted_across_servers(pair):
    a, b = pair
    guess = {"json": {"code": "0000-0000", "call_sign": "X"}, "headers": {"X-Forwarded-For": "192.0.2.9"}}
    wait_until(lambda: a.request("POST", "/devices", **guess).status_code == 429, "the limit")
    assert 429 in [b.request("POST", "/devices", **guess).status_code for _ in range(3)]
