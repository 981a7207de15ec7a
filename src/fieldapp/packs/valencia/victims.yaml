lists:
  survey_signs:
    source: plan
    section: §8.2.3
    items:
      - {id: airway, text: {es: A · Vía aérea, en: A · Airway}}
      - {id: breathing, text: {es: B · Respiración, en: B · Breathing}}
      - {id: pulse, text: {es: C · Pulso central, en: C · Central pulse}}
      - {id: bleeding, text: {es: C · Hemorragia, en: C · Bleeding}}
      - {id: consciousness, text: {es: D · Consciencia (AVDN), en: D · Consciousness (AVPU)}}

  # Within a sign, a higher `rank` is worse. `condition` is what the finding suggests to the table `plan`.
  survey_findings:
    source: plan
    section: §8.2.3
    title: {es: Valoración ABCD, en: ABCD survey}
    note:
      es: El plan no liga cada hallazgo a un estado. La aplicación lo hace para proponer un plan más rápido.
      en: The plan ties no finding to a condition. The app does so to suggest a faster plan.
    items:
      - {id: clear, group: airway, text: {es: Libre, en: Clear}, facts: {rank: 0}}
      - {id: opened, group: airway, text: {es: Abierta con maniobra, en: Opened by hand}, facts: {rank: 1}}
      - {id: obstructed, group: airway, text: {es: Obstruida, en: Obstructed}, facts: {rank: 2, condition: serious}}
      - {id: normal, group: breathing, text: {es: Correcta, en: Normal}, facts: {rank: 0}}
      - {id: laboured, group: breathing, text: {es: Con dificultad, en: Laboured}, facts: {rank: 1, condition: serious}}
      - {id: not_breathing, group: breathing, text: {es: No respira, en: Not breathing}, facts: {rank: 2, condition: arrest}}
      - {id: strong, group: pulse, text: {es: Correcto, en: Normal}, facts: {rank: 0}}
      - {id: weak, group: pulse, text: {es: Débil, en: Weak}, facts: {rank: 1, condition: serious}}
      - {id: no_pulse, group: pulse, text: {es: Sin pulso, en: No pulse}, facts: {rank: 2, condition: arrest}}
      - {id: not_bleeding, group: bleeding, text: {es: No se aprecia, en: None seen}, facts: {rank: 0}}
      - {id: external, group: bleeding, text: {es: Externa, en: External}, facts: {rank: 1}}
      - {id: internal, group: bleeding, text: {es: Posible interna, en: Possibly internal}, facts: {rank: 2, condition: serious}}
      - {id: alert, group: consciousness, text: {es: Alerta, en: Alert}, facts: {rank: 0}}
      - {id: voice, group: consciousness, text: {es: Verbal, en: Voice}, facts: {rank: 1}}
      - {id: pain, group: consciousness, text: {es: Dolor, en: Pain}, facts: {rank: 2, condition: unconscious}}
      - {id: unresponsive, group: consciousness, text: {es: No responde, en: Unresponsive}, facts: {rank: 3, condition: unconscious}}

  victim_care:
    source: plan
    section: §8.2.3
    title: {es: Cuidados, en: Care}
    items:
      - {id: oxygen, text: {es: Oxígeno, en: Oxygen}, detail: {es: Díselo al mando de bomberos., en: Tell the fire commander.}}
      - {id: collar, text: {es: Control cervical y collarín, en: Head held and collar on}}
      - {id: cover, section: §8.3, text: {es: Protección blanda y dura, en: Soft and hard protection}, detail: {es: También para quien la acompaña., en: For whoever is with them too.}}
      - {id: support, text: {es: Apoyo psicológico, en: Reassurance}}
      - {id: board, text: {es: Inmovilización en tablero, en: Immobilised on a board}}
      - {id: shelter, text: {es: A resguardo en el nido de heridos, en: Sheltered at the casualty point}}

  injury_regions:
    source: plan
    section: §8.2.3, §8.4
    title: {es: Posibles lesiones, en: Possible injuries}
    items:
      - {id: head, text: {es: Cabeza, en: Head}}
      - {id: spine, text: {es: Cuello o espalda, en: Neck or back}}
      - {id: chest, text: {es: Tórax, en: Chest}}
      - {id: abdomen, text: {es: Abdomen o pelvis, en: Abdomen or pelvis}}
      - {id: arms, text: {es: Brazos, en: Arms}}
      - {id: legs, text: {es: Piernas, en: Legs}}

  severities:
    source: plan
    section: §10
    title: {es: Clasificación, en: Classification}
    note: {es: Es lo único de su salud que sale en los informes., en: It is all that reports say of their health.}
    items:
      - {id: ileso, text: {es: Ileso, en: Uninjured}}
      - {id: leve, text: {es: Leve, en: Slightly injured}}
      - {id: grave, text: {es: Grave, en: Seriously injured}}
      - {id: fallecido, section: §8.2.3, text: {es: Fallecido, en: Dead}, detail: {es: Solo si lo certifica un médico., en: Only when a doctor certifies it.}}

  evacuation_means:
    source: plan
    section: §7.3, §8.1.4
    title: {es: Evacuación, en: Evacuation}
    items:
      - {id: samu, text: {es: SAMU}}
      - {id: sve, text: {es: SVE}}
      - {id: svb, text: {es: SVB}}
      - {id: tna, text: {es: TNA}}
      - {id: helicopter, text: {es: Helicóptero, en: Helicopter}}
      - {id: discharged, text: {es: Sin traslado, en: Not transported}}

  triage_tags:
    source: outside
    section: START
    items:
      - {id: red, text: {es: Rojo, en: Red}, detail: {es: Inmediato, en: Immediate}}
      - {id: yellow, text: {es: Amarillo, en: Yellow}, detail: {es: Puede esperar, en: Delayed}}
      - {id: green, text: {es: Verde, en: Green}, detail: {es: Camina, en: Walking}}
      - {id: black, text: {es: Negro, en: Black}, detail: {es: No respira, en: Not breathing}}

  tool_operations:
    source: plan
    section: §8.3, Anexo II
    title: {es: Avisar antes de cada operación, en: Warn before each operation}
    items:
      - {id: cut, text: {es: Corte, en: Cutting}}
      - {id: spread, text: {es: Separación, en: Spreading}}
      - {id: shift, text: {es: Desplazamiento, en: Pushing}}
      - {id: lift, text: {es: Elevación, en: Lifting}}
      - {id: glass, text: {es: Cristales, en: Glass}}

  # Asked in this order, until the table `start` decides.
  start_questions:
    source: outside
    section: START
    title: {es: Triaje START, en: START triage}
    note: {es: "Es para adultos. El plan pide un triaje, sin decir cuál.", en: "It is for adults. The plan asks for triage, and names no method."}
    items:
      - {id: walks, text: {es: "¿Camina?", en: "Walking?"}}
      - {id: breathes, text: {es: "¿Respira, con la vía aérea abierta?", en: "Breathing, with the airway open?"}}
      - {id: needed_airway, text: {es: "¿Solo respira tras abrirle la vía aérea?", en: "Breathing only once the airway was opened?"}}
      - {id: fast_breathing, text: {es: "¿Más de 30 respiraciones por minuto?", en: "Over 30 breaths a minute?"}}
      - {id: poor_perfusion, text: {es: "¿Falta el pulso radial, o el relleno pasa de 2 s?", en: "Radial pulse missing, or refill over 2 s?"}}
      - {id: obeys, text: {es: "¿Obedece órdenes sencillas?", en: "Obeys simple commands?"}}

  extraction_checks:
    source: plan
    section: §8.4, Anexo II
    title: {es: Preparar la extracción, en: Prepare the extraction}
    items:
      - {id: announced, group: prepare, section: §8.3, text: {es: "Plan comunicado a todos, también a Tráfico", en: "Plan told to everyone, traffic police included"}}
      - {id: glass, group: prepare, text: {es: Cristales gestionados, en: Glass managed}}
      - {id: trim, group: prepare, text: {es: Zonas de corte destapizadas, en: Trim stripped where cuts go}}
      - {id: edges, group: prepare, text: {es: Aristas protegidas, en: Sharp edges covered}}
      - {id: restabilised, group: prepare, text: {es: Estabilización revisada, en: Stabilisation checked again}}
      - {id: safe_point, group: prepare, text: {es: Punto sanitario seguro acordado, en: Safe medical point agreed}}
      - {id: briefed, group: prepare, text: {es: Equipo informado por los sanitarios, en: Team briefed by the medical crew}}
      - {id: head, group: position, text: {es: Control cervical, en: Head and neck}, detail: {es: Dirige la maniobra, en: Leads the move}}
      - {id: body_1, group: position, text: {es: Primero a la víctima, en: First on the victim}}
      - {id: body_2, group: position, text: {es: Segundo a la víctima, en: Second on the victim}}
      - {id: body_3, group: position, text: {es: Tercero a la víctima, en: Third on the victim}}
      - {id: board, group: position, text: {es: Tablero espinal, en: Spinal board}, detail: {es: Suele ser el mando de bomberos, en: Usually the fire commander}}

  extraction_calls:
    source: plan
    section: §8.4
    title: {es: Voces de la maniobra, en: Calls of the move}
    items:
      - {id: ready, text: {es: Preparados, en: Preparados (ready)}, detail: {es: Di qué movimiento viene., en: Say which move comes next.}}
      - {id: tension, text: {es: Tensión, en: Tensión (take the weight)}, detail: {es: Todos toman el peso., en: Everyone takes the weight.}}
      - {id: go, text: {es: Ya, en: Ya (go)}, detail: {es: Todos mueven a la vez., en: Everyone moves together.}}

