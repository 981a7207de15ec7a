import re

from playwright.sync_api import expect

BOUNCE_MS = 500


def tap(device, name, within=None):
    scope = device.page.get_by_role("group", name=within, exact=True) if within else device.page
    scope.get_by_role("button", name=name, exact=isinstance(name, str)).click()


def choose(device, within, *names):
    """Tap an option and wait until it is recorded."""
    for name in names:
        option = device.page.get_by_role("group", name=within).get_by_role(
            "button", name=re.compile(f"^{name}")
        )
        option.click()
        expect(option).to_have_attribute("aria-pressed", "true")


def count_up(device, label, to):
    for n in range(1, to + 1):
        tap(device, f"Más: {label}")
        expect(device.page.get_by_role("group", name=label).locator("output")).to_have_text(str(n))


def follow(device, incident, step):
    """From the incident's home, take the service's next step, which must be this one."""
    device.goto(f"#/incident/{incident}")
    main = device.page.locator(".steps .button.primary")
    expect(main).to_contain_text(step)
    main.click()
    expect(main.filter(has_text=step)).to_have_count(0)


def waits(device, incident, text):
    device.goto(f"#/incident/{incident}")
    expect(device.page.locator(".steps-wait").filter(has_text=text)).to_be_visible()


def in_phase(device, incident, phase):
    device.wait_until(lambda: device.state(incident)["phase"] == phase, f"the phase {phase}")


def answer_start(device, *answers):
    for answer in answers:
        device.page.wait_for_timeout(BOUNCE_MS)
        tap(device, answer)


def the_call(desk, incident):
    follow(desk, incident, "Tomar los datos del aviso")
    count_up(desk, "Atrapados", 1)
    count_up(desk, "Víctimas", 2)
    count_up(desk, "Vehículos", 2)
    choose(desk, "Tipo de accidente", "Colisión")
    choose(desk, "Gravedad avisada", "Graves")
    desk.check_screen("call")
    desk.page.get_by_role("link", name="Ver a quién enviar").click()
    for unit in ("1 BUP", "1 UPC", "SAMU", "Equipo de Atestados", "V01-112."):
        expect(desk.page.get_by_text(unit, exact=True)).to_be_visible()
    desk.check_screen("dispatch")
    for service in ("Bomberos", "Sanitarios", "Tráfico"):
        tap(desk, f"Ya movilizado:  {service}")
    expect(desk.page.get_by_text("Movilizado", exact=True)).to_have_count(3)


def the_arrival(agent, chief, doctor, incident):
    follow(agent, incident, "Hemos llegado")
    follow(agent, incident, "Proteger y señalizar")
    choose(agent, "Lugar protegido", "Hecho")
    choose(agent, "Tráfico regulado", "Hecho")
    agent.check_screen("arrival")
    agent.post(incident, "zones.set", {"hot_m": 5, "warm_m": 10})
    follow(agent, incident, "Dar el informe de llegada")
    report = agent.page.locator(".arrival-report")
    expect(report).to_contain_text("A-7 km 320")
    tap(agent, "M/ETHANE")
    expect(report).to_contain_text("Bomberos: en camino")
    agent.check_screen("methane")
    tap(agent, "Transmitido por radio")

    for crew, name in ((chief, "Bomberos"), (doctor, "Sanitarios")):
        follow(crew, incident, "Radio puesta en V01-112")
        follow(crew, incident, "Hemos llegado")
        follow(agent, incident, "Traspasar la situación")
        tap(agent, f"Traspasado a {name}")
    waits(doctor, incident, "Esperas al mando de Bomberos Declarar segura la zona caliente")
    doctor.check_screen("home-medical")

    follow(chief, incident, "Reconocer los riesgos")
    choose(chief, "Vehículo inestable", "Hay")
    chief.check_screen("hazards")
    tap(chief, "El resto: no hay")
    follow(chief, incident, "Declarar segura")
    tap(chief, "360° hecho: declarar segura")
    follow(chief, incident, "Estabilizar")
    chief.page.get_by_role("button", name="Completa").first.click()
    chief.check_screen("vehicles")


