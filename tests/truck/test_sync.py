"""Two servers that diverged converge."""

import subprocess
from hashlib import sha256

from fieldapp.problems import Problem
from fieldapp.truck.link import CENTRAL_UNREACHABLE, Link
from fieldapp.truck.progress import Tally
from fieldapp.truck.sync import sync as sync_store
from tests.support.client import new_id, refusal
from tests.support.fleet import pair, sync, visiting
from tests.support.pictures import noise, portrait
from tests.support.server import FIELDAPP, Server, complaint, environment, wait_until

AUTHORSHIP = ("id", "kind", "at", "data", "device", "service", "role", "call_sign", "sig")
NOTHING_NEW = "This truck and the central server are in step.\n"


def authored(device, incident):
    return sorted([str(event.get(name)) for name in AUTHORSHIP] for event in device.events(incident))


def add_photo(device, incident, content):
    photo = new_id()
    device.record(incident, "photo.taken", {"photo": photo, "sha256": sha256(content).hexdigest()})
    device.request("PUT", f"/incidents/{incident}/photos/{photo}", content=content).raise_for_status()


def photos(device, incident):
    path = f"/incidents/{incident}/photos"
    listed = device.get(path).json()["photos"]
    return {(each["author"], device.get(f"{path}/{each['name']}/original").content) for each in listed}


def test_two_servers_that_diverged_converge(each_server, tmp_path):
    central = each_server
    with Server(tmp_path / "truck") as truck:
        pair(truck, central)
        chief, desk = (
            central.join("J-1", "fire", "commander"),
            central.join("CCE", role="dispatcher", signing=False),
        )
        incident = chief.open_incident()
        sync(truck)

        in_ravine, agent = visiting(chief, truck), truck.join("T-4", "traffic", signing=False)
        in_ravine.record(incident, "zones.set", {"hot_m": 5, "warm_m": 10})
        desk.record(incident, "zones.set", {"hot_m": 8, "warm_m": 20})
        agent.record(incident, "kind.of.tomorrow", {"text": "Ñ"})
        twice = chief.event(incident)
        for way in (chief, in_ravine):
            way.send(incident, twice)
        second = agent.open_incident("water")
        add_photo(agent, incident, portrait())
        add_photo(desk, incident, portrait("PNG"))

        with agent.stream(incident, after=5) as live:
            assert "Events: 4 sent, 2 received. Photos: 1 sent, 1 received." in sync(truck)
            assert next(live)["data"]["call_sign"] == "CCE"
        for each in (incident, second):
            assert authored(desk, each) == authored(agent, each)
            assert desk.state(each) == agent.state(each)
        assert len(desk.events(incident)) == 7 and len(desk.state(incident)["conflicts"]) == 1
        both = {(agent.id, portrait()), (desk.id, portrait("PNG"))}
        assert photos(desk, incident) == photos(agent, incident) == both
        for reader in (desk, agent):
            members = reader.get(f"/incidents/{incident}/members").json()["members"]
            assert {member["call_sign"] for member in members} == {"J-1", "CCE", "T-4"}
        assert sync(truck) == NOTHING_NEW
        assert central.run("verify").returncode == truck.run("verify").returncode == 0


def test_a_sync_that_keeps_losing_answers_goes_on_from_where_it_was(central, truck, monkeypatch):
    desk, crew, large = central.join("CCE"), truck.join("B-2"), noise(700)
    here, there = crew.open_incident(), desk.open_incident()
    for device, incident in ((crew, here), (desk, there)):
        device.send(incident, *(device.event(incident) for _ in range(450)))
        add_photo(device, incident, large)
    request, carried = Link.request, []

    async def weak_signal(link, method, path, *args, **options):
        answer = await request(link, method, path, *args, **options)
        if (size := len(answer.content) + len(answer.request.content)) > 20_000 and "/incidents/" in path:
            carried.append(size if "/photos/" in path else 0)
            if len(carried) % 3 == 0:
                raise CENTRAL_UNREACHABLE("Cut.")
        return answer

    monkeypatch.setattr(Link, "request", weak_signal)
    for cuts in range(20):  # noqa: B007
        try:
            truck.with_store(lambda store: sync_store(store, Tally()))
            break
        except Problem as problem:
            assert problem.detail == "Cut."
    assert 4 <= cuts < 19
    for incident, author in ((here, crew), (there, desk)):
        assert authored(desk, incident) == authored(crew, incident) and len(desk.events(incident)) == 452
        assert photos(desk, incident) == photos(crew, incident) == {(author.id, large)}
    assert sum(carried) < 1.5 * 2 * len(large)


def test_a_truck_fetches_history_only_if_asked_and_follows_a_purge(central, truck):
    desk, crew = central.join(role="dispatcher"), truck.join()
    old = desk.open_incident()
    desk.record(old, "incident.closed")
    sync(truck)
    assert old not in crew.incidents()
    sync(truck, "--all")
    assert old in crew.incidents()
    assert old in central.run("purge", "--older-than", 0, "--yes").stdout
    assert "had purged them: 1" in sync(truck)
    assert refusal(crew.get(f"/incidents/{old}/events")) == (410, "incident_purged")


def test_an_incident_keeps_the_packs_of_the_server_that_it_was_opened_on(central, truck):
    desk, crew = central.join(), truck.join()
    incident = crew.open_incident()
    pack = crew.get(f"/packs/valencia/{crew.incidents()[incident]['packs']['valencia']}").json()
    truck.with_store(lambda store: store.records.put("packs", "valencia/older", pack | {"version": "older"}))
    truck.sql(f"""UPDATE incidents SET pins = '{{"valencia":"older"}}' WHERE id = '{incident}'""")
    sync(truck)
    assert desk.incidents()[incident]["packs"] == {"valencia": "older"}
    assert desk.get("/packs/valencia/older").json() == pack | {"version": "older"}


def test_a_restored_central_server_gets_back_what_it_lost(server, tmp_path):
    desk, backup = server.join(), tmp_path / "backup"
    with Server(tmp_path / "truck") as truck:
        pair(truck, server)
        incident = desk.open_incident()
        assert server.run("backup", backup).returncode == 0
        desk.record(incident)
        add_photo(truck.join(), incident, portrait())
        sync(truck)
        before = authored(desk, incident), photos(desk, incident)
        server.stop()
        assert "cannot be reached" in complaint(truck.run("sync"))
        server.data.rename(tmp_path / "lost")
        assert server.run("restore", backup).returncode == 0
        server.start()
        assert "Events: 2 sent, 0 received. Photos: 1 sent" in sync(truck)
        assert (authored(desk, incident), photos(desk, incident)) == before


def test_sync_every_waits_out_a_cut(central, truck, tmp_path):
    desk, incident, log = central.join(), truck.join().open_incident(), tmp_path / "sync.log"
    central.stop()
    command = [*FIELDAPP, "sync", "--data", truck.data, "--every", "1"]
    with log.open("w") as output, subprocess.Popen(command, env=environment(), stderr=output) as syncing:
        try:
            wait_until(lambda: "cannot be reached" in log.read_text(), "a failed attempt")
            central.start()
            wait_until(lambda: incident in desk.incidents(), "the incident to cross")
        finally:
            syncing.kill()
