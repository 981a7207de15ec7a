# Who the tactics mobilise. The tables name these ids.
lists:
  services:
    source: tactics
    section: "columna «Servicios»"
    items:
      - {id: sos, text: {es: SOS-DEIAK}}
      - {id: ardatz, text: {es: "Centro de Mando y Control Ertzaintza: ARDATZ", en: "Ertzaintza command and control centre: ARDATZ"}}
      - {id: local-police, text: {es: Policía Local, en: Local police}}
      - {id: osakidetza, text: {es: Osakidetza, en: Osakidetza (health service)}}
      - {id: intervention, text: {es: Servicio de Intervención, en: Intervention Service}}
      - {id: ertzaintza, text: {es: Ertzaintza}}
      - id: police
        text: {es: Ertzaintza / Policía Local, en: Ertzaintza / local police}
        detail:
          es: Cuál de las dos acude depende de los criterios de implantación de la táctica.
          en: Which of the two attends depends on the criteria by which the tactic was put in place.
      - id: helicopters
        text:
          es: "Unidad de Vigilancia y Rescate Ertzaintza: Sección Aeronáutica (helicópteros)"
          en: "Ertzaintza rescue unit: air section (helicopters)"
      - id: air
        text:
          es: "Unidad de Vigilancia y Rescate Ertzaintza: Sección Aeronáutica (helicópteros / drones)"
          en: "Ertzaintza rescue unit: air section (helicopters / drones)"
      - {id: mountain, text: {es: "Unidad de Vigilancia y Rescate Ertzaintza: Sección Montaña", en: "Ertzaintza rescue unit: mountain section"}}
      - {id: aquatic, text: {es: "Unidad de Vigilancia y Rescate Ertzaintza: Sección Medio Acuático", en: "Ertzaintza rescue unit: water section"}}
      - id: mountain-aquatic
        text:
          es: "Unidad de Vigilancia y Rescate Ertzaintza: Secciones Montaña y Medio Acuático"
          en: "Ertzaintza rescue unit: mountain and water sections"
      - id: all-sections
        text:
          es: "Unidad de Vigilancia y Rescate Ertzaintza: Secciones Aeronáutica (helicópteros / drones), Montaña y Medio Acuático"
          en: "Ertzaintza rescue unit: air (helicopters / drones), mountain and water sections"
      - {id: rescue-unit, text: {es: Unidad de Vigilancia y Rescate Ertzaintza, en: Ertzaintza rescue unit}}
      - {id: speis, text: {es: SPEIS, en: SPEIS (fire service)}}
      - {id: forestry, text: {es: "Servicio de Montes y Medio Natural, Diputación Foral", en: Provincial forestry and countryside service}}
      - {id: red-cross-dya, text: {es: Cruz Roja - DYA, en: Red Cross - DYA}}
      - {id: red-cross, text: {es: Cruz Roja, en: Red Cross}}
      - {id: civil, text: {es: Grupo de Protección Civil Municipal, en: Municipal civil protection group}}
      - {id: press, text: {es: Gabinete de Prensa, en: Press office}}
      - {id: met, text: {es: Servicio Vasco de Meteorología, en: Basque weather service}}
      - {id: k9, text: {es: Unidad Canina Ertzaintza (Ertzanora), en: Ertzaintza dog unit (Ertzanora)}}
      - {id: dogs, text: {es: Grupo del Perro de Salvamento de Euskadi, en: Basque rescue dog group}}
      - {id: cavers, text: {es: UEV Espeleosocorro Vasco / EEL Euskal Espeleo Laguntza, en: Basque cave rescue (UEV / EEL)}}
      - {id: maritime, text: {es: Centro Regional de Salvamento Marítimo, en: Regional maritime rescue centre}}
      - {id: fishers, text: {es: Cofradías de pesca, en: Fishermen's guilds}}
      - {id: ports, text: {es: "Puertos Bilbao-Pasajes / Dirección de Puertos, Gobierno Vasco", en: Ports of Bilbao and Pasajes / Basque ports directorate}}
      - {id: lifeguards, text: {es: Puestos de salvamento y socorrismo de playas, en: Beach lifeguard posts}}
      - {id: water-boards, text: {es: Consorcios y mancomunidades de aguas, en: Water boards}}
      - {id: utilities, text: {es: Compañías de gas / electricidad / teléfonos, en: "Gas, power and telephone companies"}}
      - {id: utilities-oil, text: {es: Compañías de gas / electricidad / oleoducto / teléfonos, en: "Gas, power, pipeline and telephone companies"}}
      - {id: utilities-water, text: {es: Compañías de gas / electricidad / teléfono / agua, en: "Gas, power, telephone and water companies"}}
      - {id: utility-firms, text: {es: Empresas de electricidad / gas / teléfono, en: "Power, gas and telephone firms"}}
      - {id: gas-power, text: {es: Compañías de gas / electricidad, en: Gas and power companies}}
      - {id: traffic, text: {es: Centro de Gestión de Tráfico de Euskadi, en: Basque traffic management centre}}
      - {id: brigade, text: {es: Brigada Móvil Ertzaintza, en: Ertzaintza mobile brigade}}
      - {id: rail, text: {es: Euskotren / ETS / Renfe / Adif / Feve / Metro Bilbao}}
      - {id: motorways, text: {es: Autopistas AP-8 / AP-68 / AP-1, en: AP-8 / AP-68 / AP-1 motorways}}
      - {id: motorways-a15, text: {es: Autopistas AP-8 / AP-68 / AP-1 / A-15, en: AP-8 / AP-68 / AP-1 / A-15 motorways}}
      - {id: any-motorway, text: {es: Autopistas, en: Motorways}}
      - {id: welfare, text: {es: "Bienestar Social, Diputación Foral / Ayuntamiento", en: Provincial or municipal social services}}
      - {id: health, text: {es: "Salud Pública, Gobierno Vasco", en: Basque public health department}}
      - {id: environment, text: {es: "Medio Ambiente, Gobierno Vasco", en: Basque environment department}}
      - {id: ura, text: {es: "Agencia Vasca del Agua, URA", en: "Basque water agency, URA"}}
      - {id: works, text: {es: "Obras Públicas, Diputación Foral / Ayuntamiento", en: Provincial or municipal public works}}
      - {id: state-aircraft, text: {es: Medios aéreos estatales, en: State aircraft}}
      - id: scooping
        text:
          es: "Embalses, Puertos Bilbao-Pasajes, Capitanías Marítimas, Centro Regional de Salvamento Marítimo"
          en: "Reservoirs, ports of Bilbao and Pasajes, harbour masters, regional maritime rescue centre"
      - {id: crisis, text: {es: Consejo Asesor / Mesa de Crisis, en: Advisory council / crisis committee}}
      - {id: affected-firm, text: {es: Empresa afectada, en: The affected company}}
      - {id: firm, text: {es: Empresa, en: The company}}
      - {id: industry, text: {es: "Industria, Gobierno Vasco", en: Basque industry department}}
      - {id: specialists, text: {es: Empresas especializadas, en: Specialist firms}}
      - {id: specialist-companies, text: {es: Compañías especializadas, en: Specialist companies}}
      - {id: insurers-technical, text: {es: Aseguradoras - asistencia técnica, en: Insurers - technical assistance}}
      - {id: roadside, text: {es: Asistencia en carretera, en: Roadside assistance}}
      - {id: producer, text: {es: Empresa productora, en: The producer}}
      - {id: consignee, text: {es: Empresa receptora / expedidora, en: The consignee or consignor}}
      - {id: carrier, text: {es: Empresa transportista, en: The carrier}}
      - {id: fisheries, text: {es: "Inspección de Pesca, Gobierno Vasco", en: Basque fisheries inspectorate}}
      - {id: cranes, text: {es: Empresas de grúas, en: Crane firms}}
      - {id: csn, text: {es: Consejo de Seguridad Nuclear (CSN), en: Nuclear Safety Council (CSN)}}
      - {id: enresa, text: {es: ENRESA, en: ENRESA (radioactive waste)}}
      - id: three-airports
        text:
          es: "Aeropuertos de Donostia/San Sebastián, Vitoria-Gasteiz y Bilbao"
          en: "Donostia/San Sebastián, Vitoria-Gasteiz and Bilbao airports"
      - {id: sar, text: {es: Servicio Aéreo de Rescate, en: Air rescue service}}
      - {id: forensics, text: {es: "Ertzaintza: Policía Científica", en: "Ertzaintza: forensic police"}}
      - {id: ivml, text: {es: "Instituto Vasco de Medicina Legal, IVML", en: "Basque institute of legal medicine, IVML"}}
      - {id: foronda, text: {es: Aeropuerto de Vitoria-Gasteiz, en: Vitoria-Gasteiz airport}}
      - {id: loiu, text: {es: Aeropuerto de Bilbao, en: Bilbao airport}}
      - {id: hondarribia, text: {es: Aeropuerto de Donostia/San Sebastián, en: Donostia/San Sebastián airport}}
      - {id: speis-vitoria, text: {es: SPEIS Ayuntamiento de Vitoria-Gasteiz, en: Vitoria-Gasteiz city fire service}}
      - {id: speis-alava, text: {es: SPEIS Diputación Foral de Álava, en: Álava provincial fire service}}
      - {id: speis-bizkaia, text: {es: SPEIS Diputación Foral de Bizkaia, en: Bizkaia provincial fire service}}
      - {id: speis-bilbao, text: {es: SPEIS Ayuntamiento de Bilbao, en: Bilbao city fire service}}
      - {id: speis-gipuzkoa, text: {es: SPEIS Diputación Foral de Gipuzkoa, en: Gipuzkoa provincial fire service}}
      - {id: speis-donostia, text: {es: SPEIS Ayuntamiento de Donostia/San Sebastián, en: Donostia/San Sebastián city fire service}}
      - {id: affected-towns, text: {es: Ayuntamientos afectados, en: Affected town councils}}
      - {id: hospital-towns, text: {es: Ayuntamientos receptores de heridos/as, en: Town councils that receive the injured}}
      - {id: codis, text: {es: "CODIS SD64, Centro de Coordinación de los SPEIS franceses", en: "CODIS SD64, the French fire services' control centre"}}
      - {id: town, text: {es: Ayuntamiento, en: Town council}}
      - {id: garona, text: {es: Central Nuclear de Garoña, en: Garoña nuclear plant}}
      - {id: cecop, text: {es: CECOP PENBU}}
      - {id: minister, text: {es: Consejero/a de Seguridad, en: Minister for Security}}
      - {id: deputy-minister, text: {es: Viceconsejero/a de Seguridad, en: Deputy Minister for Security}}
      - {id: director, text: {es: Director/a de Atención de Emergencias, en: Director of Emergency Response}}
      - {id: zone-2-towns, text: {es: "Ayuntamientos de Euskadi, zona 2 del PENBU", en: Basque town councils in PENBU zone 2}}
      - {id: penbu-towns, text: {es: Ayuntamientos de Euskadi del PENBU, en: Basque town councils in the PENBU}}
      - {id: penbu-delegate, text: {es: Representante de la CAV en el PENBU, en: Basque representative in the PENBU}}
      - {id: logistics-group, text: {es: Grupo Logístico, en: Logistics group}}
      - {id: medical-group, text: {es: Grupo Sanitario, en: Medical group}}
      - {id: ude, text: {es: "Ertzaintza: Unidad UDE (RBQ)", en: "Ertzaintza: UDE unit (CBR)"}}
      - {id: garona-technician, text: {es: Técnico de la Central Nuclear de Garoña, en: Garoña nuclear plant technician}}
      - {id: installer, text: {es: Empresa instaladora, en: The installer}}
      - {id: site-owner, text: {es: Titular de las instalaciones, en: The site's owner}}
      - {id: gas-supplier, text: {es: Compañía suministradora, en: The supplier}}
      - {id: firms-involved, text: {es: Empresas implicadas, en: The companies involved}}
      - {id: reservoir-owner, text: {es: Titular de embalses / pantanos, en: The reservoir's owner}}
      - {id: firm-owner, text: {es: Titular de la empresa, en: The company's owner}}
      - {id: beach-cleaning, text: {es: "Diputación Foral, Servicio de Limpieza de Playas", en: Provincial beach cleaning service}}
      - {id: big-ports, text: {es: Puertos Bilbao-Pasajes, en: Ports of Bilbao and Pasajes}}
      - {id: basque-ports, text: {es: "Dirección de Puertos, Gobierno Vasco", en: Basque ports directorate}}
      - {id: town-province, text: {es: Ayuntamiento / Diputación Foral, en: Town or provincial council}}
      - {id: provinces, text: {es: Diputaciones Forales, en: Provincial councils}}
      - {id: province, text: {es: Diputación Foral, en: Provincial council}}
      - {id: marinas, text: {es: Puertos deportivos de Euskadi, en: Basque marinas}}
      - {id: basins, text: {es: Confederaciones hidrográficas, en: River basin authorities}}
      - {id: province-water, text: {es: "Servicio de Aguas, Diputación Foral", en: Provincial water service}}
      - {id: province-transport, text: {es: "Transportes, Diputación Foral", en: Provincial transport department}}
      - id: districts
        text:
          es: Mancomunidades / comarcas / cuadrillas / Grupo de Protección Civil Municipal
          en: "Joint authorities, districts and the municipal civil protection group"
      - id: suppliers
        text:
          es: "Empresas de abastecimientos esenciales (gas, electricidad, agua, alimentación…)"
          en: "Essential suppliers (gas, power, water, food…)"
      - {id: ign, text: {es: Instituto Geográfico Nacional (IGN), en: National Geographic Institute (IGN)}}
      - {id: ports-fisheries, text: {es: "Dirección de Puertos / Dirección de Pesca, Gobierno Vasco", en: Basque ports and fisheries directorates}}
      - {id: transport-firms, text: {es: Empresas de transporte, en: Transport firms}}
      - {id: consulates, text: {es: Consulados y embajadas, en: Consulates and embassies}}
      - {id: presidency, text: {es: Presidencia del Gobierno Vasco (Acción Exterior), en: Basque presidency (foreign affairs)}}
      - {id: responsible, text: {es: Compañías y organismos responsables, en: The companies and bodies responsible}}
      - {id: dam-owner, text: {es: Propietario/a o explotador/a de la presa, en: The dam's owner or operator}}
      - {id: driver, text: {es: Conductor/a del vehículo siniestrado, en: The crashed vehicle's driver}}
      - {id: insurers, text: {es: Empresas aseguradoras - asistencia en viaje, en: Insurers - travel assistance}}
      - {id: private-roadside, text: {es: Asistencia privada en carretera, en: Private roadside assistance}}
      - {id: airports, text: {es: Aeropuertos, en: Airports}}
      - {id: sasemar, text: {es: SASEMAR, en: SASEMAR (maritime rescue)}}
      - {id: other-speis, text: {es: Resto de SPEIS de la CAV, en: The other Basque fire services}}
      - {id: osalan, text: {es: OSALAN, en: OSALAN (safety at work)}}
      - {id: labour, text: {es: "Inspección de Trabajo, Gobierno Vasco", en: Basque labour inspectorate}}
      - {id: organiser, text: {es: Responsable del evento, en: The event's organiser}}
      - {id: iberdrola, text: {es: Iberdrola}}
      - {id: plan-council, text: {es: Consejo Asesor del Plan, en: The plan's advisory council}}
      - {id: bizkaia-towns, text: {es: Ayuntamientos costeros de Bizkaia, en: Coastal town councils of Bizkaia}}
      - {id: bizkaia-coasts, text: {es: Demarcación de Costas de Bizkaia, en: Bizkaia coastal authority}}
      - {id: gipuzkoa-towns, text: {es: Ayuntamientos costeros de Gipuzkoa, en: Coastal town councils of Gipuzkoa}}
      - {id: gipuzkoa-coasts, text: {es: Demarcación de Costas de Gipuzkoa, en: Gipuzkoa coastal authority}}
      - {id: state-environment, text: {es: Secretaría de Estado de Medio Ambiente, en: State Secretariat for the Environment}}
      - {id: fomento, text: {es: Ministerio de Fomento, en: Ministry of Public Works}}