def the_victims(doctor, incident):
    follow(doctor, incident, "Localizar a todas")
    for label in ("V1", "V2"):
        tap(doctor, "Añadir víctima")
        expect(doctor.page.get_by_role("link", name=re.compile(f"^{label}"))).to_be_visible()
    doctor.lose_signal()
    follow(doctor, incident, "Hacer el triaje · V1")
    doctor.check_screen("start")
    answer_start(doctor, "No", "Sí", "No", "No", "No", "Sí")
    expect(doctor.page.locator(".victims-start")).to_contain_text("Amarillo")
    follow(doctor, incident, "Hacer el triaje · V2")
    answer_start(doctor, "Sí")
    follow(doctor, incident, "Hacer la valoración ABCD · V1")
    findings = {"Vía aérea": "Libre", "Respiración": "Correcta", "Pulso": "Correcto", "Hemorragia": "Externa"}
    for sign, finding in (findings | {"Consciencia": "Alerta"}).items():
        choose(doctor, sign, finding)
    doctor.check_screen("survey")
    tap(doctor, "Cuidados")
    doctor.page.get_by_text("Oxígeno", exact=True).click()
    choose(doctor, "Posibles lesiones", "Piernas")
    doctor.check_screen("care")
    follow(doctor, incident, "Dar el estado y el atrapamiento · V1")
    choose(doctor, re.compile("^Estado"), "Estable")
    choose(doctor, "Atrapamiento", "Físico 2")
    doctor.regain_signal()


def the_rescue(chief, doctor, incident):
    follow(chief, incident, "Elegir el plan de excarcelación · V1")
    expect(chief.page.get_by_text("con oxígeno")).to_be_visible()
    chief.page.locator(".dock").get_by_role("button", name=re.compile("Plan A")).click()
    in_phase(chief, incident, "extrication")
    follow(chief, incident, "Excarcelar y extraer · V1")
    chief.page.locator(".extraction-operations").get_by_role("button", name="Corte").click()
    expect(doctor.page.get_by_text("Corte junto a V1")).to_be_visible()
    doctor.check_screen("cut-alert")
    tap(doctor, "Enterado")
    expect(chief.page.get_by_text("Enterado: SAMU-1")).to_be_visible()
    chief.check_screen("cutting")

    doctor.goto(f"#/incident/{incident}/victims")
    doctor.check_screen("victims")
    doctor.page.locator(".tile", has_text="V1").click()
    choose(doctor, "Consciencia", "Dolor")
    worse = chief.page.get_by_text("V1 está peor: revisa el plan")
    expect(worse).to_be_visible()
    tap(chief, "Revisar")
    expect(chief.page.get_by_text("Indicado: Plan B")).to_be_visible()
    chief.check_screen("worse")
    chief.page.locator(".plan-options").get_by_role("button", name=re.compile("^Plan B")).click()
    expect(worse).to_be_hidden()

    follow(chief, incident, "Excarcelar y extraer · V1")
    tap(chief, "Puestos")
    for position in ("Control cervical", "Primero", "Segundo", "Tercero", "Tablero"):
        choose(chief, position, "En su sitio")
    chief.check_screen("positions")
    tap(chief, "Maniobra")
    tap(chief, "Preparados")
    tap(chief, "Tensión")
    chief.check_screen("move")
    stop = doctor.post(incident, "stop.called")
    expect(chief.page.get_by_role("dialog")).to_be_visible()
    doctor.post(incident, "stop.lifted", {"stop": stop})
    for call in ("Preparados", "Tensión", "Ya"):
        tap(chief, call)
    in_phase(chief, incident, "extraction")
    tap(chief, "V1 fuera del vehículo")


def the_evacuation(doctor, incident):
    for label, severity, means in (("V1", "Grave", "SAMU"), ("V2", "Leve", "SVB")):
        follow(doctor, incident, f"Clasificar a las víctimas para Tráfico · {label}")
        choose(doctor, "Clasificación", severity)
        doctor.page.get_by_label("Hospital de destino").fill("La Fe")
        choose(doctor, "Se va en", means)
    doctor.check_screen("outcome")


def the_final_actions(agent, chief, doctor, incident):
    follow(chief, incident, "Rastrear el perímetro")
    choose(chief, "Perímetro rastreado", "Hecho")
    choose(chief, "Material recogido", "Hecho")
    tap(chief, "Material")
    count_up(chief, "Collarines: reponer", 1)
    chief.check_screen("material")

    follow(agent, incident, "Proteger e inspeccionar")
    agent.check_screen("final")
    tasks = ("Vestigios", "Primeros intervinientes", "Fotos", "Objetos", "Retirada de", "Vehículos retirados")
    for task in (*tasks, "Limpieza autorizada", "Calzada limpia"):
        choose(agent, task, "Hecho")
    waits(agent, incident, "Esperas a Bomberos Retirar las dotaciones")
    agent.check_screen("home-traffic")
    follow(doctor, incident, "Retirar punzantes")
    choose(doctor, "Punzantes", "Hecho")
    follow(chief, incident, "Dejamos el lugar")

    follow(agent, incident, "Restablecer la circulación")
    choose(agent, "Fluidez", "Lento")
    agent.check_screen("reopening")
    tap(agent, "Restablecer la circulación")
    follow(agent, incident, "Confirmar la identidad")


