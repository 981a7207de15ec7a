# Every code, by family. docs/tactics.md explains `facts`. The search's `words` and `also` are not the document's.
lists:
  families:
    source: tactics
    section: Listado general
    items:
      - {id: missing, text: {es: Persona desaparecida, en: Missing person}}
      - {id: mountain, text: {es: "Montaña, zona rural y periurbana", en: "Mountain, countryside and outskirts"}}
      - {id: water, text: {es: Medio acuático, en: Water}}
      - {id: fires, text: {es: Incendios, en: Fires}}
      - {id: dangerous-goods, text: {es: Transporte de mercancías peligrosas, en: Dangerous goods in transport}}
      - {id: industry, text: {es: Industria, en: Industry}}
      - {id: rail, text: {es: Ferrocarril (tren y tranvía), en: Railway (train and tram)}}
      - {id: aviation, text: {es: Aviación, en: Aviation}}
      - {id: urban, text: {es: Medio urbano, en: Urban}}
      - {id: cbrn, text: {es: Ámbito NRBQ, en: "Nuclear, radiological, biological and chemical"}}
      - {id: gas, text: {es: Gas}}
      - {id: pollution, text: {es: Contaminación ambiental, en: Pollution}}
      - {id: weather, text: {es: Meteorología adversa y riesgo de incendios forestales, en: Adverse weather and forest fire risk}}
      - {id: supply, text: {es: Abastecimiento, en: Supplies}}
      - {id: ground, text: {es: Desprendimientos y deslizamientos, en: Rockfalls and landslides}}
      - {id: shelter, text: {es: Evacuación y albergue, en: Evacuation and shelter}}
      - {id: dams, text: {es: Presas, en: Dams}}
      - {id: traffic, text: {es: Accidentes de tráfico, en: Traffic accidents}}
      - {id: mass-casualty, text: {es: Incidente de múltiples víctimas, en: Mass-casualty incident}}
      - {id: violence, text: {es: Incidentes extraordinarios violentos, en: Extraordinary violent incidents}}
      - {id: collapse, text: {es: Estructuras colapsadas, en: Collapsed structures}}
      - {id: self-harm, text: {es: Conductas autolíticas, en: Suicidal behaviour}}
      - {id: work, text: {es: Accidentes laborales, en: Accidents at work}}
      - {id: street, text: {es: Accidentes en vía pública, en: Accidents in the street}}
      - {id: events, text: {es: Dispositivos de eventos, en: Cover for events}}
      - {id: plans, text: {es: Activación de planes de emergencia, en: Activating emergency plans}}
  tactics:
    source: tactics
    section: Listado general
    items:
      - id: M0
        group: missing
        section: "1, M0"
        text: {es: Persona desaparecida, en: Missing person}
        detail:
          es: Se comunica que falta una persona y no se sabe dónde está.
          en: "Someone is reported missing, and nobody knows where they are."
        facts:
          collect: [home, home-phone, last-position, story, plan-route, outing, identity, count, age, fitness, kit, their-phone, their-vehicle, weather, phone, caller]
          words: desaparición anciano niño menor alzheimer falta casa child elderly
      - id: M1
        group: mountain
        section: "2, M1"
        text: {es: Rescate en montaña o zona rural, en: Mountain or rural rescue}
        detail:
          es: "Rescate de personas ya localizadas en montaña, zona rural o periurbana."
          en: "Rescue of people already located in the mountains, countryside or outskirts."
        facts:
          collect: [town, access, coordinates, terrain, time, story, casualty-count, state, age, fitness, kit, identity, position, weather, phone, caller]
          words: monte montañero senderista escalador excursionista herido lesionado caída barranco pared hiker climber injured
      - id: M2
        group: mountain
        section: "2, M2"
        text: {es: Búsqueda en montaña o zona rural, en: Mountain or rural search}
        detail:
          es: "Búsqueda de personas desaparecidas o perdidas en montaña, zona rural o periurbana."
          en: "Search for people missing or lost in the mountains, countryside or outskirts."
        facts:
          collect: [town, access, coordinates, terrain, last-position, story, plan-route, outing, identity, count, age, fitness, kit, their-phone, their-home, their-vehicle, weather, phone, caller]
          words: monte bosque montañero senderista excursionista setero niño perdido extraviado desorientado hiker lost
      - id: KOBA
        group: mountain
        section: "2, KOBA"
        text: {es: Rescate en subsuelo, en: Underground rescue}
        detail:
          es: "Rescate o búsqueda en cuevas, simas, pozos o minas de montaña o zona rural que exige especialistas, medios o técnicas especiales."
          en: "Rescue or search in caves, potholes, wells or mines in mountain or rural areas that needs specialists, special means or techniques."
        facts:
          collect: [town, access, coordinates, cave, in-out, story, depth, cave-air, squeezes, identity, count, age, fitness, kit, experience, care, their-vehicle, weather, caller]
          words: cueva sima pozo mina espeleólogo cavidad atrapado cave caver well mine
      - id: U1
        group: water
        section: "3, U1"
        text: {es: Salvamento en mar (aguas exteriores), en: Rescue at sea}
        detail:
          es: "Salvamento de personas o bienes en mar abierto, incluido el incendio de un buque en navegación."
          en: "Saving people or property on the open sea, including a fire on a ship under way."
        facts:
          scene: water
          collect: [last-position, lat-lon, course, story, count, state, age, fitness, kit, boat-name, flag, boat-kind, boat, cargo, weather, sea-state, phone, caller]
          words: barco buque pesquero velero naufragio hundimiento deriva altamar ship boat sinking
      - id: U2
        group: water
        section: "3, U2"
        text: {es: Salvamento en litoral-costa, en: Coastal rescue}
        detail:
          es: "Salvamento de personas o bienes en la costa o entre mareas, incluida la búsqueda y recuperación de cadáveres."
          en: "Saving people or property on the coast or between the tides, including the search for and recovery of bodies."
        facts:
          scene: water
          collect: [town, access, coordinates, shore, last-position, course, story, activity, count, state, age, fitness, kit, identity, property, boat-name, flag, boat-kind, boat, weather, sea-state, phone, caller]
          words: playa acantilado rocas bañista surfista ahogado ahogamiento beach cliff swimmer drowning
      - id: U3
        group: water
        section: "3, U3"
        text: {es: Salvamento en aguas interiores, en: Inland water rescue}
        detail:
          es: "Rescate, búsqueda o recuperación de cadáveres en ríos, rías, pantanos o balsas."
          en: "Rescue, search or recovery of bodies in rivers, estuaries, reservoirs or ponds."
        facts:
          scene: water
          collect: [inland, town, access, coordinates, last-seen, event, story, casualty-count, state, identity, age, fitness, kit, craft, weather, water-state, caller]
          words: río ría pantano embalse balsa lago canal persona caída ahogado ahogamiento piragüista river lake drowning
      - id: SG1
        group: fires
        section: "4, SG1"
        text: {es: Incendio urbano / rural, en: Urban or village fire}
        detail: {es: Incendio en zona urbana o en zona rural urbanizada., en: A fire in a town or a built-up rural area.}
        facts:
          collect: [town, address, coordinates, access, dwelling, structure, premises, fire-size, flames, smoke, stairs, evacuated, time, exposed, goods-at-risk, routes-at-risk, weather, phone, caller]
          words: fuego humo ardiendo vivienda casa piso edificio caserío garaje cocina house flat building
      - id: SG2
        group: fires
        section: "4, SG2"
        text: {es: Incendio forestal, en: Forest fire}
        detail: {es: Incendio en zona forestal., en: A fire in forest land.}
        facts:
          collect: [town, address, coordinates, vehicle-access, burning, time, exposed, goods-at-risk, routes-at-risk, weather, phone, caller]
          words: fuego humo ardiendo monte bosque pinar matorral wildfire
      - id: SG3
        group: fires
        section: "4, SG3"
        text: {es: Incendio industrial, en: Industrial fire}
        detail:
          es: "Incendio en una empresa industrial, en núcleo urbano o en zona rural."
          en: "A fire at an industrial firm, in a town or the countryside."
        facts:
          collect: [town, address, coordinates, site-access, firm, industry, fire, exposed, chemicals-at-risk, towns-at-risk, goods-at-risk, routes-at-risk, weather, manager-phone, caller]
          words: fuego humo ardiendo fábrica nave pabellón taller polígono factory warehouse
      - id: SG10
        group: fires
        section: "4, SG10"
        text: {es: Incendio de mobiliario urbano o vehículo, en: Street furniture or vehicle fire}
        detail:
          es: "Arde solo mobiliario urbano, o un vehículo que circula o está estacionado en la vía pública."
          en: "Only street furniture burns, or a vehicle that is moving or parked on a public road."
        facts:
          collect: [town, address, coordinates, access, burning-item, fuel, fire, time, exposed, goods-at-risk, routes-at-risk, weather, phone, caller]
          words: fuego ardiendo contenedor papelera coche moto furgoneta basura car bin
      - id: TPC1
        group: dangerous-goods
        section: "5, TPC1"
        text:
          es: "Mercancías peligrosas por carretera: avería, continente intacto"
          en: "Dangerous goods by road: breakdown, container intact"
        detail:
          es: "El transporte no puede seguir, pero el continente está intacto y no hay vuelco."
          en: "The transport cannot go on, but the container is intact and it has not overturned."
        facts:
          table: TPC
          scene: traffic
          collect: [town, access, way, km, coordinates, direction, casualty-count, state, injuries, un, hazard, goods, lorry, container, container-state, load, carrier, maker, consignee, nearby, weather, phone, caller]
          words: camión cisterna adr lorry truck tanker mmpp averiado parado
      - id: TPC2
        group: dangerous-goods
        section: "5, TPC2"
        text:
          es: "Mercancías peligrosas por carretera: daños o vuelco, sin fuga"
          en: "Dangerous goods by road: damaged or overturned, no leak"
        detail:
          es: "El continente tiene desperfectos o hay vuelco, sin fuga ni derrame."
          en: "The container is damaged or it has overturned, with no leak or spill."
        facts:
          table: TPC
          scene: traffic
          collect: [town, access, way, km, coordinates, direction, casualty-count, state, injuries, un, hazard, goods, lorry, container, container-state, load, carrier, maker, consignee, nearby, weather, phone, caller]
          words: camión cisterna adr lorry truck tanker mmpp volcado accidente sin derrame
      - id: TPC3
        group: dangerous-goods
        section: "5, TPC3"
        text: {es: "Mercancías peligrosas por carretera: fuga o derrame", en: "Dangerous goods by road: leak or spill"}
        detail:
          es: El continente tiene desperfectos y el contenido se fuga o se derrama.
          en: "The container is damaged, and its load leaks or spills."
        facts:
          table: TPC
          scene: traffic
          collect: [town, access, way, km, coordinates, direction, casualty-count, state, injuries, un, hazard, goods, lorry, container, container-state, load, carrier, maker, consignee, nearby, weather, phone, caller]
          words: camión cisterna adr lorry truck tanker mmpp pierde perdiendo escape vertido leaking
          also: volcado
      - id: TPC4
        group: dangerous-goods
        section: "5, TPC4"
        text:
          es: "Mercancías peligrosas por carretera: incendio, fuga con llamas"
          en: "Dangerous goods by road: fire, burning leak"
        detail:
          es: "El continente está dañado o arde, y el contenido se fuga con llamas."
          en: "The container is damaged or on fire, and its load leaks in flames."
        facts:
          table: TPC
          scene: traffic
          collect: [town, access, way, km, coordinates, direction, casualty-count, state, injuries, un, hazard, goods, lorry, container, container-state, load, carrier, maker, consignee, nearby, weather, phone, caller]
          words: camión cisterna adr lorry truck tanker mmpp fuego ardiendo
          also: volcado
      - id: TPC5
        group: dangerous-goods
        section: "5, TPC5"
        text: {es: "Mercancías peligrosas por carretera: explosión", en: "Dangerous goods by road: explosion"}
        detail: {es: El contenido explota y destruye el continente., en: The load explodes and destroys the container.}
        facts:
          table: TPC
          scene: traffic
          collect: [town, access, way, km, coordinates, direction, casualty-count, state, injuries, un, hazard, goods, lorry, container, container-state, load, carrier, maker, consignee, nearby, weather, phone, caller]
          words: camión cisterna adr lorry truck tanker mmpp explotado bleve
          also: volcado
      - id: TPF1
        group: dangerous-goods
        section: "5, TPF1"
        text:
          es: "Mercancías peligrosas por ferrocarril: avería, continente intacto"
          en: "Dangerous goods by rail: breakdown, container intact"
        detail:
          es: "El transporte no puede seguir, pero el continente está intacto y no hay descarrilamiento."
          en: "The transport cannot go on, but the container is intact and it has not derailed."
        facts:
          table: TPC
          collect: [town, access, way, km, coordinates, direction, casualty-count, state, injuries, un, hazard, goods, lorry, container, container-state, load, carrier, maker, consignee, nearby, weather, phone, caller]
          words: vagón cisterna rid wagon mmpp averiado parado
          also: tren train
      - id: TPF2
        group: dangerous-goods
        section: "5, TPF2"
        text:
          es: "Mercancías peligrosas por ferrocarril: daños o descarrilamiento, sin fuga"
          en: "Dangerous goods by rail: damaged or derailed, no leak"
        detail:
          es: "El continente tiene desperfectos o hay descarrilamiento, sin fuga ni derrame."
          en: "The container is damaged or it has derailed, with no leak or spill."
        facts:
          table: TPC
          collect: [town, access, way, km, coordinates, direction, casualty-count, state, injuries, un, hazard, goods, lorry, container, container-state, load, carrier, maker, consignee, nearby, weather, phone, caller]
          words: vagón cisterna rid wagon mmpp descarrilado accidente sin derrame
          also: tren train
      - id: TPF3
        group: dangerous-goods
        section: "5, TPF3"
        text: {es: "Mercancías peligrosas por ferrocarril: fuga o derrame", en: "Dangerous goods by rail: leak or spill"}
        detail:
          es: El continente tiene desperfectos y el contenido se fuga o se derrama.
          en: "The container is damaged, and its load leaks or spills."
        facts:
          table: TPC
          collect: [town, access, way, km, coordinates, direction, casualty-count, state, injuries, un, hazard, goods, lorry, container, container-state, load, carrier, maker, consignee, nearby, weather, phone, caller]
          words: vagón cisterna rid wagon mmpp pierde perdiendo escape vertido leaking
          also: tren train descarrilado
      - id: TPF4
        group: dangerous-goods
        section: "5, TPF4"
        text:
          es: "Mercancías peligrosas por ferrocarril: incendio, fuga con llamas"
          en: "Dangerous goods by rail: fire, burning leak"
        detail:
          es: "El continente está dañado o arde, y el contenido se fuga con llamas."
          en: "The container is damaged or on fire, and its load leaks in flames."
        facts:
          table: TPC
          collect: [town, access, way, km, coordinates, direction, casualty-count, state, injuries, un, hazard, goods, lorry, container, container-state, load, carrier, maker, consignee, nearby, weather, phone, caller]
          words: vagón cisterna rid wagon mmpp fuego ardiendo
          also: tren train descarrilado
      - id: TPF5
        group: dangerous-goods
        section: "5, TPF5"
        text: {es: "Mercancías peligrosas por ferrocarril: explosión", en: "Dangerous goods by rail: explosion"}
        detail: {es: El contenido explota y destruye el continente., en: The load explodes and destroys the container.}
        facts:
          table: TPC
          collect: [town, access, way, km, coordinates, direction, casualty-count, state, injuries, un, hazard, goods, lorry, container, container-state, load, carrier, maker, consignee, nearby, weather, phone, caller]
          words: vagón cisterna rid wagon mmpp explotado bleve
          also: tren train descarrilado
      - id: KIMIKA
        group: industry
        section: "6, KIMIKA"
        text: {es: Incidente en empresa con materias peligrosas, en: Incident at a site with dangerous substances}
        detail:
          es: "Accidente de origen químico en cualquier empresa, incluidos oleoductos, pirotecnias y empresas SEVESO."
          en: "A chemical accident at any firm, including pipelines, fireworks makers and Seveso sites."
        facts:
          collect: [town, address, coordinates, site-access, firm, industry, product, vessel-kind, capacity, chemical, off-site-plan, exposed, towns-at-risk, goods-at-risk, routes-at-risk, weather, manager-phone, caller]
          remarks: [off-site-plan]
          words: químico fábrica planta fuga derrame nube tóxica amoniaco cloro ácido oleoducto pirotecnia chemical factory leak
      - id: T1
        group: rail
        section: "7, T1"
        text: {es: Arrollamiento, en: Hit by a train or tram}
        detail: {es: Un tren o tranvía arrolla a personas o vehículos., en: A train or tram hits people or vehicles.}
        facts:
          collect: [town, access, km, coordinates, train, count, state, injuries, vehicles, weather, phone, caller]
          words: tren tranvía metro atropello arrollado paso nivel crossing
      - id: T2
        group: rail
        section: "7, T2"
        text: {es: "Descarrilamiento, choque o incendio de tren", en: "Train derailment, collision or fire"}
        detail:
          es: "Un tren de pasajeros, de mercancías o mixto, o un tranvía, descarrila, arde o choca con otro o contra un tope."
          en: "A passenger, goods or mixed train, or a tram, derails, burns, or hits another or a buffer."
        facts:
          collect: [town, access, km, coordinates, trains, count, state, injuries, weather, phone, caller]
          words: tranvía metro colisión descarrilado tram derailed
      - id: TXORI1
        group: aviation
        section: "8, TXORI1"
        text: {es: Accidente de aeronave fuera del aeropuerto, en: Aircraft accident outside an airport}
        detail:
          es: "Hay o puede haber una aeronave implicada, fuera de un aeropuerto."
          en: "An aircraft is or may be involved, outside an airport."
        facts:
          collect: [last-contact, flight-plan, town, access, km, coordinates, aboard, manifest, aircraft, markings, air-goods, destination, alternate, weather, caller]
          words: avión avioneta helicóptero ultraligero estrellado plane crash helicopter
      - id: TXORIA
        group: aviation
        section: "8, TXORIA"
        text: {es: Accidente de aeronave en Vitoria-Gasteiz (Foronda), en: Aircraft accident at Vitoria-Gasteiz (Foronda)}
        detail:
          es: Incidente de una aeronave dentro del aeropuerto de Foronda.
          en: An aircraft incident within Foronda airport.
        facts:
          collect: [crash-site, rendezvous, air-alert, air-level, severity, alarm-eta, family-room, aboard, aircraft, air-goods]
          remarks: [ceops]
          words: avión aeropuerto pista plane airport
      - id: TXORIB
        group: aviation
        section: "8, TXORIB"
        text: {es: Accidente de aeronave en Bilbao (Loiu), en: Aircraft accident at Bilbao (Loiu)}
        detail: {es: Incidente de una aeronave dentro del aeropuerto de Loiu., en: An aircraft incident within Loiu airport.}
        facts:
          collect: [crash-site, rendezvous, air-alert, air-level, severity, alarm-eta, family-room, aboard, aircraft, air-goods]
          remarks: [ceops]
          words: avión aeropuerto pista plane airport
      - id: TXORIG
        group: aviation
        section: "8, TXORIG"
        text:
          es: Accidente de aeronave en Donostia/San Sebastián (Hondarribia)
          en: Aircraft accident at Donostia/San Sebastián (Hondarribia)
        detail:
          es: Incidente de una aeronave dentro del aeropuerto de Hondarribia.
          en: An aircraft incident within Hondarribia airport.
        facts:
          collect: [crash-site, rendezvous, air-alert, air-level, severity, alarm-eta, family-room, aboard, aircraft, air-goods]
          remarks: [ceops]
          words: avión aeropuerto pista plane airport
      - id: H1
        group: urban
        section: "9, H1"
        text: {es: Rescate urbano, en: Urban rescue}
        detail:
          es: "Rescate de personas en medio urbano: atrapadas en un ascensor o un patio interior, o que no responden."
          en: "Rescue of people in a town: trapped in a lift or an inner yard, or not answering."
        facts:
          collect: [town, address, coordinates, access, urban-rescue, casualty-count, state, phone, caller]
          words: ascensor atrapado encerrado patio apertura puerta lift elevator trapped
      - id: HA
        group: urban
        section: "9, HA"
        text: {es: Detección de riesgos en ámbito urbano, en: Hazard in a town}
        detail:
          es: "Riesgo de que caigan fachadas, tejados, árboles u otros elementos."
          en: "Façades, roofs, trees or other things may fall."
        facts:
          collect: [town, address, coordinates, access, falling, outdoors, phone, caller]
          words: árbol fachada cornisa tejado farola andamio cascotes caída tree roof
      - id: GAROÑA0
        group: cbrn
        section: "10, GAROÑA0"
        text: {es: "Garoña, situación 0", en: "Garoña, situation 0"}
        detail:
          es: Accidente en la central nuclear sin vertidos previstos al exterior. La central lo resuelve sin ayuda de Euskadi.
          en: An accident at the nuclear plant with no release expected. The plant handles it without Basque help.
        facts: {collect: [nuclear, forecast, measures, support], remarks: [garona-alert], words: central nuclear}
      - id: GAROÑA1
        group: cbrn
        section: "10, GAROÑA1"
        text: {es: "Garoña, situación 1 del PENBU", en: "Garoña, PENBU situation 1"}
        detail:
          es: Ni en el peor caso la dosis supera el nivel inferior de intervención. Fuera solo se controlan los accesos. La dirección del PENBU pide ayuda a Euskadi.
          en: "Even at worst, the dose does not exceed the lower intervention level. Outside, only access is controlled. The PENBU's director asks for Basque help."
        note:
          es: "El documento da dos tablas a GAROÑA 1. Los sufijos S2, S3 y S4 son de esta aplicación, para las situaciones 2, 3 y 4."
          en: "The document gives GAROÑA 1 two tables. The suffixes S2, S3 and S4 are this app's, for situations 2, 3 and 4."
        facts: {collect: [nuclear, forecast, measures, support], remarks: [penbu-1], words: central nuclear}
      - id: GAROÑA1-S2
        group: cbrn
        section: "10, GAROÑA1"
        text: {es: "Garoña, situación 2 del PENBU: alerta", en: "Garoña, PENBU situation 2: alert"}
        detail:
          es: "En condiciones adversas, la dosis a la población alcanza el nivel inferior de intervención sin pasar de la cuarta parte del superior."
          en: "In adverse conditions, the public's dose reaches the lower intervention level but not more than a quarter of the upper."
        note:
          es: "El documento da dos tablas a GAROÑA 1. Los sufijos S2, S3 y S4 son de esta aplicación, para las situaciones 2, 3 y 4."
          en: "The document gives GAROÑA 1 two tables. The suffixes S2, S3 and S4 are this app's, for situations 2, 3 and 4."
        facts:
          table: PENBU
          collect: [nuclear, forecast, measures, support]
          remarks: [penbu-2, penbu-orders, penbu-reports]
          words: central nuclear
      - id: GAROÑA1-S3
        group: cbrn
        section: "10, GAROÑA1"
        text: {es: "Garoña, situación 3 del PENBU: alarma", en: "Garoña, PENBU situation 3: alarm"}
        detail:
          es: "En condiciones adversas, la dosis alcanza la cuarta parte del nivel superior de intervención, sin sobrepasar ese nivel."
          en: "In adverse conditions, the dose reaches a quarter of the upper intervention level, without exceeding that level."
        note:
          es: "El documento da dos tablas a GAROÑA 1. Los sufijos S2, S3 y S4 son de esta aplicación, para las situaciones 2, 3 y 4."
          en: "The document gives GAROÑA 1 two tables. The suffixes S2, S3 and S4 are this app's, for situations 2, 3 and 4."
        facts:
          table: PENBU
          collect: [nuclear, forecast, measures, support]
          remarks: [penbu-2, penbu-3, penbu-orders, penbu-reports]
          words: central nuclear
      - id: GAROÑA1-S4
        group: cbrn
        section: "10, GAROÑA1"
        text: {es: "Garoña, situación 4 del PENBU: evacuación", en: "Garoña, PENBU situation 4: evacuation"}
        detail:
          es: "En condiciones adversas, la dosis a la población iguala o supera el nivel superior de intervención."
          en: "In adverse conditions, the public's dose reaches or exceeds the upper intervention level."
        note:
          es: "El documento da dos tablas a GAROÑA 1. Los sufijos S2, S3 y S4 son de esta aplicación, para las situaciones 2, 3 y 4."
          en: "The document gives GAROÑA 1 two tables. The suffixes S2, S3 and S4 are this app's, for situations 2, 3 and 4."
        facts:
          table: PENBU
          collect: [nuclear, forecast, measures, support]
          remarks: [penbu-2, penbu-3, penbu-4, penbu-orders, penbu-reports]
          words: central nuclear
      - id: RBQ
        group: cbrn
        section: "10, RBQ"
        text: {es: "Incidente radiológico, biológico o químico", en: "Radiological, biological or chemical incident"}
        detail:
          es: "Material o instalación radiactiva, biológica o química que no entra en contaminación ambiental, SG3, KIMIKA, SEVESO ni TPC/TPF, ni afecta a Garoña."
          en: "Radioactive, biological or chemical material or sites not covered by pollution, SG3, KIMIKA, Seveso or TPC/TPF, and not at Garoña."
        facts:
          collect: [town, access, coordinates, terrain, cbr-event, cbr-nature, labels, packages, cbr-site, cbr-site-event, caller]
          words: nrbq radiactivo radioactivo fuente polvo sobre sospechoso ántrax radioactive
      - id: GAS
        group: gas
        section: "11, GAS"
        text: {es: "Fuga, incendio o explosión de gas", en: "Gas leak, fire or explosion"}
        detail:
          es: "Se escapa, arde o explota un gas hidrocarburo: metano, propano, butano o gas natural."
          en: "A hydrocarbon gas leaks, burns or explodes: methane, propane, butane or natural gas."
        facts:
          collect: [town, address, coordinates, access, gas, supplier, story, effects, leak-source, pressure, time, nearby, weather, caller]
          words: olor huele escape bombona butano propano tubería smell
      - id: IGA
        group: pollution
        section: "12, IGA"
        text: {es: Contaminación atmosférica, en: Air pollution}
        detail:
          es: "Un agente físico, químico o biológico en el aire puede dañar a las personas, los seres vivos o el uso de un lugar."
          en: "A physical, chemical or biological agent in the air may harm people, living things or the use of a place."
        facts:
          collect: [town, address, coordinates, access, focus, medium, effects, pollutant, slick, spilled, substance, landowner, calls, weather, caller]
          words: aire olores nube emisión humos fumes
      - id: IGR
        group: pollution
        section: "12, IGR"
        text: {es: Contaminación de río o pantano, en: River or reservoir pollution}
        detail: {es: Un agente nocivo afecta a un río o a un pantano., en: A harmful agent affects a river or a reservoir.}
        facts:
          collect: [town, address, coordinates, access, focus, medium, effects, pollutant, slick, spilled, substance, landowner, calls, weather, caller]
          words: vertido mancha espuma peces muertos arroyo embalse spill fish
      - id: IGM
        group: pollution
        section: "12, IGM"
        text: {es: Contaminación del mar o zona mareal, en: Sea or tidal pollution}
        detail:
          es: "Un agente nocivo afecta al mar o a zonas de marea, como rías y estuarios."
          en: "A harmful agent affects the sea or tidal waters, such as estuaries."
        facts:
          collect: [town, address, coordinates, access, focus, medium, effects, pollutant, slick, spilled, substance, landowner, calls, weather, caller]
          words: vertido mancha fuel chapapote playa puerto ría spill oil slick
      - id: IGT
        group: pollution
        section: "12, IGT"
        text: {es: Contaminación de tierra y residuos, en: Land pollution and waste}
        detail:
          es: "Un agente nocivo afecta al suelo, o aparecen residuos agrícolas, industriales o domésticos."
          en: "A harmful agent affects the ground, or farm, industrial or household waste is found."
        facts:
          collect: [town, address, coordinates, access, focus, medium, effects, pollutant, slick, spilled, substance, landowner, calls, weather, caller]
          words: vertido suelo escombros bidones abandonados vertedero dumping
      - id: METEO
        group: weather
        section: "13, METEO"
        text: {es: Aviso de meteorología adversa, en: Adverse weather warning}
        detail:
          es: "Notificación a organismos y servicios de cualquier fenómeno adverso: viento, lluvia, nieve, mar, calor o frío."
          en: "Notifying bodies and services of any adverse weather: wind, rain, snow, sea, heat or cold."
        facts: {words: alerta euskalmet ola calor frío temporal heatwave}
      - id: BASOA
        group: weather
        section: "13, BASOA"
        text: {es: Aviso de riesgo de incendios forestales, en: Forest fire risk warning}
        detail:
          es: Notificación a organismos y servicios de una situación de riesgo de incendio forestal.
          en: Notifying bodies and services of a risk of forest fire.
        facts: {words: alerta índice}
      - id: UHOLDE
        group: weather
        section: "13, UHOLDE"
        text: {es: Inundaciones, en: Floods}
        detail: {es: Incidentes causados por las lluvias., en: Incidents caused by rain.}
        facts: {words: riada crecida desbordado desbordamiento río lluvia inundado flooding}
      - id: ELURRA
        group: weather
        section: "13, ELURRA"
        text: {es: Nevadas, en: Snowfall}
        detail: {es: Incidentes causados por la nieve., en: Incidents caused by snow.}
        facts: {words: nieve hielo incomunicado aislado snow}
      - id: GALERNA
        group: weather
        section: "13, GALERNA"
        text: {es: Galerna, en: Galerna (coastal squall)}
        detail:
          es: Activación de organismos y servicios ante una galerna.
          en: Activating bodies and services for a galerna.
        facts: {}
      - id: HAIZEA
        group: weather
        section: "13, HAIZEA"
        text: {es: Viento, en: Wind}
        detail: {es: Incidentes causados por el viento., en: Incidents caused by wind.}
        facts: {words: vendaval rachas temporal gale storm}
      - id: ERAMAN
        group: supply
        section: "14, ERAMAN"
        text: {es: Abastecimiento, en: Essential supplies}
        detail:
          es: Proveer con urgencia de lo vital y esencial a la ciudadanía y a sus bienes.
          en: Urgently providing what is vital and essential to people and their property.
        facts:
          collect: [town, work-address, km, coordinates, access, request, story, request-cause, weather, phone, caller]
          words: suministro agua potable luz apagón alimentos generador corte blackout
      - id: LURRA
        group: ground
        section: "15, LURRA"
        text: {es: Movimientos del terreno, en: Ground movement}
        detail:
          es: "Deslizamientos, desprendimientos u otras causas que colapsan estructuras, con el rescate de personas sepultadas, si no es un IMV."
          en: "Landslides, rockfalls or other causes that bring structures down, with the rescue of anyone buried, short of an IMV."
        facts:
          collect: [town, address, coordinates, access, ground, ground-reach, time, casualty-count, state, buried, weather, phone, caller]
          words: desprendimiento deslizamiento corrimiento tierras ladera talud alud rocas landslide rockfall avalanche
      - id: SISMO
        group: ground
        section: "15, SISMO"
        text: {es: Detección de movimientos sísmicos, en: Earthquake detected}
        detail:
          es: Información y avisos por un seísmo en Euskadi o en comunidades limítrofes.
          en: Information and alerts for a tremor in the Basque Country or a neighbouring region.
        facts:
          collect: [epicentre, felt, quake-time, quake-effects, caller]
          remarks: [quake-alert]
          words: terremoto temblor seísmo tremor
      - id: HOTEL
        group: shelter
        section: "16, HOTEL"
        text: {es: Evacuación y albergue, en: Evacuation and shelter}
        detail:
          es: Hay que evacuar o albergar a personas afectadas por un incidente.
          en: People affected by an incident must be evacuated or sheltered.
        facts:
          collect: [town, address, coordinates, access, evacuation-cause, needs, casualty-count, state, weather, phone, caller]
          words: desalojo realojo alojamiento vecinos
      - id: ULLIBA
        group: dams
        section: "17, ULLIBA"
        text: {es: Operaciones en el embalse de Ullíbarri-Gamboa, en: Operations at Ullíbarri-Gamboa reservoir}
        detail:
          es: Notificación de desembalses o turbinados en Ullíbarri-Gamboa.
          en: Notice of water releases or turbine runs at Ullíbarri-Gamboa.
        facts: {table: EMBALSES, words: desembalse compuertas}
      - id: UNDURR
        group: dams
        section: "17, UNDURR"
        text: {es: Operaciones en el embalse de Undurraga, en: Operations at Undurraga reservoir}
        detail:
          es: Notificación de desembalses o turbinados en Undurraga.
          en: Notice of water releases or turbine runs at Undurraga.
        facts: {table: EMBALSES, words: desembalse compuertas}
      - id: URRUNA
        group: dams
        section: "17, URRUNA"
        text: {es: Operaciones en el embalse de Urrunaga, en: Operations at Urrunaga reservoir}
        detail:
          es: Notificación de desembalses o turbinados en Urrunaga.
          en: Notice of water releases or turbine runs at Urrunaga.
        facts: {table: EMBALSES, words: desembalse compuertas}
      - id: SOBRON
        group: dams
        section: "17, SOBRON"
        text: {es: Operaciones en el embalse de Sobrón, en: Operations at Sobrón reservoir}
        detail:
          es: Notificación de desembalses o turbinados en Sobrón.
          en: Notice of water releases or turbine runs at Sobrón.
        facts: {table: EMBALSES, words: desembalse compuertas}
      - id: AÑARBE
        group: dams
        section: "17, AÑARBE"
        text: {es: Operaciones en el embalse de Añarbe, en: Operations at Añarbe reservoir}
        detail:
          es: Notificación de desembalses o turbinados en Añarbe.
          en: Notice of water releases or turbine runs at Añarbe.
        facts: {table: EMBALSES, words: desembalse compuertas}
      - id: URTEGI
        group: dams
        section: "17, URTEGI"
        text: {es: Incidente en presa o embalse, en: Dam or reservoir incident}
        detail: {es: Una presa o un embalse puede romperse o desbordarse., en: A dam or reservoir may break or overflow.}
        facts:
          collect: [dam, address, coordinates, access, event, dam-reach, dam-owner, weather, phone, caller]
          words: rotura grieta desbordamiento pantano breach
      - id: TG1
        group: traffic
        section: "18, TG1"
        text: {es: Accidente de tráfico sin heridos/as, en: Traffic accident with nobody injured}
        detail: {es: Accidente de tráfico en el que nadie resulta herido., en: A traffic accident in which nobody is hurt.}
        facts:
          scene: traffic
          collect: [town, address, km, coordinates, direction, access, crash, story, effects, road-state, vehicle-data, insurer, weather, waters, phone, caller]
          words: coche camión moto choque colisión alcance vuelco salida ileso daños materiales chapa sin víctimas car crash no injuries no injured
      - id: TG2
        group: traffic
        section: "18, TG2"
        text: {es: Accidente de tráfico con heridos/as o atrapados/as, en: Traffic accident with people injured or trapped}
        detail:
          es: Accidente de tráfico con personas heridas o con atrapamiento físico o mecánico.
          en: "A traffic accident with people injured, or trapped physically or mechanically."
        facts:
          scene: traffic
          collect: [town, address, km, coordinates, direction, access, crash, story, road-state, effects, cause, inside, casualty-count, entrapment, vehicles, vehicle-place, vehicle-data, insurer, weather, waters, caller]
          words: coche camión moto motorista ciclista peatón choque colisión vuelco volcado salida atropello excarcelación car crash injuries
      - id: IMV
        group: mass-casualty
        section: "19, IMV"
        text: {es: Incidente de múltiples víctimas, en: Mass-casualty incident}
        detail:
          es: "Hay tantas personas fallecidas, heridas o atrapadas que al principio no bastan los recursos habituales, sin desbordar la capacidad asistencial de la comarca. Abarca accidentes de varios vehículos, autobuses, trenes, embarcaciones o aeronaves, y colapsos."
          en: "So many are dead, injured or trapped that the usual resources fall short at first, though the district's health care can cope. It covers pile-ups, buses, trains, vessels, aircraft and collapses."
        facts:
          collect: [town, address, km, coordinates, direction, access, mass-event, story, road-state, effects, cause, casualty-count, state, transport, weather, waters, caller]
          remarks: [imv-plans]
          words: autobús autocar muchos numerosos heridos accidente cadena masivo bus coach many
      - id: IEV
        group: violence
        section: "20, IEV"
        text: {es: Incidente extraordinario violento, en: Extraordinary violent incident}
        detail:
          es: "Acción intencionada en curso, con fuerza o amenaza, que causa o puede causar daños importantes: terrorismo, secuestro, amenazas o manifestaciones violentas. Lo clasifica la Ertzaintza."
          en: "A deliberate act in progress, by force or threat, that does or may do serious harm: terrorism, kidnapping, violent threats or riots. The Ertzaintza classifies it."
        facts:
          remarks: [imv-plans]
          words: atentado terrorista tiroteo disparos secuestro rehenes disturbios attack shooting hostage
      - id: BREC
        group: collapse
        section: "21, BREC"
        text: {es: Búsqueda y rescate en estructuras colapsadas, en: Search and rescue in collapsed structures}
        detail:
          es: Colapso estructural con posibles víctimas o personas desaparecidas.
          en: "A structure has collapsed, and there may be victims or missing people."
        facts:
          collect: [town, address, coordinates, access, collapse-cause, dwelling, structure, civil-works, garages, collapsed-firm, hazmat, extent, search-area, flames-smoke, gas-smell, collapse-reach, time, casualty-count, removed, missing, weather, phone, caller]
          words: derrumbe derrumbamiento hundimiento edificio escombros sepultado building
      - id: ICA
        group: self-harm
        section: "22, ICA"
        text: {es: Conducta autolítica, en: Suicidal behaviour}
        detail:
          es: "Hay indicios verosímiles, explícitos o no, de que una persona quiere quitarse la vida, y se conoce o se estima dónde está."
          en: "There are credible signs, explicit or not, that someone means to take their life, and their location is known or estimated."
        facts:
          collect: [town, exact-spot, reach, coordinates, name, age, their-home, their-phone, asks-help, ideation, reachable, others-at-risk, fall, background, treatment, alerter, channel, phone]
          remarks: [completed]
          words: suicidio suicida intento tentativa autolesión tirarse puente suicide
      - id: PG1
        group: work
        section: "23, PG1"
        text: {es: Accidente laboral, en: Accident at work}
        detail:
          es: "Daño corporal, súbito o por cualquier lesión, debido al trabajo o sufrido durante él."
          en: "Bodily harm, sudden or from any injury, caused by or suffered at work."
        facts:
          collect: [workplace, work-address, km, coordinates, access, work-accident, story, work-effects, cause, worker, weather, phone, caller]
          words: trabajador operario obrero obra máquina andamio caída atrapado worker
      - id: PG3
        group: street
        section: "24, PG3"
        text: {es: Accidente en vía pública, en: Accident in the street}
        detail:
          es: "Accidente con personas heridas en la vía pública. Si lo causa un vehículo de tracción mecánica o eléctrica, es de tráfico."
          en: "An accident with injuries in a public place. If a motor or electric vehicle causes it, it is a traffic accident."
        facts:
          collect: [town, address, km, coordinates, access, street-accident, story, street-state, effects, cause, weather, scaffolding, phone, caller]
          words: caída calle acera resbalón tropiezo peatón fall pavement
      - id: ANTOLA
        group: events
        section: "25, ANTOLA"
        text: {es: Dispositivo planificado para un evento, en: Planned cover for an event}
        detail:
          es: "Cobertura de seguridad y sanitaria de un evento, según sus características y sus riesgos previsibles."
          en: "Security and medical cover for an event, to suit its features and foreseeable risks."
        facts:
          collect: [town, access, area, start-end, passes, pass-times, event-times, organiser, cover, weather]
          words: concierto fiestas carrera maratón festival preventivo concert race
      - id: PEE
        group: plans
        section: "26, PEE"
        text: {es: Plan de Emergencia Exterior (SEVESO), en: Off-site emergency plan (Seveso)}
        detail:
          es: "Fuga, vertido, incendio o explosión importante y sin control, con sustancias peligrosas, que supone un riesgo grave dentro o fuera de un establecimiento SEVESO."
          en: "A major uncontrolled leak, spill, fire or explosion of dangerous substances that poses a serious risk inside or outside a Seveso site."
        note:
          es: "Los datos son los del protocolo de comunicaciones. Su casilla de categoría se lee «CATEGORÍA, 2 ó 3»: puede faltar el 1."
          en: "The data are those of the communications protocol. Its category box reads \"CATEGORÍA, 2 ó 3\": a 1 may be missing."
        facts:
          collect: [building, seveso-event, product, time, off-site, category, informed, seveso-injured, wind, manager, manager-phone]
          remarks: [seveso-notice]
          words: activación
      - id: PLABI
        group: plans
        section: "26, PLABI"
        text: {es: Plan de Protección Civil de Euskadi (LABI), en: Basque civil protection plan (LABI)}
        detail:
          es: Avisos a organismos y servicios al activarse este plan.
          en: Alerts to bodies and services when this plan is activated.
        facts: {table: PLANES, words: activación}
      - id: PUHOLDE
        group: plans
        section: "26, PUHOLDE"
        text: {es: Plan por riesgo de inundaciones, en: Flood risk plan}
        detail:
          es: Avisos a organismos y servicios al activarse este plan.
          en: Alerts to bodies and services when this plan is activated.
        facts: {table: PLANES, words: activación}
      - id: PBASOA
        group: plans
        section: "26, PBASOA"
        text: {es: Plan por riesgo de incendios forestales, en: Forest fire risk plan}
        detail:
          es: Avisos a organismos y servicios al activarse este plan.
          en: Alerts to bodies and services when this plan is activated.
        facts: {table: PLANES, words: activación}
      - id: PSISMO
        group: plans
        section: "26, PSISMO"
        text: {es: Plan por riesgo sísmico, en: Seismic risk plan}
        detail:
          es: Avisos a organismos y servicios al activarse este plan.
          en: Alerts to bodies and services when this plan is activated.
        facts: {table: PLANES, words: activación}
      - id: PTPCF
        group: plans
        section: "26, PTPCF"
        text:
          es: Plan por riesgo de accidentes en transporte de MMPP por carretera y ferrocarril
          en: Plan for dangerous goods accidents by road and rail
        detail:
          es: Avisos a organismos y servicios al activarse este plan.
          en: Alerts to bodies and services when this plan is activated.
        facts: {table: PLANES, words: activación}
      - id: PRADIO
        group: plans
        section: "26, PRADIO"
        text: {es: Plan por riesgo radiológico, en: Radiological risk plan}
        detail:
          es: Avisos a organismos y servicios al activarse este plan.
          en: Alerts to bodies and services when this plan is activated.
        facts: {table: PLANES, words: activación}
      - id: PTXORI
        group: plans
        section: "26, PTXORI"
        text: {es: Plan especial de emergencias aeronáuticas, en: Special plan for aviation emergencies}
        detail:
          es: Avisos a organismos y servicios al activarse este plan.
          en: Alerts to bodies and services when this plan is activated.
        facts: {table: PLANES, words: activación}
      - id: PIGM
        group: plans
        section: "26, PIGM"
        text: {es: Plan por contaminación de la ribera del mar (Itsasertza), en: Shoreline pollution plan (Itsasertza)}
        detail:
          es: Avisos al activarse el plan especial Itsasertza.
          en: Alerts when the Itsasertza special plan is activated.
        facts: {words: activación}
      - id: PUDALA
        group: plans
        section: "26, PUDALA"
        text: {es: Plan de Emergencia Municipal, en: Municipal emergency plan}
        detail:
          es: Un ayuntamiento activa su plan para proteger vidas y bienes en su término.
          en: A town council activates its plan to protect life and property in its area.
        facts:
          collect: [town, plan-phase, committee, plan-cause, activated, changed, deactivated]
          words: activación ayuntamiento
      - id: PFORUA
        group: plans
        section: "26, PFORUA"
        text: {es: Plan de Emergencia Foral de Araba, en: Provincial emergency plan of Araba}
        detail:
          es: La Diputación Foral de Araba activa un plan territorial (emergencias generales) o especial (un riesgo concreto).
          en: The provincial council of Araba activates a territorial plan (general emergencies) or a special one (a given risk).
        facts:
          table: PFORU
          collect: [province, plan-kind, plan-phase, committee, plan-cause, activated, changed, deactivated]
          words: activación diputación
      - id: PFORUB
        group: plans
        section: "26, PFORUB"
        text: {es: Plan de Emergencia Foral de Bizkaia, en: Provincial emergency plan of Bizkaia}
        detail:
          es: La Diputación Foral de Bizkaia activa un plan territorial (emergencias generales) o especial (un riesgo concreto).
          en: The provincial council of Bizkaia activates a territorial plan (general emergencies) or a special one (a given risk).
        facts:
          table: PFORU
          collect: [province, plan-kind, plan-phase, committee, plan-cause, activated, changed, deactivated]
          words: activación diputación
      - id: PFORUG
        group: plans
        section: "26, PFORUG"
        text: {es: Plan de Emergencia Foral de Gipuzkoa, en: Provincial emergency plan of Gipuzkoa}
        detail:
          es: La Diputación Foral de Gipuzkoa activa un plan territorial (emergencias generales) o especial (un riesgo concreto).
          en: The provincial council of Gipuzkoa activates a territorial plan (general emergencies) or a special one (a given risk).
        facts:
          table: PFORU
          collect: [province, plan-kind, plan-phase, committee, plan-cause, activated, changed, deactivated]
          words: activación diputación
