limits:
  hot_zone:
    source: plan
    section: "§8.2.3"
    unit: m
    min: 2
    max: 5
    value: 5
    note:
      es: El plan da un intervalo; se propone su extremo más prudente.
      en: The plan gives a range; its more cautious end is offered.
  warm_zone: {source: plan, section: "§8.2.3", unit: m, min: 5, max: 10, value: 10}

lists:
  zones:
    source: plan
    section: "§8.2.3"
    items:
      - id: hot
        text: {es: Zona caliente, en: Hot zone}
        detail:
          es: Solo el personal imprescindible, con casco y protección de ojos y vías aéreas. Ni herramientas paradas ni restos.
          en: Essential people only, with helmet, eye and airway protection. No idle tools and no debris.
      - id: warm
        text: {es: Zona templada, en: Warm zone}
        detail:
          es: Vehículos de Tráfico, bomberos y sanitarios. Punto Base (herramientas) y Punto de chatarra (restos).
          en: Traffic police, fire and medical vehicles. Punto Base (tools) and Punto de chatarra (debris).
      - id: cold
        text: {es: Zona fría, en: Cold zone}
        detail:
          es: Conservación, limpieza y grúas, cuando Tráfico lo autorice.
          en: Road maintenance, cleaning and tow trucks, once the traffic police allow them.
