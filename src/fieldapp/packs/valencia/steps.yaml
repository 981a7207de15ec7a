lists:
  phases:
    source: plan
    section: §8, Anexo II
    items:
      - {id: call, section: §8.1, text: {es: Aviso, en: Call}}
      - {id: arrival, section: §8.2, text: {es: Llegada, en: Arrival}}
      - {id: victims, section: §8.2, text: {es: Atención a las víctimas, en: Care of the victims}}
      - {id: extrication, section: §8.3, text: {es: Excarcelación, en: Extrication}}
      - {id: extraction, section: §8.4, text: {es: Extracción, en: Extraction}}
      - {id: final, section: §8.5, text: {es: Acciones finales, en: Final actions}}
      - {id: reopened, section: §8.5.6, text: {es: Vía reabierta, en: Road reopened}}
      - {id: closed, text: {es: Cerrado, en: Closed}}

  # A service's next step is its first one whose `when` holds and whose `after` are no longer open.
  # With `commander`, the rest of that service waits for it.
  # With `cover`, it falls to whoever is on scene while its own service is not (§7).
  # `tasks` stands for those groups of `final_tasks`. docs/plan.md lists the facts.
  steps:
    source: plan
    section: §8.2.3
    items:
      - {id: call, section: §8.1.1, text: {es: Tomar los datos del aviso, en: Take the call's details}, facts: {by: [desk], when: {phase: call, call_taken: false}, screen: [call]}}
      - {id: dispatch, section: §8.1.4, text: {es: Movilizar los servicios, en: Dispatch the services}, facts: {by: [desk], when: {to_dispatch: {gte: 1}, rescuing: true}, screen: [call, dispatch]}}
      - {id: radio, section: §8.1.3, text: {es: Pasar al grupo de radio conjunto, en: Switch to the joint radio group}, facts: {by: [fire, medical], when: {me.stage: away, me.tuned: false}, tap: tune}}
      - {id: arrive, section: §8.1.5, text: {es: Llegar al lugar, en: Reach the scene}, facts: {by: &crews [fire, medical, traffic], when: {me.stage: away}, tap: arrive}}
      - {id: airway, text: {es: Liberar la vía aérea antes de cualquier plan, en: Release the airway before any plan}, facts: {by: [fire], when: {airway_trapped: {gte: 1}}, screen: [victims, triage], urgent: true}}
      - {id: review, section: §8.3, text: {es: "Revisar el plan: la víctima está peor", en: "Review the plan: the victim is worse"}, facts: {by: [fire], commander: true, when: {to_review: {gte: 1}}, screen: [extrication], urgent: true}}
      - {id: protect, section: §8.2.1, text: {es: Proteger y señalizar el lugar, en: Protect and sign the scene}, facts: {by: [traffic], cover: true, when: {arrival.protected: false, reopened: false}, screen: [arrival]}}
      - {id: zones, text: {es: Fijar las zonas, en: Set the zones}, facts: {by: [traffic], cover: true, when: {zones: false, phase: &early [call, arrival, victims]}, screen: [zones]}}
      - {id: hand_over, text: {es: Traspasar la situación a quien llega, en: Hand over to the arriving service}, facts: {by: *crews, when: {me.to_brief: {gte: 1}, rescuing: true}, screen: [arrival, report]}}
      - {id: report, text: {es: Dar el informe de llegada, en: Give the arrival report}, facts: {by: *crews, when: {me.first: true, reported: false, phase: *early}, screen: [arrival, report]}}
      - {id: access, section: §8.2.2, text: {es: Regular el tráfico y controlar el acceso, en: Direct traffic and control access}, facts: {by: [traffic], when: {arrival.access: false, rescuing: true}, screen: [arrival]}}
      - {id: hazards, text: {es: Reconocer los riesgos en 360°, en: "Survey the hazards, all 360°"}, facts: {by: [fire], when: {needed.fire: true, hazards_unknown: {gte: 1}, hot_zone_safe: false, phase: *early}, screen: [arrival, hazards]}}
      - {id: safe, text: {es: Declarar segura la zona caliente, en: Declare the hot zone safe}, facts: {by: [fire], commander: true, when: &unsafe {needed.fire: true, hot_zone_safe: false, rescuing: true}, screen: [zones]}}
      - {id: enter, text: {es: Entrar en la zona caliente, en: Enter the hot zone}, facts: {by: [fire, medical], when: *unsafe, after: [safe]}}
      - {id: stabilise, text: {es: Estabilizar los vehículos, en: Stabilise the vehicles}, facts: {by: [fire], when: {needed.fire: true, stabilised: false, phase: *early}, screen: [arrival, vehicles]}}
      - {id: count, text: {es: Localizar a todas las víctimas, en: Find every victim}, facts: {by: [medical], cover: true, when: {all_found: false}, screen: [victims]}}
      - {id: triage, text: {es: Hacer el triaje, en: Triage the victims}, facts: {by: [medical], cover: true, when: {victims: {gte: 2}, untriaged: {gte: 1}}, after: [safe], screen: [victims, triage]}}
      - {id: survey, text: {es: Hacer la valoración ABCD, en: Make the ABCD survey}, facts: {by: [medical], cover: true, when: {unsurveyed: {gte: 1}}, after: [safe], screen: [victims]}}
      - {id: condition, text: {es: Dar el estado y el atrapamiento, en: Give the condition and the entrapment}, facts: {by: [medical], cover: true, when: {unassessed: {gte: 1}}, after: [safe], screen: [extrication]}}
      - {id: plan, section: §8.3, text: {es: Elegir el plan de excarcelación, en: Choose the extrication plan}, facts: {by: [fire], commander: true, when: {unplanned: {gte: 1}}, after: [condition], screen: [extrication]}}
      - {id: extract, section: §8.4, text: {es: Excarcelar y extraer, en: Cut out and extract}, facts: {by: [fire], when: {trapped: {gte: 1}}, after: [plan], screen: [extraction]}}
      - {id: control, text: {es: Controlar los riesgos, en: Control the hazards}, facts: {by: [fire], when: {hazards_present: {gte: 1}, rescuing: true}, screen: [arrival, hazards]}}
      - {id: classify, section: §10, text: {es: Clasificar a las víctimas para Tráfico, en: Classify the victims for the traffic police}, facts: {by: [medical], when: {unclassified: {gte: 1}}, after: [safe], screen: [victims, outcome]}}
      - {id: evacuate_free, text: {es: Evacuar a quien ya está fuera, en: Evacuate whoever is out}, facts: {by: [medical], when: {evacuable: {gte: 1}, trapped: {gte: 1}}, after: [safe], screen: [victims, outcome]}}
      - {id: evacuate, text: {es: Evacuar a las víctimas, en: Evacuate the victims}, facts: {by: [medical], when: {to_evacuate: {gte: 1}}, after: [safe, condition, extract], screen: [victims, outcome]}}
      - {id: reassess, section: §8.3, text: {es: Reevaluar durante el rescate, en: Reassess during the rescue}, facts: {by: [medical], when: {trapped: {gte: 1}}, after: [safe], screen: [victims]}}
      - {id: body, text: {es: Fallecidos, en: The dead}, facts: {tasks: [body]}}
      - {id: clear_up, text: {es: Acciones finales, en: Final actions}, facts: {tasks: [search, material, evidence, removal, cleaning], after: [count, condition, extract]}}
      - {id: fire_leaves, section: §8.5.2, text: {es: Retirar las dotaciones, en: Withdraw the crews}, facts: {by: [fire], when: {on_scene.fire: true}, after: [count, condition, extract], tap: leave}}
      - {id: reopen, section: §8.5.6, text: {es: Restablecer la circulación, en: Reopen the road}, facts: {by: [traffic], when: {reopened: false}, after: [count, evacuate, perimeter, fire_leaves, vehicles_removed, road_clean], screen: [final, reopen]}}
      - {id: aftermath, text: {es: Familias y puesta en común, en: Families and pooling}, facts: {tasks: [family, closing], after: [count, evacuate]}}
      - {id: medical_leaves, section: §8.5.2, text: {es: Retirar las unidades, en: Withdraw the units}, facts: {by: [medical], when: {on_scene.medical: true}, after: [count, evacuate], tap: leave}}
      - {id: close, section: §8.5.6, text: {es: Cerrar el incidente, en: Close the incident}, facts: {by: [traffic, desk], when: {me.closes: true}, after: [reopen], tap: close}}
