"""The command cycle, from the situation report to the result, across devices."""

from playwright.sync_api import expect

from tests.browser.support.crews import ago, gather, summons, tap


def progress(issuer, incident, order, addressee):
    return issuer.state(incident)["orders"][order]["to"][addressee.id]


def test_the_cycle_runs_across_three_devices(device):
    chief = device("J-1", "fire", "commander")
    first, second = device("B-2", screen="phone"), device("B-3")
    incident = gather(chief, first, second)

    first.enter(incident, "orders", "situation")
    for choice in ("Empeora", "Derrame", "Grúa"):
        tap(first.page, choice)
    first.check_screen("orders-situation")
    tap(first.page, "Enviar informe")
    chief.enter(incident, "orders")
    expect(chief.page.get_by_text("Derrame")).to_be_visible()

    chief.lose_signal()
    for choice in ("Nueva orden", "Todo mi servicio", "Estabilizar el vehículo", "Urgente", "10 min"):
        tap(chief.page, choice)
    chief.check_screen("orders-new")
    tap(chief.page, "Enviar orden")
    expect(chief.page.get_by_text("Aún en este dispositivo")).to_have_count(2)
    chief.regain_signal()
    expect(chief.page.get_by_text("En el servidor, sin ver")).to_have_count(2)
    expect(chief.page.get_by_role("link", name="Órdenes sin respuesta: 1")).to_be_visible()
    (order,) = chief.events(incident, "order.issued")
    assert (order["data"]["priority"], order["data"]["due_min"]) == ("urgent", 10)

    call = summons(first, "Orden de J-1")
    expect(call).to_contain_text("Estabilizar el vehículo")
    first.check_screen("orders-incoming")
    tap(call, "Recibida")
    expect(chief.page.get_by_text("La ha visto")).to_have_count(1)
    tap(call, "Entendida")
    expect(call).to_be_hidden()
    tap(chief.page, "Verificar")
    expect(first.page.locator("[data-step=verified]")).to_be_visible()
    first.check_screen("orders-mine")

    call = summons(second, "Orden de J-1")
    tap(call, "Repita")
    expect(call).to_be_hidden()
    tap(chief.page, "Repetir")
    expect(call).to_contain_text("Repetida")
    second.screenshot("orders-incoming")
    tap(call, "No puedo")
    tap(second.page, "Falta material")
    expect(chief.page.get_by_text("B-3 · No puede: Falta material")).to_be_visible()
    chief.check_screen("orders-given")

    tap(first.page, "Cumplida")
    expect(chief.page.get_by_text("Cumplida ·")).to_be_visible()
    assert chief.state(incident)["orders"][order["id"]]["to"] == {
        first.id: {"status": "verified", "result": "done"},
        second.id: {"status": "sent", "declined": "equipment"},
    }
    assert chief.state(incident)["deviations"] == []


def test_an_amendment_is_acknowledged_afresh_and_a_cancellation_is_told(device):
    chief, crew = device("J-1", "fire", "commander", screen="phone"), device("B-2")
    incident = gather(chief, crew)
    order = chief.post(incident, "order.issued", {"to": [crew.id], "text": "Cortar el carril derecho"})
    crew.post(incident, "order.understood", {"order": order})
    expect(chief.page.get_by_text("B-2 · Colaciona")).to_be_visible()
    chief.check_screen("orders-read-back")
    tap(chief.page, "Verificar")

    chief.enter(incident, "orders")
    tap(chief.page, "Modificar")
    chief.page.get_by_label("Texto de la orden").fill("Cortar <b>los dos</b> carriles")
    chief.check_screen("orders-amend")
    tap(chief.page, "Enviar orden")
    call = summons(crew, "Orden de J-1")
    expect(call).to_contain_text("Cortar <b>los dos</b> carriles")
    expect(call).to_contain_text("Sustituye a: «Cortar el carril derecho»")
    tap(call, "Recibida")
    tap(call, "Entendida")

    tap(chief.page, "Cancelar orden")
    expect(chief.page.get_by_text("Aún no sabe que está cancelada")).to_be_visible()
    tap(summons(crew, "Orden CANCELADA por J-1"), "Enterado")
    expect(chief.page.get_by_text("Enterado de la cancelación")).to_be_visible()


