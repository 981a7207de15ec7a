# The table `weather_HAZARD` picks the edge at which each level starts. A level that is absent is not known.
# Facts: zone, altitude_m, exposed, month_day (615 is 15 June). A hazard's `min` and `max` only catch slips in typing.
sources:
  weather: Procedimiento PE-005 de fenómenos meteorológicos adversos (Gobierno Vasco, 2024)
lists:
  weather_levels:
    source: weather
    section: §2.2
    note:
      es: 'Los umbrales son orientativos: el nivel oficial lo declara el Gobierno Vasco con Euskalmet.'
      en: 'The thresholds are a guide: the Basque Government declares the official level, with Euskalmet.'
    items:
      - {id: green, text: {es: Verde, en: Green}, detail: {es: Sin riesgo meteorológico., en: No weather risk.}}
      - id: yellow
        text: {es: Amarillo, en: Yellow}
        detail:
          es: 'Aviso: riesgo para alguna actividad, no para la población en general.'
          en: 'Warning: a risk to some activities, not to the public at large.'
      - id: orange
        text: {es: Naranja, en: Orange}
        detail:
          es: 'Alerta: daños importantes y peligro para las personas.'
          en: 'Alert: significant damage, and danger to people.'
      - id: red
        text: {es: Rojo, en: Red}
        detail:
          es: 'Alarma: riesgo extremo; pueden prohibirse actividades.'
          en: 'Alarm: extreme risk; activities may be banned.'
  weather_doubts:
    source: weather
    section: §2.2
    items:
      - {id: red_unknown, text: {es: 'No se conoce el umbral rojo: un naranja podría ser rojo.', en: 'The red threshold is not known: an orange might be red.'}}
      - {id: no_thresholds, text: {es: El procedimiento no da umbrales para este caso., en: The procedure gives no thresholds for this case.}}
  weather_zones:
    source: weather
    section: §2.2
    items:
      - {id: coast, text: {es: Costa, en: Coast}, detail: {es: Municipios junto al mar, en: Towns by the sea}}
      - {id: interior, text: {es: Cantábrica interior, en: Cantabrian interior}, detail: {es: Incluye Bilbao, en: Includes Bilbao}}
      - {id: transition, text: {es: Transición, en: Transition}, detail: {es: Llanada Alavesa y alrededores, en: The Álava plain and around}}
      - {id: ebro, text: {es: Eje del Ebro, en: Ebro valley}, detail: {es: 'Rioja Alavesa, Zambrana', en: 'Rioja Alavesa, Zambrana'}}
  weather_hazards:
    source: weather
    section: §2.2
    items:
      - id: rain_1h
        group: rain
        text: {es: Lluvia en 1 hora, en: Rain in 1 hour}
        detail:
          es: De 10 a 15 l/m² en 10 minutos ya pueden inundar calles y carreteras.
          en: 10 to 15 l/m² in 10 minutes can already flood streets and roads.
        facts: {unit: l/m², min: 0, max: 1000}
      - id: rain_24h
        group: rain
        text: {es: Lluvia en 24 horas, en: Rain in 24 hours}
        detail:
          es: En el Zadorra o el Butroe, o con suelo y embalses llenos, el aviso puede darse antes.
          en: On the Zadorra or Butroe, or with full ground and reservoirs, the warning may come sooner.
        facts: {unit: l/m², min: 0, max: 3000}
      - id: river
        group: rain
        text: {es: Nivel de un río, en: River level}
        detail: {es: El aviso vale para toda la cuenca., en: The warning covers the whole basin.}
        note:
          es: 'El anexo IV no le da destinatarios: se usan los de lluvia, con la que comparte mesa (§3.4.1).'
          en: 'Annex IV gives it no recipients: those for rain are used, as they share a committee (§3.4.1).'
        facts: {unit: m, min: 0, max: 50, needs: [gauge]}
      - id: snow
        group: snow
        text: {es: Nieve en 24 horas, en: Snow in 24 hours}
        detail:
          es: Un litro por metro cuadrado deja alrededor de un centímetro.
          en: A litre per square metre leaves about a centimetre.
        facts: {unit: cm, min: 0, max: 1000, needs: [altitude_m]}
      - id: gust
        group: wind
        text: {es: Racha de viento, en: Wind gust}
        detail:
          es: Son zona expuesta la costa, la montaña y los lugares donde el viento se encaja.
          en: The coast, the mountains and places that funnel the wind are exposed.
        facts: {unit: km/h, min: 0, max: 500, needs: [exposed]}
      - id: cold
        group: cold
        text: {es: Helada o frío extremo, en: Frost or extreme cold}
        detail:
          es: Bajo cero y con el suelo mojado, el aviso es al menos amarillo por hielo en la calzada.
          en: Below zero on wet ground the warning is at least yellow, for ice on the road.
        note:
          es: 'El anexo IV no le da destinatarios: se usan los de nieve, con la que comparte mesa (§3.4.1).'
          en: 'Annex IV gives it no recipients: those for snow are used, as they share a committee (§3.4.1).'
        facts: {unit: °C, min: -60, max: 60, needs: [zone]}
      - id: heat
        group: heat
        text: {es: Calor extremo, en: Extreme heat}
        facts: {unit: °C, min: -60, max: 60, needs: [zone]}
      - id: persistent_heat
        group: heat
        text: {es: Calor persistente, en: Persistent heat}
        detail:
          es: Días seguidos en que la mínima y la máxima alcanzan las de la zona.
          en: Days in a row on which both the low and the high reach the zone’s.
        facts: {unit: d, min: 0, max: 366, needs: [zone], whole: true}
      - id: waves
        group: sea
        text: {es: Altura de ola, en: Wave height}
        detail:
          es: Altura significativa, hasta 2 millas. Con naranja o rojo hay además aviso amarillo en la costa por salpicaduras.
          en: Significant height, out to 2 miles. Orange or red also brings a yellow warning on the coast for spray.
        facts: {unit: m, min: 0, max: 40, needs: [date]}
      - id: galerna
        group: sea
        text: {es: Galerna en tierra, en: Galerna on land}
        detail:
          es: Racha en la costa tras un giro brusco al noroeste. Se avisa siempre que se prevé una galerna.
          en: A gust on the coast after a sudden shift to the north-west. Any forecast galerna gets a warning.
        facts: {unit: km/h, min: 0, max: 500}
      - id: galerna_sea
        group: sea
        text: {es: Galerna en el mar, en: Galerna at sea}
        detail:
          es: Fuerza tras un giro brusco, casi siempre al noroeste.
          en: The force after a sudden shift, usually to the north-west.
        facts: {unit: Beaufort, min: 0, max: 12, whole: true}
      - id: coastal_impact
        group: sea
        text: {es: 'Impacto en costa: índice de rebase', en: 'Coastal impact: overtopping index'}
        detail:
          es: 'Cada pleamar tiene dos índices, el probable y el máximo: mira los dos.'
          en: 'Each high tide has two indices, the likely and the maximum: check both.'
        facts: {unit: m, min: 0, max: 30}
      - id: coastal_impact_max
        group: sea
        text: {es: 'Impacto en costa: índice máximo', en: 'Coastal impact: maximum index'}
        facts: {unit: m, min: 0, max: 30}
      - id: tide
        group: sea
        text: {es: Marea total, en: Total tide}
        detail:
          es: Da aviso amarillo de impacto en costa, sean cuales sean los índices.
          en: It gives a yellow warning of coastal impact, whatever the indices.
        facts: {unit: m, min: 0, max: 30}
      - id: forest_fire
        group: fire
        text: {es: Riesgo de incendio forestal, en: Forest-fire risk}
        detail:
          es: Mide el riesgo de que un fuego se haga grande. No tiene umbrales numéricos.
          en: It measures the risk that a fire grows large. It has no numeric thresholds.
        facts: {needs: [risk]}
  weather_fire_risks:
    source: weather
    section: §2.2
    items:
      - id: low
        text: {es: Nulo o casi nulo, en: None or almost none}
        detail: {es: Un fuego se controlaría con facilidad., en: A fire would be easy to control.}
        facts: {level: green}
      - id: high
        text: {es: Alto, en: High}
        detail:
          es: Deberían prohibirse quemas y barbacoas; lo decide cada diputación.
          en: Burns and barbecues should be banned; each provincial council decides.
        facts: {level: yellow}
      - id: very_high
        text: {es: Muy alto, en: Very high}
        detail: {es: Debería prohibirse todo fuego en el monte., en: Any fire in the hills should be banned.}
        facts: {level: orange}
      - id: extreme
        text: {es: Extremo, en: Extreme}
        detail:
          es: Un incendio sería casi incontrolable. Todo fuego está prohibido, y pueden vetarse el tránsito y las cosechadoras.
          en: A fire would be almost uncontrollable. All fire is banned, and traffic and harvesters may be too.
        facts: {level: red}
