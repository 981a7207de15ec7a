"""Two devices with no network at all. The camera is Chromium's fake one, fed the other page's real frames."""

import pytest
from playwright.sync_api import expect

from tests.browser.support.camera import camera_flags, frames_on, write_film
from tests.browser.support.chromium import launch_options
from tests.browser.support.notes import shown, write_note


def tap(where, name):
    where.get_by_role("button", name=name).or_(where.get_by_role("link", name=name)).click()


def open_signed_incident(device):
    """Through the screen: what the fixture posts is unsigned, and so cannot be passed on."""
    tap(device.page, "Nuevo incidente")
    device.page.locator(".dock .primary").click()
    device.wait_until(lambda: len(device.stored("events")) == 2, "the device to check in")
    return device.page.url.split("/")[-1]


@pytest.fixture
def film(tmp_path):
    return tmp_path / "camera.mjpeg"


@pytest.fixture
def with_camera(playwright, film):
    write_film(film, [None], lose_one_in=1)
    browser = playwright.chromium.launch(**launch_options(*camera_flags(film)))
    yield browser
    browser.close()


def test_an_order_is_given_read_back_and_verified_with_the_server_down(with_camera, device, server, film):
    chief = device("J-1", "fire", "commander", browser=with_camera)
    crew = device("B-2", screen="phone", theme="night", browser=with_camera)
    for each in (chief, crew):
        each.lose_signal()
    server.stop()

    def cross(shows, reads, says):
        expect(shows.page.get_by_text(says)).to_be_visible()
        write_film(film, frames_on(shows.page))
        tap(reads.page, "Leer su código")

    incident = open_signed_incident(chief)
    tap(chief.page, "De tableta a tableta")
    tap(crew.page, "De tableta a tableta")
    expect(crew.page.get_by_text("quien grabe el código")).to_be_visible()
    crew.check_screen("exchange-start")
    cross(crew, chief, "Que el otro lea este código")
    expect(chief.page.get_by_text("2 anotaciones para B-2")).to_be_visible()

    chief.goto(f"#/incident/{incident}/orders")
    for choice in ("Nueva orden", "B-2", "Estabilizar el vehículo", "Enviar orden"):
        tap(chief.page, choice)
    expect(chief.page.get_by_text("Aún en este dispositivo")).to_be_visible()
    chief.goto(f"#/incident/{incident}/exchange")
    cross(chief, crew, "3 anotaciones para B-2")
    expect(crew.page.get_by_text("3 anotaciones recibidas")).to_be_attached()
    chief.check_screen("exchange-giving")

    call = crew.page.get_by_role("dialog", name="Orden de J-1")
    expect(call).to_contain_text("Estabilizar el vehículo")
    tap(call, "Recibida")
    tap(call, "Entendida")
    expect(call).to_be_hidden()
    cross(crew, chief, "2 anotaciones para J-1")
    expect(chief.page.get_by_text("Al día con B-2")).to_be_visible()
    chief.check_screen("exchange-done")

    chief.goto(f"#/incident/{incident}/orders")
    tap(chief.page, "Verificar")
    expect(chief.page.locator("[data-step=verified]")).to_be_visible()
    chief.goto(f"#/incident/{incident}/exchange")
    cross(chief, crew, "1 anotación para B-2")
    expect(crew.page.get_by_text("Al día con J-1")).to_be_visible()
    crew.check_screen("exchange-done")

    server.start()
    crew.regain_signal()
    crew.wait_synced()
    steps = [(e["kind"], e["device"]) for e in crew.events(incident) if e["kind"].startswith("order.")]
    assert steps == [
        ("order.issued", chief.id),
        ("order.received", crew.id),
        ("order.understood", crew.id),
        ("order.verified", chief.id),
    ]
    (order,) = crew.state(incident)["orders"].values()
    assert order["to"][crew.id]["status"] == "verified"


def test_a_reading_that_is_under_way_shows_its_progress(with_camera, device, film):
    chief = device("J-1", "fire", "commander", screen="phone", browser=with_camera)
    chief.enter(chief.open_incident(), "exchange")
    write_film(film, frames_on(chief.page)[:1], lose_one_in=None)
    tap(chief.page, "Leer su código")
    expect(chief.page.get_by_role("progressbar")).to_have_js_property("value", 1)
    chief.check_screen("exchange-reading")


def test_a_scene_travels_as_a_file(device, tmp_path):
    chief, crew = device("J-1", "fire", "commander"), device("B-2")
    crew.lose_signal()
    incident = open_signed_incident(chief)
    tap(chief.page, "Cronología")
    write_note(chief.page, "Camión volcado")
    chief.goto(f"#/incident/{incident}/exchange")
    with chief.page.expect_download() as download:
        tap(chief.page, "Enviar archivo")
    (wrong := tmp_path / "otro.txt").write_text("Lista de la compra")

    crew.goto("#/exchange")
    for file, answer in [(wrong, "no es una escena"), (download.value.path(), "3 anotaciones recibidas")]:
        with crew.page.expect_file_chooser() as chooser:
            tap(crew.page, "Abrir archivo")
        chooser.value.set_files(file)
        expect(crew.page.get_by_text(answer)).to_be_visible()
    tap(crew.page, "Abrir: ")
    tap(crew.page, "Cronología")
    expect(shown(crew.page, "Camión volcado")).to_contain_text("J-1")
