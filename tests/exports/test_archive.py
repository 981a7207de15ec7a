import io
import itertools
import json
from zipfile import ZipFile

import pytest

from fieldapp.access.keys import Signer, new_private_key
from fieldapp.exports.archive.reading import read_archive
from fieldapp.problems import Problem
from fieldapp.store.chain import FIRST_LINK, author_fields, link, signed_bytes
from tests.support.client import refusal
from tests.support.pictures import portrait
from tests.support.server import Server, complaint, fieldapp
from tests.support.stories import Story


def taken(client, incident):
    return client.get(f"/incidents/{incident}/archive.zip").raise_for_status().content


def given(admin, content):
    return admin.request("POST", "/archives", content=content)


def rewritten(content, change):
    with ZipFile(io.BytesIO(content)) as original:
        files = {path: original.read(path) for path in original.namelist()}
    change(files)
    with ZipFile(result := io.BytesIO(), "w") as altered:
        for path, bytes_ in files.items():
            altered.writestr(path, bytes_)
    return result.getvalue()


def editing(start, edit):
    def change(files):
        path = next(path for path in files if path.startswith(start))
        if (edited := edit(files.pop(path))) is not None:
            files[path] = edited

    return change


def forging(files):
    """Alters an entry, makes the chain good again, and signs the manifest with a key of its own."""
    manifest, signer, previous = json.loads(files["manifest.json"]), Signer(new_private_key()), FIRST_LINK
    log = manifest["logs"][0]
    path = f"logs/{log['incident']}.jsonl"
    events = [json.loads(line) for line in files[path].replace(b"CV-35", b"CV-36").splitlines()]
    for event in events:
        authored = author_fields(event)
        stamp = {name: event[name] for name in event.keys() - {*authored, "hash"}}
        event["hash"] = previous = link(previous, signed_bytes(log["incident"], authored), stamp)
    log["last_hash"], manifest["server"] = previous, signer.public_key
    files[path], files["manifest.json"] = "\n".join(map(json.dumps, events)), json.dumps(manifest).encode()
    files["manifest.sig"] = signer.sign(files["manifest.json"])


@pytest.fixture(scope="module")
def archive(drill):
    return taken(drill[1], drill[0])


def test_another_server_imports_it_whole(drill, archive, each_server):
    incident, chief = drill
    admin, events = each_server.join("A-1", role="admin"), chief.events(incident)
    assert given(admin, archive).json() == {"incident": incident, "events": len(events), "photos": 1}
    assert admin.events(incident) == events and admin.state(incident) == chief.state(incident)
    photos = admin.get(f"/incidents/{incident}/photos").json()
    assert photos == chief.get(f"/incidents/{incident}/photos").json()
    original = admin.get(f"/incidents/{incident}/photos/{photos['photos'][0]['name']}/original")
    assert original.content == portrait(orientation=6)
    assert given(admin, archive).json() == {"incident": incident, "events": 0, "photos": 0}
    assert each_server.run("verify").returncode == 0
    # Its authors gain nothing here, and yet their signatures can be checked in this server's own archive.
    assert [each["device"] for each in admin.get("/contacts").json()["contacts"]] == [admin.id]
    assert read_archive(io.BytesIO(taken(admin, incident))).manifest.logs[0].last_hash == events[-1]["hash"]


def test_the_command_line_writes_checks_and_imports_it(shared_server, drill, tmp_path):
    incident, chief = drill
    file, data = tmp_path / "incident.zip", tmp_path / "other"
    assert shared_server.run("export", incident, file).returncode == 0
    checked = fieldapp("verify", file)
    assert checked.returncode == 0 and chief.events(incident)[-1]["hash"] in checked.stdout
    assert "New photos: 1" in fieldapp("import", "--data", data, file).stdout
    assert "Incidents: 1" in fieldapp("verify", "--data", data).stdout
    file.write_bytes(file.read_bytes()[:-40])
    assert "not a whole ZIP" in complaint(fieldapp("verify", file))