tables:
  weather_rain_1h:
    source: weather
    section: §2.2
    note:
      es: 'La columna roja se ha perdido: el rojo empieza donde acaba el intervalo naranja.'
      en: 'The red column is lost: red starts where the orange interval ends.'
    rows:
      - {then: {yellow: {gte: 15}, orange: {gte: 30}, red: {gte: 60}}}
  weather_rain_24h:
    source: weather
    section: §2.2
    note:
      es: 'La columna roja se ha perdido: el rojo empieza donde acaba el intervalo naranja.'
      en: 'The red column is lost: red starts where the orange interval ends.'
    rows:
      - {then: {yellow: {gte: 60}, orange: {gte: 80}, red: {gte: 120}}}
  weather_snow:
    source: weather
    section: §2.2
    note:
      es: 'La columna roja se ha perdido: el rojo empieza donde acaba el intervalo naranja.'
      en: 'The red column is lost: red starts where the orange interval ends.'
    rows:
      - {when: {altitude_m: {lt: 300}}, then: {yellow: {gt: 0}, orange: {gte: 2}, red: {gte: 5}}}
      - {when: {altitude_m: {lt: 700}}, then: {yellow: {gt: 0}, orange: {gte: 5}, red: {gte: 20}}}
      - when: {altitude_m: 700}
        then: {yellow: {gt: 0}, orange: {gte: 5}, red: {gte: 20}}
        note:
          es: 'Los 700 m figuran en dos franjas: se aplica la más prudente.'
          en: '700 m falls in two bands: the more cautious one applies.'
      - {when: {altitude_m: {lte: 1000}}, then: {yellow: {gt: 0}, orange: {gte: 10}, red: {gte: 40}}}
  weather_gust:
    source: weather
    section: §2.2
    note:
      es: 'La columna roja se ha perdido: el rojo empieza donde acaba el intervalo naranja.'
      en: 'The red column is lost: red starts where the orange interval ends.'
    rows:
      - {when: {exposed: true}, then: {yellow: {gte: 100}, orange: {gte: 120}, red: {gte: 140}}}
      - {then: {yellow: {gte: 80}, orange: {gte: 100}, red: {gte: 120}}}
  weather_cold:
    source: weather
    section: §2.2
    rows:
      - {when: {zone: coast}, then: {yellow: {lt: 0}, orange: {lt: -2}}}
      - {when: {zone: interior}, then: {yellow: {lt: 0}, orange: {lt: -4}}}
      - {when: {zone: transition}, then: {yellow: {lt: 0}, orange: {lt: -6}}}
      - {when: {zone: ebro}, then: {yellow: {lt: 0}, orange: {lt: -5}}}
  weather_heat:
    source: weather
    section: §2.2
    rows:
      - {when: {zone: coast}, then: {yellow: {gte: 33}, orange: {gte: 35}}}
      - {when: {zone: interior}, then: {yellow: {gte: 36}, orange: {gte: 38}}}
      - {when: {zone: transition}, then: {yellow: {gte: 35}, orange: {gte: 37}}}
      - {when: {zone: ebro}, then: {yellow: {gte: 36}, orange: {gte: 38}}}
  weather_persistent_heat:
    source: weather
    section: §2.2
    note:
      es: 'La columna roja se ha perdido: el rojo empieza tras los 3 o 4 días del naranja. El texto pide superar las temperaturas y la tabla alcanzarlas: basta alcanzarlas.'
      en: 'The red column is lost: red starts after orange’s 3 or 4 days. The text says to exceed the temperatures and the table to reach them: reaching is enough.'
    rows:
      - when: {zone: coast}
        then: {yellow: {gte: 1}, orange: {gte: 3}, red: {gte: 5}, min_c: 19, max_c: 27}
        note:
          es: 'La casilla naranja de esta zona es ilegible: se toman los 3 o 4 días de las otras.'
          en: 'This zone’s orange cell is illegible: the 3 or 4 days of the others are used.'
      - {when: {zone: interior}, then: {yellow: {gte: 1}, orange: {gte: 3}, red: {gte: 5}, min_c: 17, max_c: 33}}
      - when: {zone: transition}
        then: {yellow: {gte: 1}, orange: {gte: 3}, red: {gte: 5}, min_c: 17, max_c: 33}
        note:
          es: 'La casilla naranja de esta zona es ilegible: se toman los 3 o 4 días de las otras.'
          en: 'This zone’s orange cell is illegible: the 3 or 4 days of the others are used.'
      - {when: {zone: ebro}, then: {yellow: {gte: 1}, orange: {gte: 3}, red: {gte: 5}, min_c: 18, max_c: 34}}
  weather_waves:
    source: weather
    section: §2.2
    rows:
      - when: {month_day: {gte: 615, lte: 930}}
        then: {yellow: {gte: 2}, orange: {gte: 3.5}, red: {gte: 5.5}}
        text:
          es: 'Temporada de baño, del 15 de junio al 30 de septiembre: umbrales metro y medio más bajos.'
          en: 'Bathing season, 15 June to 30 September: thresholds a metre and a half lower.'
      - then: {yellow: {gte: 3.5}, orange: {gte: 5}, red: {gte: 7}}
        note:
          es: 'La columna roja se ha perdido: el rojo empieza donde acaba el intervalo naranja.'
          en: 'The red column is lost: red starts where the orange interval ends.'
  weather_galerna:
    source: weather
    section: §2.2
    rows:
      - {then: {yellow: {gt: 60}, orange: {gt: 90}}}
  weather_galerna_sea:
    source: weather
    section: §2.2
    rows:
      - {then: {yellow: {gte: 6}, orange: {gte: 7}}}
  weather_coastal_impact:
    source: weather
    section: §2.2
    rows:
      - {then: {yellow: {gt: 5.8}, orange: {gt: 6.5}}}
  weather_coastal_impact_max:
    source: weather
    section: §2.2
    rows:
      - {then: {yellow: {gt: 6.5}, orange: {gt: 7}}}
  weather_tide:
    source: weather
    section: §2.2
    rows:
      - {then: {yellow: {gt: 5}}}
