"""The traffic agent's screen."""

import re

import pytest
from playwright.sync_api import expect

from tests.support.server import Server


def button(device, name):
    return device.page.get_by_role("button", name=name, exact=isinstance(name, str))


def start(device, road="motorway", lane="right", **more):
    incident = device.open_incident("traffic")
    device.post(incident, "sketch.chosen", {"road": road, "lane": lane, **more})
    device.enter(incident, "sketch")
    return incident


def placed(device, incident, item):
    device.wait_until(lambda: item in device.state(incident)["placed"], f"{item} to be placed")
    return device.state(incident)["placed"][item]


def touch_and_move(device, pane, item, dx, dy):
    """A real touch, which the browser would otherwise take for a scroll. Returns how to lift the finger."""
    box = device.page.locator(f".sketch-{pane} [data-item='{item}'] > g > g").first.bounding_box()
    x, y = box["x"] + box["width"] / 2, box["y"] + box["height"] / 2
    session = device.context.new_cdp_session(device.page)

    def send(kind, *points):
        session.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": points})

    send("touchStart", {"x": x, "y": y})
    for step in range(1, 7):
        send("touchMove", {"x": x + dx * step / 6, "y": y + dy * step / 6})
    return lambda: send("touchEnd")


@pytest.mark.parametrize("screen", ["phone", "tablet"])
def test_an_agent_with_no_signal_chooses_the_sketch_and_ticks_its_items(device, screen):
    agent = device("T-4", "traffic", screen=screen)
    incident = agent.open_incident("traffic")
    agent.lose_signal()
    agent.page.get_by_role("link", name="Croquis").click()
    expect(button(agent, "Mediana")).to_be_visible()
    agent.check_screen("sketch-choose")
    button(agent, "Doble sentido").click()
    expect(button(agent, "Carril central")).to_have_count(0)
    button(agent, "Carril derecho").click()
    expect(agent.page.get_by_role("heading", name="Croquis 4.b")).to_be_visible()
    for item in ("Patrulla", "P-50 Peligro"):
        agent.page.locator(".dock").get_by_role("button", name=f"Colocado: {item}", exact=True).click()
    expect(agent.page.locator(".sketch-item[data-tone=ok]")).to_have_count(2)
    agent.check_screen("sketch")

    agent.regain_signal()
    assert placed(agent, incident, "patrol-1")["x_m"] < 0
    assert {event["device"] for event in agent.events(incident, "sketch.placed")} == {agent.id}
    assert agent.state(incident)["deviations"] == []


def test_a_sign_dragged_too_near_says_which_rule_before_it_is_dropped(device):
    agent = device("T-4", "traffic", screen="phone")
    incident = start(agent, traffic_police=True)
    lift = touch_and_move(agent, "approach", "sign-near-1", 0, -40)
    expect(agent.page.locator(".sketch-verdict")).to_contain_text("mínimo 250 m (Valencia §8.2.4.2)")
    agent.screenshot("sketch-drag")
    lift()
    assert -250 < placed(agent, incident, "sign-near-1")["x_m"] < -200
    assert [each["rule"] for each in agent.state(incident)["deviations"]] == ["sketch.first_sign"]
    button(agent, "Al sitio del croquis").click()
    agent.wait_until(lambda: not agent.state(incident)["deviations"], "the sign to be put right")


def test_an_engine_is_dragged_across_the_scene_and_turned_with_buttons(device):
    chief = device("J-1", "fire", "commander", screen="phone")
    incident = start(chief)
    touch_and_move(chief, "scene", "fire_engine-1", 20, 40)()
    dropped = placed(chief, incident, "fire_engine-1")
    assert dropped["x_m"] < -12 and dropped["y_m"] < 0
    button(chief, "Mover con botones").click()
    for name in ["Hacia atrás"] * 2 + ["Girar a la izquierda"] * 3:
        button(chief, name).click()
    expect(chief.page.locator(".sketch-verdict")).to_contain_text("máximo 30°")
    chief.check_screen("sketch-pad")
    button(chief, "Girar a la derecha").click()
    expect(chief.page.locator(".sketch-verdict")).to_be_empty()
    button(chief, "Colocar aquí").click()
    wanted = dropped | {"x_m": dropped["x_m"] - 1, "angle_deg": 30}
    chief.wait_until(lambda: placed(chief, incident, "fire_engine-1") == wanted, "the engine to be turned")


def test_the_working_points_and_the_landing_area_are_added_with_a_fix(device):
    here = {"latitude": 39.47, "longitude": -0.38, "accuracy": 25}
    agent = device("T-4", "traffic", geolocation=here, permissions=["geolocation"])
    incident = start(agent, traffic_police=True)
    for name in ("Punto Base", "Punto de chatarra", "Nido de heridos", "Zona de aterrizaje"):
        button(agent, name).click()
        button(agent, "Colocar aquí").click()
        expect(agent.page.locator(".sketch-item[data-tone=ok]", has_text=name)).to_be_visible()
    button(agent, "GPS: estoy a su lado").click()
    button(agent, "Usar ±25 m").click()
    expect(agent.page.get_by_text("GPS ±25 m")).to_be_visible()
    agent.check_screen("sketch-landing")
    agent.wait_synced()
    last = agent.events(incident, "sketch.placed")[-1]["data"]
    assert (last["kind"], last["fix"]) == ("landing", {"lat": 39.47, "lon": -0.38, "accuracy_m": 25})
    assert agent.state(incident)["deviations"] == []

    agent.enter(incident, "summary")
    expect(agent.page.locator(".sketch-around [data-item='landing-1']")).to_be_visible()
    agent.page.locator(".sketch-approach").evaluate("pane => pane.scrollIntoView({block: 'center'})")
    agent.screenshot("sketch-summary")


def test_firefighters_close_for_a_grave_risk_and_the_traffic_police_take_over(device):
    chief, agent = device("J-1", "fire", "commander", screen="phone"), device("T-4", "traffic")
    incident = start(chief, lane="all")
    button(chief, "Cortar: riesgo concreto y grave").click()
    expect(chief.page.get_by_text("Falta avisar al COTA")).to_be_visible()
    agent.enter(incident, "sketch")
    button(agent, "COTA informado").click()
    button(agent, "Establecer desvío").click()
    expect(button(chief, "Retirar el desvío")).to_be_visible()
    chief.check_screen("sketch-closure")
    button(agent, "Pasar al croquis con Tráfico").click()
    expect(chief.page.get_by_role("heading", name="Croquis 6.b")).to_be_visible()
    state = chief.state(incident)
    assert (state["closure"], state["deviations"]) == ({"closed": True, "detour": True}, [])


class TestAServiceWithItsOwnFigures:
    @pytest.fixture
    def server(self, tmp_path):
        own = tmp_path / "data/packs/valencia/own.yaml"
        own.parent.mkdir(parents=True)
        own.write_text("limits:\n  sketch_first_sign_motorway: {source: plan, section: x, unit: m, min: 400}")
        with Server(tmp_path / "data") as running:
            yield running

    def test_the_device_keeps_the_layouts_that_the_server_computed(self, device):
        agent = device("T-4", "traffic")
        start(agent, traffic_police=True)
        agent.wait_until(lambda: agent.stored("kv", "sketch/layouts"), "the layouts to be kept")
        agent.lose_signal()
        agent.page.reload()
        expect(button(agent, re.compile("^P-50"))).to_contain_text("400 m antes")
