"""Getting in: invitations by QR code, link and typed code, and what goes wrong with them."""

import gzip
import io
import re
import time

import pytest
import qrcode
import zxingcpp
from PIL import Image
from playwright.sync_api import expect

from tests.browser.support.camera import camera_flags
from tests.browser.support.chromium import INSECURE_HOST, launch_options
from tests.browser.support.notes import notes_on_server, write_note

FIRST_SCREEN_BYTES = 100_000


def join_by_typing(device, code, call_sign, service=None):
    page = device.page
    page.get_by_role("textbox", name="Código de invitación").fill(code)
    page.get_by_role("textbox", name="Indicativo").fill(call_sign)
    page.get_by_role("button", name="Unirse").click()
    if service:
        page.get_by_role("button", name=service).click()
        page.get_by_role("button", name="Unirse").click()


def scan(page):
    expect(page.get_by_role("img", name="Código QR")).to_be_in_viewport(ratio=1)
    (found,) = zxingcpp.read_barcodes(Image.open(io.BytesIO(page.screenshot())), try_invert=False)
    return found.text


def test_an_agent_joins_from_a_qr_code_shown_at_night_and_sees_that_incident_alone(device):
    chief = device("J-1", "fire", "commander", theme="night")
    chief.open_incident(place="Otro lugar")
    incident = chief.open_incident(place="N-340 km 12")
    chief.page.get_by_role("link", name="Invitar").click()
    link = scan(chief.page)
    chief.check_screen("invite")

    agent = device(screen="phone")
    agent.goto(link[link.index("#") :])
    agent.page.get_by_role("textbox", name="Indicativo").fill("T-4")
    agent.page.get_by_role("button", name="Tráfico").click()
    agent.check_screen("join-linked")
    agent.page.get_by_role("button", name="Unirse").click()

    expect(agent.page.get_by_role("heading", name="Accidente de tráfico")).to_be_visible()
    member = agent.stored("settings", "identity")["membership"]
    assert (member["service"], member["role"], member["incident"]) == ("traffic", "member", incident)
    expect(chief.page.get_by_text("T-4 · Tráfico")).to_be_visible()
    agent.page.get_by_role("link", name="Invitar").click()
    assert scan(agent.page).endswith(incident)
    expect(agent.page.get_by_role("button", name=re.compile("Mando|Todos los incidentes"))).to_have_count(0)
    agent.check_screen("invite")
    agent.goto("#/")
    expect(agent.page.get_by_role("link", name="N-340 km 12")).to_be_visible()
    expect(agent.page.get_by_role("link", name=re.compile("Otro lugar|Nuevo incidente"))).to_have_count(0)


def test_an_installed_app_joins_by_the_code_as_it_was_heard_on_the_radio(device):
    admin = device("ADM", "fire", "admin")
    admin.page.get_by_role("link", name="Invitar").click()
    admin.page.get_by_role("button", name="Mando").click()
    admin.page.get_by_role("checkbox", name="un solo dispositivo").check()
    admin.page.get_by_role("button", name="Crear invitación").click()
    code = admin.page.locator(".invite-code").inner_text()

    medic = device(screen="phone")
    medic.goto()
    expect(medic.page.get_by_role("button", name="Escanear QR")).to_be_visible()
    medic.check_screen("join")
    join_by_typing(medic, code.lower().replace("-", " ").replace("0", "o"), "SAMU 2", "Sanitarios")
    expect(medic.page.get_by_text("SAMU 2 · Sanitarios · Mando")).to_be_visible()
    expect(admin.page.locator(".invite-code")).to_have_count(0)


