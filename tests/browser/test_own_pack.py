"""A service's own pack in the app, with no rebuild."""

import re

import pytest
from playwright.sync_api import expect

from tests.support.packs import install_example, reword, write_pack
from tests.support.server import Server, fieldapp


@pytest.fixture
def server(tmp_path):
    with Server(install_example(tmp_path / "data")) as running:
        yield running


def link(page, name):
    return page.get_by_role("link", name=re.compile(name))


def answer(page, question, option):
    page.get_by_role("group", name=question).get_by_role("button", name=option, exact=True).click()


def held(device):
    return {pack["name"] for pack in device.stored("packs")}


def test_a_tunnel_with_no_signal_then_a_new_version(server, device):
    chief = device("J-1", "fire", "commander")
    page = chief.page
    incident = chief.open_incident()
    expect(link(page, "Procedimientos del servicio")).to_be_visible()
    chief.lose_signal()
    page.reload()

    link(page, "Procedimientos del servicio").click()
    link(page, "Entrada en el túnel").click()
    answer(page, "Las dos bocas", "Bien")
    answer(page, "Radio probada", "Mal")
    expect(page.get_by_text("1 no se cumple")).to_be_visible()
    chief.check_screen("own-checklist")
    page.go_back()
    link(page, "Por dónde entrar").click()
    expect(page.get_by_text("Falta: ¿Hay humo?")).to_be_visible()
    answer(page, "¿Hay humo?", "No")
    answer(page, "Boca más cercana", "Norte")
    expect(page.get_by_text("Falta: Distancia a la boca")).to_be_visible()
    page.get_by_label("Distancia a la boca").fill("200")
    expect(page.get_by_text("A pie por la boca norte")).to_be_visible()
    page.get_by_label("Distancia a la boca").fill("200,5")
    page.get_by_role("button", name="Añadir").click()
    expect(page.get_by_role("heading", name="Anotado")).to_be_visible()
    chief.check_screen("own-table")
    page.go_back()
    expect(page.get_by_text("mín. 2 pers. · máx. 4 pers.")).to_be_visible()
    chief.check_screen("own")
    chief.goto(f"#/incident/{incident}/helicopter")
    expect(page.get_by_text("Ganado apartado")).to_be_visible()

    chief.regain_signal()
    chief.wait_synced()
    assert [event["data"]["result"] for event in chief.events(incident, "own.checked")] == ["pass", "fail"]
    assert chief.events(incident, "own.decided")[0]["data"]["text"] == "Con el vehículo ligero"
    assert held(chief) == {"adr", "ejemplo", "gran-canaria", "valencia"}

    reword(server.data / "packs/ejemplo/tunel.yaml", "Radio probada", "Emisora comprobada")
    hazards = fieldapp("packs", "show", "euskadi", "lists.weather_hazards").stdout
    reword(write_pack(server.data, "euskadi/own.yaml", hazards), "Calor extremo", "Bochorno")
    server.restart()
    relief = device("J-2", "fire", "commander", screen="phone")
    later = relief.open_incident()
    for shown, check, hazard in (
        (incident, "Radio probada", "Calor extremo"),
        (later, "Emisora comprobada", "Bochorno"),
    ):
        relief.enter(shown, "own", "ejemplo", "lists", "tunnel_entry")
        expect(relief.page.get_by_text(check, exact=True)).to_be_visible()
        relief.enter(shown, "weather")
        expect(link(relief.page, hazard)).to_be_visible()
    relief.enter(incident, "own", "ejemplo", "tables", "tunnel_approach")
    answer(relief.page, "¿Hay humo?", "Sí")
    relief.check_screen("own-table")
    relief.enter(incident, "own")
    expect(link(relief.page, "Entrada en el túnel")).to_contain_text("1 no se cumple")
    relief.check_screen("own")
