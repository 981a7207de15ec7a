"""Chromium trusts the truck's root as a user's would, from its own certificate store. No check is switched off."""

import os
import subprocess
from contextlib import closing

import pytest
from playwright.sync_api import Error, expect

from tests.browser.support.chromium import SCREENS, launch_options
from tests.browser.support.device import Device
from tests.browser.support.notes import at_timeline, notes_on_server, shown, write_note
from tests.browser.support.usability import axe_faults, layout_faults
from tests.support.fleet import pair, sync
from tests.support.pictures import portrait
from tests.support.server import Server


@pytest.fixture
def truck(tmp_path):
    with Server(tmp_path / "truck", "--tls") as running:
        yield running


@pytest.fixture
def start_trusting_browser(playwright, truck, tmp_path):
    """Each call is a cold start of the same profile."""
    home = tmp_path / "home"
    (store := home / ".pki/nssdb").mkdir(parents=True)
    for action in (
        ["-N", "--empty-password"],
        ["-A", "-n", "truck", "-t", "C,,", "-i", truck.data / "tls/root.pem"],
    ):
        subprocess.run(["certutil", "-d", f"sql:{store}", *action], check=True)
    env = {name: value for name, value in os.environ.items() if not name.startswith("XDG_")} | {
        "HOME": str(home)
    }
    return lambda screen: playwright.chromium.launch_persistent_context(
        tmp_path / "profile", env=env, locale="es-ES", **SCREENS[screen], **launch_options()
    )


def test_a_device_that_does_not_trust_the_root_yet_is_shown_how(browser, truck):
    with closing(browser.new_context(locale="es-ES")) as context:
        with pytest.raises(Error, match="ERR_CERT_AUTHORITY_INVALID"):
            context.new_page().goto(truck.url)
        page = context.new_page()
        page.goto(truck.url.replace("https", "http"))
        for screen, theme in (("tablet", "light"), ("phone", "dark")):
            page.set_viewport_size(SCREENS[screen]["viewport"])
            page.emulate_media(color_scheme=theme)
            if folder := os.environ.get("FIELDAPP_SHOTS"):
                page.screenshot(path=f"{folder}/trust-{screen}.png", full_page=True)
            assert axe_faults(page) + layout_faults(page) == []
        expect(page.get_by_role("link", name="Abrir la aplicación")).to_have_attribute(
            "href", f"{truck.url}/"
        )
        with page.expect_download() as download:
            page.get_by_role("link", name="Descargar el certificado").click()
        assert download.value.suggested_filename == "fieldapp.crt"


def test_the_app_installs_from_the_truck_and_starts_with_the_truck_off(truck, start_trusting_browser):
    with closing(Device(start_trusting_browser("tablet"), truck.port, scheme="https")) as chief:
        chief.join(truck.invite(role="commander"), "J-1")
        at_timeline(chief)
        write_note(chief.page, "Con el camión")
        chief.wait_offline_ready()
        installable = chief.context.new_cdp_session(chief.page).send("Page.getInstallabilityErrors")
        assert installable["installabilityErrors"] == [] and chief.errors == []
        address = chief.page.url
    truck.stop()
    with start_trusting_browser("tablet") as context:
        page = context.new_page()
        page.goto(address)
        expect(shown(page, "Con el camión")).to_have_count(1)
        write_note(page, "Sin el camión")


def test_an_app_from_the_central_server_carries_on_at_a_truck_that_was_paired_later(
    server, truck, start_trusting_browser
):
    with closing(Device(start_trusting_browser("phone"), server.port)) as chief:
        page = chief.page
        chief.join(server.invite(role="commander"), "J-1")
        incident = at_timeline(chief)
        chief.wait_offline_ready()
        pair(truck, server, url=chief.url)
        page.reload()
        chief.wait_until(lambda: chief.stored("settings", "paired"), "the device to hear of the truck")
        agent = truck.join("T-4", "traffic")

        chief.lose_signal()
        write_note(page, "En el barranco")
        chief.wait_until(
            lambda: "En el barranco" in agent.get(f"/incidents/{incident}/events").text, "the truck"
        )
        agent.record(incident, data={"text": "Carril cortado"})
        expect(shown(page, "Carril cortado")).to_contain_text("T-4")

        chief.goto(f"#/incident/{incident}/photos")
        with page.expect_file_chooser() as chooser:
            page.get_by_role("button", name="Hacer foto").click()
        chooser.value.set_files({"name": "photo.jpg", "mimeType": "image/jpeg", "buffer": portrait()})
        photos = f"/incidents/{incident}/photos"
        chief.wait_until(lambda: agent.get(photos).json()["photos"], "the photo to reach the truck")
        chief.goto("#/sync")
        expect(page.get_by_text("Conectado con BUP-1")).to_be_visible()
        chief.check_screen("truck")
        assert notes_on_server(chief, incident) == []

        # The tablet finds a signal before the truck does, and delivers for both.
        chief.regain_signal()
        chief.wait_until(lambda: chief.api("GET", photos).json()["photos"], "the photo to reach home")
        chief.wait_until(lambda: len(notes_on_server(chief, incident)) == 2, "both notes to reach home")
        sync(truck)
        assert {e["call_sign"]: e["data"]["text"] for e in chief.events(incident, "note.added")} == {
            "J-1": "En el barranco",
            "T-4": "Carril cortado",
        }
        assert chief.state(incident) == agent.state(incident)
        assert chief.errors == []
