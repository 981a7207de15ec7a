limits:
  water_team_size:
    {source: water, section: "§4.2.1", unit: people, min: 2, title: {es: Equipo mínimo, en: Smallest team}}
  water_helicopter_eta:
    source: water
    section: Anexo I
    unit: min
    value: 30
    title: {es: Llegada del helicóptero, en: "Helicopter's arrival"}
    note: {es: "Es una media desde que se pide.", en: "An average, from the request."}

lists:
  # `facts.check` names the list of the partner check that the role needs.
  water_roles:
    source: water
    section: "§5 y §7.6"
    title: {es: Equipo, en: Team}
    items:
      - id: commander
        text: {es: Mando, en: Commander}
        detail: {es: "A distancia, con vista de conjunto. Elige la técnica.", en: "Stands back, sees the whole. Chooses the technique."}
        facts: {check: efi_shore}
      - id: support
        text: {es: Apoyo, en: Support}
        detail: {es: "Líneas, instalaciones y embarcación.", en: "Lines, rigging and the boat."}
        facts: {check: efi_shore}
      - id: rescuer
        text: {es: Rescatador, en: Rescuer}
        detail: {es: Llega hasta la víctima., en: Goes to the victim.}
        facts: {check: efi_swimmer}
      - id: sos
        text: {es: Pareja SOS, en: SOS pair}
        detail: {es: Equipada para socorrer a los rescatadores., en: Kitted up to save the rescuers.}
        facts: {check: efi_swimmer}

  water_priorities:
    source: water
    section: "§6.2.2"
    title: {es: Orden de prioridad, en: Order of priority}
    items:
      - {id: self, text: {es: Tú, en: Yourself}}
      - {id: team, text: {es: Tu equipo, en: Your team}}
      - {id: victim, text: {es: La víctima, en: The victim}}

  water_preparations:
    source: water
    section: "§6.2, §7.7 y Anexo I"
    title: {es: Antes de entrar, en: Before anyone enters}
    items:
      - id: priorities
        group: briefing
        section: "§6.2.2"
        text: {es: Todos conocen el orden de prioridad, en: Everyone knows the order of priority}
      - id: airway
        group: briefing
        section: "§2 y §7.5.2"
        text: {es: Todos conocen el límite del chaleco, en: "Everyone knows the vest's limit"}
        detail:
          es: El chaleco NO mantiene fuera del agua las vías respiratorias de un nadador inconsciente. Hay que sujetarlo en todo momento. Y solo protege un tiempo limitado.
          en: "The vest does NOT keep an unconscious swimmer's airway out of the water. Someone must hold them at all times. And it protects for a limited time only."
      - id: lines
        group: rescue_plan
        section: Anexo I
        text: {es: Líneas de vida desde tierra, en: Lifelines from shore}
        na: {es: No es posible aquí, en: Not possible here}
      - id: helicopter
        group: rescue_plan
        section: Anexo I
        text: {es: Helicóptero activado o previsto, en: Helicopter called or planned for}
        detail: {es: Se pide a CECOES., en: Ask CECOES for it.}
        na: {es: No puede volar, en: Cannot fly}
      - id: boats
        group: rescue_plan
        section: Anexo I
        text: {es: Embarcaciones locales activadas o previstas, en: Local boats called or planned for}
        na: {es: No hay en la zona, en: None nearby}
      - id: team_throw_bag
        group: kit
        section: "§7.7"
        text: {es: Bolsa de lanzamiento de 20 o 25 m, en: 20 or 25 m throw bag}
      - id: reel
        group: kit
        section: "§7.7"
        text: {es: Carrete de 200 m, en: 200 m reel}
        na: {es: No hace falta, en: Not needed}
      - id: floats
        group: kit
        section: "§7.7"
        text: {es: Boya y brazo de rescate, en: Rescue buoy and tube}
        na: {es: No es posible llevarlos, en: Cannot be taken}
      - id: boards
        group: kit
        section: "§7.7"
        text: {es: Tabla de rescate, en: Rescue board}
        na: {es: No hace falta, en: Not needed}

  # From the least risky to the most.
  water_techniques:
    source: water
    section: "§4.2.3.1"
    title: {es: Técnica de rescate, en: Rescue technique}
    items:
      - id: reach
        text: {es: Alcanzar, en: Reach}
        detail: {es: "Pértiga, remo o mano. Siempre asegurado.", en: "Pole, oar or hand. Always secured."}
        facts: {risk: {es: Riesgo bajo, en: Low risk}}
      - id: throw
        text: {es: Lanzar, en: Throw}
        detail: {es: "Bolsa de 15 o 20 m, o un flotador.", en: "A 15 or 20 m bag, or a float."}
        facts: {risk: {es: Riesgo bajo, en: Low risk}}
      - id: boat
        text: {es: Embarcación, en: Boat}
        detail: {es: Exige mucho entrenamiento con ella., en: Needs much training with that boat.}
        facts: {risk: {es: No es de riesgo bajo, en: Not low risk}}
      - id: helicopter
        text: {es: Helicóptero, en: Helicopter}
        detail:
          es: "Lo limitan la oscuridad, el viento y el espacio. En los acantilados del norte, piénsalo antes de meter a nadie."
          en: "Limited by darkness, wind and space. On the northern cliffs, consider it before sending anyone in."
        facts: {risk: {es: Lo valora el mando, en: "The commander's call"}}
      - id: contact
        text: {es: Contacto, en: Contact}
        detail: {es: "Nadar y remolcar. Última opción, solo con entrenamiento.", en: "Swim and tow. The last resort, for the trained only."}
        facts: {risk: {es: Riesgo alto, en: High risk}}

  water_technique_reasons:
    source: outside
    section: motivos propuestos por la aplicación
    items:
      - {id: too_far, text: {es: La víctima está demasiado lejos, en: The victim is too far away}}
      - {id: cannot_hold, text: {es: La víctima no puede agarrarse, en: The victim cannot hold on}}
      - {id: tried, text: {es: Lo menos arriesgado ya falló, en: The safer ways have failed}}
      - {id: unavailable, text: {es: No hay otro medio a tiempo, en: Nothing else can come in time}}
      - {id: conditions, text: {es: El terreno o el agua lo impiden, en: The ground or the water rules them out}}

  water_phases:
    source: water
    section: "§6.1"
    title: {es: Fase, en: Phase}
    items:
      - {id: locate, text: {es: Localizar, en: Locate}}
      - {id: access, text: {es: Acceder, en: Access}}
      - {id: stabilise, text: {es: Estabilizar, en: Stabilise}}
      - {id: transport, text: {es: Transportar, en: Transport}}

  whistle_signals:
    source: water
    section: "§7.6"
    title: {es: Silbato, en: Whistle}
    items:
      - {id: stop, text: {es: STOP, en: STOP}, detail: {es: Alto, en: Stop}, facts: {blasts: 1}}
      - {id: pay_out, text: {es: SOLTAR, en: SOLTAR}, detail: {es: Dame cuerda, en: Give me rope}, facts: {blasts: 2}}
      - {id: take_in, text: {es: RECOGE, en: RECOGE}, detail: {es: Recoge cuerda, en: Take in rope}, facts: {blasts: 3}}
