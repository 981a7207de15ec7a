lists:
  scene_hazards:
    source: plan
    section: §8.2.3
    title: {es: Riesgos, en: Hazards}
    note:
      es: Un lugar en calma engaña. Si no es seguro acercarse, habla con la víctima desde donde te vea hasta que Bomberos estabilice.
      en: A quiet scene misleads. If it is unsafe to go near, talk to the victim from where they see you until the fire crew has stabilised it.
    items:
      - {id: stability, text: {es: Vehículo inestable, en: Unstable vehicle}}
      - {id: electrical, text: {es: Riesgo eléctrico, en: Electrical hazard}}
      - id: high_voltage
        section: §8.1.1
        text: {es: Alta tensión (híbrido o eléctrico), en: High voltage (hybrid or electric)}
        detail: {es: No toques el motor., en: Do not touch the engine.}
      - {id: gas, text: {es: Fuga de gas, en: Gas leak}}
      - {id: fire, section: §7.2, text: {es: Incendio o derrame, en: Fire or spill}}
      - {id: airbags, text: {es: Airbags sin disparar, en: Undeployed airbags}}
      - {id: glass, text: {es: Cristales y aristas, en: Glass and sharp edges}}
      - {id: water, text: {es: Agua o puente, en: Water or a bridge}}
      - id: dangerous_goods
        text: {es: Mercancías peligrosas, en: Dangerous goods}
        detail: {es: Lee el panel naranja y pásalo por radio ya., en: Read the orange panel and radio it in now.}
        facts: {screen: panel}

  # `group` is the service whose task it is, or `all`.
  arrival_tasks:
    source: plan
    section: §8.2.3
    title: {es: Asegurar el lugar, en: Secure the scene}
    items:
      - {id: protected, group: all, section: §8.2.1, text: {es: Lugar protegido y señalizado, en: Scene protected and signed}, detail: {es: "Lo hace el primero que llega, con las luces puestas. Suple a otro servicio solo si nadie corre peligro (§7).", en: "Whoever arrives first does it, lights on. Cover for another service only if nobody is put in danger (§7)."}}
      - {id: access, group: traffic, section: §8.2.2, text: {es: Tráfico regulado y acceso controlado, en: Traffic directed and access controlled}, detail: {es: Nadie entra en la zona caliente sin EPI., en: Nobody enters the hot zone without PPE.}}
      - {id: helpers, group: traffic, text: {es: Profesionales fuera de servicio identificados, en: Off-duty professionals identified}, na: {es: No hay, en: None}}
      - {id: walkround, group: fire, text: {es: "Reconocimiento de 360°, por fuera y por dentro", en: "360° walk-round, outside and inside"}}
      - {id: opening, group: fire, text: {es: Acceso abierto hasta las víctimas, en: Way in to the victims made}, na: {es: No hace falta, en: Not needed}}
      - {id: ppe, group: medical, text: {es: Equipo sanitario con EPI, en: Medical crew in PPE}, detail: {es: "Casco, botas, manga larga y guantes. Baja por el lado sin tráfico.", en: "Helmet, boots, long sleeves and gloves. Get out on the side away from traffic."}}
      - {id: counted, group: all, text: {es: Recuento de víctimas hecho, en: Victims counted}}

  stabilisation:
    source: plan
    section: Anexo II
    title: {es: Estabilización, en: Stabilisation}
    items:
      - {id: none, text: {es: Sin estabilizar, en: Not stabilised}}
      - {id: emergency, text: {es: De emergencia, en: Emergency}}
      - {id: manual, text: {es: Manual, en: Manual}}
      - {id: complete, text: {es: Completa, en: Complete}}

  scene_commanders:
    source: plan
    section: §8.2.2
    title: {es: Quién manda, en: Who commands}
    items:
      - {id: traffic, text: {es: El agente de Tráfico de más empleo o antigüedad, en: The most senior traffic officer}}
      - {id: fire, text: {es: El de más rango del servicio de rescate, en: The highest rank of the rescue service}}
      - {id: medical, text: {es: El primer médico que llega con una unidad avanzada, en: The doctor of the first advanced unit}}

  methane:
    source: outside
    section: M/ETHANE
    title: {es: M/ETHANE}
    items:
      - {id: major, text: {es: M · Gran accidente, en: M · Major incident}}
      - {id: location, text: {es: E · Lugar exacto, en: E · Exact location}}
      - {id: type, text: {es: T · Tipo, en: T · Type}}
      - {id: hazards, text: {es: H · Riesgos, en: H · Hazards}}
      - {id: access, text: {es: A · Acceso, en: A · Access}}
      - {id: casualties, text: {es: N · Víctimas, en: N · Number of victims}}
      - {id: services, text: {es: E · Servicios, en: E · Emergency services}}
