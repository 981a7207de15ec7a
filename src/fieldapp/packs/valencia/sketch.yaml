# Where vehicles, signs and people stand. The pictures of Annex IV are not available to us, so the
# layouts are drawn from its legends and from §8.2.4. Every figure whose source is `outside` is ours.
limits:
  sketch_oblique: {source: plan, section: "§8.2.4.1", unit: deg, max: 30}
  sketch_triangle: {source: plan, section: "§8.2.4.1", unit: m, min: 50}
  sketch_first_sign_motorway: {source: plan, section: "§8.2.4.2", unit: m, min: 250}
  sketch_first_sign_conventional: {source: plan, section: "§8.2.4.2", unit: m, min: 100}
  sketch_engine_angle: {source: outside, section: Croquis, unit: deg, value: 20}
  sketch_parallel_tolerance: {source: outside, section: Croquis, unit: deg, value: 5}
  sketch_lane_width: {source: outside, section: Croquis, unit: m, value: 3.5}
  sketch_shoulder_width: {source: outside, section: Croquis, unit: m, value: 2.5}
  sketch_median_width: {source: outside, section: Croquis, unit: m, value: 8}
  sketch_vehicle_gap: {source: outside, section: Croquis, unit: m, value: 1.5}
  sketch_cone_gap: {source: outside, section: Croquis, unit: m, value: 5}
  sketch_taper_motorway: {source: outside, section: Croquis, unit: m, value: 30}
  sketch_taper_conventional: {source: outside, section: Croquis, unit: m, value: 12}

tables:
  sketch_number:
    source: plan
    section: Anexo IV
    rows:
      - when: {road: motorway, lane: right}
        then: {number: 1}
        text: {es: "Sentido único, carril derecho", en: "One-way, right lane"}
      - when: {road: motorway, lane: centre}
        then: {number: 2}
        text: {es: "Sentido único, carril central", en: "One-way, centre lane"}
      - when: {road: motorway, lane: left}
        then: {number: 3}
        text: {es: "Sentido único, carril izquierdo", en: "One-way, left lane"}
      - when: {road: motorway, lane: median}
        then: {number: 3}
        text: {es: "Sentido único, en la mediana", en: "One-way, in the median"}
        note:
          es: El anexo no trae croquis de la mediana. Este adapta el del carril izquierdo.
          en: The annex has no sketch of the median. This one adapts that of the left lane.
      - when: {road: conventional, lane: right}
        then: {number: 4}
        text: {es: "Doble sentido, carril derecho", en: "Two-way, right lane"}
      - when: {road: conventional, lane: left}
        then: {number: 5}
        text: {es: "Doble sentido, carril contrario", en: "Two-way, oncoming lane"}
        note:
          es: El tráfico del carril cortado llega de frente. Señaliza cuanto antes ese extremo.
          en: The traffic of the blocked lane comes head on. Mark that end as soon as you can.
      - when: {road: motorway, lane: all}
        then: {number: 6}
        text: {es: "Sentido único, corte total", en: "One-way, all lanes closed"}
      # The caption of 7.b says one-way; the annex's index says two-way, which we follow.
      - when: {road: conventional, lane: all}
        then: {number: 7}
        text: {es: "Doble sentido, corte total", en: "Two-way, all lanes closed"}