def test_two_victims_and_three_services_from_the_call_to_reopening(device):
    desk = device("Sala", "other", "dispatcher")
    chief = device("J-1", "fire", "commander", screen="phone")
    agent = device("T-4", "traffic", screen="phone")
    doctor = device("SAMU-1", "medical", "commander")
    incident = desk.open_incident("traffic", place="A-7 km 320")

    the_call(desk, incident)
    in_phase(desk, incident, "call")
    the_arrival(agent, chief, doctor, incident)
    in_phase(desk, incident, "arrival")
    waits(chief, incident, "Esperas a Sanitarios")
    chief.check_screen("home-fire")
    the_victims(doctor, incident)
    the_rescue(chief, doctor, incident)
    the_evacuation(doctor, incident)
    in_phase(desk, incident, "final")
    the_final_actions(agent, chief, doctor, incident)
    in_phase(desk, incident, "reopened")

    state = desk.state(incident)
    assert sorted(each["severity"] for each in state["casualties"].values()) == ["grave", "leve"]
    assert [each["plan"] for each in state["plans"].values()] == ["b"]
    assert (state["conflicts"], state["deviations"]) == ([], [])


def test_a_death_needs_a_doctor_and_an_early_reopening_is_marked(device):
    medic, agent = device("SVB-2", "medical", screen="phone"), device("T-4", "traffic")
    incident = agent.open_incident("traffic")
    medic.post(incident, "victim.triaged", {"victim": "a", "tag": "black"})
    medic.enter(incident, "victims", "a", "outcome")
    tap(medic, "Fallecido")
    expect(medic.page.get_by_role("button", name="Guardar")).to_be_hidden()
    medic.check_screen("certify")
    medic.page.get_by_label("Indicativo de otro médico").fill("SAMU-7")
    tap(medic, "Guardar")
    expect(medic.page.get_by_text("No muevas el cuerpo")).to_be_visible()

    agent.goto(f"#/incident/{incident}/final")
    choose(agent, "Autoridad Judicial avisada", "Hecho")
    agent.check_screen("final")
    tap(agent, "Reabrir")
    tap(agent, "Reabrir con 3 condiciones sin cumplir")
    in_phase(agent, incident, "reopened")
    state = agent.state(incident)
    assert state["casualties"]["a"]["severity"] == "fallecido"
    assert [each["rule"] for each in state["deviations"]] == ["road.too_soon"]


def test_a_trapped_airway_goes_first_and_a_worsening_waits_for_the_commander(device):
    chief = device("J-1", "fire", "commander", screen="phone")
    incident = chief.open_incident("traffic")
    chief.post(incident, "victim.triaged", {"victim": "a", "tag": "red"})
    chief.post(incident, "victim.triaged", {"victim": "b", "tag": "yellow"})
    chief.enter(incident, "victims", "b", "triage")
    chief.page.get_by_text("El atrapamiento afecta a la vía aérea").click()
    expect(chief.page.get_by_text("V2 → V1")).to_be_visible()
    follow(chief, incident, "Liberar la vía aérea antes de cualquier plan · V2")
    tap(chief, "Liberada")
    tap(chief, "Pedido")
    expect(chief.page.get_by_text("¿Helicóptero? Pídelo ya")).to_be_hidden()

    chief.post(incident, "plan.chosen", {"victim": "a", "plan": "b"})
    chief.post(incident, "victim.surveyed", {"victim": "a", "sign": "pulse", "finding": "no_pulse"})
    worse = chief.page.get_by_text("V1 está peor: revisa el plan")
    chief.page.get_by_role("button", name="Revisar").dblclick()
    chief.page.reload()
    expect(worse).to_be_visible()
    tap(chief, "Mantener el plan")
    expect(worse).to_be_hidden()
    chief.wait_synced()
    assert len(chief.events(incident, "plan.reviewed")) == 1
    assert [event["data"] for event in chief.events(incident, "helicopter.reported")] == [
        {"stage": "requested"}
    ]
