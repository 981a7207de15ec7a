lists:
  # `facts.service` does the task. Anyone may do one without it, and `facts.by` says whose step it is.
  # A task is shown only while `facts.when` holds. `facts.step` words it as a next step.
  final_tasks:
    source: plan
    section: §8.5
    title: {es: Acciones finales, en: Final actions}
    items:
      - {id: body_screened, group: body, section: §8.5.8, text: {es: Cuerpo oculto a la vista, en: Body screened from view}, detail: {es: "No lo muevas. Usa lonas, paneles o un vehículo.", en: "Do not move it. Use sheets, panels or a vehicle."}, facts: {step: {es: "Ocultar el cuerpo, sin moverlo", en: "Screen the body without moving it"}, by: [traffic], when: &death {dead: {gte: 1}}}}
      - {id: court, group: body, section: §8.5.8, text: {es: Autoridad Judicial avisada, en: Court notified}, facts: {step: {es: "Avisar al juzgado", en: "Notify the court"}, service: traffic, when: *death}}
      - {id: body_recorded, group: body, section: §8.5.8, text: {es: "Posición del cuerpo anotada, fotografiada y marcada", en: "Body's position noted, photographed and marked"}, detail: {es: Antes de cualquier traslado., en: Before it is moved at all.}, facts: {step: {es: "Reseñar la posición del cuerpo", en: "Record the body's position"}, service: traffic, when: *death}}
      - {id: body_moved, group: body, section: §8.5.8, text: {es: "Traslado urgente por la Policía Judicial, comunicado al juez", en: "Urgent move by the judicial police, reported to the judge"}, detail: {es: "Solo como excepción, para despejar la vía.", en: "Only as an exception, to clear the road."}, na: {es: No se mueve, en: Not moved}, facts: {step: {es: "Decidir si se traslada el cuerpo", en: "Decide whether the body is moved"}, service: traffic, when: *death}}
      - {id: body_released, group: body, section: §8.5.8, text: {es: Levantamiento autorizado por el juez o su delegado, en: Removal authorised by the judge or their delegate}, facts: {step: {es: "Obtener el levantamiento", en: "Obtain leave to remove the body"}, service: traffic, when: *death}}
      - {id: perimeter, group: search, section: §8.5.1, text: {es: "Perímetro rastreado: no hay más víctimas", en: "Perimeter searched: no more victims"}, facts: {step: {es: "Rastrear el perímetro", en: "Search the perimeter"}, by: [fire, traffic]}}
      - {id: equipment, group: material, section: §8.5.1, text: {es: "Material recogido, limpio y revisado", en: "Equipment gathered, cleaned and checked"}, facts: {step: {es: "Recoger el material", en: "Gather the equipment"}, by: [fire]}}
      - {id: evidence, group: evidence, section: §8.5.3, text: {es: Vestigios protegidos e inspección ocular hecha, en: Evidence protected and scene inspected}, detail: {es: Avisa a los agentes antes de tocar un hallazgo., en: Tell the officers before touching a find.}, facts: {step: {es: "Proteger e inspeccionar los vestigios", en: "Protect and inspect the evidence"}, service: traffic}}
      - {id: interview, group: evidence, section: §8.5.3, text: {es: Primeros intervinientes entrevistados, en: First responders interviewed}, detail: {es: "Es obligatorio: qué se movió o cambió en el rescate.", en: "Mandatory: what the rescue moved or changed."}, facts: {step: {es: "Entrevistar a los intervinientes", en: "Interview the first responders"}, service: traffic}}
      - {id: photos, group: evidence, section: §8.5.3, text: {es: "Fotos iniciales entregadas, con su autor identificado", en: "First photos handed over, their author identified"}, detail: {es: No se difunden (§8.5.5)., en: They are not to be shared (§8.5.5).}, na: {es: No hay, en: None}, facts: {step: {es: "Recabar las fotos iniciales", en: "Collect the first photos"}, by: [traffic]}}
      - {id: belongings, group: evidence, section: §8.5.3, text: {es: Objetos personales bajo custodia, en: Belongings in safe keeping}, na: {es: No hay, en: None}, facts: {step: {es: "Custodiar los objetos personales", en: "Secure the belongings"}, service: traffic}}
      - {id: removal_authorised, group: removal, section: §8.5.4, text: {es: Retirada de vehículos autorizada, en: Vehicle removal authorised}, facts: {step: {es: "Autorizar la retirada de vehículos", en: "Authorise vehicle removal"}, service: traffic}}
      - {id: vehicles_removed, group: removal, section: §8.5.4, text: {es: Vehículos retirados y depósito comunicado al COTA, en: Vehicles removed and COTA told where to}, facts: {step: {es: "Retirar los vehículos", en: "Have the vehicles removed"}, service: traffic, needs: [removal_authorised]}}
      - {id: cleaning_authorised, group: cleaning, section: §8.5.5, text: {es: Limpieza autorizada, en: Cleaning authorised}, detail: {es: Limpiar antes borraría huellas., en: Cleaning sooner would erase traces.}, facts: {step: {es: "Autorizar la limpieza", en: "Authorise the cleaning"}, service: traffic}}
      - {id: sharps, group: cleaning, section: §8.5.5, text: {es: Punzantes y restos biológicos retirados, en: Sharps and biological waste removed}, na: {es: No hay, en: None}, facts: {step: {es: "Retirar punzantes y restos", en: "Remove sharps and waste"}, service: medical, needs: [cleaning_authorised]}}
      - {id: road_clean, group: cleaning, section: §8.5.5, text: {es: Calzada limpia, en: Road clean}, detail: {es: "La limpia conservación; con materias peligrosas coordina el mando de bomberos.", en: "Road maintenance cleans it; with dangerous substances the fire commander coordinates."}, facts: {step: {es: "Dejar limpia la calzada", en: "Have the road cleaned"}, by: [traffic], needs: [cleaning_authorised]}}
      - {id: identity, group: family, section: §8.5.7, text: {es: "Identidad, desenlace y destino confirmados por el COTA", en: "Identity, outcome and destination confirmed by COTA"}, detail: {es: Antes de hablar con la familia., en: Before speaking to the family.}, facts: {step: {es: "Confirmar la identidad con el COTA", en: "Confirm identity with COTA"}, service: traffic, when: &grave {serious_or_dead: {gte: 1}}}}
      - {id: family, group: family, section: §8.5.7, text: {es: Familia informada en persona, en: Family told in person}, detail: {es: "Una muerte la comunica la policía. De un grave que no puede avisar informa Tráfico si hay familia en el lugar; si no, el hospital. Si temes un shock, pide sanitarios al COTA.", en: "The police report a death. For a serious casualty who cannot, the traffic police tell any family on scene; otherwise the hospital does. If you fear shock, ask COTA for a medical crew."}, na: {es: Lo hace el hospital, en: Left to the hospital}, facts: {step: {es: "Informar a la familia", en: "Tell the family"}, service: traffic, when: *grave}}
      - {id: follow_up, group: family, section: §8.5.7, text: {es: Acordado avisar a Atestados de la evolución en 24 h, en: Agreed to update the investigators within 24 h}, facts: {step: {es: "Acordar el aviso de evolución", en: "Agree the 24-hour update"}, service: medical, when: {serious: {gte: 1}}}}
      - {id: victims_unit, group: family, section: §8.5.9, text: {es: Ofrecida la unidad de víctimas de la DGT (060), en: DGT victims' unit offered (060)}, facts: {step: {es: "Ofrecer la unidad de víctimas", en: "Offer the victims' unit"}, service: traffic, when: {victims: {gte: 1}}}}
      - {id: commanders, group: closing, section: §8.5.5, text: {es: Datos puestos en común entre los mandos, en: Commanders have shared their information}, facts: {step: {es: "Poner los datos en común", en: "Pool the information"}, by: [traffic]}}
      - {id: debriefing, group: closing, section: §10, text: {es: Reunión posterior acordada, en: Debriefing agreed}, na: {es: No hace falta, en: Not needed}}

  final_groups:
    source: plan
    section: §8.5
    items:
      - {id: body, section: §8.5.8, text: {es: Fallecidos, en: The dead}}
      - {id: search, section: §8.5.1, text: {es: Perímetro, en: Perimeter}}
      - {id: material, section: §8.5.1, text: {es: Material, en: Material}}
      - {id: evidence, section: §8.5.3, text: {es: Investigación, en: Investigation}}
      - {id: removal, section: §8.5.4, text: {es: Retirada de vehículos, en: Vehicle removal}}
      - {id: cleaning, section: §8.5.5, text: {es: Limpieza, en: Cleaning}}
      - {id: family, section: "§8.5.7, §8.5.9", text: {es: Familias, en: Families}}
      - {id: closing, section: "§8.5.5, §10", text: {es: Entre servicios, en: Between services}}

  used_material:
    source: plan
    section: §8.5.1, §8.5.5
    title: {es: Material, en: Material}
    items:
      - {id: collar, group: restock, text: {es: Collarines, en: Collars}}
      - {id: airway, group: restock, text: {es: Cánulas de Guedel, en: Guedel airways}}
      - {id: dressings, group: restock, text: {es: Vendas, en: Bandages}}
      - {id: board, group: return, text: {es: Tableros espinales, en: Spinal boards}}
      - {id: splint, group: return, text: {es: Férulas, en: Splints}}

  # Each is met when `facts.met` holds.
  reopening:
    source: plan
    section: §8.5.6
    title: {es: Antes de reabrir, en: Before reopening}
    items:
      - {id: perimeter, section: §8.5.1, text: {es: Perímetro rastreado, en: Perimeter searched}, facts: {met: {final.perimeter: true}}}
      - {id: evacuated, text: {es: Víctimas localizadas y evacuadas, en: Victims found and evacuated}, facts: {met: {to_evacuate: 0, unaccounted: 0}}}
      - {id: fire_left, text: {es: Bomberos fuera del lugar, en: Fire crews gone}, facts: {met: {on_scene.fire: false}}}
      - {id: vehicles_removed, text: {es: Vehículos retirados, en: Vehicles removed}, facts: {met: {final.vehicles_removed: true}}}
      - {id: road_clean, text: {es: Calzada limpia, en: Road clean}, facts: {met: {final.road_clean: true}}}
