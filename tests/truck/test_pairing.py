from tests.support.client import Client, new_id, refusal, unsigned, verdict
from tests.support.fleet import ask_for_session, pair, sync, visiting
from tests.support.server import Server, complaint, wait_until


def trucks_own_device(truck, central):
    """Speaks to the central server with the token that the truck was given."""
    note = truck.with_store(lambda store: store.records.get("server", "central", dict))
    device = central.join()
    device.headers = {"Authorization": f"Bearer {note['token']}"}
    return device


def test_a_member_of_the_central_server_works_at_the_truck_with_its_role_and_limit(central, truck):
    chief = central.join("J-1", "fire", "commander")
    (listed,) = chief.get("/servers").json()["servers"]
    assert (listed["name"], listed["urls"]) == ("BUP-1", [truck.url])
    assert refusal(chief.through(truck).get("/incidents")) == (401, "unauthorized")

    at_truck = visiting(chief, truck)
    incident, other = at_truck.open_incident(), at_truck.open_incident()
    assert [(e["device"], e["role"]) for e in at_truck.events(incident)] == [(chief.id, "commander")]
    assert set(visiting(central.join(incident=other), truck).incidents()) == {other}
    assert refusal(at_truck.through(central).get("/incidents")) == (401, "unauthorized")


def test_a_session_takes_the_central_servers_signature_the_devices_key_and_the_trucks_challenge(
    central, truck
):
    member, other = central.join(), central.join()
    promoted = member.membership | {"role": "admin"}
    assert refusal(ask_for_session(member, truck, membership=promoted)) == (401, "not_paired")
    assert refusal(ask_for_session(other, truck, membership=member.membership)) == (401, "unauthorized")
    assert refusal(ask_for_session(member, truck, challenge="9999999999.a.b")) == (401, "unauthorized")
    assert refusal(central.request("GET", "/hello")) == (401, "not_paired")


def test_only_the_central_origin_may_call_the_truck(central, truck):
    def allowed(method, origin, server=truck):
        headers = {"Origin": origin, "Access-Control-Request-Method": "GET"}
        return server.request(method, "/incidents", headers=headers).headers.get(
            "access-control-allow-origin"
        )

    for method in ("OPTIONS", "GET"):
        assert allowed(method, central.url) == central.url
        for origin in (
            "https://elsewhere.example",
            f"{central.url}0",
            central.url.replace(":", "s:", 1),
            "null",
        ):
            assert allowed(method, origin) is None
        assert allowed(method, truck.url, central) is None


def test_revocations_cross_both_ways_and_cut_a_running_session(central, truck):
    admin, lost, never_seen = central.join(role="admin"), central.join(), central.join()
    at_truck, local = visiting(lost, truck), truck.join("B-9")
    for device in (lost, never_seen):
        admin.request("DELETE", f"/devices/{device.id}").raise_for_status()
    bystander = central.join()
    visiting(bystander, truck)
    for device in (local, bystander):
        visiting(admin, truck).request("DELETE", f"/devices/{device.id}").raise_for_status()
    incident = at_truck.open_incident()

    assert "after its author was revoked" in truck.run("sync").stderr
    wait_until(lambda: at_truck.get("/incidents").status_code == 401, "the truck to cut it off")
    assert refusal(ask_for_session(never_seen, truck)) == (401, "device_revoked")
    assert incident not in admin.incidents()
    late = local.event(incident)
    assert verdict(*admin.send(incident, late, memberships=[local.membership])) == "author_revoked"
    assert bystander.get("/me").status_code == 200


def test_a_truck_speaks_only_for_those_who_joined_it(central, truck):
    chief, local, incident = central.join(role="commander"), truck.join(signing=False), new_id()
    as_truck = trucks_own_device(truck, central)
    assert refusal(as_truck.get("/devices")) == (403, "forbidden")
    assert verdict(*as_truck.send(incident, unsigned(device=chief.id))) == "unsigned_relay"

    asked = {"code": central.invite(), "call_sign": "X", "public_key": local.membership["server"]}
    posing = central.join()
    posing.headers = {
        "Authorization": f"Bearer {central.request('POST', '/devices', json=asked).json()['token']}"
    }
    event, vouched = unsigned(device=local.id), {"memberships": [local.membership]}
    assert verdict(*posing.send(incident, event, **vouched)) == "unsigned_relay"
    assert verdict(*as_truck.send(incident, event, **vouched)) == "stored"


def test_revoking_a_truck_unpairs_it_with_all_whom_it_admitted(central, tmp_path):
    admin = central.join(role="admin")
    with Server(tmp_path / "data") as stolen:
        pair(stolen, central, "--address", "https://bup-2.local:8443", name="BUP-2")
        known = stolen.join()
        incident = known.open_incident()
        sync(stolen)
        devices = [each["membership"] for each in admin.get("/devices").json()["devices"]]
        (device,) = [each["device"] for each in devices if each["call_sign"] == "BUP-2"]
        admin.request("DELETE", f"/devices/{device}").raise_for_status()

        assert "revoked this truck" in complaint(stolen.run("sync"))
        assert "BUP-2" not in admin.get("/servers").text
        fresh = Client(stolen, stolen.invite(role="commander"), "X")
        results = admin.send(
            incident, known.event(incident), fresh.event(incident), memberships=[fresh.membership]
        )
        assert list(map(verdict, results)) == ["author_revoked", "unknown_author"]


def test_a_pairing_that_cannot_be_made_says_why(central, tmp_path):
    new = Server(tmp_path / "data")
    for url, code, cause in [
        (central.url, central.invite(role="dispatcher"), "an invitation for an admin"),
        ("http://central.invalid", "AAAA-AAAA", "must begin with https://"),
    ]:
        assert cause in complaint(new.run("pair", url, code, "--name", "BUP-3"))
    assert "Run `fieldapp pair` first" in complaint(new.run("sync"))


def test_a_central_server_with_a_private_root_is_trusted_only_when_that_is_given(truck, tmp_path):
    new = Server(tmp_path / "data")
    assert "pair with --ca" in complaint(new.run("pair", truck.url, "AAAA-AAAA", "--name", "BUP-4"))
    assert "Paired" in pair(new, truck, "--ca", truck.data / "tls/root.pem")
