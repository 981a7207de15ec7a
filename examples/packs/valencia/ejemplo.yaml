# yaml-language-server: $schema=../../../docs/pack.schema.json
# AN EXAMPLE. The service and its figures are invented: do not use them at a real incident.
# The folder has the name of a built-in pack, so each part replaces the one with its id.
sources:
  ejemplo: EJEMPLO, no usar en una intervención. Bomberos de Valdejemplo (servicio inventado)

limits:
  plan_a: {source: ejemplo, section: "§1", unit: min, value: 15}

lists:
  landing_checks:
    source: ejemplo
    section: "§2"
    title: {es: Zona de aterrizaje (EJEMPLO), en: Landing zone (EXAMPLE)}
    items:
      - id: clear_area
        text: {es: Zona despejada, en: Area clear}
      - id: obstacles
        text: {es: Sin cables ni postes, en: No wires or poles}
      - id: livestock
        text: {es: Ganado apartado, en: Livestock moved away}
        na: {es: No hay ganado, en: There is no livestock}

tables:
  dispatch_fire:
    source: ejemplo
    section: "§3"
    title: {es: Bomberos (EJEMPLO), en: Fire service (EXAMPLE)}
    rows:
      - when: {major: true}
        then: {units: {BUP: 3, UPC: 1}}
      - when: {trapped: {gte: 1}}
        then: {units: {BUP: 2, UPC: 1}}
      - then: {units: {BUP: 1}}
