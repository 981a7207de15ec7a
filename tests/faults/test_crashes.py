"""A killed server, a full disk and a subscriber that does not read."""

import resource
import socket
import sys

import pytest

from tests.support.client import refusal, unsigned, verdict
from tests.support.load import Load
from tests.support.server import PATIENCE_S, Server


def test_no_acknowledged_event_is_lost_to_kill_9(each_server):
    chief = each_server.join()
    incidents = [chief.open_incident(), chief.open_incident()]
    with Load(chief, incidents, [each_server]) as load:
        for _ in range(3):
            load.wait_for(100)
            each_server.kill()
            each_server.start()
    load.check()
    assert each_server.run("verify").returncode == 0


@pytest.mark.skipif(sys.platform != "linux", reason="Only Linux can change a running process's limits")
def test_a_full_disk_acknowledges_nothing_says_why_and_recovers(tmp_path):
    with Server(tmp_path / "data") as server:
        chief = server.join()
        incident = chief.open_incident()
        limits = resource.prlimit(server.process.pid, resource.RLIMIT_FSIZE)
        full = (server.data / "fieldapp.db-wal").stat().st_size
        resource.prlimit(server.process.pid, resource.RLIMIT_FSIZE, (full, limits[1]))
        batch = [unsigned(data={"text": "x" * 5000}) for _ in range(100)]
        with chief.stream(incident, after=1) as frames:
            answer = chief.post(f"/incidents/{incident}/events", {"events": batch})
            assert refusal(answer) == (503, "disk_full")
            assert int(answer.headers["Retry-After"]) > 0
            assert len(chief.events(incident)) == 1
            assert "disk is full" in server.output

            resource.prlimit(server.process.pid, resource.RLIMIT_FSIZE, limits)
            first = chief.record(incident)
            assert next(frames)["data"]["id"] == first
        assert set(map(verdict, chief.send(incident, *batch))) == {"stored"}
        assert "Events: 102" in server.run("verify").stdout


def stalled(client, path):
    """A connection that asks for a stream, takes its first ping, and reads no more."""
    connection = socket.socket()
    connection.setsockopt(socket.SOL_SOCKET, socket.SO_RCVBUF, 4096)
    connection.settimeout(PATIENCE_S)
    connection.connect(("127.0.0.1", client.server.port))
    request = f"GET /api/v1{path} HTTP/1.1\r\nConnection: close\r\nHost: x\r\nAuthorization: Bearer {client.token}\r\n\r\n"
    connection.sendall(request.encode())
    received = b""
    while b"ping" not in received:
        received += connection.recv(4096)
    return connection


def test_a_stalled_subscriber_holds_nobody_back_and_is_dropped_or_caught_up(server):
    chief = server.join()
    incident, count, size = chief.open_incident(), 80, 200_000
    with (
        stalled(chief, "/stream") as of_all,
        stalled(chief, f"/incidents/{incident}/stream") as of_one,
        stalled(chief, f"/incidents/{incident}/stream"),
        chief.stream(incident, after=1) as healthy,
    ):
        for _ in range(count):
            event = unsigned("bulk.added", {"text": "x" * size})
            chief.send(incident, event)
            assert next(healthy)["data"]["id"] == event["id"]

        # The server closed this one instead of keeping 16 MB for it.
        assert len(of_all.makefile("rb").read()) < count * size / 2
        # This one can resume, so it is served from the log, with no gap.
        ids = (int(line[4:]) for line in of_one.makefile("rb") if line.startswith(b"id: "))
        seen = [next(ids)]
        while seen[-1] <= count:
            seen.append(next(ids))
        assert seen == list(range(seen[0], count + 2)) and seen[0] <= 2
        assert server.stop() == 0
