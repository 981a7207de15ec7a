limits:
  landing_radius:
    {source: plan, section: "§9.1", unit: m, value: 30, title: {es: Radio despejado, en: Clear radius}}

lists:
  landing_checks:
    source: plan
    section: "§9.1"
    title: {es: Zona de aterrizaje, en: Landing zone}
    note:
      es: "El sitio lo decide el piloto (§9.2). En la calzada solo se aterriza como indique Tráfico (§9)."
      en: "The pilot has the last word on the spot (§9.2). A landing on the road is directed by the traffic police (§9)."
    items:
      - id: clear_area
        text: {es: "30 m de radio despejados", en: "30 m radius clear"}
        detail: {es: "Mejor fuera de la calzada.", en: "Off the road if at all possible."}
      - id: surface
        text: {es: Suelo llano y compacto, en: "Flat, firm ground"}
      - id: obstacles
        text: {es: "Sin cables, farolas, postes ni árboles", en: "No wires, lamp posts, poles or trees"}
      - id: loose_objects
        text: {es: Sin objetos sueltos, en: No loose objects}
        detail: {es: El rotor lanza todo lo ligero., en: The rotor throws anything light.}
      - id: dust
        text: {es: Sin arena ni polvo, en: No sand or dust}
      - id: traffic
        text: {es: Tráfico cortado, en: Traffic stopped}
        detail: {es: Hasta que el helicóptero se haya ido., en: Until the helicopter has left.}
        na: {es: Aterriza fuera de la calzada, en: Landing off the road}
        facts: {stops_traffic: true}
      - id: near_victim
        text: {es: Cerca de la víctima, en: Close to the victim}

  landing_duties:
    source: plan
    section: "§9.2"
    items:
      - id: request
        section: "§9"
        text:
          es: "Cualquier servicio puede pedirlo. Pídelo pronto: un vuelo se puede anular."
          en: "Any service may ask for it. Ask early: a flight can be called off."
      - id: marshaller
        text:
          es: "Un solo señalero, de espaldas al viento y con la zona delante. Los demás, y los vehículos, lejos."
          en: "One marshaller, back to the wind, with the zone in front. Everyone else, and vehicles, well away."
      - id: pilot
        text:
          es: Nadie se acerca hasta que lo autorice el piloto.
          en: Nobody approaches until the pilot allows it.
      - id: traffic
        text:
          es: El tráfico sigue cortado hasta que el helicóptero se haya ido.
          en: Traffic stays stopped until the helicopter has left.
      - id: protection
        text:
          es: "Con el EPI puesto: el aire del rotor lanza objetos."
          en: "Wear your protective kit: the downwash throws things."

  approach_rules:
    source: plan
    section: "§9.2"
    title: {es: Acercarse con el motor en marcha, en: Approaching with the engine running}
    items:
      - {id: crouch, text: {es: Acércate agachado, en: Approach crouching}}
      - {id: front, text: {es: Siempre por la parte delantera, en: Always from the front}}
      - {id: eye_contact, text: {es: Mantén el contacto visual con el piloto, en: Keep eye contact with the pilot}}
      - id: slope
        text:
          es: "En ladera, llega desde abajo y vete hacia abajo"
          en: "On a slope, come from below and leave downhill"
      - {id: no_smoking, text: {es: No fumes a menos de 30 m, en: No smoking within 30 m}}
      - {id: no_touching, text: {es: No toques ni agarres nada del exterior, en: Touch or hold nothing on the outside}}

  # The annex's pictures are not reproduced: the app's figures are drawn from its descriptions.
  marshalling_signals:
    source: plan
    section: Anexo V
    title: {es: Señales al piloto, en: Signals to the pilot}
    items:
      - id: do_not_land
        text: {es: No aterrizar, en: Do not land}
        detail:
          es: "Agita los dos brazos, de la horizontal hasta encima de la cabeza."
          en: "Wave both arms, from level to above your head."
      - id: hover
        text: {es: Mantenerse en el aire, en: Hover}
        detail:
          es: "Brazos estirados sobre la cabeza, puños cerrados."
          en: "Arms straight above your head, fists closed."
        note:
          es: "El folleto europeo EHEST usa otra señal: brazos en cruz, palmas abajo. El piloto puede conocer esa."
          en: "The European EHEST leaflet has another signal: arms out level, palms down. The pilot may know that one."
      - id: move_left
        text: {es: Desplazarse a la izquierda, en: Move left}
        detail:
          es: Brazo DERECHO horizontal y quieto. El IZQUIERDO sube sobre la cabeza.
          en: RIGHT arm level and still. The LEFT rises above your head.
        note:
          es: "El plan no dice de quién es la izquierda. Entendemos que del piloto: va hacia tu brazo quieto."
          en: "The plan does not say whose left. We read it as the pilot's: it moves towards your still arm."
      - id: move_right
        text: {es: Desplazarse a la derecha, en: Move right}
        detail:
          es: Brazo IZQUIERDO horizontal y quieto. El DERECHO sube sobre la cabeza.
          en: LEFT arm level and still. The RIGHT rises above your head.
        note:
          es: "El plan no dice de quién es la derecha. Entendemos que del piloto: va hacia tu brazo quieto."
          en: "The plan does not say whose right. We read it as the pilot's: it moves towards your still arm."
      - id: move_tail
        text: {es: Mover la cola, en: Move the tail}
        detail:
          es: "Brazos al frente, palmas y pies juntos. Gira el tronco hacia donde debe ir la cola."
          en: "Arms out in front, palms and feet together. Turn your upper body the way the tail must go."
      - id: forward
        text: {es: Avanzar, en: Come forward}
        detail:
          es: "Brazos al frente. Trae manos y antebrazos hacia ti, como si tiraras de algo."
          en: "Arms in front. Draw your hands and forearms towards you, as if pulling."
      - id: back
        text: {es: Retroceder, en: Move back}
        detail:
          es: "Brazos al frente, manos en alto y palmas hacia el helicóptero. Empuja."
          en: "Arms in front, hands up, palms towards the helicopter. Push."
      - id: descend
        text: {es: Descender, en: Descend}
        detail:
          es: "Brazos en cruz, palmas abajo; bájalos despacio. Si un patín toca, deja horizontal el brazo de ese lado y sigue con el otro."
          en: "Arms out, palms down; lower them slowly. When one skid touches, hold that side's arm level and go on with the other."
      - id: ascend
        text: {es: Ascender, en: Climb}
        detail:
          es: "Brazos en cruz, palmas arriba; súbelos despacio."
          en: "Arms out, palms up; raise them slowly."
      - id: land
        text: {es: Aterrizar (contacto de patines), en: Land (skids down)}
        detail:
          es: "Brazos cruzados por delante, dedos hacia el suelo."
          en: "Arms crossed in front of you, fingers to the ground."
      - id: do_not_hoist
        text: {es: No izar, en: Do not hoist}
        detail:
          es: "Brazos horizontales, puños cerrados, pulgares abajo."
          en: "Arms level, fists closed, thumbs down."
      - id: hoist
        text: {es: Izar, en: Hoist}
        detail:
          es: "Brazos por encima de la horizontal, pulgares arriba."
          en: "Arms above level, thumbs up."