def test_an_installed_app_joins_by_scanning_the_code_itself(device, server, playwright, tmp_path):
    incident = server.join("J-1").open_incident(place="N-340 km 12")
    link = f"{server.url}/#/join/{server.invite(None, incident=incident)}/{incident}"
    qrcode.make(link).convert("RGB").resize((480, 480)).save(film := tmp_path / "invitation.mjpeg", "JPEG")
    agent = device(screen="phone", browser=playwright.chromium.launch(**launch_options(*camera_flags(film))))
    agent.goto()
    agent.page.get_by_role("button", name="Escanear QR").click()
    agent.page.get_by_role("button", name="Tráfico").click()
    agent.page.get_by_role("textbox", name="Indicativo").fill("T-4")
    agent.page.get_by_role("button", name="Unirse").click()
    expect(agent.page).to_have_url(re.compile(f"#/incident/{incident}"))


def test_a_code_that_cannot_be_used_says_why(device, server):
    used = server.invite(max_uses=1)
    server.request("POST", "/devices", json={"code": used, "call_sign": "B-9"}).raise_for_status()
    expired = server.invite(now=time.time() - 7200, expires_in_s=3600)
    newcomer = device(screen="phone")
    newcomer.goto()
    for code, cause in [("AAAA-AAAA", "no existe"), (expired, "ha caducado"), (used, "ya se ha usado")]:
        join_by_typing(newcomer, code, "B-2")
        expect(newcomer.page.get_by_role("alert")).to_contain_text(cause)
    newcomer.lose_signal()
    join_by_typing(newcomer, server.invite(), "B-2")
    expect(newcomer.page.get_by_role("alert")).to_contain_text("No hay conexión con el servidor")
    newcomer.regain_signal()
    newcomer.page.get_by_role("button", name="Unirse").click()
    expect(newcomer.page.get_by_role("heading", name="Incidentes")).to_be_visible()


def test_an_invitation_is_shown_again_with_no_signal_until_it_is_revoked(device, server):
    chief = device("J-1", "fire", "commander")
    incident = chief.open_incident()
    chief.enter(incident, "invite")
    code = chief.page.locator(".invite-code").inner_text()
    chief.lose_signal()
    chief.page.reload()
    expect(chief.page.locator(".invite-code")).to_have_text(code)

    chief.regain_signal()
    chief.page.get_by_role("button", name="Anular").click()
    expect(chief.page.locator(".invite-code")).to_have_count(0)
    refused = server.request("POST", "/devices", json={"code": code, "call_sign": "B-2"})
    assert refused.json()["code"] == "code_revoked"
    chief.page.get_by_role("button", name="Crear invitación").click()
    assert chief.page.locator(".invite-code").inner_text() != code


def test_plain_http_warns_that_the_app_will_not_open_offline_and_still_logs(device):
    crew = device("B-1", host=INSECURE_HOST, screen="phone")
    expect(crew.page.get_by_text("La aplicación no se abrirá sin conexión")).to_be_visible()
    crew.check_screen("home-insecure")
    incident = crew.open_incident()
    crew.enter(incident, "timeline")
    write_note(crew.page, "Sin HTTPS")
    crew.wait_synced()
    assert notes_on_server(crew, incident) == ["Sin HTTPS"]


@pytest.mark.parametrize(("call_sign", "title"), [(None, "Unirse al equipo"), ("B-1", "Incidentes")])
def test_the_first_screen_takes_at_most_100_kb_of_script_and_style(device, call_sign, title):
    visitor = device(call_sign, service_workers="block")
    visitor.page.goto("about:blank")
    loaded = {}
    visitor.page.on("response", lambda response: loaded.setdefault(response.url, response))
    visitor.goto()
    expect(visitor.page.get_by_role("heading", name=title)).to_be_visible()
    visitor.page.wait_for_timeout(500)
    sizes = {
        url.rpartition("/")[2]: len(gzip.compress(response.body()))
        for url, response in list(loaded.items())
        if url.endswith((".js", ".css"))
    }
    print(f"{title}: {sum(sizes.values())} bytes in {len(sizes)} files")
    assert 0 < sum(sizes.values()) <= FIRST_SCREEN_BYTES, sizes
