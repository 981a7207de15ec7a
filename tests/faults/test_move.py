"""From SQLite to PostgreSQL, and addresses that do not work."""

import pytest

from tests.support.client import Client, refusal, unsigned
from tests.support.server import Server, complaint, fieldapp


def test_devices_carry_on_after_a_move(cluster, tmp_path):
    data, env = tmp_path / "data", {"FIELDAPP_DATABASE_URL": cluster.new_database()}
    with Server(data) as old:
        admin, lost, code = old.join(role="admin"), old.join(), old.invite()
        incident = admin.open_incident()
        admin.send(incident, *(unsigned(data={"text": f"Ñ\0🚒 100% ? {n}"}) for n in range(450)))
        photo = bytes(range(256))
        old.with_store(lambda s: s.blobs.put(incident, "p", photo, media_type="image/png", author=admin.id))
        admin.request("DELETE", f"/devices/{lost.id}")
        before = admin.get(f"/incidents/{incident}/events").json()
        assert "A server is running" in complaint(fieldapp("move", "--data", data, env=env))
        old.kill()  # The latest events are then only in the journal.
    assert "Set FIELDAPP_DATABASE_URL" in complaint(fieldapp("move", "--data", data))

    moved = fieldapp("move", "--data", data, env=env)
    assert "Moved and verified. Incidents: 1. Events: 451." in moved.stdout, moved.stderr
    assert moved.stderr.count("Copied") > 1
    assert "was moved to PostgreSQL" in complaint(fieldapp("serve", "--data", data, "--port", "0"))
    with Server(data, database_url=env["FIELDAPP_DATABASE_URL"]) as new:
        admin = admin.through(new)
        assert admin.get(f"/incidents/{incident}/events").json() == before
        assert admin.send(incident, admin.event(incident))[0]["seq"] == 452
        assert refusal(lost.through(new).get("/me")) == (401, "device_revoked")
        assert Client(new, code, "B-2").membership["server"] == admin.membership["server"]
        assert new.with_store(lambda store: store.blobs.get(incident, "p"))[1] == photo

    fieldapp("invite", "--data", tmp_path / "other", "--service", "fire", "--role", "member")
    assert "already holds" in complaint(fieldapp("move", "--data", tmp_path / "other", env=env))
    assert "Events: 452" in fieldapp("verify", env=env).stdout


@pytest.mark.parametrize(
    ("address", "cause"),
    [
        (lambda cluster: "mysql://me:s3cret@/x", "must be an address such as"),
        (lambda cluster: cluster.url("absent") + "&password=s3cret", '"absent" does not exist'),
        (lambda cluster: cluster.new_database(), "holds no fieldapp data"),
        (lambda cluster: cluster.new_database("TEMPLATE template0 ENCODING 'LATIN1'"), "encoding UTF8"),
    ],
    ids=["not PostgreSQL", "no such database", "empty", "wrong encoding"],
)
def test_an_address_that_cannot_be_used_is_explained_without_its_password(cluster, address, cause):
    line = complaint(fieldapp("verify", env={"FIELDAPP_DATABASE_URL": address(cluster)}))
    assert cause in line
    assert "s3cret" not in line
