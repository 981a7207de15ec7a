"""Backup, restore and verify, as an operator runs them."""

import sqlite3
from contextlib import closing

import pytest

from tests.support.client import refusal, verdict
from tests.support.load import Load
from tests.support.server import Server, complaint, fieldapp


def restore_over(server, file):
    server.stop()
    finished = server.run("restore", "--overwrite", file)
    assert finished.returncode == 0, finished.stderr
    server.start()
    return finished


def epoch_of(client):
    return client.get("/incidents").json()["epoch"]


def test_a_backup_taken_under_load_holds_all_that_was_acknowledged_before_it(each_server, tmp_path):
    chief = each_server.join()
    incident = chief.open_incident()
    (each_server.data / "tls").mkdir(parents=True)
    (each_server.data / "tls/root.pem").write_text("root")
    with Load(chief, [incident], [each_server], writers=1) as load:
        load.wait_for(20)
        before = set(load.acknowledged)
        assert each_server.run("backup", tmp_path / "copy").returncode == 0
    load.check()
    assert (tmp_path / "copy").stat().st_mode & 0o777 == 0o600

    restored = fieldapp("restore", "--data", tmp_path / "new", tmp_path / "copy")
    assert restored.returncode == 0
    assert "Warning: revocations" in restored.stderr
    assert (tmp_path / "new/tls/root.pem").read_text() == "root"
    with Server(tmp_path / "new") as new:
        events = chief.through(new).events(incident)
        assert before <= {event["id"] for event in events}
        assert events == chief.events(incident)[: len(events)]
        assert epoch_of(chief.through(new)) != epoch_of(chief)


def test_a_restore_over_data_needs_leave_and_keeps_what_devices_cannot_resend(each_server, tmp_path):
    server, file = each_server, tmp_path / "copy"
    admin, lost = server.join("A", role="admin"), server.join("Lost")
    incident, old = admin.open_incident(), admin.open_incident()
    admin.record(old, "incident.closed")
    code = lost.post("/invitations", {"role": "member", "service": "fire"}).json()["code"]
    server.run("backup", file).check_returncode()
    epoch, late = epoch_of(admin), server.join("Late")
    note = late.event(incident)
    late.send(incident, note)
    server.with_store(lambda s: s.blobs.put(incident, "p", b"photo", media_type="image/png", author=late.id))
    admin.request("DELETE", f"/devices/{lost.id}").raise_for_status()
    server.run("purge", "--older-than", "0", "--yes").check_returncode()

    from_elsewhere = tmp_path / "other" if server.database_url else server.data
    running = fieldapp("restore", "--data", from_elsewhere, "--overwrite", file, env=server.env)
    assert "A server is running" in complaint(running)
    server.stop()
    assert "--overwrite" in complaint(server.run("restore", file))
    assert server.with_store(lambda store: store.incidents.get(incident)).last_seq == 2
    assert restore_over(server, file).stderr == ""

    assert epoch_of(admin) != epoch
    assert len(late.events(incident)) == 1
    assert refusal(lost.get("/me")) == (401, "device_revoked")
    assert (
        refusal(server.request("POST", "/devices", json={"code": code, "call_sign": "X"}))[1]
        == "code_revoked"
    )
    assert refusal(admin.get(f"/incidents/{old}/events")) == (410, "incident_purged")
    assert server.with_store(lambda store: store.blobs.get(incident, "p"))[1] == b"photo"
    assert verdict(*admin.send(incident, note)) == "stored"
    assert admin.events(incident)[1]["call_sign"] == "Late"


def test_events_of_a_device_that_joined_after_the_backup_return_under_their_true_author(server, tmp_path):
    chief = server.join("J-1", role="commander")
    incident = chief.open_incident()
    server.run("backup", tmp_path / "copy").check_returncode()
    agent = server.join("T-4", "traffic")
    zones = agent.event(incident, "zones.set", {"hot_m": 5, "warm_m": 10})
    fieldapp("restore", "--data", tmp_path / "new", tmp_path / "copy").check_returncode()

    with Server(tmp_path / "new") as new:
        chief = chief.through(new)
        assert refusal(agent.through(new).get("/me")) == (401, "unauthorized")
        assert verdict(*chief.send(incident, zones)) == "unknown_author"
        promoted = agent.membership | {"role": "admin"}
        assert verdict(*chief.send(incident, zones, memberships=[promoted])) == "unknown_author"
        assert verdict(*chief.send(incident, zones, memberships=[agent.membership])) == "stored"
        stored = chief.events(incident)[1]
        assert (stored["device"], stored["service"], stored["role"]) == (agent.id, "traffic", "member")


