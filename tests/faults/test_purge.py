"""Old incidents are erased only when asked, and stay erased."""

import pytest

from fieldapp.api.app import all_routes
from fieldapp.problems import Problem
from tests.support.client import new_id, refusal
from tests.support.server import complaint, fieldapp


def add_photo(server, incident):
    put = {"media_type": "image/jpeg", "author": "someone"}
    return server.with_store(lambda store: store.blobs.put(incident, "p", b"PHOTO-BYTES" * 999, **put))


def age(server, *incidents):
    for incident in incidents:
        server.sql(f"UPDATE incidents SET updated_at = '2020-01-01T00:00:00.000Z' WHERE id = '{incident}'")


def test_purge_erases_old_closed_incidents_for_good(each_server):
    server = each_server
    chief = server.join(role="commander")
    old, twin, still_open, recent, reopened, in_use, its_twin = (chief.open_incident() for _ in range(7))
    guest = server.join(incident=twin)
    chief.record(old, data={"text": "CLINICAL-NOTE"})
    chief.record(twin, "incident.joined", {"into": old})
    chief.record(its_twin, "incident.joined", {"into": in_use})
    closings = {each: chief.record(each, "incident.closed") for each in (old, recent, reopened, in_use)}
    chief.record(reopened, "event.struck", {"event": closings[reopened]})
    add_photo(server, old)
    part = chief.request("PATCH", f"/incidents/{old}/photos/{new_id()}?size=99999", content=bytes(40_000))
    assert part.json()["received"] == 40_000
    age(server, old, twin, still_open, reopened, in_use)
    history = chief.events(old)

    listed = server.run("purge", "--older-than", "30")
    assert set(listed.stdout.splitlines()[:-1]) == {old, twin}
    assert len(chief.incidents()) == 7
    assert "erased: 2" in server.run("purge", "--older-than", "30d", "--yes").stdout
    assert set(chief.incidents()) == {still_open, recent, reopened, in_use, its_twin}
    on_disk = b"".join(path.read_bytes() for path in server.data.glob("*.db*"))
    assert b"CLINICAL-NOTE" not in on_disk and b"PHOTO-BYTES" not in on_disk
    assert server.with_store(lambda store: store.blobs.of(old)) == []
    assert server.with_store(lambda store: store.records.all("upload-parts", bytes)) == {}

    for events in (history, [chief.event(old)], []):
        assert refusal(chief.post(f"/incidents/{old}/events", {"events": events})) == (410, "incident_purged")
    for route in (route for route in all_routes() if route.opt["access"] == "incident"):
        path = min(route.paths).replace("{incident:str}", old)
        path = "/".join(new_id() if "{" in part else part for part in path.split("/"))
        for device in (chief, guest):
            answer = device.request(min(route.http_methods), path, json={"events": []})
            assert refusal(answer) == (410, "incident_purged"), path
    with pytest.raises(Problem, match="erased"):
        add_photo(server, old)
    assert server.run("verify").returncode == 0


@pytest.mark.parametrize("options", [["--yes"], ["--older-than", "-1"], ["--older-than", "6m"]])
def test_purge_never_guesses_an_age(tmp_path, options):
    assert "--older-than" in complaint(fieldapp("purge", "--data", tmp_path, *options))
