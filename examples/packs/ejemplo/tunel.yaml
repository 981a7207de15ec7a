# yaml-language-server: $schema=../../../docs/pack.schema.json
# AN EXAMPLE. The service and its figures are invented: do not use them at a real incident.
# The folder has a new name, so it is a new pack. `show` puts each part in the app.
title: {es: Bomberos de Valdejemplo (EJEMPLO), en: Valdejemplo Fire Service (EXAMPLE)}
sources:
  tunel: EJEMPLO, no usar en una intervención. Instrucción de túneles (inventada)

lists:
  tunnel_entry:
    show: checklist
    source: tunel
    section: "§1"
    title: {es: Entrada en el túnel, en: Entering the tunnel}
    items:
      - id: closed
        text: {es: Las dos bocas cerradas al tráfico, en: Both portals closed to traffic}
      - id: radio
        text: {es: Radio probada, en: Radio tested}
        detail: {es: Con el centro de control del túnel., en: With the tunnel's control room.}
      - id: fans
        text: {es: Ventilación confirmada, en: Ventilation confirmed}
        na: {es: El túnel no tiene ventiladores, en: The tunnel has no fans}

  tunnel_keys:
    show: reference
    source: tunel
    section: "§4"
    title: {es: Llaves del túnel, en: Tunnel keys}
    items:
      - id: north
        text: {es: Boca norte, en: North portal}
        detail: {es: En el armario rojo., en: In the red cabinet.}

limits:
  tunnel_team:
    show: true
    source: tunel
    section: "§2"
    title: {es: Equipo de entrada, en: Entry team}
    unit: pers.
    min: 2
    max: 4

tables:
  tunnel_approach:
    show: true
    source: tunel
    section: "§3"
    title: {es: Por dónde entrar, en: Which way in}
    asks:
      smoke:
        text: {es: "¿Hay humo?", en: "Is there smoke?"}
      nearest:
        text: {es: Boca más cercana, en: Nearest portal}
        options:
          - {id: north, text: {es: Norte, en: North}}
          - {id: south, text: {es: Sur, en: South}}
      depth:
        text: {es: Distancia a la boca, en: Distance from the portal}
        unit: m
    rows:
      - when: {smoke: true}
        text: {es: Por la galería de servicio, en: By the service gallery}
      - when: {depth: {gt: 200}}
        text: {es: Con el vehículo ligero, en: With the light vehicle}
      - when: {nearest: north}
        text: {es: A pie por la boca norte, en: On foot by the north portal}
      - text: {es: A pie por la boca sur, en: On foot by the south portal}
