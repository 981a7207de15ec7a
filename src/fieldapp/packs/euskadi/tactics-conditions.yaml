# When a service is mobilised. Wordings that mean the same share an id, so a tick survives a change of tactic.
lists:
  conditions:
    source: tactics
    section: "columna «Condiciones»"
    note:
      es: "Cuando una casilla trae varias condiciones, el documento no dice si deben darse todas: aquí basta una."
      en: "Where a cell has several conditions, the document does not say whether all must hold: here one is enough."
    items:
      - {id: casualties, text: {es: Con personas accidentadas, en: There are casualties}}
      - {id: injured, text: {es: Con heridos/as, en: People are injured}}
      - {id: condition-or-life, text: {es: Estado físico de la persona accidentada y/o riesgo vital, en: "The casualty's condition, or a risk to life"}}
      - {id: no-vehicle-access, text: {es: Zona inaccesible para vehículo y de difícil acceso, en: "Hard to reach, and closed to vehicles"}}
      - {id: open-water, text: {es: Lámina de agua, en: Open water}}
      - {id: located, text: {es: Localizado/a, en: Located}}
      - {id: ship-fire, text: {es: Incendio con buque en tránsito hacia puerto, en: Fire on a ship bound for port}}
      - {id: casualty-located, text: {es: Persona accidentada localizada, en: The casualty is located}}
      - {id: life-risk, text: {es: Riesgo vital, en: Risk to life}}
      - {id: located-in-season, text: {es: "Localizado/a, en temporada de baños", en: "Located, in the bathing season"}}
      - id: cliff
        text:
          es: "Persona accidentada localizada en acantilado, zona de rocas accesible desde tierra"
          en: Casualty located on a cliff or rocks reachable from land
      - {id: in-water, text: {es: Localizado/a en lámina de agua, en: Located in the water}}
      - id: not-routine-tow
        text:
          es: Excepto en remolques ordinarios sin riesgo y objetos a la deriva
          en: "Unless it is a routine, safe tow or a drifting object"
      - {id: accident-located, text: {es: Accidente ubicado, en: The accident is located}}
      - {id: estuary, text: {es: En ría, en: In an estuary}}
      - {id: supply-lines, text: {es: Afección a las líneas de distribución, en: Supply lines affected}}
      - {id: mass-evacuation, text: {es: Desalojo y/o evacuación masiva que puede requerir realojo, en: Mass evacuation that may need rehousing}}
      - {id: urban-spread, text: {es: Incendio en casco urbano con propagación o riesgo de propagación, en: Fire in a town that spreads or may spread}}
      - {id: speis-asks, text: {es: Solicitud de medios de apoyo por parte del SPEIS interviniente, en: The fire service asks for support}}
      - {id: roads, text: {es: Afección a la red de carreteras, en: Road network affected}}
      - {id: road-system, text: {es: Afección a la red viaria, en: Roads or streets affected}}
      - {id: oversized, text: {es: Sobredimensionamiento, en: The incident outgrows the usual response}}
      - {id: railway, text: {es: Afección a la vía férrea, en: Railway affected}}
      - {id: motorway, text: {es: Afección a las autopistas, en: Motorway affected}}
      - {id: rail-traffic, text: {es: Afección al tráfico ferroviario, en: Rail traffic affected}}
      - {id: motorway-traffic, text: {es: Afección al tráfico en la autopista, en: Motorway traffic affected}}
      - {id: evacuation, text: {es: Evacuación, en: Evacuation}}
      - {id: food-or-towns, text: {es: Afección a industrias alimentarias y/o a núcleos de población, en: Food industry or settlements affected}}
      - {id: environment, text: {es: Afección medioambiental, en: Environment affected}}
      - {id: spill-to-river, text: {es: Posible afección a cauces por vertidos, en: A spill may reach a watercourse}}
      - id: forest-plan-1
        text:
          es: "Con activación de la fase de emergencia del Plan de Emergencia de Incendios Forestales de Euskadi, situación 1"
          en: "Basque forest fire plan in its emergency phase, situation 1"
      - {id: aircraft-asked, text: {es: Petición de medios aéreos, en: Aircraft requested}}
      - {id: forestry-asks, text: {es: A requerimiento del Servicio de Montes y Medio Natural, en: The forestry service asks}}
      - {id: fire-director-asks, text: {es: A solicitud del director de la extinción, en: The firefighting director asks}}
      - {id: aircraft-loading, text: {es: Con medios aéreos de extinción en abastecimiento, en: Firefighting aircraft are loading water}}
      - id: forest-plan
        text:
          es: Con activación del Plan Especial de Emergencia de Incendios Forestales de Euskadi
          en: Basque forest fire plan activated
      - id: neighbours-evacuated
        text:
          es: Desalojo y/o evacuación masiva de edificios / empresas colindantes
          en: Mass evacuation of neighbouring buildings or firms
      - {id: population-maybe, text: {es: Posible afección a población, en: The population may be affected}}
      - {id: spread, text: {es: Incendio con propagación o riesgo de propagación, en: The fire spreads or may spread}}
      - {id: pollution, text: {es: Contaminación ambiental, en: Pollution}}
      - {id: river-maybe, text: {es: Posible afección a cauces, en: A watercourse may be affected}}
      - {id: sea-maybe, text: {es: Posible contaminación marítima, en: The sea may be polluted}}
      - {id: fish, text: {es: Afección a fauna piscícola, en: Fish affected}}
      - {id: means-needed, text: {es: Necesidad de medios, en: Resources are needed}}
      - {id: people, text: {es: Con afección a personas, en: People affected}}
      - {id: routes, text: {es: Afección a las vías de comunicación, en: Transport routes affected}}
      - {id: public-road, text: {es: Afección a la vía pública, en: Public road affected}}
      - {id: on-road, text: {es: En carretera, en: On a road}}
      - {id: towns-maybe, text: {es: Posible afección a núcleos de población, en: Settlements may be affected}}
      - {id: spill-or-waste, text: {es: Con vertido / gestión de residuos, en: "A spill, or waste to manage"}}
      - {id: tidal-maybe, text: {es: Posible afección a zona de mareas / rías, en: Tidal waters or estuaries may be affected}}
      - {id: drinking-maybe, text: {es: Posible afección a agua de consumo, en: Drinking water may be affected}}
      - {id: fish-maybe, text: {es: Posible afección a fauna piscícola, en: Fish may be affected}}
      - {id: advice-needed, text: {es: Necesidad de asesoramiento técnico, en: Technical advice is needed}}
      - {id: special-kit, text: {es: Equipamiento o material especial, en: Special equipment is needed}}
      - {id: class-7, text: {es: Con material de clase 7, en: Class 7 (radioactive) material}}
      - {id: shelter, text: {es: Necesidad de albergue, en: Shelter is needed}}
      - {id: goods-plan, text: {es: Con activación del Plan Especial de Emergencia TPC / TPF de Euskadi, en: Basque dangerous goods plan activated}}
      - {id: river, text: {es: Afección a cauces, en: Watercourse affected}}
      - {id: seveso, text: {es: Con empresas SEVESO, en: A Seveso site}}
      - {id: tidal, text: {es: Afección a zona de mareas, en: Tidal waters affected}}
      - id: seveso-plan
        text:
          es: Con activación del Plan de Emergencia Exterior del establecimiento SEVESO
          en: The Seveso site's off-site plan is activated
      - {id: rural, text: {es: En zona rural, en: In the countryside}}
      - {id: agri-food, text: {es: Afección al ámbito agroalimentario, en: Farming or food affected}}
      - {id: gridlock, text: {es: Colapso del tráfico, en: Gridlock}}
      - {id: at-sea, text: {es: En mar, en: At sea}}
      - {id: labi, text: {es: Con activación del Plan de Protección Civil de Euskadi (LABI), en: Basque civil protection plan (LABI) activated}}
      - id: near-foronda
        text:
          es: Municipios del entorno del aeropuerto y receptores de heridos/as (Vitoria-Gasteiz)
          en: Towns near the airport or receiving the injured (Vitoria-Gasteiz)
      - id: near-loiu
        text:
          es: "Municipios del entorno del aeropuerto (Erandio, Loiu, Sondika, Derio, Zamudio)"
          en: "Towns near the airport (Erandio, Loiu, Sondika, Derio, Zamudio)"
      - id: bizkaia-hospitals
        text:
          es: "Evacuación de heridos/as: hospitales de Cruces y San Eloy (Barakaldo), Basurto (Bilbao), Galdakao, Urduliz u otros"
          en: "Injured taken to Cruces or San Eloy (Barakaldo), Basurto (Bilbao), Galdakao, Urduliz or other hospitals"
      - id: near-hondarribia
        text:
          es: "Municipios del entorno del aeropuerto (Hondarribia, Irún, Donostia/San Sebastián)"
          en: "Towns near the airport (Hondarribia, Irún, Donostia/San Sebastián)"
      - id: gipuzkoa-hospitals
        text:
          es: "Evacuación de heridos/as: Hospital del Bidasoa, Hospital de Donostia, clínicas en Donostia/San Sebastián"
          en: "Injured taken to Bidasoa or Donostia hospital, or clinics in Donostia/San Sebastián"
      - {id: hendaye, text: {es: "Municipios del entorno del aeropuerto: Hendaya", en: "Towns near the airport: Hendaye"}}
      - {id: lifts, text: {es: Con plataformas elevadoras (ascensores), en: A lift is involved}}
      - {id: urgent, text: {es: Situación de urgencia, en: It is urgent}}
      - {id: psychosocial, text: {es: Personas afectadas en situación de necesidad de apoyo psicosocial, en: People need psychosocial support}, facts: {private: true}}
      - {id: structural, text: {es: Con riesgos estructurales, en: Structural risk}}
      - {id: outside-alert, text: {es: Aviso externo, en: Alert from outside}}
      - {id: cecop-euskadi, text: {es: CECOP Euskadi, en: The Basque control centre (CECOP) is set up}}
      - {id: cecopal, text: {es: CECOPAL, en: The municipal control centre (CECOPAL) is set up}}
      - {id: basque-resources, text: {es: Recursos de la CAV, en: Basque resources take part}}
      - {id: radiological-plan, text: {es: Con activación del Plan Especial radiológico de Euskadi, en: Basque radiological plan activated}}
      - {id: radioactive, text: {es: Con materiales o instalaciones radioactivas, en: Radioactive material or site}}
      - {id: bio-chemical, text: {es: Con material biológico / químico, en: Biological or chemical material}}
      - id: radioactive-csn
        text:
          es: Con materiales o instalaciones radioactivas (técnicos habilitados por el CSN)
          en: Radioactive material or site (technicians licensed by the CSN)
      - {id: radioactive-site, text: {es: Con instalaciones radioactivas, en: Radioactive site}}
      - {id: installation, text: {es: Afección de la instalación, en: The installation is affected}}
      - {id: population, text: {es: Afección a población, en: Population affected}}
      - {id: source-known, text: {es: Origen conocido, en: The source is known}}
      - {id: land-routes, text: {es: Afección a las vías de comunicación terrestres, en: Land routes affected}}
      - {id: wildlife, text: {es: Afección de la fauna, en: Wildlife affected}}
      - {id: dead-animals, text: {es: Aparición de animales muertos, en: Dead animals found}}
      - {id: drinking, text: {es: Afección a agua de consumo, en: Drinking water affected}}
      - {id: reservoirs, text: {es: Afección a pantanos, en: Reservoirs affected}}
      - {id: bathing-debris, text: {es: Animales muertos y bidones en zona de baño calificada, en: Dead animals and drums in a designated bathing area}}
      - {id: drums, text: {es: Bidones, en: Drums}}
      - {id: in-reservoir, text: {es: Embalses / pantanos, en: In a reservoir}}
      - {id: sewers, text: {es: Afección a colectores, en: Sewers affected}}
      - {id: source-maybe, text: {es: Posible conocimiento del origen del contaminante, en: The pollutant's source may be known}}
      - {id: toxic, text: {es: Productos tóxicos, en: Toxic products}}
      - {id: beaches, text: {es: Afección a playas, en: Beaches affected}}
      - {id: season, text: {es: Temporada de baños, en: Bathing season}}
      - {id: sea-polluted, text: {es: Contaminación del mar, en: The sea is polluted}}
      - {id: floating, text: {es: Objetos flotantes, en: Floating objects}}
      - {id: bilbao-port, text: {es: Contaminación del Puerto de Bilbao, en: The port of Bilbao is polluted}}
      - {id: pasajes-port, text: {es: Contaminación del Puerto de Pasajes, en: The port of Pasajes is polluted}}
      - {id: beach-debris, text: {es: "Playas: animales muertos, bidones", en: Dead animals or drums on a beach}}
      - {id: in-big-port, text: {es: Incidente en ámbito portuario de Bilbao-Pasajes, en: In the port of Bilbao or Pasajes}}
      - {id: in-basque-port, text: {es: Puertos de la CAV, en: In a Basque government port}}
      - {id: marine-life, text: {es: Posible afección a flora / fauna marina, en: Marine life may be affected}}
      - {id: rubble, text: {es: Escombros, en: Rubble}}
      - {id: animal-collection, text: {es: Servicio de recogida de animales, en: Animals to collect}}
      - {id: industrial-waste, text: {es: "Residuos industriales (bidones, sacos)", en: "Industrial waste (drums, sacks)"}}
      - {id: public-health, text: {es: Afección a salud pública, en: Public health affected}}
      - {id: euskalmet, text: {es: Recepción de aviso de fenómeno adverso emitido por Euskalmet, en: Euskalmet has issued a warning}}
      - {id: heatwave, text: {es: Ola de calor, en: Heatwave}}
      - {id: shared-basin, text: {es: Cuencas intercomunitarias, en: A basin shared with another region}}
      - {id: buried, text: {es: Personas sepultadas, en: People are buried}}
      - {id: flood-plan, text: {es: Con activación del Plan Especial de Inundaciones de Euskadi, en: Basque flood plan activated}}
      - {id: land-transport, text: {es: Afección al transporte terrestre de viajeros y mercancías, en: Passenger and goods transport affected}}
      - {id: road-safety, text: {es: Actuación urgente por seguridad vial en la red viaria, en: Urgent action for road safety}}
      - {id: cut-off, text: {es: Apertura de vías de acceso a núcleos aislados, en: Routes to open to cut-off villages}}
      - {id: winter-plan, text: {es: Con activación del Plan de Vialidad Invernal, en: Winter roads plan activated}}
      - id: urgent-for-people
        text:
          es: Actuación urgente por afectados/as o posibles afectados/as
          en: Urgent action for people who are or may be affected
      - {id: water-needed, text: {es: Abastecimiento urgente de agua, en: Water is needed urgently}}
      - {id: power-needed, text: {es: Abastecimiento urgente de luz (energía), en: Power is needed urgently}}
      - {id: buildings, text: {es: "Afección a edificaciones, infraestructuras", en: Buildings or infrastructure affected}}
      - {id: basic-lines, text: {es: Afección a líneas básicas, en: Basic utility lines affected}}
      - {id: bathing, text: {es: Afección a zonas de baño, en: Bathing areas affected}}
      - {id: public-health-maybe, text: {es: Posible afección a la salud pública, en: Public health may be affected}}
      - {id: quake-detected, text: {es: Detección de movimientos sísmicos, en: A tremor is detected}}
      - {id: quake-reported, text: {es: Recepción de aviso/s de movimientos sísmicos, en: A tremor is reported}}
      - {id: coasts, text: {es: Posibles efectos sobre las costas, en: The coast may be affected}}
      - {id: foreigners, text: {es: Afectados de otras nacionalidades, en: Foreign nationals affected}}
      - id: driver-able
        text:
          es: En la escena del accidente y con medios técnicos propios / telefonía móvil
          en: "The driver is at the scene, with their own means or a mobile phone"
      - id: tow-for-driver
        text:
          es: "Avería mecánica, retirada por grúa del vehículo, a solicitud del conductor"
          en: "Breakdown or tow, at the driver's request"
      - id: tow-asked
        text:
          es: "Avería mecánica, retirada por grúa de los vehículos, a solicitud de los conductores y/o de los agentes de la autoridad"
          en: "Breakdown or tow, at the request of drivers or police"
      - id: serious-damage
        text:
          es: "Afección grave a infraestructuras y a la vía pública (farolas, árboles…)"
          en: "Serious damage to infrastructure and the road (lamp posts, trees…)"
      - {id: fuel-spill, text: {es: Derrame de combustible, en: Fuel spill}}
      - {id: unstable, text: {es: Vehículo en posición inestable o a distinto nivel, en: Vehicle unstable or on another level}}
      - {id: fire, text: {es: Incendio, en: Fire}}
      - {id: waste, text: {es: Con generación o posible generación de residuos, en: There is or may be waste}}
      - {id: private-road, text: {es: Afección a la vía privada, en: Private road affected}}
      - {id: food-load, text: {es: Transporte de alimentos para consumo humano, en: The load is food for people}}
      - {id: main-roads, text: {es: Afecta a vías de carretera de interés preferente y/o autopistas, en: Trunk roads or motorways affected}}
      - {id: many-affected, text: {es: Gran número de afectados, en: Many people affected}}
      - {id: in-town, text: {es: En núcleo urbano, en: In a town}}
      - {id: town-access, text: {es: Afección a accesos-salidas de núcleo urbano, en: A town's ways in or out affected}}
      - {id: occupants, text: {es: Pasajeros/as en el interior, en: Occupants inside}}
      - {id: occupants-unknown, text: {es: Se desconoce si hay pasajeros/as en el interior, en: Not known whether anyone is inside}}
      - id: main-roads-severe
        text:
          es: Afección muy grave a la red de carreteras de interés preferente y/o autopistas
          en: Trunk roads or motorways very seriously affected
      - {id: occupants-missing, text: {es: Pasajeros/as no localizados/as, en: Occupants not found}}
      - {id: in-airport, text: {es: Aeronave en aeropuerto, en: Aircraft in an airport}}
      - {id: off-airport, text: {es: Aeronave fuera de aeropuerto, en: Aircraft outside an airport}}
      - {id: station, text: {es: Estación de pasajeros, en: Passenger station}}
      - {id: ship, text: {es: Buque involucrado, en: A ship is involved}}
      - {id: tow, text: {es: Retirada por grúa de los vehículos, en: Vehicles to tow}}
      - {id: river-life, text: {es: Posible afección a flora y fauna piscícola, en: Plants and fish may be affected}}
      - {id: many-dead, text: {es: Elevado número de fallecidos, en: Many dead}}
      - {id: grid, text: {es: Afección a la red, en: Gas or power network affected}}
      - {id: safe-zone, text: {es: Zona segura, en: The zone is safe}}
      - {id: lead-speis-asks, text: {es: A petición del SPEIS competente, en: The fire service in charge asks}}
      - {id: urban, text: {es: Entornos urbanos, en: Urban setting}}
      - id: threat-to-self
        facts: {private: true}
        text:
          es: Escenario con amenaza de vida para la víctima y no para terceros
          en: "The victim's life is threatened, and nobody else's"
      - {id: no-access, text: {es: Escenario sin acceso a la víctima, en: The victim cannot be reached}}
      - {id: fall-risk, text: {es: Riesgo de precipitación al vacío, en: Risk of a fall from height}, facts: {private: true}}
      - id: self-harm
        facts: {private: true}
        text:
          es: Conducta autolesiva desencadenada por la víctima y escenario seguro para terceros
          en: "Self-harm has begun, and the scene is safe for others"
      - {id: services-ask, text: {es: A requerimiento de los servicios actuantes, en: The services at the scene ask}}
      - id: ertzaintza-asks
        text:
          es: A petición de la Ertzaintza porque el escenario inicial evoluciona
          en: "The Ertzaintza asks, as the scene has changed"
      - {id: trapped, text: {es: Con accidentados/as atrapados/as, en: Casualties are trapped}}
      - {id: rescue-needed, text: {es: Necesidad de rescate, en: A rescue is needed}}
      - {id: hard-access, text: {es: Lugares de difícil acceso, en: Hard to reach}}
      - id: damage
        text:
          es: "Afección a las infraestructuras y a la vía pública (farolas, árboles…)"
          en: "Damage to infrastructure and the road (lamp posts, trees…)"
      - {id: track, text: {es: "En vía rural, parcelaria o camino forestal", en: "On a rural, farm or forest track"}}
      - {id: near-railway, text: {es: En el entorno de la vía férrea, en: Near the railway}}
      - {id: near-road, text: {es: En el entorno de la vía pública, en: Near the public road}}
      - {id: on-duty, text: {es: Con participación en el dispositivo, en: It takes part in the cover}}
      - {id: site-plan, text: {es: Activación del Plan de Autoprotección, en: The event's emergency plan is activated}}
      - {id: toxic-cloud, text: {es: Afección a núcleos de población por nube tóxica, en: A toxic cloud affects settlements}}
      - {id: plan-active, text: {es: Activación de plan, en: A plan is activated}}
      - {id: cbr, text: {es: Ámbito RBQ, en: "Radiological, biological or chemical"}}
      - {id: floods, text: {es: Plan de inundaciones, en: Flood plan}}
      - {id: forest-risk, text: {es: Plan de riesgo forestal, en: Forest fire plan}}
      - {id: radioactive-waste, text: {es: Con materiales / residuos radioactivos, en: Radioactive material or waste}}
      - {id: seismic, text: {es: Actividad sísmica, en: Seismic activity}}
      - {id: shipping, text: {es: Afección a la navegación, en: Shipping affected}}
      - {id: air-plan, text: {es: Activación de plan aeronáutico, en: Aviation plan activated}}
      - {id: formal, text: {es: Activación formal del plan, en: The plan is formally activated}}
      - {id: bizkaia-coast, text: {es: Contaminación en zona costera de Bizkaia, en: The coast of Bizkaia is polluted}}
      - {id: gipuzkoa-coast, text: {es: Contaminación en zona costera de Gipuzkoa, en: The coast of Gipuzkoa is polluted}}
      - {id: situation-2-3, text: {es: S.O. 2 o 3, en: Operational situation 2 or 3}}
      - {id: town-plan, text: {es: Activación del Plan de Emergencia Municipal, en: Municipal emergency plan activated}}
      - {id: province-plan, text: {es: Activación del Plan de Emergencia Foral, en: Provincial emergency plan activated}}