def test_an_unanswered_order_sounds_again_then_sends_its_issuer_to_the_radio(device):
    def listen(context):
        context.add_init_script("window.buzzes = 0; navigator.vibrate = () => ++window.buzzes")

    chief, crew = device("J-1", "fire", "commander"), device("B-2", before_load=listen)
    incident = gather(chief, crew)
    data = {"to": [crew.id], "text": "Salir del carril", "priority": "immediate"}
    order = chief.post(incident, "order.issued", data, at=ago(seconds=20))

    tap(summons(crew, "Orden de J-1"), "Cerrar")
    expect(crew.page.get_by_text("Orden de J-1")).to_be_visible()
    crew.wait_until(lambda: crew.page.evaluate("buzzes") >= 2, "the order to sound again")
    expect(chief.page.get_by_text("B-2 · Sin respuesta: usa la radio")).to_be_visible()
    chief.check_screen("orders-escalated")

    chief.page.get_by_role("link", name="Ver", exact=True).click()
    tap(chief.page, "Oído por radio")
    tap(chief.page, "Colación correcta")
    expect(chief.page.get_by_text("usa la radio")).to_have_count(0)
    expect(crew.page.get_by_text("Resultado (IRE)")).to_be_visible()
    assert progress(chief, incident, order, crew) == {"status": "sent", "heard": "read_back"}


def test_a_voice_order_and_its_read_back_take_two_taps_for_a_unit_with_no_device(device):
    chief = device("J-1", "fire", "commander", screen="phone")
    incident = chief.open_incident()
    chief.post(incident, "unit.status_set", {"unit": "BUP-7", "status": "on_scene"})
    chief.enter(incident, "orders", "radio")
    tap(chief.page, "Desconectar la batería")
    tap(chief.page, "Colación correcta de BUP-7")
    expect(chief.page.get_by_role("button", name="Colación correcta", exact=True)).to_be_disabled()
    chief.check_screen("orders-radio")
    chief.enter(incident, "orders")
    expect(chief.page.get_by_text("Oído por radio: Colación correcta")).to_be_visible()
    assert list(chief.state(incident)["radio_orders"].values()) == [{"to": {"BUP-7": {"heard": "read_back"}}}]


def test_another_service_is_asked_through_its_commander(device, server):
    chief, agent = device("J-1", "fire", "commander"), device("T-4", "traffic", screen="phone")
    incident = gather(chief, agent)
    server.join("T-1", "traffic", "commander").record(incident, "unit.joined")
    chief.enter(incident, "orders", "new")
    tap(chief.page, "Cortar el tráfico")
    tap(chief.page, "T-1")
    expect(chief.page.get_by_role("button", name="Enviar petición")).to_be_enabled()
    tap(chief.page, "T-4")
    expect(chief.page.get_by_text("T-4: es de otro servicio")).to_be_visible()
    tap(chief.page, "Enviar orden")
    expect(summons(agent, "Orden de J-1")).to_contain_text("No viene de un mando de tu servicio")
    assert [each["rule"] for each in chief.state(incident)["deviations"]] == ["order.other_service"]


def test_stop_is_one_tap_from_an_order_and_no_order_covers_it(device):
    chief, crew = device("J-1", "fire", "commander"), device("B-2", screen="phone")
    incident = gather(chief, crew)
    chief.post(incident, "order.issued", {"to": [crew.id], "text": "Cortar el techo"})
    tap(summons(crew, "Orden de J-1"), "STOP")
    chief.post(incident, "order.issued", {"to": [crew.id], "text": "Calzar", "priority": "urgent"})
    crew.wait_synced()
    expect(crew.page.get_by_role("dialog")).to_have_count(1)
    tap(crew.page, "Levantar el STOP")
    expect(summons(crew, "Orden de J-1")).to_contain_text("Calzar")


def test_a_drill_lets_one_person_try_both_sides(device):
    alone = device("J-1", "fire", "commander", screen="phone")
    incident = alone.open_incident(drill=True)
    alone.enter(incident, "orders", "new")
    for choice in ("J-1", "Cortar el tráfico", "Enviar orden"):
        tap(alone.page, choice)
    call = summons(alone, "Orden de J-1")
    expect(call).to_contain_text("Simulacro")
    tap(call, "Recibida")
    tap(call, "Entendida")
    tap(alone.page, "Verificar")
    alone.enter(incident)
    expect(alone.page.get_by_text("Verificada", exact=True)).to_be_visible()
    alone.check_screen("orders-task")
    tap(alone.page, "Cumplida")
    expect(alone.page.get_by_text("Ninguna orden en curso")).to_be_visible()


def test_an_answer_that_reaches_the_server_before_its_order_counts(server):
    chief, crew = server.join("J-1", "fire", "commander"), server.join("B-2")
    incident = chief.open_incident()
    order = chief.event(incident, "order.issued", {"to": [crew.id], "text": "Calzar"})
    crew.record(incident, "order.understood", {"order": order["id"]})
    assert chief.state(incident)["orders"] == {}
    chief.send(incident, order)
    assert progress(chief, incident, order["id"], crew) == {"status": "understood"}
