from hashlib import sha256
from io import BytesIO

import pytest
from PIL import Image

from fieldapp.store.uploads import KEPT_S, Uploads
from tests.support.client import new_id
from tests.support.pictures import encoded, is_upright, noise, portrait


@pytest.fixture(scope="module")
def agent(shared_server):
    return shared_server.join("T-4", "traffic")


@pytest.fixture
def path(agent):
    return f"/incidents/{agent.open_incident()}/photos/{new_id()}"


@pytest.mark.parametrize(
    ("format", "orientation"), [*(("JPEG", n) for n in range(1, 9)), ("HEIF", 6), ("PNG", 1), ("WEBP", 8)]
)
def test_a_photo_is_shown_upright_and_its_original_is_kept(agent, path, format, orientation):
    original = portrait(format, orientation)
    assert agent.request("PUT", path, content=original).status_code == 201
    shown, kept = agent.get(path), agent.get(f"{path}/original")
    assert shown.headers["content-type"] == "image/jpeg"
    assert is_upright(shown.content) and b"Camera maker" not in shown.content
    assert kept.content == original
    (listed,) = agent.get(path.rpartition("/")[0]).json()["photos"]
    assert (listed["author"], listed["sha256"]) == (agent.id, sha256(original).hexdigest())


def test_a_retry_is_safe_and_evidence_is_never_replaced(agent, path):
    statuses = [agent.request("PUT", path, content=portrait(f)).status_code for f in ("JPEG", "JPEG", "PNG")]
    assert statuses == [201, 200, 409]
    assert agent.get(f"{path}/original").content == portrait()


def test_only_the_file_that_the_log_names_is_taken(agent, path):
    _, _, incident, _, photo = path.split("/")
    agent.record(incident, "photo.taken", {"photo": photo, "sha256": sha256(portrait()).hexdigest()})
    assert agent.request("PUT", path, content=portrait("PNG")).json()["code"] == "photo_conflict"
    assert agent.request("PUT", path, content=portrait()).status_code == 201


REFUSED = {
    "empty": (lambda: b"", 415, "not_an_image"),
    "svg": (lambda: b"<svg xmlns='http://www.w3.org/2000/svg'/>", 415, "not_an_image"),
    "cut png": (lambda: noise(100)[:9000], 415, "not_an_image"),
    "cut jpeg": (lambda: portrait()[:-300], 415, "not_an_image"),
    "cut heic": (lambda: portrait("HEIF")[:-60], 415, "not_an_image"),
    "pixels": (lambda: encoded(Image.new("1", (8001, 8000)), "PNG"), 413, "too_many_pixels"),
    "bytes": (lambda: portrait().ljust(25 * 2**20 + 1), 413, "too_large"),
}


@pytest.mark.parametrize("name", REFUSED)
def test_what_is_no_photo_or_past_a_limit_is_refused(agent, path, name):
    content, status, code = REFUSED[name]
    answer = agent.request("PUT", path, content=content())
    assert (answer.status_code, answer.json()["code"]) == (status, code)
    assert agent.get(path).status_code == 404


def test_transparency_is_shown_on_white(agent, path):
    agent.request("PUT", path, content=encoded(Image.new("RGBA", (40, 40)), "PNG"))
    assert Image.open(BytesIO(agent.get(path).content)).getpixel((5, 5)) == (255, 255, 255)


def test_a_guest_of_another_incident_gets_nothing(shared_server, agent, path):
    agent.request("PUT", path, content=portrait())
    guest = shared_server.join("G-1", incident=agent.open_incident())
    assert {guest.get(address).status_code for address in (path, f"{path}/original")} == {403}


def send_part(agent, path, whole, start, end):
    params = {"size": len(whole), "offset": start}
    return agent.request("PATCH", path, params=params, content=whole[start:end]).raise_for_status().json()


def test_an_upload_resumes_after_a_restart_and_a_repeated_part(shared_server, agent, path):
    whole = noise(200)
    assert send_part(agent, path, whole, 0, 40_000) == {"received": 40_000, "stored": False}
    shared_server.restart()
    assert send_part(agent, path, whole, 0, 0)["received"] == 40_000
    assert send_part(agent, path, whole, 0, 40_000)["received"] == 40_000
    assert send_part(agent, path, whole, 40_000, None) == {"received": len(whole), "stored": True}
    assert agent.get(f"{path}/original").content == whole
    assert shared_server.with_store(lambda store: store.records.all("upload-parts", bytes)) == {}


def test_abandoned_parts_are_dropped(shared_server):
    async def work(store):
        uploads = Uploads(store.records)
        await uploads.append("old", 0, b"a", now=0)
        await uploads.append("new", 0, b"b", now=2)
        await uploads.drop_abandoned(now=KEPT_S + 1)
        left = await store.records.all("upload-parts", bytes)
        await uploads.drop("new")
        return list(left.values())

    assert shared_server.with_store(work) == [b"b"]
