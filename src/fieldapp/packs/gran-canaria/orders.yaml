lists:
  command_cycle:
    source: command
    section: Anexo B
    title: {es: "Ciclo de mando", en: "The command cycle"}
    items:
      - id: isit
        text: {es: "Informe de situación (ISIT)", en: "Situation report (ISIT)"}
        detail: {es: "El riesgo, frente a los medios que hay.", en: "The risk, weighed against the means at hand."}
      - id: opord
        text: {es: "Orden de operaciones (OPORD)", en: "Operations order (OPORD)"}
        detail: {es: "Qué se hace y quién lo hace.", en: "What is to be done, and by whom."}
      - id: vrc
        text: {es: "Verificación, recepción y comprensión (VRC)", en: "Verification, receipt and understanding (VRC)"}
        detail: {es: "La orden ha llegado y se ha entendido.", en: "The order has arrived and is understood."}
      - id: ire
        text: {es: "Informe de resultados (IRE)", en: "Result report (IRE)"}
        detail: {es: "Si se logra lo que se esperaba.", en: "Whether it is working as expected."}

  order_templates:
    source: outside
    section: "—"
    title: {es: "Órdenes habituales", en: "Common orders"}
    note:
      es: "El procedimiento no fija el texto de las órdenes: estas son propuestas."
      en: "The procedure does not word any order: these are suggestions."
    # `group` is the type of incident that offers the template; without it, every type does.
    items:
      - {id: stabilise, group: traffic, text: {es: "Estabilizar el vehículo", en: "Stabilise the vehicle"}}
      - {id: battery, group: traffic, text: {es: "Desconectar la batería", en: "Disconnect the battery"}}
      - {id: hose, group: traffic, text: {es: "Tender una línea de protección", en: "Run out a protective hose line"}}
      - {id: access, group: traffic, text: {es: "Abrir acceso a la víctima", en: "Open access to the victim"}}
      - {id: traffic, group: traffic, text: {es: "Cortar el tráfico", en: "Stop the traffic"}}
      - {id: landing, group: traffic, text: {es: "Preparar la zona de aterrizaje", en: "Prepare the landing zone"}}
      - {id: don, group: water, text: {es: "Equiparse y revisar el EFI", en: "Kit up and check the EFI"}}
      - {id: upstream, group: water, text: {es: "Vigilar aguas arriba", en: "Keep watch upstream"}}
      - {id: downstream, group: water, text: {es: "Montar seguridad aguas abajo", en: "Set up safety downstream"}}
      - {id: bank, group: water, text: {es: "Buscar por la orilla", en: "Search along the bank"}}
      - {id: leave_water, group: water, text: {es: "Salir del agua", en: "Get out of the water"}}
      - {id: report, text: {es: "Informar de la situación", en: "Report the situation"}}
      - {id: come, text: {es: "Acudir al puesto de mando", en: "Come to the command post"}}

  order_refusals:
    source: outside
    section: "—"
    title: {es: "Por qué no se puede", en: "Why it cannot be done"}
    items:
      - {id: unsafe, text: {es: "No es seguro", en: "It is not safe"}}
      - {id: people, text: {es: "Falta personal", en: "Not enough people"}}
      - {id: equipment, text: {es: "Falta material", en: "Equipment is missing"}}
      - {id: access, text: {es: "No hay acceso", en: "There is no access"}}
      - {id: busy, text: {es: "Estoy con otra tarea", en: "I am on another task"}}

  situation_risks:
    source: outside
    section: "—"
    title: {es: "Riesgos", en: "Risks"}
    items:
      - {id: fire, group: traffic, text: {es: "Incendio", en: "Fire"}}
      - {id: spill, group: traffic, text: {es: "Derrame", en: "Spill"}}
      - {id: unstable, group: traffic, text: {es: "Vehículo inestable", en: "Unstable vehicle"}}
      - {id: traffic, group: traffic, text: {es: "Tráfico abierto", en: "Live traffic"}}
      - {id: hazmat, group: traffic, text: {es: "Mercancías peligrosas", en: "Dangerous goods"}}
      - {id: current, group: water, text: {es: "Corriente fuerte", en: "Strong current"}}
      - {id: rising, group: water, text: {es: "El agua sube", en: "Rising water"}}
      - {id: debris, group: water, text: {es: "Arrastres", en: "Debris"}}
      - {id: electric, text: {es: "Riesgo eléctrico", en: "Electrical hazard"}}
      - {id: visibility, text: {es: "Poca visibilidad", en: "Poor visibility"}}

  situation_needs:
    source: outside
    section: "—"
    title: {es: "Hace falta", en: "Needed"}
    items:
      - {id: crew, text: {es: "Otra dotación", en: "Another crew"}}
      - {id: ambulance, text: {es: "Ambulancia", en: "Ambulance"}}
      - {id: police, text: {es: "Patrulla", en: "Police patrol"}}
      - {id: helicopter, text: {es: "Helicóptero", en: "Helicopter"}}
      - {id: crane, group: traffic, text: {es: "Grúa", en: "Crane"}}
      - {id: boat, group: water, text: {es: "Embarcación", en: "Boat"}}
      - {id: lighting, text: {es: "Iluminación", en: "Lighting"}}

  order_deadlines:
    source: outside
    section: "—"
    title: {es: "Plazos habituales", en: "Common deadlines"}
    items:
      - {id: "2", text: {es: "2 min"}, facts: {minutes: 2}}
      - {id: "5", text: {es: "5 min"}, facts: {minutes: 5}}
      - {id: "10", text: {es: "10 min"}, facts: {minutes: 10}}
      - {id: "20", text: {es: "20 min"}, facts: {minutes: 20}}

tables:
  order_escalation:
    source: outside
    section: "—"
    title: {es: "Orden sin respuesta", en: "An unanswered order"}
    note:
      es: "El procedimiento no fija estos tiempos; cada servicio puede poner los suyos."
      en: "The procedure sets no such times; a service can set its own."
    # It sounds again every `remind_s`; after `radio_s` its issuer is told to use the radio.
    rows:
      - {when: {priority: immediate}, then: {remind_s: 10, radio_s: 30}}
      - {when: {priority: urgent}, then: {remind_s: 20, radio_s: 60}}
      - {then: {remind_s: 30, radio_s: 120}}
