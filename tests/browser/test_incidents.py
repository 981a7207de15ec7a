"""An incident's life on screen: opening, the timeline, conflicts, joining two, closing, and drills."""

import re
from datetime import timedelta

from playwright.sync_api import expect

from tests.browser.support.notes import notes_on_server, shown, submit_note, write_note
from tests.support.stories import Story


def test_a_newcomer_is_led_through_a_drill_with_no_signal(device):
    crew = device("B-1", "fire", "commander", screen="phone")
    page = crew.page
    crew.lose_signal()
    crew.check_screen("home-empty")
    page.get_by_role("link", name="Simulacro").click()
    crew.check_screen("new")
    page.get_by_role("button", name="Abrir simulacro").click()
    expect(page.get_by_role("banner")).to_contain_text("Simulacro")
    expect(page.get_by_text("paso 1 de")).to_be_visible()
    crew.check_screen("drill")
    page.get_by_role("link", name="Probar").click()
    page.locator(".dock .primary").click()
    expect(page.get_by_role("button", name="Deshacer")).to_be_visible()
    page.get_by_role("link", name="Volver").click()
    expect(page.get_by_text("paso 2 de")).to_be_visible()
    crew.goto("#/")
    expect(page.get_by_role("link", name="Accidente de tráfico")).to_contain_text(
        re.compile("Simulacro.*Solo en este dispositivo")
    )


def test_a_correction_keeps_the_original_and_only_its_author_or_a_commander_may_make_it(device):
    chief, agent = device("J-1", "fire", "commander"), device("T-4", "traffic", screen="phone")
    incident = chief.open_incident(place="A-7 km 312")
    chief.post(incident, "zones.set", {"hot_m": 9, "warm_m": 10})
    for each in chief, agent:
        each.enter(incident, "timeline")
    write_note(agent.page, "Dos turismos <b>y un camión</b>")
    expect(shown(agent.page, "Desviación")).to_have_count(1)
    expect(shown(agent.page, "Desviación").get_by_role("button")).to_have_count(0)

    shown(agent.page, "Dos turismos").get_by_role("button").click()
    sheet = agent.page.get_by_role("dialog")
    sheet.get_by_role("textbox").fill("Tres turismos")
    agent.check_screen("correction")
    sheet.get_by_role("button", name="Corregir").click()

    expect(chief.page.locator("s")).to_have_text("Dos turismos <b>y un camión</b>")
    expect(shown(chief.page, "Dos turismos")).to_contain_text("Anulada")
    expect(shown(chief.page, "Tres turismos")).to_contain_text("T-4")
    for each in chief, agent:
        each.check_screen("timeline")

    shown(chief.page, "Desviación").get_by_role("button").click()
    chief.page.get_by_role("dialog").get_by_role("button", name="Anular").click()
    chief.wait_until(lambda: chief.state(incident)["zones"] is None, "the zones to be struck")


def test_a_note_is_marked_clinical_when_written_or_afterwards(device):
    crew = device("B-1")
    page, incident = crew.page, crew.open_incident()
    crew.enter(incident, "timeline")
    page.get_by_role("checkbox", name="Clínica").check()
    write_note(page, "V1 con disnea")
    expect(page.get_by_role("checkbox", name="Clínica")).not_to_be_checked()
    write_note(page, "V2 con fractura")
    expect(shown(page, "Clínica")).to_have_count(1)
    shown(page, "V2").get_by_role("button").click()
    page.get_by_role("button", name="Marcar como clínica").click()
    expect(shown(page, "Clínica")).to_have_count(2)
    page.get_by_role("button", name="Deshacer").click()
    expect(shown(page, "V2")).not_to_contain_text("Clínica")


