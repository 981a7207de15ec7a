limits:
  plan_emergency: {source: plan, section: "§8.3", unit: min, value: 3}
  plan_a: {source: plan, section: "§8.3", unit: min, value: 20}
  plan_b: {source: plan, section: "§8.3", unit: min, value: 10}

tables:
  plan:
    source: plan
    section: "§8.3"
    rows:
      - when: {condition: arrest}
        then: {plan: emergency}
        text: {es: Parada cardiorrespiratoria, en: Cardiorespiratory arrest}
      - when: {danger: true}
        then: {plan: emergency}
        text: {es: El entorno es un peligro, en: The surroundings are a danger}
      - when: {condition: unconscious}
        then: {plan: b}
        text: {es: La víctima está inconsciente, en: The victim is unconscious}
      - when: {condition: serious}
        then: {plan: b}
        text: {es: La víctima está grave, en: The victim is in a serious condition}
      - when: {condition: stable}
        then: {plan: a}
        text: {es: La víctima está estable, en: The victim is stable}

lists:
  plans:
    source: plan
    section: "§8.3"
    items:
      - id: emergency
        text: {es: Plan de Emergencia, en: Emergency plan}
        detail:
          es: Hueco mínimo y extracción a mano, sin inmovilizar. La vida va antes que la función.
          en: Smallest opening, out by hand, no immobilisation. Life comes before function.
        facts: {approximate: true}
      - id: b
        text: {es: Plan B, en: Plan B}
        detail:
          es: Salida rápida. Mucho espacio dentro, hueco justo fuera; tabla con el menor ángulo posible.
          en: Quick exit. Most room inside, a small opening; board at the least possible angle.
      - id: a
        text: {es: Plan A, en: Plan A}
        detail:
          es: Salida segura. Todo el espacio posible dentro y fuera; tabla en ángulo cero.
          en: Safe exit. All possible room inside and out; board at zero angle.

  conditions:
    source: plan
    section: "§8.3"
    items:
      - {id: stable, text: {es: Estable, en: Stable}}
      - {id: serious, text: {es: Grave, en: Serious}}
      - {id: unconscious, text: {es: Inconsciente, en: Unconscious}}
      - {id: arrest, text: {es: Parada (PCR), en: Arrest}}

  entrapment:
    source: plan
    section: "§8.1.2"
    items:
      - id: none
        text: {es: Sin atrapar, en: Not trapped}
        detail: {es: Puede salir sin ayuda., en: Can get out unaided.}
      - id: mechanical
        text: {es: Mecánico, en: Mecánico}
        detail: {es: Las puertas o salidas no abren., en: The doors or exits will not open.}
      - id: physical_1
        text: {es: Físico 1, en: Físico 1}
        detail: {es: Sus lesiones le impiden salir., en: Injuries keep them from leaving.}
        note:
          es: Un vehículo entero puede ocultar lesiones graves. No se le saca sin valoración sanitaria, salvo riesgo inminente (§8.2.3).
          en: An intact vehicle can hide serious injuries. No extraction before a medical assessment, unless the risk is imminent (§8.2.3).
      - id: physical_2
        text: {es: Físico 2, en: Físico 2}
        detail:
          es: Tiene parte del cuerpo aprisionada, dentro o fuera del vehículo.
          en: Part of the body is pinned, inside or outside the vehicle.
        note:
          es: Liberación coordinada entre bomberos y sanitarios, con el plan ya preparado. Si afecta a la vía aérea, liberar antes que nada (§8.2.3).
          en: Fire and medical commanders release together, with the plan already prepared. If the airway is affected, release first (§8.2.3).