@pytest.fixture(scope="module")
def sound(tmp_path_factory):
    """A backup of three events, a device that is in it, and their incident."""
    folder = tmp_path_factory.mktemp("sound")
    with Server(folder / "data") as server:
        chief = server.join()
        incident = chief.open_incident()
        chief.record(incident, data={"text": "Dos turismos"})
        chief.record(incident)
        server.run("backup", folder / "copy").check_returncode()
    return folder / "copy", chief, incident


def edit(file, statement):
    with closing(sqlite3.connect(file)) as connection, connection:
        connection.execute(statement)


def test_another_servers_devices_are_not_let_into_a_restored_one(server, sound):
    file, chief, incident = sound
    stranger = server.join()
    foreign = stranger.event(incident)
    assert "Warning: revocations" in restore_over(server, file).stderr
    assert refusal(stranger.get("/me")) == (401, "unauthorized")
    relayed = chief.through(server).send(incident, foreign, memberships=[stranger.membership])
    assert verdict(*relayed) == "unknown_author"


def test_a_ruined_database_is_named_and_a_restore_sets_it_aside(sound, tmp_path):
    (tmp_path / "fieldapp.db").write_bytes(b"ruined" * 1000)
    assert "is damaged" in complaint(fieldapp("verify", "--data", tmp_path))
    assert "--overwrite" in complaint(fieldapp("restore", "--data", tmp_path, sound[0]))
    assert "Warning: revocations" in fieldapp("restore", "--data", tmp_path, "--overwrite", sound[0]).stderr
    assert "Events: 3" in fieldapp("verify", "--data", tmp_path).stdout
    assert [path.read_bytes() for path in tmp_path.glob("replaced-*.db")] == [b"ruined" * 1000]


@pytest.mark.parametrize(
    ("spoil", "cause"),
    [
        (lambda file: file.unlink(), "No such file"),
        (lambda file: file.write_bytes(b""), "is not a file that `fieldapp backup` wrote"),
        (lambda file: file.write_bytes(file.read_bytes()[:30_000]), "cannot be restored"),
        (lambda file: edit(file, "PRAGMA user_version = 99"), "newer fieldapp"),
        (lambda file: edit(file, "DELETE FROM events WHERE seq = 2"), "seq 2 is missing"),
        (
            lambda file: edit(file, "INSERT INTO backup_files VALUES ('tls/../../x', x'00')"),
            "no backup should",
        ),
    ],
    ids=["missing", "empty", "cut short", "newer", "event missing", "file outside"],
)
def test_a_bad_backup_is_refused_and_changes_nothing(sound, tmp_path, spoil, cause):
    file, data = tmp_path / "copy", tmp_path / "data"
    file.write_bytes(sound[0].read_bytes())
    spoil(file)
    data.mkdir()
    (data / "fieldapp.db").write_bytes(b"precious")
    assert cause in complaint(fieldapp("restore", "--data", data, "--overwrite", file))
    assert {path.name for path in data.iterdir()} <= {"fieldapp.db", "fieldapp.lock"}
    assert (data / "fieldapp.db").read_bytes() == b"precious"


def test_a_backup_replaces_only_a_backup_and_never_with_a_damaged_one(sound, tmp_path):
    data, file, letter = tmp_path / "data", tmp_path / "copy", tmp_path / "letter.txt"
    letter.write_text("Estimado")
    assert "no readable database" in complaint(fieldapp("backup", "--data", data, file))
    fieldapp("restore", "--data", data, sound[0]).check_returncode()
    for target in (letter, data / "fieldapp.db", data):
        assert "is not a backup" in complaint(fieldapp("backup", "--data", data, target))
    assert "cannot be written" in complaint(fieldapp("backup", "--data", data, tmp_path / "no/copy"))
    assert letter.read_text() == "Estimado"
    file.write_bytes(sound[0].read_bytes())
    fieldapp("backup", "--data", data, file).check_returncode()
    good = file.read_bytes()

    edit(data / "fieldapp.db", "UPDATE events SET json = replace(json, 'Dos', 'Tres')")
    verified = fieldapp("verify", "--data", data)
    assert verified.returncode == 1
    assert sound[2] in verified.stdout and "seq 2" in verified.stdout
    assert "copy.damaged" in complaint(fieldapp("backup", "--data", data, file))
    assert file.read_bytes() == good
    accepted = fieldapp("restore", "--data", tmp_path / "new", "--accept-faults", tmp_path / "copy.damaged")
    assert accepted.returncode == 0 and "was altered" in accepted.stderr