def test_the_two_half_past_twos_of_the_autumn_change_are_told_apart(device):
    crew = device("B-1", screen="phone")
    for zone, first, second in [
        ("Europe/Madrid", "02:30 UTC+2", "02:30 UTC+1"),
        ("Atlantic/Canary", "01:30 UTC+1", "01:30 UTC+0"),
    ]:
        incident = crew.open_incident(time_zone=zone)
        crew.post(incident, "note.added", {"text": "Primera"}, at="2025-10-26T00:30:00Z")
        crew.post(incident, "note.added", {"text": "Segunda"}, at="2025-10-26T01:30:00Z")
        crew.enter(incident, "timeline")
        expect(shown(crew.page, "Primera").locator("time")).to_have_text(first)
        expect(shown(crew.page, "Segunda").locator("time")).to_have_text(second)


def test_every_device_shows_the_same_conflicts_until_one_settles_them(device):
    chief, crew = device("J-1", "fire", "commander"), device("B-2", screen="phone")
    incident = chief.open_incident()
    chief.post(incident, "plan.chosen", {"victim": "v", "plan": "a"})
    crew.post(incident, "plan.chosen", {"victim": "v", "plan": "b"})
    chief.post(incident, "zones.set", {"hot_m": 5, "warm_m": 6})
    crew.post(incident, "zones.set", {"hot_m": 3, "warm_m": 10})
    chief.post(incident, "zone.declared", {"safe": True})
    crew.post(incident, "zone.declared", {"safe": False})
    for each in chief, crew:
        each.enter(incident)
        each.page.get_by_role("alert").get_by_role("link", name="Resolver").click()
        expect(shown(each.page, "Plan B")).to_contain_text(re.compile("B-2.*Rige por ahora"))
        expect(shown(each.page, "Plan A")).to_contain_text("J-1")
        each.check_screen("conflicts")
    expect(shown(crew.page, "Solo un mando").get_by_role("button")).to_be_disabled()

    shown(chief.page, "Plan A").get_by_role("button").click()
    shown(chief.page, "de cada una").get_by_role("button").click()
    expect(crew.page.get_by_role("heading", name="¿Cuál vale?")).to_have_count(1)
    shown(crew.page, "Rige por ahora").get_by_role("button").click()
    expect(chief.page.get_by_text("No hay ningún conflicto")).to_be_visible()
    state = chief.state(incident)
    assert (state["plans"]["v"]["plan"], state["zones"]) == ("a", {"hot_m": 5, "warm_m": 10})
    assert (state["conflicts"], state["hot_zone_safe"]) == ([], False)


def test_two_incidents_opened_for_one_crash_are_joined_and_can_be_parted_from_either(device, server):
    chief, agent = device("J-1", "fire", "commander"), server.join("T-4", "traffic")
    first = chief.open_incident(place="N-340 km 12")
    second = agent.open_incident(place="Curva del puente")
    agent.record(second, "note.added", {"text": "Carril cortado"})
    agent.open_incident(place="Prácticas", drill=True)
    chief.enter(first, "manage")
    expect(chief.page.get_by_role("button", name="Unir con")).to_have_count(1)
    chief.check_screen("manage")
    chief.page.get_by_role("button", name="Unir con Curva del puente").click()
    expect(chief.page.get_by_role("button", name="Separar")).to_be_visible()
    chief.enter(first, "timeline")
    expect(shown(chief.page, "Carril cortado")).to_have_count(1)
    chief.goto("#/")
    expect(chief.page.get_by_role("link", name="Accidente de tráfico")).to_have_count(2)
    assert agent.incidents()[second]["joined_into"] == first

    chief.enter(first, "manage")
    chief.page.get_by_role("button", name="Separar").click()
    expect(chief.page.get_by_role("button", name="Unir con Curva del puente")).to_be_visible()
    chief.wait_synced()
    assert agent.incidents()[second]["joined_into"] is None
    chief.goto("#/")
    expect(chief.page.get_by_role("link", name="Accidente de tráfico")).to_have_count(3)
    chief.check_screen("home")


