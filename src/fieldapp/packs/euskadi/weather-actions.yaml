# `levels` says when an item applies, and `families` to which groups of hazards.
lists:
  weather_actions:
    source: weather
    section: §3.5
    title: {es: Actuaciones, en: Actions}
    items:
      - id: notify
        text:
          es: Enviar la notificación a los destinatarios, por «Avisos a la carta» o SOS Deiak.
          en: Send the notice to the recipients, through “Avisos a la carta” or SOS Deiak.
        facts: {levels: [yellow, orange]}
      - id: notify_red
        text:
          es: Enviar la notificación a los destinatarios por SOS Deiak.
          en: Send the notice to the recipients through SOS Deiak.
        facts: {levels: [red]}
      - id: publish
        text:
          es: Publicarlo en la web de Euskalmet y en @Euskalmet y @112_SOSDeiak.
          en: Publish it on Euskalmet’s site, and on @Euskalmet and @112_SOSDeiak.
        facts: {levels: [yellow, orange, red]}
      - id: sms
        text:
          es: Enviar además un SMS a los destinatarios desde SOS Deiak.
          en: Also send the recipients an SMS from SOS Deiak.
        facts: {levels: [red]}
      - id: consider_media
        text:
          es: Valorar si se difunde a la población por los medios.
          en: Consider telling the public through the media.
        facts: {levels: [yellow]}
      - id: consider_advice
        text:
          es: Valorar si se dan pautas de actuación y autoprotección.
          en: Consider issuing guidance and self-protection advice.
        facts: {levels: [yellow]}
      - id: advice
        text:
          es: Dar pautas y consejos de autoprotección a población, empresas y ayuntamientos.
          en: Give guidance and self-protection advice to the public, firms and councils.
        facts: {levels: [orange]}
      - id: bans
        text:
          es: Dar pautas, consejos y prohibiciones concretas a población, empresas y ayuntamientos.
          en: Give guidance, advice and specific bans to the public, firms and councils.
        facts: {levels: [red]}
      - id: press
        text: {es: Informar a la población con una nota de prensa., en: Inform the public with a press release.}
        facts: {levels: [orange, red]}
      - id: appear
        text:
          es: Valorar con el gabinete de prensa una comparecencia en directo.
          en: Consider a live appearance, with the press office.
        facts: {levels: [orange, red]}
      - id: rumours
        text:
          es: Vigilar los bulos en redes sociales y desmentirlos.
          en: Watch social networks for false reports, and deny them.
        facts: {levels: [red]}
      - id: worsening
        text:
          es: Estudiar qué pasaría si empeora o surge un imprevisto.
          en: Study what would follow if it worsens or the unexpected happens.
        facts: {levels: [yellow]}
      - {id: effects, text: {es: Estudiar los efectos posibles., en: Study the possible effects.}, facts: {levels: [orange, red]}}
      - id: review
        text:
          es: Repasar los protocolos, comunicaciones y fuentes que harían falta si empeora.
          en: Review the protocols, communications and sources needed if it worsens.
        facts: {levels: [orange, red]}
      - id: check_sectors
        text:
          es: Comprobar que los sectores y organismos afectados han recibido la alerta.
          en: Check that the affected sectors and bodies have the alert.
        facts: {levels: [orange, red]}
      - id: check_services
        text:
          es: Comprobar que la han recibido los servicios de emergencia que puedan hacer falta.
          en: Check that the emergency services that may be needed have it.
        facts: {levels: [orange, red]}
      - id: check_protocols
        text:
          es: Comprobar si se han activado los protocolos asociados, como vialidad invernal o calor.
          en: Check whether related protocols are active, such as winter roads or heat.
        facts: {levels: [orange, red]}
      - id: specific_plans
        text:
          es: 'Valorar activar los planes específicos: inundaciones, presas, vialidad invernal, calor.'
          en: 'Consider activating the specific plans: floods, dams, winter roads, heat.'
        facts: {levels: [yellow, orange, red]}
      - id: consider_plans
        text:
          es: Valorar proponer la activación de los planes de emergencia municipales y autonómicos.
          en: Consider proposing that municipal and regional emergency plans be activated.
        facts: {levels: [orange]}
      - id: phase
        text:
          es: Activar la fase que corresponda del plan de emergencia.
          en: Activate the fitting phase of the emergency plan.
        facts: {levels: [red]}
      - id: propose_plans
        text:
          es: Proponer la activación de los planes de emergencia municipales o forales.
          en: Propose that municipal or provincial emergency plans be activated.
        facts: {levels: [red]}
      - {id: raise, text: {es: Valorar subir de nivel., en: Consider raising the level.}, facts: {levels: [yellow, orange]}}
      - id: end
        text: {es: Valorar el conjunto para darlo por terminado., en: Weigh the whole situation in order to end it.}
        facts: {levels: [yellow]}
      - id: lower
        text:
          es: Valorar el conjunto para darlo por terminado o bajar de nivel.
          en: Weigh the whole situation in order to end it or lower the level.
        facts: {levels: [orange, red]}
  weather_recipients:
    source: weather
    section: Anexo IV
    title: {es: Destinatarios, en: Recipients}
    items:
      - id: ardatz
        text:
          es: Centro de Mando y Control de la Ertzaintza (Ardatz)
          en: Ertzaintza command and control centre (Ardatz)
        facts: {families: [rain, snow, cold, wind, heat, sea, fire]}
      - id: osakidetza
        text: {es: Emergencias de Osakidetza, en: Osakidetza emergencies}
        facts: {families: [rain, snow, cold, wind, heat, sea]}
      - id: provincial_fire
        text: {es: Bomberos de las diputaciones, en: Provincial fire services}
        facts: {families: [rain, snow, cold, wind, heat, sea, fire]}
      - id: government
        text: {es: Subdelegación del Gobierno, en: Central government’s sub-delegation}
        facts: {families: [rain, snow, cold, wind, heat, sea]}
      - id: local_fire
        text:
          es: Bomberos municipales y del Consorcio de Aiara
          en: Municipal fire services and the Aiara consortium’s
        facts: {families: [rain, snow, cold, wind, heat]}
      - {id: donostia_fire, text: {es: Bomberos de Donostia, en: Donostia fire service}, facts: {families: [sea]}}
      - {id: municipal_fire, text: {es: Bomberos municipales, en: Municipal fire services}, facts: {families: [fire]}}
      - {id: hydrology, text: {es: Áreas de hidrología de las diputaciones, en: Provincial hydrology departments}, facts: {families: [rain]}}
      - id: capitals
        text:
          es: Ayuntamientos de Bilbao, Donostia y Vitoria-Gasteiz
          en: Bilbao, Donostia and Vitoria-Gasteiz councils
        facts: {families: [rain, snow, cold, wind, heat]}
      - id: forestry
        text: {es: Servicios de montes de las diputaciones, en: Provincial forestry services}
        facts: {families: [rain, snow, cold, wind, heat, fire]}
      - id: traffic
        text: {es: Centro de Gestión de Tráfico, en: Traffic management centre}
        facts: {families: [rain, snow, cold, wind, heat, sea]}
      - id: roads
        text:
          es: Obras públicas, transportes y carreteras de las diputaciones
          en: Provincial works, transport and roads services
        facts: {families: [rain, snow, cold, wind, heat]}
      - {id: red_cross, text: {es: Cruz Roja y DYA, en: Red Cross and DYA}, facts: {families: [rain, snow, cold, wind, heat, sea]}}
      - id: rail
        text: {es: 'Euskotren, FEVE, Renfe, Adif y Metro Bilbao', en: 'Euskotren, FEVE, Renfe, Adif and Metro Bilbao'}
        facts: {families: [rain, snow, cold, wind, heat]}
      - id: water
        text:
          es: Direcciones de aguas del Gobierno Vasco y de las delegaciones territoriales
          en: Water directorates of the Basque Government and the territorial delegations
        facts: {families: [rain]}
      - {id: ura, text: {es: Agencia Vasca del Agua (URA), en: Basque Water Agency (URA)}, facts: {families: [rain]}}
      - {id: councils, text: {es: Ayuntamientos de Euskadi, en: Basque councils}, facts: {families: [rain, snow, cold, wind, heat]}}
      - id: suppliers
        text:
          es: Consorcio de Aguas Bilbao Bizkaia, AMVISA y Aguas del Añarbe
          en: Bilbao Bizkaia water consortium, AMVISA and Aguas del Añarbe
        facts: {families: [rain]}
      - {id: motorways, text: {es: Autopistas, en: Motorways}, facts: {families: [rain, snow, cold, wind, heat]}}
      - {id: guilds, text: {es: Cofradías de pescadores, en: Fishing guilds}, facts: {families: [wind, sea]}}
      - {id: guild_federation, text: {es: Federación de cofradías, en: Federation of fishing guilds}, facts: {families: [wind, sea]}}
      - {id: fisheries, text: {es: Dirección de Pesca y Acuicultura, en: Fisheries and aquaculture directorate}, facts: {families: [wind, sea]}}
      - {id: health, text: {es: Salud, en: Health department}, facts: {families: [heat]}}
      - {id: environment, text: {es: Medio Ambiente, en: Environment department}, facts: {families: [heat]}}
      - {id: clubs, text: {es: Clubes marítimos, en: Maritime clubs}, facts: {families: [sea]}}
      - {id: lifesaving, text: {es: Federación de Salvamento y Socorrismo, en: Lifesaving federation}, facts: {families: [sea]}}
      - {id: beaches, text: {es: Servicios de playas de las diputaciones, en: Provincial beach services}, facts: {families: [sea]}}
      - {id: donostia_beaches, text: {es: Servicio de playas de Donostia, en: Donostia beach service}, facts: {families: [sea]}}
      - {id: ports, text: {es: Dirección de Puertos, en: Ports directorate}, facts: {families: [sea]}}
      - {id: coastal_councils, text: {es: Ayuntamientos costeros, en: Coastal councils}, facts: {families: [sea]}}
      - id: education
        text:
          es: Prevención de riesgos laborales del Departamento de Educación
          en: Education department’s occupational safety service
        facts: {families: [rain, snow, cold, wind, heat, sea]}
      - {id: volunteers, text: {es: Voluntariado, en: Volunteers}, facts: {families: [fire]}}
  weather_committee:
    source: weather
    section: §3.4.1
    title: {es: 'Mesa de seguimiento, si se convoca', en: 'Follow-up committee, if called'}
    items:
      - id: directorate
        text:
          es: Dirección de Atención de Emergencias y Meteorología, con su asesoría de comunicación
          en: Emergencies and meteorology directorate, with its communications adviser
        facts: {families: [rain, snow, cold, wind, heat, sea]}
      - {id: euskalmet, text: {es: Euskalmet}, facts: {families: [rain, snow, cold, wind, heat, sea]}}
      - {id: ura, text: {es: Agencia Vasca del Agua (URA), en: Basque Water Agency (URA)}, facts: {families: [rain, sea]}}
      - {id: hydrology, text: {es: Direcciones de hidrología de las diputaciones, en: Provincial hydrology directorates}, facts: {families: [rain]}}
      - {id: traffic, text: {es: Dirección de Tráfico, en: Traffic directorate}, facts: {families: [snow, cold]}}
      - {id: roads, text: {es: Direcciones de carreteras de las diputaciones, en: Provincial roads directorates}, facts: {families: [snow, cold]}}
      - {id: health, text: {es: Dirección de Salud Pública, en: Public health directorate}, facts: {families: [heat]}}
      - {id: osakidetza, text: {es: Osakidetza}, facts: {families: [heat]}}
      - {id: ports, text: {es: Dirección de Puertos y Asuntos Marítimos, en: Ports and maritime affairs directorate}, facts: {families: [sea]}}
      - {id: sasemar, text: {es: Delegación del Gobierno (Sasemar), en: Central government’s delegation (Sasemar)}, facts: {families: [sea]}}
      - {id: fisheries, text: {es: Dirección de Pesca, en: Fisheries directorate}, facts: {families: [sea]}}
      - {id: azti, text: {es: AZTI}, facts: {families: [sea]}}
  weather_exceptional:
    source: weather
    section: §3.6
    title:
      es: Si se prevé un impacto excepcional con 24 a 48 horas
      en: If an exceptional impact is forecast 24 to 48 hours ahead
    items:
      - id: follow_up
        text:
          es: Euskalmet avisa antes al Servicio de Intervención, que abre la fase de seguimiento.
          en: Euskalmet first tells the intervention service, which opens the follow-up phase.
        facts: {levels: [orange, red]}
      - id: tactic
        text:
          es: Abrir la táctica METEO, o BASOA si es riesgo forestal.
          en: Open the METEO tactic, or BASOA for forest-fire risk.
        facts: {levels: [orange, red]}
      - id: committee
        text:
          es: Convocar la mesa de seguimiento y valorar una nota de prensa preventiva.
          en: Call the follow-up committee, and consider a preventive press release.
        facts: {levels: [orange, red]}
      - id: advisory
        text:
          es: 'Antes de activar el nivel, reunir al comité asesor del plan: fase, recomendaciones y restricciones.'
          en: 'Before activating the level, convene the plan’s advisory committee: phase, advice and restrictions.'
        facts: {levels: [orange, red]}
      - id: es_alert
        text:
          es: Reunirlo de nuevo horas antes del inicio, y decidir si se envía un ES-Alert.
          en: Convene it again hours before the onset, and decide whether to send an ES-Alert.
        facts: {levels: [orange, red]}
      - id: tactics
        text:
          es: Con la alarma roja y el fenómeno en curso, mantener las tácticas de meteorología o de presas dentro del plan.
          en: With the red alarm given and the event under way, keep the weather or dam tactics running within the plan.
        facts: {levels: [orange, red]}
