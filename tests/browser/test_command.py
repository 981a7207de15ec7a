"""Posts, levels, the transfer of command, and two people who both took it."""

from playwright.sync_api import expect

from tests.browser.support.crews import gather, summons, tap


def test_command_is_offered_with_a_briefing_and_changes_hands_only_when_accepted(device):
    first, relief = device("J-1", "fire", "commander"), device("G-1", "fire", "commander", screen="phone")
    incident = gather(first, relief)
    first.post(incident, "zones.set", {"hot_m": 4, "warm_m": 9})
    first.post(incident, "situation.reported", {"trend": "worsening", "risks": ["spill"]})
    first.post(incident, "person.checked", {"person": "B-9", "where": "hot"})
    first.post(incident, "order.radioed", {"to": ["B-9"], "text": "Contener el derrame"})
    first.enter(incident, "command")
    tap(first.page, "Asumir el mando")

    def offer():
        tap(first.page, "Transferir el mando")
        first.screenshot("command-transfer")
        tap(first.page, "G-1")
        return summons(relief, "J-1 te ofrece el mando")

    tap(offer(), "No acepto")
    expect(first.page.get_by_text("G-1 no acepta el mando").first).to_be_visible()
    briefing = offer()
    for fact in ("A-7 km 312", "Zonas", "empeora. Riesgos: Derrame", "B-9 (", "Contener el derrame"):
        expect(briefing).to_contain_text(fact)
    relief.check_screen("command-offer")
    assert first.state(incident)["command"]["commander"] == "J-1"

    tap(briefing, "Acepto el mando")
    expect(first.page.get_by_text("G-1 es ahora Jefe de Incidente")).to_be_visible()
    state = first.state(incident)
    assert (state["command"]["commander"], state["conflicts"]) == ("G-1", [])
    assert not [each for each in state["deviations"] if each["rule"].startswith("command")]


def test_two_who_took_command_offline_are_stopped_until_one_is_chosen(device):
    first, second = device("J-1", "fire", "commander"), device("J-2", "fire", "commander", screen="phone")
    crew = device("B-3", screen="phone")
    incident = gather(first, second, crew)
    for chief in (first, second):
        chief.enter(incident, "command")
        chief.lose_signal()
    for chief in (first, second):
        tap(chief.page, "Asumir el mando")
        expect(chief.page.get_by_role("link", name="Transferir el mando")).to_be_visible()
    for chief in (first, second):
        chief.regain_signal()

    warning = "Más de un Jefe de Incidente"
    expect(summons(first, warning)).to_be_visible()
    expect(crew.page.get_by_role("alert").filter(has_text=warning)).to_be_visible()
    expect(summons(second, warning)).to_be_visible()
    second.check_screen("command-conflict")
    tap(summons(second, warning), "Manda J-1")
    for each in (first, second, crew):
        expect(each.page.get_by_text(warning)).to_have_count(0)
    assert first.state(incident)["command"]["commander"] == "J-1"


def test_the_level_brings_the_command_post_and_the_technical_director(device):
    chief = device("J-1", "fire", "commander")
    incident = chief.open_incident()
    chief.enter(incident, "command")
    page = chief.page
    tap(page, "Asumir el mando")
    expect(page.get_by_text("Lo ejerce el Jefe de Incidente")).to_be_visible()
    expect(page.get_by_text("requiere Puesto de Mando")).to_have_count(0)
    page.get_by_role("button", name="2", exact=True).click()
    tap(page, "Establecer el puesto")
    expect(page.get_by_text("Director Técnico")).to_have_count(0)
    page.get_by_role("button", name="3", exact=True).click()
    expect(page.get_by_text("Director Técnico")).to_be_visible()

    tap(page, "Añadir el sector 1")
    tap(page, "Asignar: Sector 1")
    page.get_by_label("Otra persona").fill("Cabo 4")
    tap(page.get_by_role("dialog"), "Asignar")
    expect(page.get_by_role("listitem").filter(has_text="Sector 1")).to_contain_text("Cabo 4")
    chief.check_screen("command")
    page.set_viewport_size({"width": 360, "height": 740})
    chief.check_screen("command")
    chief.wait_synced()
    assert chief.state(incident)["command"] == {"commander": "J-1", "level": 3}