def test_closing_warns_of_what_is_pending_and_keeps_what_an_offline_device_sends_later(device):
    chief, crew = device("J-1", "fire", "commander"), device("B-2", screen="phone")
    incident = chief.open_incident(place="CV-35 km 20")
    chief.post(incident, "plan.chosen", {"victim": "v", "plan": "a"})
    chief.check_screen("incident")
    crew.enter(incident, "timeline")
    crew.lose_signal()
    write_note(crew.page, "Material recogido")
    crew.page.get_by_role("link", name="sin enviar").click()
    expect(shown(crew.page, "Material recogido")).to_contain_text("CV-35 km 20")
    crew.check_screen("sync")

    chief.page.get_by_role("link", name="Cerrar o unir").click()
    expect(chief.page.get_by_text("1 excarcelación en curso")).to_be_visible()
    chief.page.get_by_role("button", name="Cerrar el incidente").click()
    expect(chief.page.get_by_role("banner")).to_contain_text("Cerrado")
    chief.wait_synced()
    assert chief.state(incident)["closed"]
    crew.regain_signal()
    expect(crew.page.get_by_text("El servidor tiene todo")).to_be_visible()
    chief.enter(incident, "timeline")
    expect(shown(chief.page, "Material recogido")).to_contain_text("Llegó tras el cierre")

    chief.enter(incident)
    chief.page.get_by_role("button", name="Reabrir").click()
    chief.wait_until(lambda: not chief.state(incident)["closed"], "the incident to reopen")


def test_a_rejected_entry_shows_its_reason_and_can_be_saved_to_a_file(device):
    def garble(route):
        route.continue_(post_data=route.request.post_data.replace("Aceite", "Aseite"))

    crew = device("B-1", screen="phone", service_workers="block")
    page, incident = crew.page, crew.open_incident()
    crew.enter(incident, "timeline")
    page.route("**/events", garble)
    submit_note(page, "Aceite en la calzada")
    page.get_by_role("link", name="1 rechazada").click()
    expect(shown(page, "Aceite en la calzada")).to_contain_text("Su firma no es válida")
    crew.check_screen("sync-rejected")
    with page.expect_download() as download:
        page.get_by_role("button", name="Guardar en archivo").click()
    saved = download.value.path().read_text()
    assert "Aceite en la calzada" in saved
    assert crew.token not in saved

    page.unroute("**/events")
    page.get_by_role("button", name="Enviar ahora").click()
    expect(page.get_by_text("El servidor tiene todo")).to_be_visible()
    assert notes_on_server(crew, incident) == ["Aceite en la calzada"]


def test_language_and_theme_outlive_a_reload(device):
    crew = device("B-1")
    crew.page.get_by_role("link", name="Ajustes").click()
    expect(crew.page.get_by_role("heading", name="Este dispositivo", exact=True)).to_be_visible()
    crew.check_screen("settings")
    crew.page.get_by_role("button", name="Noche").click()
    crew.page.get_by_role("button", name="English").click()
    crew.page.reload()
    expect(crew.page.get_by_role("heading", name="Settings")).to_be_visible()
    expect(crew.page.locator("html")).to_have_attribute("data-theme", "night")
    expect(crew.page.locator("html")).to_have_attribute("lang", "en")


def test_the_bar_keeps_to_one_row_on_a_phone_and_stop_does_not_move(device, server):
    chief, crew = device("J-1", "fire", "commander", screen="phone"), server.join("B-2")
    story = Story(chief, ago=timedelta(minutes=75))
    chief.enter(story.incident)
    bar = chief.page.get_by_role("banner")
    stop = bar.get_by_role("button", name="STOP")
    expect(stop).to_be_visible()
    before = bar.bounding_box(), stop.bounding_box()
    for victim in "v1", "v2":
        chief.post(story.incident, "plan.chosen", {"victim": victim, "plan": "a"})
    chief.post(story.incident, "order.issued", {"to": [crew.id], "text": "Retirar el techo"})
    expect(bar.locator(".bar-chips .chip")).to_have_count(3)
    chief.check_screen("bar")
    assert (bar.bounding_box(), stop.bounding_box()) == before