lists:
  sketch_kinds:
    source: outside
    section: Croquis
    title: {es: Elementos del croquis, en: What a sketch holds}
    note:
      es: "Son del plan las distancias de triángulos, señalista y primera señal, y el ángulo máximo. Las demás medidas son nuestras y orientativas."
      en: "The distances of triangles, signaller and first sign, and the largest angle, are the plan's. Every other measure is ours, as a guide."
    items:
      - {id: wreck, text: {es: Vehículo accidentado, en: Wreck}, facts: {length_m: 4.4, width_m: 1.8}}
      - {id: fire_engine, text: {es: Autobomba, en: Fire engine}, facts: {length_m: 7.5, width_m: 2.5}}
      - {id: ambulance, text: {es: Ambulancia, en: Ambulance}, facts: {length_m: 6, width_m: 2.1}}
      - {id: patrol, text: {es: Patrulla, en: Patrol car}, facts: {length_m: 4.6, width_m: 1.9}}
      - {id: maintenance, text: {es: Conservación, en: Maintenance}, facts: {length_m: 5.5, width_m: 2.1}}
      - {id: cone, text: {es: Conos, en: Cones}}
      - {id: triangle, text: {es: Triángulo, en: Warning triangle}}
      - {id: sign, text: {es: Señal, en: Sign}}
      - {id: firefighter, text: {es: Señalista, en: Signaller}}
      - {id: agent, text: {es: Agente de Tráfico, en: Traffic officer}}
      - {id: base, text: {es: Punto Base, en: Tool point}}
      - {id: scrap, text: {es: Punto de chatarra, en: Scrap point}}
      - {id: nest, text: {es: Nido de heridos, en: Casualty point}}
      - {id: landing, text: {es: Zona de aterrizaje, en: Landing area}}

  sketch_signs:
    source: plan
    section: Anexo IV
    items:
      - {id: P-50, text: {es: P-50 Peligro, en: P-50 Danger}}
      - {id: R-305, text: {es: R-305 No adelantar, en: R-305 No overtaking}}
      - {id: R-301, text: {es: R-301 Máximo 60, en: R-301 Limit 60}}
      - {id: P-17a, text: {es: P-17a Se estrecha por la derecha, en: P-17a Narrows on the right}}
      - {id: P-17b, text: {es: P-17b Se estrecha por la izquierda, en: P-17b Narrows on the left}}

  # Shown beside a sketch when `when` holds for it.
  sketch_advice:
    source: plan
    section: "§8.2.4.1"
    title: {es: Reglas de este croquis, en: The rules of this sketch}
    items:
      - id: parallel
        facts: {when: {traffic_police: true}}
        text:
          es: "Vehículos antes del accidente y en paralelo. Tráfico decide el sitio de cada uno."
          en: "Vehicles stand upstream and parallel. The traffic police decide where each goes."
      - id: oblique
        facts: {when: {traffic_police: false}}
        text:
          es: "La primera autobomba protege en oblicuo, antes del accidente y sin sobresalir de él."
          en: "The first engine shields at an angle, upstream, reaching no further out than the wreck."
      - id: beyond
        facts: {when: {traffic_police: false, impassable: false}}
        text:
          es: "Los que llegan después aparcan pasado el accidente, en el arcén y rectos."
          en: "Later arrivals park beyond the wreck, on the shoulder and straight."
      - id: between
        facts: {when: {impassable: true}}
        text:
          es: "Sin paso: una autobomba junto al accidente, otra detrás y los demás entre las dos."
          en: "No way past: one engine by the wreck, another behind it, and the rest between them."
      - id: least_room
        section: "§8.2.4.2"
        text:
          es: "Estorba lo mínimo: mejor fuera de la vía por la derecha; si no, arcén; si no, carril derecho."
          en: "Obstruct as little as you can: best off the road on the right, then the shoulder, then the right lane."
      - id: way_through
        section: "§8.2.4.2"
        facts: {when: {road: motorway, lane: [centre, left], traffic_police: false}}
        text:
          es: "Protege desde los carriles afectados y, si puedes, deja pasar la cola por un carril o el arcén."
          en: "Shield from the blocked lanes and, if you can, leave a lane or the shoulder for the queue."
      - id: oncoming
        facts: {when: {road: conventional, lane: right, traffic_police: false}}
        text:
          es: "Al cruzar la autobomba, procura que no pise el carril contrario."
          en: "When angling the engine, try to keep it out of the oncoming lane."
      - id: median
        facts: {when: {lane: median}}
        text:
          es: "Si caben, los vehículos entran en la mediana. Afecta solo al sentido por el que llegó el primero."
          en: "Vehicles enter the median if they fit. Disturb only the direction by which the first one came."
      - id: signaller
        facts: {when: {traffic_police: false}}
        text:
          es: "Un bombero o un sanitario, con alta visibilidad, señaliza hasta que llegue Tráfico. Luces de emergencia encendidas."
          en: "A firefighter or a medic in high-visibility clothes signals until the traffic police come. Keep the beacons on."
      - id: triangles
        text:
          es: "Triángulos visibles desde 100 m: uno en autovía, y uno por cada extremo en doble sentido."
          en: "Triangles must show from 100 m: one on a motorway, and one at each end of a two-way road."
        note:
          es: "Ajeno al plan: según la prensa, desde 2026 los vehículos españoles llevan la baliza V-16 en su lugar."
          en: "Outside the plan: the press reports that since 2026 Spanish vehicles carry the V-16 beacon instead."
      - id: signs
        section: "§8.2.4.2"
        facts: {when: {traffic_police: true}}
        text:
          es: "Señales a los dos lados si se puede. Si crece la cola, avisa de ella con más efectivos."
          en: "Signs on both sides where possible. If the queue grows, send more officers to warn of it."
      - id: other_services
        section: "§8.2.4.2"
        facts: {when: {traffic_police: true}}
        text:
          es: "Grúas y demás servicios aparcan fuera de la vía, donde diga Tráfico, sin borrar huellas."
          en: "Tow trucks and other services park off the road, where the traffic police say, and spare any traces."
      - id: night
        section: Anexo IV
        text: {es: "De noche, conos con luz intermitente.", en: "At night, cones carry flashing lights."}
      - id: closure
        section: "§8.2.4.2"
        facts: {when: {lane: all}}
        text:
          es: "Corta del todo solo lo imprescindible. Si va para largo, desvía. Avisa al COTA del corte y del desvío."
          en: "Close the road no longer than needed. If it will last, set a detour. Tell COTA of both."