@pytest.mark.parametrize(
    ("change", "fault"),
    [
        (editing("logs/", lambda log: log.replace(b"Fractura", b"Esguince")), r"seq \d+ .* was altered"),
        (editing("logs/", lambda log: log.split(b"\n", 1)[1]), "seq 1 is missing"),
        (editing("logs/", lambda log: log.rsplit(b"\n", 2)[0]), "should end at seq"),
        (editing("logs/", lambda log: b"[]\n" + log), "seq 1 cannot be read"),
        (editing("photos/", lambda photo: photo + b"x"), "jpeg was altered"),
        (editing("photos/", lambda _: None), "lacks photos/"),
        (editing("packs/", lambda pack: pack + b" "), "json was altered"),
        (editing("manifest.json", lambda text: text + b" "), "signature does not match"),
        (editing("manifest.json", lambda text: text.replace(b'"format": 1', b'"format": 2')), "Upgrade"),
        (lambda files: files.update({"notes.txt": "x"}), "holds notes.txt"),
        (forging, "author's signature"),
    ],
)
def test_any_change_is_found_and_named(archive, change, fault):
    with pytest.raises(Problem, match=fault):
        read_archive(io.BytesIO(rewritten(archive, change)))


def test_a_refused_archive_leaves_nothing_behind(drill, archive, server):
    incident, chief = drill
    admin = server.join("A-1", role="admin")
    for content in (b"", rewritten(archive, editing("photos/", lambda _: None))):
        assert refusal(given(admin, content)) == (422, "invalid_archive")
    assert admin.incidents() == {}
    admin.record(incident, id=chief.events(incident)[5]["id"])
    assert refusal(given(admin, archive)) == (409, "archive_conflict")
    assert len(admin.events(incident)) == 1 and admin.get(f"/incidents/{incident}/photos").json() == {
        "photos": []
    }


def test_joined_incidents_keep_their_own_packs_and_merge_with_what_the_server_has(shared_server, tmp_path):
    (folder := tmp_path / "own" / "packs" / "valencia").mkdir(parents=True)
    limit = "limits:\n  plan_a: {source: plan, section: §8.3, unit: min, value: 17}\n"
    (folder / "local.yaml").write_text(limit, encoding="utf-8")
    with Server(tmp_path / "own") as source:
        chief = source.join("J-1", role="commander")
        one, other = Story(chief), Story(chief)
        other.at(5, chief, "plan.chosen", victim="v", plan="a")
        other.at(9, chief, "incident.joined", into=one.incident)
        admin = shared_server.join("A-1", role="admin")
        assert given(admin, taken(chief, one.incident)).json()["events"] == 4
        assert admin.state(one.incident)["plans"]["v"]["target_s"] == 17 * 60
        admin.record(one.incident, data={"text": "Aquí"})
        one.at(20, chief, "note.added", text="Allí")
        assert given(admin, taken(chief, one.incident)).json()["events"] == 1
    assert [event["data"].get("text") for event in admin.events(one.incident)] == [None, "Aquí", "Allí"]
    assert shared_server.run("verify").returncode == 0


def test_who_may_take_one_and_who_may_import(shared_server, drill, archive):
    incident = drill[0]
    for outsider in (shared_server.join(), shared_server.join(role="commander", incident=incident)):
        assert refusal(outsider.get(f"/incidents/{incident}/archive.zip")) == (403, "forbidden")
    assert refusal(given(shared_server.join(role="dispatcher"), b"x")) == (403, "forbidden")


def test_a_download_that_is_given_up_is_no_fault_of_the_servers(server):
    chief = server.join("J-1", role="commander")
    incident = chief.open_incident()
    address = f"{server.url}/api/v1/incidents/{incident}/archive.zip"
    for pieces in range(12):
        with server.http.stream("GET", address, headers=chief.headers) as answer:
            list(itertools.islice(answer.iter_raw(), pieces % 4))
    assert read_archive(io.BytesIO(chief.get(f"/incidents/{incident}/archive.zip").content))
    assert "Traceback" not in server.output