tables:
  start:
    source: outside
    section: START
    rows:
      - {when: {walks: true}, then: {tag: green}}
      - when: {breathes: false}
        then: {tag: black}
        note: {es: La tarjeta negra no certifica una muerte., en: A black tag does not certify a death.}
      - {when: {needed_airway: true}, then: {tag: red}}
      - {when: {fast_breathing: true}, then: {tag: red}}
      - {when: {poor_perfusion: true}, then: {tag: red}}
      - {when: {obeys: false}, then: {tag: red}}
      - {when: {obeys: true}, then: {tag: yellow}}

  # The order that is suggested; lower goes first. A commander's own order overrides all but rank 0.
  rescue_priority:
    source: outside
    section: START
    note:
      es: El plan antepone la vía aérea atrapada (§8.2.3). El orden por colores es el de START.
      en: The plan puts a trapped airway first (§8.2.3). The order of the colours is START's.
    rows:
      - {when: {airway_trapped: true}, then: {rank: 0}}
      - {when: {tag: red}, then: {rank: 1}}
      - {when: {tag: yellow}, then: {rank: 3}}
      - {when: {tag: green}, then: {rank: 4}}
      - {when: {tag: black}, then: {rank: 5}}
      - {then: {rank: 2}, text: {es: Sin triaje todavía., en: Not triaged yet.}}
