# What the services do. The tables name these ids.
lists:
  tasks:
    source: tactics
    section: "columna «Tareas a realizar»"
    items:
      - {id: answer-112-calls, text: {es: Atención 112, en: Answer 112 calls}}
      - {id: coordination, text: {es: Coordinación, en: Coordination}}
      - {id: mobilise-services, text: {es: Movilización de servicios, en: Mobilise services}}
      - {id: mobilise-resources, text: {es: Movilización de recursos, en: Mobilise resources}}
      - {id: activate-services, text: {es: Activación de servicios, en: Activate services}}
      - {id: monitor-follow-up, text: {es: Control y seguimiento, en: Monitor and follow up}}
      - {id: pass-information, text: {es: Traslado de información, en: Pass on information}}
      - id: report-evacuations-hospital-admissions
        text: {es: Información de evacuaciones / ingresos hospitalarios, en: Report evacuations and hospital admissions}
      - {id: emergency-department-care, text: {es: Atención en servicio de urgencias, en: Emergency department care}}
      - {id: decide-activating-m2, text: {es: Decisión de activación / no activación de la táctica M2, en: Decide on activating M2}}
      - {id: locate-incident, text: {es: Ubicación del incidente, en: Locate the incident}}
      - {id: locate-accident, text: {es: Ubicación del accidente, en: Locate the accident}}
      - {id: define-access-routes, text: {es: Definición de accesos, en: Define access routes}}
      - {id: control-access, text: {es: Control de accesos, en: Control access}}
      - {id: find-access-routes, text: {es: Localización de accesos, en: Find access routes}}
      - {id: logistics, text: {es: Apoyo logístico, en: Logistics}}
      - {id: technical-assistance, text: {es: Asistencias técnicas, en: Technical assistance}}
      - {id: rescue-save-casualties, text: {es: Rescate / salvamento de personas accidentadas, en: Rescue and save casualties}}
      - {id: lead-rescue-casualties, text: {es: Rescate / salvamento de personas accidentadas (dirección operativa), en: Lead the rescue of casualties}}
      - {id: rescue-casualties, text: {es: Rescate de personas accidentadas, en: Rescue casualties}}
      - {id: save-casualties, text: {es: Salvamento de personas accidentadas, en: Save casualties}}
      - {id: evacuate-casualties, text: {es: Evacuación de personas accidentadas, en: Evacuate casualties}}
      - {id: evacuation, text: {es: Evacuación, en: Evacuation}}
      - {id: assess-report, text: {es: Evaluación e información, en: Assess and report}}
      - {id: support-rescue, text: {es: Apoyo al rescate, en: Support the rescue}}
      - {id: support-lifesaving, text: {es: Apoyo al salvamento, en: Support lifesaving}}
      - id: relay-victim-medical-assessment
        text:
          es: Traslado de información de la evaluación médica de la víctima a rescatar
          en: Relay the victim's medical assessment
      - {id: medical-care, text: {es: Asistencia sanitaria, en: Medical care}}
      - id: triage-stabilise-transport-casualties
        text:
          es: "Clasificación, estabilización inicial y traslado de personas accidentadas"
          en: "Triage, stabilise and transport casualties"
      - {id: coordinate-medical-resources, text: {es: Coordinación de recursos sanitarios, en: Coordinate medical resources}}
      - {id: support-coordinate-direct, text: {es: Apoyo / coordinación / dirección, en: "Support, coordinate or direct"}}
      - {id: carry-teams-equipment, text: {es: Traslados de equipos y material técnico, en: Carry teams and equipment}}
      - {id: psychological-support, text: {es: Apoyo psicológico, en: Psychological support}}
      - {id: own-duties, text: {es: Las propias, en: Its own duties}}
      - {id: weather-information, text: {es: Información meteorológica, en: Weather information}}
      - {id: assign-unit, text: {es: Asignación de recurso, en: Assign a unit}}
      - {id: receive-information, text: {es: Recepción de información, en: Receive information}}
      - {id: start-close-operation, text: {es: "Toma de decisiones: puesta en marcha / cierre del operativo", en: Start or close the operation}}
      - {id: investigation, text: {es: Investigación, en: Investigation}}
      - id: open-routes-out-emergency
        text:
          es: Habilitación de vías de entrada y salida para vehículos de emergencia
          en: Open routes in and out for emergency vehicles
      - {id: search-locate-casualties, text: {es: Rastreo y localización de personas accidentadas, en: Search for and locate casualties}}
      - {id: sweep-locate, text: {es: Rastreo y localización, en: Sweep and locate}}
      - {id: operational-command, text: {es: Dirección operativa, en: Operational command}}
      - {id: locate, text: {es: Localización, en: Locate}}
      - {id: medical-care-underground, text: {es: Asistencia sanitaria en cavidad, en: Medical care underground}}
      - {id: carry-teams, text: {es: Traslado de equipos, en: Carry teams}}
      - {id: carry-equipment, text: {es: Transporte de material, en: Carry equipment}}
      - {id: rapid-rescue, text: {es: Salvamento rápido, en: Rapid rescue}}
      - {id: search-rescue-evacuation, text: {es: "Búsqueda, salvamento y evacuación", en: "Search, rescue and evacuation"}}
      - {id: locate-casualties, text: {es: Localización de personas accidentadas, en: Locate casualties}}
      - {id: firefighting, text: {es: Extinción, en: Firefighting}}
      - {id: keep-public-order, text: {es: Mantenimiento del orden público, en: Keep public order}}
      - {id: control-traffic-roads, text: {es: Control del tráfico y de la red viaria, en: Control traffic and roads}}
      - {id: set-diversions, text: {es: Determinar los desvíos del tráfico, en: Set diversions}}
      - {id: medical-attention, text: {es: Atención sanitaria, en: Medical attention}}
      - {id: search-rescue, text: {es: Búsqueda y rescate, en: Search and rescue}}
      - {id: search-banks, text: {es: Rastreo de la zona de orillas, en: Search the banks}}
      - {id: set-working-safety-zones, text: {es: Determinación de la zona de intervención y de seguridad, en: Set the working and safety zones}}
      - {id: set-working-zone, text: {es: Determinación de la zona de intervención, en: Set the working zone}}
      - {id: set-safety-zone, text: {es: Determinación de la zona de seguridad, en: Set the safety zone}}
      - {id: set-road-safety-zone, text: {es: Determinación de la zona de seguridad vial, en: Set the road safety zone}}
      - {id: lead-firefighting, text: {es: Control y extinción de incendios (dirección operativa), en: Lead the firefighting}}
      - {id: control-put-out-fires, text: {es: Control y extinción de incendios, en: Control and put out fires}}
      - id: lead-extinguishing-control-fires
        text: {es: Extinción y control de incendios (dirección operativa), en: Lead extinguishing and control of fires}
      - {id: investigate-fire, text: {es: Investigación del incendio, en: Investigate the fire}}
      - {id: control-supply, text: {es: Control del suministro, en: Control the supply}}
      - {id: manage-traffic, text: {es: Gestión del tráfico, en: Manage traffic}}
      - {id: traffic-information, text: {es: Información del estado del tráfico, en: Traffic information}}
      - {id: provide-special-equipment, text: {es: Aportación de equipamiento especial, en: Provide special equipment}}
      - {id: provide-technical-equipment, text: {es: Aportación de equipamiento técnico, en: Provide technical equipment}}
      - {id: shelter, text: {es: Albergue, en: Shelter}}
      - {id: direct-forest-firefighting, text: {es: Extinción de incendios forestales (dirección de la extinción), en: Direct forest firefighting}}
      - {id: put-out-fires, text: {es: Extinción de incendios, en: Put out fires}}
      - {id: support-coordinate, text: {es: Apoyo / coordinación, en: Support and coordinate}}
      - id: represent-director-command-post
        text:
          es: Representación de la Dirección en el PMA (con activación del Plan de Emergencia de Incendios Forestales de Euskadi)
          en: "Represent the director at the command post, once the Basque forest fire plan is active"
      - {id: assessment, text: {es: Evaluación, en: Assessment}}
      - {id: provide-special-machinery, text: {es: Aporte de maquinaria especial, en: Provide special machinery}}
      - {id: prevention, text: {es: Prevención, en: Prevention}}
      - {id: information, text: {es: Información, en: Information}}
      - {id: control-water-loading, text: {es: Control del abastecimiento, en: Control water loading}}
      - {id: regulate-shipping, text: {es: Regulación del tráfico marítimo, en: Regulate shipping}}
      - {id: crisis-committee-duties, text: {es: Las propias de la mesa de crisis, en: Crisis committee duties}}
      - {id: lead-making-scene-safe, text: {es: Neutralización del siniestro (dirección operativa), en: Lead making the scene safe}}
      - {id: make-scene-safe, text: {es: Neutralización del siniestro, en: Make the scene safe}}
      - {id: neutralise-incident, text: {es: Neutralización del incidente, en: Neutralise the incident}}
      - {id: neutralise, text: {es: Neutralización, en: Neutralise}}
      - {id: decontaminate-victims-responders, text: {es: Descontaminación de víctimas e intervinientes, en: Decontaminate victims and responders}}
      - {id: decontaminate-victims, text: {es: Descontaminación de víctimas, en: Decontaminate victims}}
      - {id: decontaminate-responders, text: {es: Descontaminación de intervinientes, en: Decontaminate responders}}
      - {id: site-emergency-plan, text: {es: Plan de autoprotección, en: Site emergency plan}}
      - {id: recovery, text: {es: Recuperación, en: Recovery}}
      - {id: arrange-heavy-machinery, text: {es: Gestionar maquinaria pesada, en: Arrange heavy machinery}}
      - {id: consignment-information, text: {es: Información del transporte, en: Consignment information}}
      - {id: advice, text: {es: Asesoramiento, en: Advice}}
      - {id: inform, text: {es: Informar, en: Inform}}
      - {id: municipal-emergency-plan, text: {es: Plan Municipal de Emergencia, en: Municipal emergency plan}}
      - {id: manage-waste, text: {es: Gestión de residuos, en: Manage waste}}
      - {id: technical-support, text: {es: Apoyo técnico, en: Technical support}}
      - {id: activate-municipal-emergency-plan, text: {es: Activación del Plan de Emergencia Municipal, en: Activate the municipal emergency plan}}
      - {id: locate-rescue-casualties, text: {es: Localización / rescate de personas accidentadas, en: Locate and rescue casualties}}
      - {id: heavy-machinery, text: {es: Maquinaria pesada, en: Heavy machinery}}
      - {id: machinery, text: {es: Maquinaria, en: Machinery}}
      - {id: special-machinery, text: {es: Maquinaria especial, en: Special machinery}}
      - {id: control-halt-trains, text: {es: Control / neutralización del tráfico, en: Control or halt trains}}
      - {id: cut-overhead-power, text: {es: Corte del tendido eléctrico (catenaria), en: Cut overhead power}}
      - {id: open-airport-family-room, text: {es: Activación de la sala de atención a familiares del aeropuerto, en: Open the airport's family room}}
      - {id: locate-aircraft, text: {es: Localización de la aeronave, en: Locate the aircraft}}
      - {id: search-sea-land-aircraft, text: {es: Búsqueda de la aeronave (mar y tierra), en: Search sea and land for the aircraft}}
      - {id: search-land-aircraft, text: {es: Búsqueda de la aeronave en tierra, en: Search land for the aircraft}}
      - {id: contact-person-peco, text: {es: "Persona de contacto, PECO", en: Contact person (PECO)}}
      - {id: support-search, text: {es: Apoyo al rastreo, en: Support the search}}
      - {id: watch-support-traffic-control, text: {es: Vigilancia y apoyo a las labores de control del tráfico, en: Watch and support traffic control}}
      - {id: sweep, text: {es: Rastreo, en: Sweep}}
      - {id: search-sea, text: {es: Búsqueda en el mar, en: Search at sea}}
      - {id: lifesaving, text: {es: Salvamento, en: Lifesaving}}
      - {id: confirm-information, text: {es: Confirmar la información, en: Confirm the information}}
      - {id: airport-emergency-plan, text: {es: Plan de Emergencia del Aeropuerto, en: Airport emergency plan}}
      - {id: control-traffic, text: {es: Control del tráfico, en: Control traffic}}
      - {id: stand-rescue, text: {es: Stand-by para rescate / salvamento de personas accidentadas, en: Stand by for rescue}}
      - {id: stand-firefighting, text: {es: Stand-by para extinción de incendios, en: Stand by for firefighting}}
      - {id: apply-municipal-action-plan, text: {es: Aplicación del Plan de Actuación Municipal, en: Apply the municipal action plan}}
      - {id: control-hospital-access-traffic, text: {es: Control de tráfico y accesos a hospitales, en: Control hospital access and traffic}}
      - {id: stand-support-lifesaving, text: {es: "Stand-by: apoyo en salvamento de víctimas", en: Stand by to support lifesaving}}
      - {id: provide-specialist-teams, text: {es: Aportación de equipos especializados, en: Provide specialist teams}}
      - {id: psychosocial-support, text: {es: Apoyo psicosocial, en: Psychosocial support}}
      - {id: assess-risk, text: {es: Valoración del riesgo, en: Assess the risk}}
      - {id: act-risk, text: {es: Adopción de medidas asociadas al riesgo, en: Act on the risk}}
      - {id: be-informed, text: {es: Conocer, en: Be informed}}
      - {id: mobilise, text: {es: Movilizar, en: Mobilise}}
      - {id: coordinate, text: {es: Coordinar, en: Coordinate}}
      - {id: nuclear-public-safety-plan, text: {es: Plan de Actuación de Seguridad Ciudadana en Emergencia Nuclear, en: Nuclear public safety plan}}
      - {id: municipal-action-plan, text: {es: Plan de Actuación Municipal, en: Municipal action plan}}
      - {id: direct, text: {es: Dirigir, en: Direct}}
      - {id: penbu-crisis-committee, text: {es: Mesa de crisis del PENBU, en: PENBU crisis committee}}
      - {id: nuclear-emergency-action-plan, text: {es: Plan de Actuación en Emergencia Nuclear, en: Nuclear emergency action plan}}
      - {id: technical-advice, text: {es: Asesoramiento técnico, en: Technical advice}}
      - {id: control-leak, text: {es: Control de la fuga, en: Control the leak}}
      - {id: inspection, text: {es: Inspección, en: Inspection}}
      - {id: effect-treatment-plants, text: {es: Afección a depuradoras, en: Effect on treatment plants}}
      - {id: intervene, text: {es: Intervención, en: Intervene}}
      - {id: act, text: {es: Actuación, en: Act}}
      - {id: protective-measures, text: {es: Medidas de protección, en: Protective measures}}
      - {id: assess-carry-out, text: {es: Evaluación y ejecución, en: Assess and carry out}}
      - {id: track-phenomenon, text: {es: Seguimiento técnico del fenómeno observado, en: Track the phenomenon}}
      - {id: track-incident, text: {es: Seguimiento técnico del incidente, en: Track the incident}}
      - {id: issue-bulletins, text: {es: Emisión de comunicados, en: Issue bulletins}}
      - {id: circulate-weather-warning, text: {es: Difusión de meteorología adversa, en: Circulate the weather warning}}
      - {id: forest-fire-risk-information, text: {es: Información del riesgo forestal, en: Forest fire risk information}}
      - {id: report-forest-risk-situation, text: {es: Información de la situación de riesgo forestal, en: Report the forest risk situation}}
      - {id: circulate-warning, text: {es: Difusión del aviso, en: Circulate the warning}}
      - {id: search-sweep, text: {es: Búsqueda y rastreo, en: Search and sweep}}
      - {id: search, text: {es: Búsqueda, en: Search}}
      - {id: activate-winter-roads-plan, text: {es: Activación del Plan de Vialidad Invernal, en: Activate the winter roads plan}}
      - {id: follow-situation, text: {es: Seguimiento de la situación, en: Follow the situation}}
      - {id: clear-beaches, text: {es: Evacuación de playas, en: Clear the beaches}}
      - {id: warn-clear-beaches, text: {es: Información / evacuación en playas, en: Warn or clear the beaches}}
      - {id: preventive-information, text: {es: Información preventiva, en: Preventive information}}
      - {id: essential-supplies, text: {es: Abastecimientos básicos esenciales, en: Essential supplies}}
      - {id: seismic-information, text: {es: Información sísmica, en: Seismic information}}
      - id: notify-reservoir-operations-their
        text:
          es: Notificar las maniobras asociadas al embalse (procedimiento asociado)
          en: "Notify reservoir operations, by their procedure"
      - id: apply-dam-procedure-action
        text:
          es: Informar / intervenir / Procedimiento de Actuación / Plan de Actuación de Presas
          en: "Apply the dam's procedure and action plan: inform and intervene"
      - {id: water-release-committee, text: {es: Comisión de desembalse, en: Water release committee}}
      - {id: define-safety-zone, text: {es: Definición de la zona de seguridad, en: Define the safety zone}}
      - {id: set-up-safety-zone, text: {es: Ejecución de la zona de seguridad, en: Set up the safety zone}}
      - {id: define-road-safety-zone, text: {es: Definición de la zona de seguridad vial, en: Define the road safety zone}}
      - {id: set-up-road-safety, text: {es: Ejecutar la zona de seguridad vial, en: Set up the road safety zone}}
      - {id: set-up-working-safety, text: {es: Ejecución de la zona de seguridad de intervención, en: Set up the working safety zone}}
      - {id: define-roadway-safety-zone, text: {es: Definición de la zona de seguridad en carretera, en: Define the roadway safety zone}}
      - {id: set-up-roadway-safety, text: {es: Ejecución de la zona de seguridad en carretera, en: Set up the roadway safety zone}}
      - id: arrange-travel-assistance-clear
        text:
          es: Gestiones propias encaminadas a la restauración de la vía (asistencia en viaje)
          en: Arrange travel assistance to clear the road
      - id: give-112-acceptance-expected
        text:
          es: Comunicar al 112 la aceptación del servicio y el tiempo estimado de respuesta
          en: Give 112 its acceptance and expected response time
      - {id: clear-track, text: {es: Limpieza de la vía férrea, en: Clear the track}}
      - {id: accident-information, text: {es: Información del accidente, en: Accident information}}
      - {id: clear-public-road, text: {es: Limpieza de la vía pública, en: Clear the public road}}
      - {id: clear-private-road, text: {es: Limpieza de la vía privada, en: Clear the private road}}
      - {id: warning-signs, text: {es: Señalización preventiva, en: Warning signs}}
      - {id: clear-sign-road, text: {es: Limpieza de la vía / señalización preventiva, en: Clear and sign the road}}
      - {id: control-working-zone, text: {es: Control de la zona de intervención, en: Control the working zone}}
      - {id: activate-mass-casualty-procedure, text: {es: Activación del procedimiento interno IMV, en: Activate its mass-casualty procedure}}
      - {id: activate-airport-action-plan, text: {es: Activación del Plan de Actuación del Aeropuerto, en: Activate the airport's action plan}}
      - {id: own-arrangements, text: {es: Gestiones propias, en: Its own arrangements}}
      - {id: control-shipping, text: {es: Control del tráfico marítimo, en: Control shipping}}
      - {id: rescue-evacuation-firefighting, text: {es: "Rescate, evacuación, extinción", en: "Rescue, evacuation, firefighting"}}
      - {id: control-any-pollution, text: {es: Control de la posible contaminación, en: Control any pollution}}
      - {id: coordinate-direct, text: {es: Coordinación / dirección, en: Coordinate or direct}}
      - {id: support-rescue-public-safety, text: {es: "Apoyo en tareas de salvamento, rescate y seguridad ciudadana", en: Support rescue and public safety}}
      - {id: locate-those-affected, text: {es: Localización de afectados, en: Locate those affected}}
      - {id: support-medical-work, text: {es: Apoyo en tareas sanitarias, en: Support medical work}}
      - {id: mobilise-ertzaintza-request, text: {es: Movilización de servicios a petición de la Ertzaintza, en: Mobilise at the Ertzaintza's request}}
      - {id: coordinate-those-services, text: {es: Coordinación de dichos servicios, en: Coordinate those services}}
      - {id: activate-emergency-services, text: {es: Activación de los servicios de emergencia, en: Activate the emergency services}}
      - {id: site-staging-area, text: {es: Ubicación del centro de recepción de medios, en: Site the staging area}}
      - {id: site-command-post, text: {es: Ubicación del PMA, en: Site the command post}}
      - id: support-coordinate-emergency-services
        text: {es: Apoyo / coordinación de los servicios de emergencia, en: Support and coordinate the emergency services}
      - {id: locate-victims, text: {es: Localización de víctimas, en: Locate victims}}
      - {id: rescue, text: {es: Rescate / salvamento, en: Rescue}}
      - {id: rescue-locate-victims, text: {es: Rescate / localización de víctimas, en: Rescue and locate victims}}
      - {id: evacuate-victims, text: {es: Evacuación de víctimas, en: Evacuate victims}}
      - {id: rescue-victims, text: {es: Rescate / salvamento de víctimas, en: Rescue victims}}
      - {id: search-rescue-casualties, text: {es: "Búsqueda, rescate / salvamento de personas accidentadas", en: Search for and rescue casualties}}
      - {id: as-assigned-fire-service, text: {es: Las asignadas por el SPEIS competente, en: As assigned by the fire service in charge}}
      - id: stay-with-caller-until
        text:
          es: Atención a la persona llamante en el proceso inicial de la entrevista hasta garantizar un relevo (por transferencia telefónica o presencia en el lugar)
          en: "Stay with the caller until someone takes over, by telephone or at the scene"
      - id: command-violent-scenes-iev
        text:
          es: Dirección operativa en escenarios IEV con riesgo de vida a terceros
          en: Command violent scenes (IEV) that threaten others' lives
      - {id: command-fall-from-height, text: {es: Dirección operativa (con riesgo de precipitación al vacío), en: Command if a fall from height is possible}}
      - {id: command-no-fall-from, text: {es: Dirección operativa (sin riesgo de precipitación al vacío), en: Command if no fall from height is possible}}
      - {id: medical-attention-care, text: {es: Atención y asistencia sanitaria, en: Medical attention and care}}
      - id: postvention-care-relatives-others
        text:
          es: "Postvención: atención a familiares o colectivos concernidos"
          en: "Postvention: care for relatives and others concerned"
      - {id: activate-safety-plan, text: {es: Activación del Plan de Seguridad, en: Activate the safety plan}}
      - {id: occupational-medicine-support, text: {es: Apoyo técnico (medicina de empresa), en: Occupational medicine support}}
      - {id: labour-authority, text: {es: Autoridad laboral, en: Labour authority}}
      - {id: transport-casualties, text: {es: Traslados de personas accidentadas, en: Transport casualties}}
      - {id: public-safety, text: {es: Seguridad ciudadana, en: Public safety}}
      - {id: control-ways-out, text: {es: Control de vías de acceso / salida, en: Control ways in and out}}
      - {id: internal-emergency-plan, text: {es: Plan de Emergencia Interior, en: Internal emergency plan}}
      - {id: activate-site-emergency-plan, text: {es: Activación del Plan de Autoprotección, en: Activate the site emergency plan}}
      - {id: activate-off-site-plan, text: {es: Activación del PEE (táctica de implantación del plan), en: Activate the off-site plan (PEE)}}
      - {id: mobilise-people-equipment, text: {es: Movilización de medios humanos y materiales, en: Mobilise people and equipment}}
      - {id: vessels, text: {es: Medios marítimos, en: Vessels}}
