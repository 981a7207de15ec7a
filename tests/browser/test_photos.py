from hashlib import sha256

import pytest
from PIL import Image
from playwright.sync_api import expect

from tests.support.pictures import encoded, noise, portrait


def take(device, content, name="photo.jpg"):
    with device.page.expect_file_chooser() as chooser:
        device.page.get_by_role("button", name="Hacer foto").click()
    chooser.value.set_files({"name": name, "mimeType": "image/jpeg", "buffer": content})


def held(device, incident):
    return device.api("GET", f"/incidents/{incident}/photos").json()["photos"]


def expect_portraits(device, count):
    shapes = "[...document.querySelectorAll('.photos-photo img')].map(i => i.naturalHeight > i.naturalWidth)"
    device.wait_until(lambda: device.page.evaluate(shapes) == [True] * count, f"{count} upright photos")


@pytest.fixture
def scene(device):
    agent = device("T-4", "traffic", screen="phone")
    incident = agent.open_incident("traffic")
    agent.enter(incident, "photos")
    return agent, incident


def test_photos_taken_with_no_signal_survive_a_reload_and_reach_a_colleague_upright(scene, device):
    agent, incident = scene
    originals = [portrait("JPEG", 6), portrait("HEIF", 6)]
    agent.lose_signal()
    for count, original in enumerate(originals, 1):
        take(agent, original)
        expect(agent.page.get_by_text("Foto sin enviar")).to_have_count(count)
    agent.page.reload()
    expect(agent.page.get_by_role("link", name="Fotos sin enviar 2")).to_be_visible()
    expect_portraits(agent, 1)
    agent.check_screen("photos")

    agent.regain_signal()
    expect(agent.page.get_by_role("link", name="Fotos sin enviar")).to_have_count(0)
    hashes = [sha256(original).hexdigest() for original in originals]
    assert [event["data"]["sha256"] for event in agent.events(incident, "photo.taken")] == hashes
    assert {(p["sha256"], p["author"]) for p in held(agent, incident)} == {(h, agent.id) for h in hashes}

    chief = device("J-1", "fire", "commander")
    chief.enter(incident, "photos")
    expect_portraits(chief, 2)
    chief.check_screen("photos")
    chief.page.get_by_role("button", name="Foto 1 T-4").click()
    expect(chief.page.get_by_role("dialog")).to_contain_text(hashes[0])
    chief.check_screen("photo")


def test_a_cut_upload_goes_on_from_where_it_was_and_holds_no_event_back(scene):
    agent, incident = scene
    original, stalled = noise(400), []
    agent.wait_offline_ready()
    agent.context.route("**/photos/*offset=262144", lambda route: stalled.append(route))
    take(agent, original)
    agent.wait_until(lambda: stalled, "the third part")
    take(agent, portrait())
    agent.wait_until(
        lambda: len(agent.events(incident, "photo.taken")) == 2, "an event to overtake the photo"
    )

    agent.lose_signal()
    stalled[0].abort()
    agent.context.unroute_all(behavior="ignoreErrors")
    agent.page.reload()
    expect(agent.page.get_by_text("Enviada al 54 %")).to_be_visible()
    agent.regain_signal()
    agent.wait_until(lambda: len(held(agent, incident)) == 2, "both photos")
    assert sha256(original).hexdigest() in {photo["sha256"] for photo in held(agent, incident)}
    assert sum(request.endswith("offset=131072") for request in agent.radio.requests) == 1


def test_a_file_that_will_not_do_is_refused_with_its_cause(scene):
    agent, incident = scene
    for content, cause in (
        (b"%PDF-1.7", "No es una imagen"),
        (portrait().ljust(25 * 2**20 + 1), "Ocupa más de 25 MB"),
        (encoded(Image.new("1", (8001, 8000)), "PNG"), "Tiene más de 64 megapíxeles"),
    ):
        take(agent, content, "parte.jpg")
        expect(agent.page.get_by_role("alert").filter(has_text="parte.jpg")).to_contain_text(cause)
    assert agent.events(incident, "photo.taken") == []
    # Chromium cannot read HEIC, so it is the server that finds this one broken.
    take(agent, portrait("HEIF")[:-60])
    expect(agent.page.get_by_role("button", name="Foto rechazada")).to_contain_text("No es una imagen")
