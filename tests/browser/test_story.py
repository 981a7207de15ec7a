"""A scene from end to end, by taps alone, on a server that has just started for the first time."""

import io
import re
from collections import Counter

import zxingcpp
from PIL import Image
from playwright.sync_api import expect

from fieldapp.packs import built_in_packs

LANDING_CHECKS = 7


def tap(where, name):
    where.get_by_role("button", name=name).or_(where.get_by_role("link", name=name)).last.tap()


def tile(device, name):
    return device.page.locator(".tile").filter(has=device.page.locator("strong", has_text=re.compile(name)))


def open_tool(device, incident, name):
    device.goto(f"#/incident/{incident}")
    tile(device, name).tap()


def open_incident(device, type):
    device.goto("#/")
    tap(device.page, "Nuevo incidente")
    tap(device.page, type)
    tap(device.page, "Abrir incidente")
    expect(device.page.get_by_role("heading", name=type)).to_be_visible()
    return device.page.url.rpartition("/")[2]


def shown_code(device):
    expect(device.page.get_by_role("img", name="Código QR")).to_be_in_viewport(ratio=1)
    (found,) = zxingcpp.read_barcodes(Image.open(io.BytesIO(device.page.screenshot())))
    return found.text


def join(device, link, call_sign, service=None):
    device.goto(link[link.index("#") :])
    device.page.get_by_role("textbox", name="Indicativo").fill(call_sign)
    if service:
        tap(device.page, service)
    tap(device.page, "Unirse")
    expect(device.page).not_to_have_url(re.compile("#/join"))
    identity = device.stored("settings", "identity")
    device.id, device.token, device.call_sign = identity["membership"]["device"], identity["token"], call_sign
    return device


def first_commander(device, server, call_sign):
    return join(device(), re.search(r"Link: +(\S+)", server.output)[1], call_sign)


def test_a_traffic_accident_through_a_loss_of_signal(device, server):
    chief = first_commander(device, server, "J-1")
    incident = open_incident(chief, "Accidente de tráfico")
    tap(chief.page, "Invitar")
    link = shown_code(chief)
    agent = join(device(screen="phone"), link, "T-4", "Tráfico")
    crew = join(device(screen="phone"), link, "B-3", "Bomberos")
    everyone = (chief, agent, crew)

    open_tool(agent, incident, "Zonas")
    tap(agent.page, "Fijar zonas: 5 y 10 m")
    expect(chief.page.get_by_text("B-3 · Bomberos")).to_be_visible()
    open_tool(chief, incident, "Zonas")
    expect(chief.page.get_by_text("Fijadas: 5 y 10 m")).to_be_visible()

    for each in everyone:
        each.lose_signal()
    chief.page.reload()
    open_tool(chief, incident, "Excarcelación")
    tap(chief.page, re.compile("^Plan B"))
    expect(chief.page.get_by_text("Plan B · quedan")).to_be_visible()
    open_tool(chief, incident, "Helicóptero")
    expect(chief.page.locator(".check")).to_have_count(LANDING_CHECKS)
    for check in chief.page.locator(".check").all():
        tap(check, "Bien")
        expect(check.get_by_role("button", name="Bien")).to_have_attribute("aria-pressed", "true")
    open_tool(chief, incident, "Órdenes")
    for choice in ("Nueva orden", re.compile("^B-3"), "Estabilizar el vehículo", "Enviar orden"):
        tap(chief.page, choice)
    expect(chief.page.get_by_text("Aún en este dispositivo")).to_be_visible()
    assert chief.state(incident)["plans"] == {}

    for each in everyone:
        each.regain_signal()
    order = crew.page.get_by_role("dialog", name="Orden de J-1")
    expect(order).to_contain_text("Estabilizar el vehículo")
    tap(order, "Recibida")
    tap(order, "Entendida")
    tap(chief.page, "Verificar")
    open_tool(crew, incident, "Órdenes")
    expect(crew.page.locator("[data-step=verified]")).to_be_visible()

    for each in everyone:
        each.enter(incident)
        expect(tile(each, "Zonas")).to_contain_text("5 y 10 m")
        expect(tile(each, "Excarcelación")).to_contain_text("V1 · Plan B")
        each.check_screen(f"story-{each.call_sign}")
    state, log = chief.state(incident), chief.events(incident)
    assert state["zones"] == {"hot_m": 5, "warm_m": 10}
    assert [plan["plan"] for plan in state["plans"].values()] == ["b"]
    assert state["landing"]["ready"] is True
    assert [each["to"] for each in state["orders"].values()] == [{crew.id: {"status": "verified"}}]
    assert (state["conflicts"], state["deviations"]) == ([], [])
    once = ("incident.opened", "zones.set", "plan.chosen", "order.issued", "order.received", "order.understood", "order.verified")  # fmt: skip
    assert Counter(event["kind"] for event in log) == dict.fromkeys(once, 1) | {
        "unit.joined": 3,
        "landing.checked": LANDING_CHECKS,
    }
    for each in everyone:
        each.wait_synced()
        assert sorted(event["id"] for event in each.stored("events")) == sorted(event["id"] for event in log)


def test_a_water_rescue_pair_pass_the_partner_check(device, server):
    checker = first_commander(device, server, "N-1")
    incident = open_incident(checker, "Rescate acuático")
    tap(checker.page, "Invitar")
    swimmer = join(device(screen="phone"), shown_code(checker), "N-2", "Rescate acuático")
    expect(checker.page.get_by_text("N-2 · Rescate acuático")).to_be_visible()

    open_tool(checker, incident, "revisión EFI")
    for name in ("N-1", "N-2"):
        for choice in ("Añadir persona", "Rescatador", re.compile(f"^{name}$")):
            tap(checker.page, choice)
        expect(checker.page.get_by_role("heading", name=name)).to_be_visible()
    for partner, checked in ((checker, swimmer), (swimmer, checker)):
        open_tool(partner, incident, "revisión EFI")
        tap(partner.page, f"Revisar a {checked.call_sign}")
        tap(partner.page, partner.call_sign)
        for item in built_in_packs()["gran-canaria"].lists["efi_swimmer"].items:
            expect(partner.page.get_by_role("heading", name=item.text.es)).to_be_visible()
            tap(partner.page, re.compile("^(Bien|Sí)$"))
        expect(partner.page.get_by_text("Apto para el agua")).to_be_visible()
        partner.wait_synced()

    cleared = {name: each["cleared"] for name, each in checker.state(incident)["swimmers"].items()}
    assert cleared == {"N-1": True, "N-2": True}
