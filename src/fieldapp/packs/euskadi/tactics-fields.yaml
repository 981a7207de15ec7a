# The data to collect. `identifies` is never recorded; `private` is recorded and stays out of reports.
lists:
  field-groups:
    source: tactics
    section: "«Recogida de datos»"
    items:
      - {id: place, text: {es: Lugar, en: Place}}
      - {id: incident, text: {es: Incidente, en: Incident}}
      - {id: people, text: {es: Personas, en: People}}
      - {id: vehicles, text: {es: Vehículos y carga, en: Vehicles and load}}
      - {id: setting, text: {es: Entorno, en: Surroundings}}
      - {id: caller, text: {es: Comunicante, en: Caller}}
  fields:
    source: tactics
    section: "«Recogida de datos»"
    items:
      - {id: town, group: place, text: {es: Denominación y término municipal, en: "Name of the place, and municipality"}}
      - {id: access, group: place, text: {es: "Accesos (carretera, pista o camino)", en: "Access (road, track or path)"}}
      - {id: site-access, group: place, text: {es: "Accesos (polígono, carretera, camino)", en: "Access (industrial estate, road, path)"}}
      - {id: vehicle-access, group: place, text: {es: "Accesos para vehículos (carretera, pista o camino)", en: "Vehicle access (road, track or path)"}}
      - {id: coordinates, group: place, text: {es: "Coordenadas (AML, app SOS Deiak, WhatsApp, GPS)", en: "Coordinates (AML, SOS Deiak app, WhatsApp, GPS)"}}
      - {id: address, group: place, text: {es: "Ubicación (calle, carretera, camino…)", en: "Location (street, road, path…)"}}
      - id: work-address
        group: place
        text:
          es: "Ubicación (polígono industrial, calle, carretera, camino…)"
          en: "Location (industrial estate, street, road, path…)"
      - {id: km, group: place, text: {es: Punto kilométrico, en: Kilometre point}}
      - {id: direction, group: place, text: {es: Sentido de la circulación, en: Direction of travel}}
      - {id: terrain, group: place, text: {es: Características y tipo del lugar, en: "Kind of place, and its features"}}
      - id: home
        group: place
        text: {es: "Domicilio habitual: término municipal, calle, piso", en: "Home address: municipality, street, floor"}
        facts: {identifies: true}
      - {id: home-phone, group: place, text: {es: Teléfono del domicilio, en: Home telephone}, facts: {identifies: true}}
      - {id: cave, group: place, text: {es: Características de la zona y de la cavidad, en: Features of the area and the cave}}
      - id: last-position
        group: place
        text:
          es: Fecha y hora de la última posición conocida o estimada
          en: Date and time of the last known or estimated position
      - {id: lat-lon, group: place, text: {es: "Última posición, en latitud y longitud", en: "Last position, as latitude and longitude"}}
      - {id: course, group: place, text: {es: Itinerario estimado, en: Estimated route}}
      - {id: shore, group: place, text: {es: Tipo de medio, en: Setting}, facts: {options: [sea, cliff, beach]}}
      - {id: inland, group: place, text: {es: Tipo de medio, en: Setting}, facts: {options: [river, estuary, reservoir, pond]}}
      - {id: way, group: place, text: {es: Tipo de vía de transporte, en: Kind of route}, facts: {options: [road, railway]}}
      - {id: last-contact, group: place, text: {es: Fecha y hora del último avistamiento o contacto, en: Date and time of the last sighting or contact}}
      - id: flight-plan
        group: place
        text:
          es: "Hora de salida del último aeropuerto, ruta del plan de vuelo y velocidad de crucero"
          en: "Departure time from the last airport, planned route and cruising speed"
      - {id: crash-site, group: place, text: {es: Lugar del accidente (si es accidente de aviación), en: Crash site (for an air accident)}}
      - id: rendezvous
        group: place
        text:
          es: Punto de encuentro de recursos exteriores y accesos
          en: "Meeting point for outside resources, and access"
      - {id: dam, group: place, text: {es: Denominación de la presa o embalse y término municipal, en: "Name of the dam or reservoir, and municipality"}}
      - id: workplace
        group: place
        text:
          es: Denominación de la empresa o taller y término municipal
          en: "Name of the firm or workshop, and municipality"
      - id: exact-spot
        group: place
        text:
          es: "Ubicación concreta (calle, carretera, camino, lugar público, monte, mar, río, pantano…), con todas las referencias de la persona llamante"
          en: "Exact spot (street, road, path, public place, hill, sea, river, reservoir…), with every landmark that the caller gives"
      - {id: reach, group: place, text: {es: Accesibilidad, en: How it can be reached}}
      - {id: area, group: place, text: {es: Características de la zona (evento estático), en: Features of the area (static event)}}
      - id: start-end
        group: place
        text:
          es: Denominación y término municipal de inicio y fin (evento dinámico)
          en: "Start and finish, with municipalities (moving event)"
      - {id: passes, group: place, text: {es: "Recorrido: municipios de paso", en: "Route: municipalities on the way"}}
      - {id: pass-times, group: place, text: {es: Horarios de paso, en: Times along the route}}
      - id: epicentre
        group: place
        text:
          es: "Localización del epicentro (latitud, longitud), profundidad y magnitud"
          en: "Epicentre (latitude, longitude), depth and magnitude"
      - {id: felt, group: place, text: {es: Zonas donde se ha percibido el movimiento, en: Where it was felt}}
      - {id: province, group: place, text: {es: "Territorio Histórico: Diputación Foral", en: Province}, facts: {options: [araba, bizkaia, gipuzkoa]}}
      - {id: building, group: place, text: {es: Dónde se ha producido, en: Where it happened}, facts: {options: [offices, plant, laboratory, store]}}
      - {id: time, group: incident, text: {es: Fecha y hora estimada de ocurrencia o inicio, en: Estimated date and time when it happened or began}}
      - {id: story, group: incident, text: {es: Desarrollo del incidente, en: How it has developed}}
      - {id: event, group: incident, text: {es: Tipo de suceso, en: Kind of event}}
      - {id: effects, group: incident, text: {es: Efectos provocados, en: Effects}}
      - {id: cause, group: incident, text: {es: Motivo del accidente, en: Cause of the accident}, facts: {private: true}}
      - id: plan-route
        group: incident
        text:
          es: "Itinerario previsto: descripción de la ruta y duración estimada"
          en: Planned route and its estimated duration
      - {id: outing, group: incident, text: {es: Tipo de actividad, en: Activity}, facts: {options: [hiking, march, foraging, other]}}
      - {id: activity, group: incident, text: {es: Tipo de actividad, en: Activity}}
      - {id: in-out, group: incident, text: {es: Fecha y hora estimadas de entrada y de salida, en: Estimated date and time of entry and of exit}}
      - {id: depth, group: incident, text: {es: "Distancia a la víctima desde la boca, en tiempo", en: Time from the entrance to the victim}}
      - id: cave-air
        group: incident
        text:
          es: "Presencia de gases tóxicos o falta de oxígeno, agua, barro"
          en: "Toxic gas or lack of oxygen, water, mud"
      - {id: squeezes, group: incident, text: {es: Presencia de estrecheces, en: Squeezes}, facts: {options: ["yes", "no"]}}
      - {id: last-seen, group: incident, text: {es: Fecha y hora del último avistamiento, en: Date and time of the last sighting}}
      - id: dwelling
        group: incident
        text: {es: "Vivienda: número, características y altura", en: "Dwellings: number, features and height"}
        facts: {options: [house, block, tower]}
      - {id: structure, group: incident, text: {es: Tipo de estructura o material, en: Structure or material}, facts: {options: [concrete, timber, other]}}
      - id: premises
        group: incident
        text:
          es: "Otros: garajes (número de plantas, planta afectada), lonjas…"
          en: "Other: garages (floors, floor affected), shop units…"
      - {id: fire-size, group: incident, text: {es: Tamaño y extensión del incendio, en: Size and extent of the fire}}
      - {id: flames, group: incident, text: {es: Presencia de llamas, en: Flames}, facts: {options: ["yes", "no"]}}
      - {id: smoke, group: incident, text: {es: Color del humo, en: Colour of the smoke}}
      - {id: stairs, group: incident, text: {es: Humo en la escalera, en: Smoke in the stairwell}, facts: {options: ["yes", "no"]}}
      - {id: evacuated, group: incident, text: {es: Evacuación realizada, en: Evacuated}, facts: {options: ["yes", "no"]}}
      - {id: burning, group: incident, text: {es: Qué se quema, en: What is burning}}
      - {id: fire, group: incident, text: {es: Características del incendio, en: Features of the fire}}
      - {id: firm, group: incident, text: {es: Nombre de la empresa, en: Company's name}}
      - id: industry
        group: incident
        text:
          es: "Tipo de industria: aislada o adosada a otras; productos, instalaciones y maquinaria"
          en: "Kind of industry: detached or adjoining; products, plant and machinery"
      - {id: burning-item, group: incident, text: {es: Tipo de bien incendiado, en: What is on fire}, facts: {options: [vehicle, bin, skip, other]}}
      - id: fuel
        group: incident
        text: {es: "En vehículos, tipo de combustible", en: "For a vehicle, its fuel"}
        facts: {options: [gas, electric, petrol, other]}
      - {id: product, group: incident, text: {es: "Producto implicado: sustancia y cantidad", en: "Product involved: substance and quantity"}}
      - {id: vessel-kind, group: incident, text: {es: Tipo de continente, en: Container}, facts: {options: [tank, drums, ibc, other]}}
      - {id: capacity, group: incident, text: {es: Capacidad del continente, en: Container's capacity}}
      - id: chemical
        group: incident
        text: {es: Características del incidente y módulo involucrado, en: "Kind of incident, and the unit involved"}
        facts: {options: [fire, leak, explosion]}
      - id: off-site-plan
        group: incident
        text: {es: Empresa con Plan de Emergencia Exterior (PEE), en: The company has an off-site emergency plan (PEE)}
        facts: {options: ["yes", "no"]}
      - id: train
        group: incident
        text: {es: "Tren de pasajeros o mercancías, o tranvía", en: "Passenger or goods train, or tram"}
        facts: {options: [passenger, goods, tram]}
      - {id: trains, group: incident, text: {es: "Trenes: número y tipo", en: "Trains: number and kind"}, facts: {options: [passenger, goods, mixed, tram]}}
      - id: air-alert
        group: incident
        text: {es: Tipo y grado de emergencia, en: Kind and degree of emergency}
        facts: {options: [air-accident, general-alarm]}
      - {id: air-level, group: incident, text: {es: Nivel de emergencia, en: Emergency level}, facts: {options: ["1", "2", "3", "4"]}}
      - id: severity
        group: incident
        text:
          es: "Gravedad y descripción del siniestro (incendio, salida de pista…)"
          en: "Severity and description (fire, runway excursion…)"
      - {id: alarm-eta, group: incident, text: {es: Hora estimada de llegada (si es alarma general), en: Estimated arrival time (for a general alarm)}}
      - id: family-room
        group: incident
        text: {es: Activación de la sala de familiares del aeropuerto, en: Airport's family room opened}
        facts: {options: ["yes", "no"]}
      - id: urban-rescue
        group: incident
        text:
          es: "Tipo de suceso: persona atrapada o que no responde, derrumbamiento…"
          en: "Kind of event: someone trapped or not answering, a collapse…"
        facts: {options: [lift, flat, yard, no-answer, collapse]}
      - id: falling
        group: incident
        text:
          es: "Caída o posible caída de fachadas, árboles, tejados, farolas, señales, postes telefónicos, andamios…"
          en: "What has fallen or may fall: façades, trees, roofs, lamp posts, signs, telephone poles, scaffolding…"
      - id: outdoors
        group: incident
        text: {es: Riesgo en exterior o patio interior, en: Risk outdoors or in an inner yard}
        facts: {options: [outdoors, yard]}
      - id: nuclear
        group: incident
        text:
          es: "Situación de emergencia: instalación siniestrada y personas accidentadas"
          en: "The emergency: the damaged plant and the casualties"
        facts: {private: true}
      - id: forecast
        group: incident
        text:
          es: "Efectos previstos, directos o indirectos, a corto, medio o largo plazo"
          en: "Expected effects, direct or indirect, in the short, medium or long term"
      - {id: measures, group: incident, text: {es: Medidas de emergencia interior y exterior adoptadas, en: Emergency measures taken on and off the site}}
      - id: support
        group: incident
        text:
          es: Medidas de apoyo exterior necesarias para controlar el accidente y atender a los afectados
          en: Outside support needed to control the accident and care for those affected
      - id: cbr-event
        group: incident
        text: {es: Tipo de incidente, en: Kind of incident}
        facts: {options: [fire, source-lost, source-handled, biological]}
      - id: cbr-nature
        group: incident
        text: {es: Naturaleza del material involucrado, en: Nature of the material}
        facts: {options: [radioactive, bio, chemical]}
      - {id: labels, group: incident, text: {es: Identificación (códigos y etiquetas), en: Identification (codes and labels)}}
      - id: packages
        group: incident
        text:
          es: "Cantidad, tipo de bultos o embalajes y su estado (abiertos, rotos…)"
          en: "Number and kind of packages, and their state (open, broken…)"
      - {id: cbr-site, group: incident, text: {es: "Instalación radioactiva o biológica: tipo", en: "Radioactive or biological site: its kind"}}
      - {id: cbr-site-event, group: incident, text: {es: Características del suceso que afecta a la instalación, en: What has happened to the site}}
      - {id: gas, group: incident, text: {es: Tipo y características del gas fugado, en: "Kind of gas, and its features"}}
      - {id: supplier, group: incident, text: {es: Compañía suministradora, en: Supplier}}
      - {id: leak-source, group: incident, text: {es: Origen de la fuga, en: Source of the leak}}
      - {id: pressure, group: incident, text: {es: Tipo de línea de gas, en: Gas line}, facts: {options: [high, medium, low]}}
      - {id: focus, group: incident, text: {es: Origen del foco de contaminación, en: Source of the pollution}}
      - {id: medium, group: incident, text: {es: Tipo de contaminación, en: What is polluted}, facts: {options: [air, land, watercourse, estuary, sea]}}
      - id: pollutant
        group: incident
        text:
          es: "Características del contaminante: color, olor, estado (sólido, líquido, gaseoso)"
          en: "The pollutant: colour, smell, state (solid, liquid, gas)"
      - {id: slick, group: incident, text: {es: Amplitud de la mancha, en: Extent of the slick}}
      - {id: spilled, group: incident, text: {es: Cantidad de producto derramado, en: Quantity spilled}}
      - {id: substance, group: incident, text: {es: Nombre de la sustancia contaminante, en: Name of the pollutant}}
      - {id: landowner, group: incident, text: {es: "Si es en tierra, titular del terreno", en: "On land, who owns it"}}
      - {id: calls, group: incident, text: {es: Número de llamadas recibidas, en: Number of calls received}, facts: {number: true}}
      - {id: request, group: incident, text: {es: Tipo y características de la petición esencial básica, en: What essential supply is asked for}}
      - {id: request-cause, group: incident, text: {es: Motivo de la petición y afección, en: "Why it is asked for, and who is affected"}}
      - id: ground
        group: incident
        text: {es: Tipo y características del suceso, en: "Kind of event, and its features"}
        facts: {options: [landslide, rockfall, collapse, avalanche]}
      - id: ground-reach
        group: incident
        text:
          es: "Afección del suceso (carreteras, vías férreas, ríos, viviendas)"
          en: "What it affects (roads, railways, rivers, homes)"
      - {id: quake-time, group: incident, text: {es: "Fecha y hora, GMT y local", en: "Date and time, GMT and local"}}
      - {id: quake-effects, group: incident, text: {es: Posibles efectos de los movimientos, en: Possible effects of the tremors}}
      - id: evacuation-cause
        group: incident
        text:
          es: Tipo de suceso que provoca la evacuación y/o albergue
          en: What causes the evacuation or need for shelter
      - id: needs
        group: incident
        text:
          es: "Tipo de necesidades (transporte, albergue, necesidades básicas)"
          en: "What is needed (transport, shelter, basics)"
      - {id: dam-reach, group: incident, text: {es: Posible afección a vías de circulación y/o a población, en: Possible effect on routes or population}}
      - {id: dam-owner, group: incident, text: {es: Propietario o explotador de la presa o pantano, en: Dam's owner or operator}}
      - {id: crash, group: incident, text: {es: Tipo y características del accidente de tráfico, en: "Kind of crash, and its features"}}
      - {id: road-state, group: incident, text: {es: Situación de la vía, en: State of the road}}
      - id: mass-event
        group: incident
        text: {es: Tipo de suceso y características del accidente, en: "Kind of event, and its features"}
        facts: {options: [vehicles, buses, aircraft, train, boat, collapse]}
      - {id: collapse-cause, group: incident, text: {es: Causa del colapso, en: Cause of the collapse}, facts: {private: true}}
      - {id: civil-works, group: incident, text: {es: Obra civil en construcción, en: Civil works under construction}, facts: {options: ["yes", "no"]}}
      - id: garages
        group: incident
        text:
          es: "Otros: garajes (número de plantas, de superficie o subterráneo), lonjas"
          en: "Other: garages (floors, above or below ground), shop units"
      - {id: collapsed-firm, group: incident, text: {es: "Empresas: nombre, tipo de estructura y actividad", en: "Companies: name, structure and activity"}}
      - {id: hazmat, group: incident, text: {es: Productos peligrosos presentes, en: Dangerous products present}, facts: {options: ["yes", "no"]}}
      - {id: extent, group: incident, text: {es: Características del colapso, en: Extent of the collapse}, facts: {options: [total, partial]}}
      - {id: search-area, group: incident, text: {es: Superficie de búsqueda aproximada, en: Approximate area to search}}
      - {id: flames-smoke, group: incident, text: {es: Presencia de llamas / humo, en: Flames or smoke}, facts: {options: ["yes", "no"]}}
      - {id: gas-smell, group: incident, text: {es: Olor a gas, en: Smell of gas}, facts: {options: ["yes", "no"]}}
      - id: collapse-reach
        group: incident
        text:
          es: "Afecciones: carreteras, vías férreas, estructuras colindantes…"
          en: "What it affects: roads, railways, neighbouring structures…"
      - {id: work-accident, group: incident, text: {es: Tipo y características del accidente laboral, en: "Kind of work accident, and its features"}}
      - {id: work-effects, group: incident, text: {es: "Efectos provocados (fuga de gas, derrumbamiento…)", en: "Effects (gas leak, collapse…)"}}
      - id: street-accident
        group: incident
        text: {es: Tipo y características del accidente en vía pública, en: "Kind of street accident, and its features"}
      - {id: street-state, group: incident, text: {es: "Situación de la vía pública (obras, hielo, agua…)", en: "State of the street (works, ice, water…)"}}
      - {id: event-times, group: incident, text: {es: Fecha y hora de inicio y finalización del evento, en: Date and time when the event starts and ends}}
      - {id: organiser, group: incident, text: {es: Responsable de la organización del evento, en: Who is in charge of the event}}
      - {id: cover, group: incident, text: {es: "Dispositivo de seguridad, preventivo y sanitario", en: "Security, preventive and medical cover"}}
      - {id: seveso-event, group: incident, text: {es: Se ha producido, en: What has happened}, facts: {options: [fire, leak, explosion, other]}}
      - id: off-site
        group: incident
        text:
          es: Afecta o puede afectar al exterior de la instalación
          en: It affects or may affect the outside of the site
        facts: {options: ["yes", "no"]}
      - id: category
        group: incident
        text:
          es: "Valoración del nivel del accidente: categoría, indicativa, según el responsable de la planta"
          en: "Accident's category, as a guide, from the plant's manager"
      - id: informed
        group: incident
        text:
          es: "Se ha informado a: responsable de la planta, servicios exteriores (SPEIS…)"
          en: "Who has been told: the plant's manager, outside services (fire service…)"
      - {id: plan-kind, group: incident, text: {es: Tipo de plan activado, en: Kind of plan activated}, facts: {options: [territorial, special]}}
      - {id: plan-phase, group: incident, text: {es: Fase o situación del plan de emergencia, en: Phase or situation of the emergency plan}}
      - {id: committee, group: incident, text: {es: "Mesa de crisis: conformación", en: "Crisis committee: its members"}}
      - {id: plan-cause, group: incident, text: {es: Causa o riesgo que motiva la activación, en: Cause or risk behind the activation}}
      - {id: activated, group: incident, text: {es: Fecha y hora de activación del plan, en: Date and time of the plan's activation}}
      - id: changed
        group: incident
        text:
          es: Fecha y hora del cambio de situación / fase del plan
          en: Date and time of the change of situation or phase
      - {id: deactivated, group: incident, text: {es: Fecha y hora de desactivación del plan, en: Date and time of the plan's deactivation}}
      - {id: count, group: people, text: {es: Número de personas implicadas, en: Number of people involved}, facts: {number: true}}
      - id: casualty-count
        group: people
        text: {es: "Número de personas accidentadas o afectadas, también las posibles", en: "Number of casualties or people affected, possible ones too"}
        facts: {number: true}
      - id: state
        group: people
        text:
          es: "Estado de las personas (a rescatar, atrapadas, impedidas)"
          en: "People's state (to rescue, trapped, unable to move)"
        facts: {private: true}
      - {id: injuries, group: people, text: {es: "Tipo de lesiones, si es posible", en: "Kind of injuries, if known"}, facts: {private: true}}
      - {id: identity, group: people, text: {es: Identidades (filiación), en: Identities}, facts: {identifies: true}}
      - {id: age, group: people, text: {es: Edad, en: Age}, facts: {private: true}}
      - {id: fitness, group: people, text: {es: Condiciones físico-psíquicas, en: Physical and mental condition}, facts: {private: true}}
      - {id: kit, group: people, text: {es: Equipamiento, en: Equipment}}
      - {id: their-phone, group: people, text: {es: Teléfono móvil o fijo de la persona, en: The person's mobile or landline}, facts: {identifies: true}}
      - {id: their-home, group: people, text: {es: Domicilio, en: Home address}, facts: {identifies: true}}
      - {id: position, group: people, text: {es: Situación de la persona accidentada, en: Where the casualty is}, facts: {options: [wall, hard-access]}}
      - {id: experience, group: people, text: {es: Experiencia, en: Experience}}
      - {id: care, group: people, text: {es: Necesidad de asistencia sanitaria, en: Medical care needed}, facts: {private: true, options: ["yes", "no"]}}
      - id: exposed
        group: people
        text:
          es: "Personas a las que puede afectar (a rescatar, atrapadas, impedidas)"
          en: "People at risk (to rescue, trapped, unable to move)"
      - {id: aboard, group: people, text: {es: Número de tripulantes y viajeros, en: Number of crew and passengers}, facts: {number: true}}
      - {id: manifest, group: people, text: {es: Lista de ocupantes de la aeronave, en: List of those on board}, facts: {identifies: true}}
      - {id: buried, group: people, text: {es: Personas sepultadas, en: People buried}, facts: {options: ["yes", "no"]}}
      - id: inside
        group: people
        text: {es: Personas en el interior de los vehículos, en: People inside the vehicles}
        facts: {options: ["yes", "no", unknown]}
      - id: entrapment
        group: people
        text:
          es: "Atrapamiento: mecánico (la deformación del vehículo impide salir) o físico (lo impiden las lesiones o la estructura)"
          en: "Entrapment: mechanical (the vehicle is too deformed to leave) or physical (injuries or the structure hold the victim)"
        facts: {private: true, options: [mechanical, physical]}
      - {id: removed, group: people, text: {es: Evacuación de afectados, en: Evacuation of those affected}}
      - {id: missing, group: people, text: {es: Víctimas directas y/o desaparecidas, en: Direct victims and missing people}}
      - {id: name, group: people, text: {es: Nombre y apellidos de la víctima, en: The victim's full name}, facts: {identifies: true}}
      - id: asks-help
        group: people
        text: {es: Pide ayuda o atención sanitaria, en: Asks for help or medical care}
        facts: {private: true, options: ["yes", "no"]}
      - id: ideation
        group: people
        text: {es: Conducta / ideas de suicidio, en: Suicidal behaviour or thoughts}
        facts: {private: true, options: ["yes", "no"]}
      - {id: reachable, group: people, text: {es: Accesibilidad a la víctima, en: The victim can be reached}, facts: {options: ["yes", "no"]}}
      - {id: others-at-risk, group: people, text: {es: Existencia de riesgo para terceros, en: Risk to others}, facts: {options: ["yes", "no"]}}
      - id: fall
        group: people
        text: {es: Riesgo de precipitación al vacío, en: Risk of a fall from height}
        facts: {private: true, options: ["yes", "no"]}
      - id: background
        group: people
        text:
          es: "Observaciones, si llama un familiar u otra persona: tiempo transcurrido, intentos anteriores, posibles causas, actividad profesional, gustos y preferencias"
          en: "If a relative or someone else calls: time passed, earlier attempts, possible causes, work, likes and preferences"
        facts: {private: true}
      - {id: treatment, group: people, text: {es: Si está en tratamiento, en: Under treatment}, facts: {private: true, options: ["yes", "no"]}}
      - id: worker
        group: people
        text:
          es: "Situación de la persona accidentada (respira, sangra, atrapada…)"
          en: "The casualty's state (breathing, bleeding, trapped…)"
        facts: {private: true}
      - id: seveso-injured
        group: people
        text:
          es: "Heridos/as: personas atrapadas, quemadas, intoxicadas, traumatizadas"
          en: "Injured: trapped, burnt, poisoned, with trauma"
        facts: {private: true, options: ["yes", "no"]}
      - {id: their-vehicle, group: vehicles, text: {es: "Vehículo: ubicación, marca, modelo y matrícula", en: "Vehicle: location, make, model and plate"}}
      - {id: property, group: vehicles, text: {es: Tipo de bien, en: Kind of property}, facts: {options: [boat, vehicle, drifting]}}
      - {id: boat-name, group: vehicles, text: {es: "Embarcación: nombre e indicativo", en: "Vessel: name and call sign"}}
      - id: flag
        group: vehicles
        text:
          es: Matrícula y pabellón (nacionalidad del capitán / patrón)
          en: Registration and flag (the skipper's nationality)
      - id: boat-kind
        group: vehicles
        text: {es: Tipo de embarcación, en: Kind of vessel}
        facts: {options: [cargo-ship, passenger-ship, sail, canoe, jet-ski]}
      - {id: boat, group: vehicles, text: {es: Características de la embarcación, en: Features of the vessel}}
      - {id: cargo, group: vehicles, text: {es: Carga y cantidad, en: Cargo and quantity}}
      - {id: craft, group: vehicles, text: {es: Vehículo / embarcación implicada, en: Vehicle or vessel involved}}
      - {id: un, group: vehicles, text: {es: Código de materia, en: UN number}}
      - {id: hazard, group: vehicles, text: {es: Código de peligro, en: Hazard code}}
      - {id: goods, group: vehicles, text: {es: Nombre del producto y cantidad, en: Product's name and quantity}}
      - {id: lorry, group: vehicles, text: {es: Tipo de vehículo de transporte, en: Kind of vehicle}, facts: {options: [rigid, articulated, train]}}
      - id: container
        group: vehicles
        text:
          es: "Tipo de continente (cisterna unitaria o compartimentada, bombonas, balas, bidones, sacos, botellas, GRG…)"
          en: "Container (single or compartmented tank, cylinders, bales, drums, sacks, bottles, IBC…)"
      - id: container-state
        group: vehicles
        text: {es: Estado del vehículo y del continente, en: State of the vehicle and container}
        facts: {options: [damaged, on-side, upside-down, derailed]}
      - id: load
        group: vehicles
        text:
          es: "Estado de la carga (si hay fuga: por dónde, caudal, charco, nube)"
          en: "State of the load (for a leak: where, flow, pool, cloud)"
        facts: {options: [no-leak, leak, load-fire, explosion]}
      - {id: carrier, group: vehicles, text: {es: Datos de la empresa transportista, en: Carrier's details}}
      - {id: maker, group: vehicles, text: {es: Nombre del fabricante y/o empresa de origen, en: Maker or consignor}}
      - {id: consignee, group: vehicles, text: {es: Nombre del destinatario, en: Consignee}}
      - id: vehicles
        group: vehicles
        text:
          es: "Tipo y número de vehículos implicados (turismos, camiones, autobuses)"
          en: "Kind and number of vehicles involved (cars, lorries, buses)"
      - {id: aircraft, group: vehicles, text: {es: Tipo de aeronave, en: Kind of aircraft}}
      - id: markings
        group: vehicles
        text:
          es: "Marca, modelo, matrícula, indicativo de radio y color"
          en: "Make, model, registration, radio call sign and colour"
      - {id: air-goods, group: vehicles, text: {es: "Materias peligrosas, en su caso", en: "Dangerous goods, if any"}}
      - {id: destination, group: vehicles, text: {es: Hora estimada de llegada y aeropuerto de destino, en: Estimated arrival time and destination airport}}
      - id: alternate
        group: vehicles
        text:
          es: Ruta alternativa y aeropuerto alternativo del plan de vuelo
          en: Alternative route and airport in the flight plan
      - {id: vehicle-data, group: vehicles, text: {es: Datos de los vehículos implicados, en: Details of the vehicles involved}}
      - id: vehicle-place
        group: vehicles
        text: {es: Ubicación de los vehículos, en: Where the vehicles are}
        facts: {options: [on-road, off-road, other-level]}
      - id: insurer
        group: vehicles
        text:
          es: Gestiones del conductor/a con la aseguradora del vehículo (asistencia en viaje)
          en: What the driver has arranged with the insurer (travel assistance)
      - id: transport
        group: vehicles
        text:
          es: Datos de los medios de transporte y/o infraestructuras afectadas
          en: Details of the transport or infrastructure affected
      - {id: weather, group: setting, text: {es: Condiciones meteorológicas, en: Weather}}
      - {id: sea-state, group: setting, text: {es: Estado de la mar y horas de marea, en: Sea state and tide times}}
      - {id: water-state, group: setting, text: {es: Estado del agua y horas de marea en ría, en: "State of the water, and tide times in an estuary"}}
      - {id: goods-at-risk, group: setting, text: {es: Bienes a los que puede afectar, en: Property at risk}}
      - {id: routes-at-risk, group: setting, text: {es: Vías de comunicación a las que puede afectar, en: Transport routes at risk}}
      - id: chemicals-at-risk
        group: setting
        text:
          es: "Productos químicos, mercancías peligrosas o combustibles a los que puede afectar"
          en: "Chemicals, dangerous goods or fuel at risk"
        facts: {options: ["yes", "no"]}
      - {id: towns-at-risk, group: setting, text: {es: Núcleos de población a los que puede afectar, en: Settlements at risk}}
      - id: nearby
        group: setting
        text:
          es: "Ríos, depósitos de agua, viviendas o industrias en las proximidades"
          en: "Rivers, water tanks, homes or industry nearby"
      - id: waters
        group: setting
        text: {es: "Existencia de pantanos, embalses, ríos, acuíferos", en: "Reservoirs, rivers or aquifers nearby"}
        facts: {options: ["yes", "no"]}
      - {id: scaffolding, group: setting, text: {es: "Existencia de obras, andamios…", en: "Works, scaffolding…"}, facts: {options: ["yes", "no"]}}
      - id: wind
        group: setting
        text:
          es: "Condiciones ambientales: intensidad y dirección del viento, precipitación"
          en: "Wind strength and direction, and precipitation"
      - {id: phone, group: caller, text: {es: Número de teléfono móvil o fijo, en: Mobile or landline number}, facts: {private: true}}
      - id: manager-phone
        group: caller
        text:
          es: Teléfono móvil o fijo del responsable en el lugar
          en: Mobile or landline of the person in charge at the scene
        facts: {private: true}
      - {id: manager, group: caller, text: {es: Responsable de la emergencia, en: Who is in charge of the emergency}}
      - id: caller
        group: caller
        text: {es: Datos del comunicante y relación con el incidente, en: "The caller, and their link to the incident"}
        facts: {private: true}
      - {id: alerter, group: caller, text: {es: Persona alertante, en: Who raised the alert}, facts: {private: true, options: [victim, relative, someone]}}
      - {id: channel, group: caller, text: {es: Vía de alerta, en: How the alert came}, facts: {options: [telephone, social]}}
  options:
    source: tactics
    section: "«Recogida de datos»"
    items:
      - {id: "yes", text: {es: Sí, en: "Yes"}}
      - {id: "no", text: {es: "No"}}
      - {id: unknown, text: {es: No se sabe, en: Not known}}
      - {id: other, text: {es: Otro, en: Other}}
      - {id: sea, text: {es: Mar, en: Sea}}
      - {id: cliff, text: {es: Acantilado, en: Cliff}}
      - {id: beach, text: {es: Playa, en: Beach}}
      - {id: river, text: {es: Río, en: River}}
      - {id: estuary, text: {es: Ría, en: Estuary}}
      - {id: reservoir, text: {es: Pantano, en: Reservoir}}
      - {id: pond, text: {es: Balsa, en: Pond}}
      - {id: road, text: {es: Carretera, en: Road}}
      - {id: railway, text: {es: Ferrocarril, en: Railway}}
      - {id: araba, text: {es: Araba}}
      - {id: bizkaia, text: {es: Bizkaia}}
      - {id: gipuzkoa, text: {es: Gipuzkoa}}
      - {id: offices, text: {es: Edificio de oficinas, en: Offices}}
      - {id: plant, text: {es: Naves de fabricación, en: Production halls}}
      - {id: laboratory, text: {es: Laboratorio, en: Laboratory}}
      - {id: store, text: {es: Almacén, en: Warehouse}}
      - {id: hiking, text: {es: Senderismo, en: Hiking}}
      - {id: march, text: {es: Marcha regulada, en: Organised walk}}
      - {id: foraging, text: {es: Recolección de frutos, en: Foraging}}
      - {id: house, text: {es: Casa baja, en: Low house}}
      - {id: block, text: {es: Bloque, en: Block}}
      - {id: tower, text: {es: Torre, en: Tower}}
      - {id: concrete, text: {es: Hormigón, en: Concrete}}
      - {id: timber, text: {es: Madera, en: Timber}}
      - {id: vehicle, text: {es: Vehículo, en: Vehicle}}
      - {id: bin, text: {es: Papelera, en: Litter bin}}
      - {id: skip, text: {es: Contenedor, en: Waste container}}
      - {id: gas, text: {es: Gas}}
      - {id: electric, text: {es: Eléctrico, en: Electric}}
      - {id: petrol, text: {es: Gasolina, en: Petrol}}
      - {id: tank, text: {es: Depósito, en: Tank}}
      - {id: drums, text: {es: Bidones, en: Drums}}
      - {id: ibc, text: {es: GRG, en: IBC}}
      - {id: fire, text: {es: Incendio, en: Fire}}
      - {id: leak, text: {es: Fuga o derrame, en: Leak or spill}}
      - {id: explosion, text: {es: Explosión, en: Explosion}}
      - {id: passenger, text: {es: Pasajeros, en: Passenger}}
      - {id: goods, text: {es: Mercancías, en: Goods}}
      - {id: mixed, text: {es: Mixto, en: Mixed}}
      - {id: tram, text: {es: Tranvía, en: Tram}}
      - {id: air-accident, text: {es: Accidente de aviación, en: Air accident}}
      - {id: general-alarm, text: {es: Alarma general, en: General alarm}}
      - {id: "1", text: {es: "1"}}
      - {id: "2", text: {es: "2"}}
      - {id: "3", text: {es: "3"}}
      - {id: "4", text: {es: "4"}}
      - {id: lift, text: {es: Ascensor, en: Lift}}
      - {id: flat, text: {es: Piso, en: Flat}}
      - {id: yard, text: {es: Patio interior, en: Inner yard}}
      - {id: no-answer, text: {es: No responde, en: Not answering}}
      - {id: collapse, text: {es: Colapso de estructura, en: Collapse}}
      - {id: outdoors, text: {es: Exterior, en: Outdoors}}
      - {id: source-lost, text: {es: Pérdida de fuente radiactiva, en: Radioactive source lost}}
      - {id: source-handled, text: {es: Manipulación de fuente radiactiva, en: Radioactive source handled}}
      - {id: biological, text: {es: Pérdida o manipulación de material biológico, en: Biological material lost or handled}}
      - {id: radioactive, text: {es: Radioactiva, en: Radioactive}}
      - {id: bio, text: {es: Biológica, en: Biological}}
      - {id: chemical, text: {es: Química, en: Chemical}}
      - {id: high, text: {es: Alta presión, en: High pressure}}
      - {id: medium, text: {es: Media presión, en: Medium pressure}}
      - {id: low, text: {es: Baja presión, en: Low pressure}}
      - {id: air, text: {es: Aérea, en: Air}}
      - {id: land, text: {es: Tierra, en: Land}}
      - {id: watercourse, text: {es: Curso fluvial, en: Watercourse}}
      - {id: landslide, text: {es: Deslizamiento, en: Landslide}}
      - {id: rockfall, text: {es: Desprendimiento, en: Rockfall}}
      - {id: avalanche, text: {es: Alud, en: Avalanche}}
      - {id: vehicles, text: {es: Vehículos, en: Vehicles}}
      - {id: buses, text: {es: Autobuses, en: Buses}}
      - {id: aircraft, text: {es: Aeronave, en: Aircraft}}
      - {id: train, text: {es: Tren, en: Train}}
      - {id: boat, text: {es: Embarcación, en: Vessel}}
      - {id: total, text: {es: Total}}
      - {id: partial, text: {es: Parcial, en: Partial}}
      - {id: territorial, text: {es: Territorial}}
      - {id: special, text: {es: Especial, en: Special}}
      - {id: wall, text: {es: En pared, en: On a rock face}}
      - {id: hard-access, text: {es: En zona de difícil acceso, en: Somewhere hard to reach}}
      - {id: mechanical, text: {es: Mecánico, en: Mechanical}}
      - {id: physical, text: {es: Físico, en: Physical}}
      - {id: drifting, text: {es: Objeto a la deriva, en: Drifting object}}
      - {id: cargo-ship, text: {es: "Propulsión mecánica, de carga", en: "Powered, cargo"}}
      - {id: passenger-ship, text: {es: "Propulsión mecánica, de pasajeros", en: "Powered, passenger"}}
      - {id: sail, text: {es: Vela, en: Sail}}
      - {id: canoe, text: {es: Piragua, en: Canoe}}
      - {id: jet-ski, text: {es: Moto de agua, en: Jet ski}}
      - {id: rigid, text: {es: Rígido, en: Rigid}}
      - {id: articulated, text: {es: Articulado, en: Articulated}}
      - {id: damaged, text: {es: Continente con desperfectos, en: Container damaged}}
      - {id: on-side, text: {es: Vuelco lateral, en: On its side}}
      - {id: upside-down, text: {es: Vuelco total, en: Upside down}}
      - {id: derailed, text: {es: Descarrilamiento, en: Derailed}}
      - {id: no-leak, text: {es: Sin fuga, en: No leak}}
      - {id: load-fire, text: {es: Incendio de continente o contenido, en: Container or load on fire}}
      - {id: on-road, text: {es: En la calzada, en: On the road}}
      - {id: off-road, text: {es: "Fuera de la calzada, al mismo nivel", en: "Off the road, on its level"}}
      - {id: other-level, text: {es: "Fuera de la calzada, a distinto nivel", en: "Off the road, on another level"}}
      - {id: victim, text: {es: La propia víctima, en: The victim}}
      - {id: relative, text: {es: Un familiar, en: A relative}}
      - {id: someone, text: {es: Otra persona, en: Someone else}}
      - {id: telephone, text: {es: Telefónica, en: Telephone}}
      - {id: social, text: {es: "Redes sociales (WhatsApp, Twitter, Facebook, app 112…)", en: "Social networks (WhatsApp, Twitter, Facebook, 112 app…)"}}
