# What the log suggests. Every row that applies counts. The facts are `code`, `type`, `victims`, `trapped`, `panel`,
# `condition.ID` for a condition that holds, and `answer.FIELD` for the option chosen.
tables:
  moves:
    source: outside
    section: a partir de la definición de cada táctica
    rows:
      - when:
          code: [TG1, TG2, TPC1, TPC2, TPC3, TPC4, TPC5, TPF1, TPF2, TPF3, TPF4, TPF5, T1, T2,
            TXORI1, TXORIA, TXORIB, TXORIG, U1, U2, U3, LURRA, BREC]
          victims: {gte: 5}
        then: {code: IMV}
        text: {es: Hay muchas víctimas registradas., en: Many victims are logged.}
        note:
          es: El documento no da una cifra. Se sugiere desde 5 víctimas, un umbral ajeno a los procedimientos.
          en: The document gives no figure. It is suggested from 5 victims, a threshold from outside the procedures.
      - when: {code: [TG1, TG2], condition.many-affected: true}
        then: {code: IMV}
        text: {es: Hay un gran número de afectados., en: Many people are affected.}
      - when: {code: TG1, victims: {gte: 1}}
        then: {code: TG2}
        text: {es: Hay víctimas registradas., en: Victims are logged.}
      - when: {code: none, type: traffic, victims: {gte: 1}}
        then: {code: TG2}
        text: {es: Hay víctimas registradas., en: Victims are logged.}
      - when: {code: [TG1, TG2], panel: true}
        then: {code: TPC1}
        text:
          es: Se ha leído un panel naranja. Con daños, vuelco, fuga o fuego es de TPC2 a TPC5.
          en: An orange panel was read. With damage, an overturn, a leak or fire it is TPC2 to TPC5.
      - when: {code: [T1, T2], panel: true}
        then: {code: TPF1}
        text:
          es: Se ha leído un panel naranja. Con daños, descarrilamiento, fuga o fuego es de TPF2 a TPF5.
          en: An orange panel was read. With damage, a derailment, a leak or fire it is TPF2 to TPF5.
      - when: {code: [TPC1, TPC2, TPC3, TPC4], answer.load: explosion}
        then: {code: TPC5}
        text: &explosion {es: La carga ha explotado., en: The load has exploded.}
      - when: {code: [TPF1, TPF2, TPF3, TPF4], answer.load: explosion}
        then: {code: TPF5}
        text: *explosion
      - when: {code: [TPC1, TPC2, TPC3], answer.load: load-fire}
        then: {code: TPC4}
        text: &fire {es: Arde el continente o la carga., en: The container or its load is on fire.}
      - when: {code: [TPF1, TPF2, TPF3], answer.load: load-fire}
        then: {code: TPF4}
        text: *fire
      - when: {code: [TPC1, TPC2], answer.load: leak}
        then: {code: TPC3}
        text: &leak {es: Hay fuga o derrame., en: There is a leak or a spill.}
      - when: {code: [TPF1, TPF2], answer.load: leak}
        then: {code: TPF3}
        text: *leak
      - when: {code: TPC1, answer.container-state: [damaged, on-side, upside-down, derailed]}
        then: {code: TPC2}
        text: &damaged {es: El continente está dañado o volcado., en: The container is damaged or overturned.}
      - when: {code: TPF1, answer.container-state: [damaged, on-side, upside-down, derailed]}
        then: {code: TPF2}
        text: *damaged
      - when: {code: SG3, answer.chemicals-at-risk: "yes"}
        then: {code: KIMIKA}
        text: {es: El incendio amenaza materias peligrosas., en: The fire threatens dangerous substances.}
      - when: {code: KIMIKA, answer.off-site-plan: "yes"}
        then: {code: PEE}
        text: {es: La empresa tiene Plan de Emergencia Exterior., en: The company has an off-site emergency plan.}
      - when: {code: LURRA, answer.ground: collapse, condition.buried: true}
        then: {code: BREC}
        text: {es: Hay personas bajo una estructura colapsada., en: People are under a collapsed structure.}
      - when: {code: H1, answer.urban-rescue: collapse}
        then: {code: BREC}
        text: {es: Hay un derrumbamiento., en: A structure has collapsed.}

  # Conditions that are ticked from the log, until somebody ticks or clears them.
  implied-conditions:
    source: outside
    section: a partir de los datos recogidos
    rows:
      - {when: {victims: {gte: 1}}, then: {conditions: [casualties, injured, people]}}
      - {when: {trapped: true}, then: {conditions: [occupants, trapped, rescue-needed]}}
      - {when: {answer.inside: "yes"}, then: {conditions: [occupants]}}
      - {when: {answer.inside: unknown}, then: {conditions: [occupants-unknown]}}
      - {when: {answer.vehicle-place: other-level}, then: {conditions: [unstable]}}
      - {when: {answer.buried: "yes"}, then: {conditions: [buried]}}
      - {when: {answer.fall: "yes"}, then: {conditions: [fall-risk]}}
      - {when: {answer.reachable: "no"}, then: {conditions: [no-access]}}
      - {when: {answer.urban-rescue: lift}, then: {conditions: [lifts]}}
      - {when: {answer.inland: estuary}, then: {conditions: [estuary]}}
      - {when: {answer.way: railway}, then: {conditions: [railway]}}
