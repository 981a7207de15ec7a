import re

from playwright.sync_api import expect


def tap(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def test_an_ambiguous_place_is_asked_about_and_fixed_by_gps_with_no_signal(device):
    rough = {"latitude": 40.98, "longitude": 0.93, "accuracy": 900}
    agent = device("T-4", "traffic", screen="phone", permissions=["geolocation"], geolocation=rough)
    page = agent.page
    incident = agent.open_incident("traffic", place="n340 km 1.118 sentido Tarragona")
    expect(page.get_by_text("Dudoso: hay que confirmarlo")).to_be_visible()
    agent.lose_signal()
    page.get_by_role("link", name=re.compile("^Lugar")).click()
    expect(page.get_by_role("button", name="N-340 km 1+118 sentido Tarragona")).to_be_visible()
    agent.check_screen("place-question")
    tap(page, "N-340 km 1118 sentido Tarragona")
    expect(page.locator(".place-road")).to_have_text("N-340 km 1118 sentido Tarragona")

    tap(page, "Estoy aquí: usar mi GPS")
    expect(page.get_by_role("button", name="Usar ±900 m")).to_be_enabled()
    agent.context.set_geolocation({"latitude": 40.985, "longitude": 0.925, "accuracy": 6})
    expect(page.locator(".place-pilot")).to_have_text("N 40° 59,100' E 000° 55,500'")
    expect(page.get_by_role("link", name="Cómo llegar")).to_have_attribute("href", re.compile("40.985000"))
    agent.check_screen("place")

    agent.regain_signal()
    agent.wait_synced()
    assert [event["data"] for event in agent.events(incident, "place.located")] == [
        {"lat": 40.985, "lon": 0.925, "accuracy_m": 6}
    ]


def test_two_places_are_settled_and_a_pasted_one_is_checked(device):
    chief = device("J-1", "fire", "commander")
    page = chief.page
    incident = chief.open_incident("traffic", place="30S 725830 4372650")
    chief.post(incident, "place.described", {"text": "V-30 km 4"})
    chief.post(incident, "place.described", {"text": "V-31 km 4"})
    chief.enter(incident, "place")
    expect(page.get_by_text("Hay dos versiones del lugar")).to_be_visible()
    chief.check_screen("place-conflict")
    page.get_by_role("button", name=re.compile("Lugar: V-30")).click()
    expect(page.get_by_text("Hay dos versiones del lugar")).to_be_hidden()

    field = page.get_by_label("Escribir o pegar el lugar")
    field.fill("39°61'N 0°22'O")
    expect(page.get_by_text("no llegan a 60")).to_be_visible()
    field.fill("39º28,2’N 0º22,5’O")
    chief.check_screen("place-typed")
    tap(page, "Guardar lugar")
    expect(page.get_by_text("39.47000, -0.37500")).to_be_visible()
    expect(page.locator(".place-road")).to_have_text("V-30 km 4")


def test_a_panel_keyed_offline_warns_the_whole_scene(device):
    agent, chief = device("T-4", "traffic", screen="phone"), device("J-1", "fire", "commander")
    page = agent.page
    incident = agent.open_incident("traffic", place="A-7 km 320")
    agent.lose_signal()
    page.get_by_role("link", name=re.compile("^Panel naranja")).click()
    for key in "X4231428":
        tap(page, key)
    expect(page.locator(".panel-verdict")).to_have_text("NO USAR AGUA")
    expect(page.get_by_role("heading", name="Sodio")).to_be_attached()
    agent.check_screen("panel-keypad")
    tap(page, "Registrar panel")
    expect(page.get_by_role("link", name="Leer otro panel")).to_be_visible()
    agent.check_screen("panel-logged")
    agent.regain_signal()
    agent.wait_synced()

    page = chief.page
    chief.enter(incident)
    warning = page.get_by_role("alert").filter(has_text="NO USAR AGUA")
    expect(warning).to_contain_text("Los radios habituales ya no valen")
    chief.check_screen("panel-home")
    chief.enter(incident, "zones")
    expect(warning).to_be_visible()
    chief.enter(incident, "panel", "new")
    expect(page.locator(".panel-verdict")).to_be_visible()
    tap(page, "2")
    page.keyboard.type("659999")
    expect(page.locator(".panel-verdict")).to_have_text("Número ONU fuera de la tabla")
    chief.check_screen("panel-unknown")
    tap(page, "Registrar panel")
    expect(page.get_by_role("link", name="Leer otro panel")).to_be_visible()
    chief.check_screen("panel-two")
    chief.wait_synced()
    assert [event["data"] for event in chief.events(incident, "panel.read")] == [
        {"hazard": "X423", "un": "1428", "name": "Sodio"},
        {"hazard": "265", "un": "9999"},
    ]


def test_a_place_is_asked_about_before_opening_and_its_correction_reaches_the_list(device):
    agent = device("T-4", "traffic", screen="phone")
    page = agent.page
    agent.goto("#/new")
    page.get_by_label("Lugar (opcional)").fill("N-340 km 1.118")
    agent.check_screen("place-new")
    tap(page, "N-340 km 1118")
    page.locator(".dock").get_by_role("button").click()
    page.get_by_role("link", name=re.compile("^Lugar N-340 km 1118")).click()
    page.get_by_label("Escribir o pegar el lugar").fill("N-340 km 1120")
    tap(page, "Guardar lugar")
    expect(page.locator(".place-road")).to_have_text("N-340 km 1120")
    agent.goto("#/")
    expect(page.get_by_role("link", name=re.compile("N-340 km 1120"))).to_be_visible()
    agent.wait_synced()
    assert [each["place"] for each in agent.api("GET", "/incidents").json()["incidents"]] == ["N-340 km 1120"]


def test_a_panel_is_read_outside_any_incident(device):
    agent = device("T-4", "traffic", screen="phone")
    agent.goto("#/panel")
    for key in "331203":
        tap(agent.page, key)
    expect(agent.page.locator(".panel-verdict")).to_contain_text("Gasolina")
