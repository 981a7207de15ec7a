# What each service sends first. Facts: trapped, major, second_engine_min, injuries, dangerous_goods.
tables:
  dispatch_fire:
    source: plan
    section: §8.1.4
    title: {es: Bomberos, en: Fire}
    rows:
      - when: {major: true}
        then: {units: {BUP: 3, BNP: 2, UPC: 1, UMJ: 2}}
        text: {es: Gran accidente., en: Major accident.}
      - when: {trapped: {gte: 2}}
        then: {units: {BUP: 2, UPC: 1}}
        text: {es: "Accidente grave: dos o más atrapados.", en: "Serious accident: two or more trapped."}
        note:
          es: "El plan titula este caso «> 2 atrapados» y luego lo define como dos o más. Se aplica desde dos."
          en: "The plan heads this case “> 2 trapped” and then defines it as two or more. It applies from two."
      - when: {trapped: 1, second_engine_min: {lt: 20}}
        then: {units: {BUP: 2, UPC: 1}}
        text:
          es: Un atrapado, y la segunda BUP llega en menos de 20 minutos.
          en: One trapped, and the second BUP is under 20 minutes away.
      - when: {trapped: 1}
        then: {units: {BUP: 1, UPC: 1}}
        text:
          es: Un atrapado. Conviene una segunda BUP solo si llega en menos de 20 minutos.
          en: One trapped. A second BUP is advisable only if it is under 20 minutes away.
      - when: {trapped: 0}
        then: {units: {BUP: 1}}
        text:
          es: "Sin atrapados: control de riesgos o limpieza, cuando lo pide Tráfico."
          en: "Nobody trapped: hazard control or cleaning, when the traffic police ask for it."

  dispatch_medical:
    source: plan
    section: §8.1.4
    title: {es: Sanitarios, en: Medical}
    rows:
      - when: {major: true}
        then: &several {send: [samu_svb]}
        text: &several_why
          es: El CICU decide cuántas según las víctimas. Entre los médicos de SAMU, manda quien llega antes.
          en: CICU decides how many from the casualties. The first SAMU doctor on scene takes command.
      - {when: {trapped: {gte: 2}}, then: *several, text: *several_why}
      - when: {trapped: 1}
        then: {send: [samu]}
        text: {es: Con un atrapado se prefiere un SAMU., en: With someone trapped a SAMU is preferred.}
      - when: {injuries: serious}
        then: {send: [samu]}
        text: {es: Con heridos graves se prefiere un SAMU., en: With serious injuries a SAMU is preferred.}
      - when: {injuries: fatal}
        then: {send: [samu]}
        text: {es: Solo un médico certifica una muerte., en: Only a doctor certifies a death.}
        note:
          es: "El plan no trata aparte este aviso: se toma como herido grave hasta la certificación."
          en: "The plan has no case for this call: it counts as a serious injury until certified."
      - when: {injuries: none}
        then: {send: []}
        text: {es: Salen cuando se confirman heridos., en: They go once injuries are confirmed.}
      - when: {injuries: slight}
        then: {send: [nearest]}
        text: {es: Lo elige el CICU., en: CICU chooses which.}
      - then: {send: [nearest]}
        text:
          es: Sin datos fiables, si se sospechan heridos se activan los tres servicios (§8.1.1).
          en: With no reliable data, suspected injuries activate all three services (§8.1.1).

  dispatch_traffic:
    source: plan
    section: §8.1.4
    title: {es: Tráfico, en: Traffic police}
    rows:
      - when: {dangerous_goods: true}
        then: {send: [patrol, investigators, transport_specialists]}
        text: {es: Las mercancías peligrosas activan su propio protocolo., en: Dangerous goods activate their own protocol.}
      - when: {injuries: [serious, fatal]}
        then: {send: [patrol, investigators]}
        text: {es: Con graves o fallecidos siempre hay atestado., en: Serious injury or death always means a formal report.}
      - when: {major: true}
        then: {send: [patrol, investigators]}
        text: {es: El tamaño del accidente aconseja un atestado., en: The size of the accident calls for a formal report.}
        note:
          es: El plan lo deja a juicio del servicio, según los vehículos y los daños.
          en: The plan leaves it to the service, by the vehicles and the damage.
      - then: {send: [patrol]}
        text:
          es: Acude siempre. Se añade Atestados si hay graves, indicios de delito, muchos vehículos o grandes daños.
          en: Always attends. Add investigators for serious injury, signs of a crime, many vehicles or heavy damage.

lists:
  dispatch_resources:
    source: plan
    section: §8.1.4
    title: {es: Recursos, en: Resources}
    items:
      - {id: BUP, group: fire, text: {es: Bomba urbana pesada, en: Heavy pumper}, detail: {es: Un cabo (casco rojo) y tres bomberos (amarillo), en: A corporal (red helmet) and three firefighters (yellow)}}
      - {id: BNP, group: fire, text: {es: Bomba nodriza pesada, en: Heavy tanker}, detail: {es: Dos bomberos (casco amarillo), en: Two firefighters (yellow helmet)}}
      - {id: UPC, group: fire, text: {es: Unidad de mando, en: Command unit}, detail: {es: Un sargento (casco plateado), en: A sergeant (silver helmet)}}
      - {id: UMJ, group: fire, text: {es: Unidad de jefatura, en: Senior officer's unit}, detail: {es: Un oficial (casco blanco) o un jefe de parque (plateado), en: An officer (white helmet) or a station chief (silver)}}
      - {id: UMC, group: fire, text: {es: Unidad móvil de mando, en: Mobile command post}, detail: {es: Dos operadores, en: Two operators}}
      - {id: samu, group: medical, text: {es: SAMU, en: SAMU}}
      - {id: samu_svb, group: medical, text: {es: Unidades SAMU y SVB, en: SAMU and SVB units}}
      - {id: nearest, group: medical, text: {es: "El recurso más cercano: SVB, Atención Primaria o TNA", en: "The nearest resource: SVB, primary care or TNA"}}
      - {id: patrol, group: traffic, text: {es: La patrulla más cercana, en: The nearest patrol}}
      - {id: investigators, group: traffic, text: {es: Equipo de Atestados, en: Accident investigation team}}
      - {id: transport_specialists, group: traffic, text: {es: Especialistas de transportes, en: Transport specialists}}
