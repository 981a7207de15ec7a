# `depends_on` lists the main station, then its alternative.
# Facts of the tables: crew, serious, dual, superior_present, notable, own_rank, main_rank.
lists:
  dual_stations:
    source: dual
    section: §3 y §5
    items:
      - {id: telde, text: {es: Telde}, facts: {support: [arinaga, san-mateo, arucas], depends_on: [arinaga]}}
      - {id: arinaga, text: {es: Arinaga}, facts: {support: [telde], depends_on: [telde]}}
      - {id: puerto-rico, text: {es: Puerto Rico}, facts: {support: [arinaga, la-aldea], depends_on: [arinaga]}}
      - {id: la-aldea, text: {es: La Aldea}, facts: {support: [galdar, puerto-rico], depends_on: [galdar, puerto-rico]}}
      - {id: galdar, text: {es: Galdar}, facts: {support: [arucas, la-aldea], depends_on: [arucas, telde]}}
      - {id: arucas, text: {es: Arucas}, facts: {support: [telde, san-mateo, galdar], depends_on: [telde, galdar]}}
      - {id: san-mateo, text: {es: San Mateo}, facts: {support: [telde, arucas], depends_on: [telde, arucas]}}
  dual_steps:
    source: dual
    section: §2, §4, §5 y §6
    items:
      - id: request
        text:
          es: 'Pide ya la respuesta dual al CECOES: di qué parque y qué medios. Después, habla directamente con su mando.'
          en: 'Ask CECOES for a dual response now: say which station and what resources. Then talk to its leader directly.'
      - id: contain
        text:
          es: 'Hasta que llegue el apoyo, solo lo que sea seguro: perímetro, accesos, ataque exterior de transición y preparar el escenario.'
          en: 'Until support arrives, only what is safe: a perimeter, access, a transitional attack from outside, and preparing the scene.'
      - id: announce
        text:
          es: Di que eres parque auxiliar al parque principal, a los colindantes y al CECOES.
          en: Tell the main station, the neighbouring ones and CECOES that yours is auxiliary.
      - id: refer
        text:
          es: 'Pasa cada activación al parque principal: por regla general, su cabo decide la respuesta y los medios de ambos.'
          en: 'Pass every call-out to the main station: as a rule, its corporal decides the response and the resources of both.'
      - id: train
        text:
          es: Valorad si ir por separado o uniros de camino en un solo tren.
          en: Consider whether to go separately or join on the way as one train.
      - id: capacity
        text:
          es: Si el servicio puede superar tus medios, pide igualmente la respuesta dual al CECOES.
          en: If the job may exceed your resources, ask CECOES for a dual response all the same.
  dual_situations:
    source: dual
    section: Anexo I
    title: {es: Situaciones que se comunican, en: Situations to report}
    items:
      - {id: injury, text: {es: Accidente laboral grave, en: A serious accident at work}}
      - {id: vehicle, text: {es: Accidente grave de un vehículo del Consorcio, en: A serious accident of a Consortium vehicle}}
      - {id: premises, text: {es: Daños importantes en las instalaciones por robo o vandalismo, en: Major damage to premises by theft or vandalism}}
      - {id: third_party, text: {es: Daños graves causados a terceros, en: Serious harm done to third parties}}
      - {id: recall, text: {es: Hay que movilizar personal extraordinario, en: Extra staff must be called in}}
      - id: machinery
        text:
          es: Hacen falta recursos especiales, como grúas o maquinaria pesada
          en: Special resources are needed, such as cranes or heavy plant
      - id: unusual
        text:
          es: Incidente grave e inusual que pide dirección o apoyo técnico especial
          en: A serious, unusual incident that needs special direction or technical support
      - {id: conflict, text: {es: Conflicto grave con otro organismo, en: A serious conflict with another agency}}
      - {id: impact, text: {es: Gran repercusión por los afectados o los daños, en: 'Great impact, by the number affected or the damage'}}
      - id: media
        text:
          es: 'Interés para la prensa: fallecidos, heridos graves, explosiones, rescates complejos, desaparecidos'
          en: 'Of interest to the press: deaths, serious injuries, explosions, complex rescues, missing people'
      - {id: command_post, text: {es: Operativo conjunto que necesita un PMA, en: A joint operation that needs a forward command post}}
      - id: service
        text:
          es: Cualquier otra cosa que afecte gravemente al servicio y exija medidas urgentes
          en: Anything else that gravely affects the service and needs urgent measures
tables:
  dual_crews:
    source: dual
    section: §1 y §2
    rows:
      - when: {crew: {lte: 1}}
        then: {name: {es: Sin dotación, en: Not a crew}}
        text:
          es: 'Un agente solo no es una dotación: no actúa, salvo causa muy excepcional y justificada.'
          en: One firefighter is not a crew, and does not act alone except for a very exceptional, justified cause.
      - when: {crew: 2}
        then: {name: {es: Dotación de apoyo, en: Support crew}}
        text:
          es: Completa a otro parque o lleva un recurso especial. Solo por excepción atiende un incidente menor o empieza mientras llega el apoyo.
          en: It completes another station or brings a special resource. Only exceptionally does it take a minor incident, or start while support comes.
      - when: {crew: 3}
        then: {name: {es: Dotación mínima, en: Minimum crew}}
        text:
          es: Incidentes menores, en general sin riesgo vital, o primera respuesta hasta que llegue el apoyo.
          en: Minor incidents, generally with no risk to life, or first response until support arrives.
      - when: {crew: 4}
        then: {name: {es: Dotación reducida, en: Reduced crew}}
        text:
          es: Resuelve sola algunas emergencias; en las demás, primera respuesta y contención.
          en: It handles some emergencies alone; in the rest, first response and containment.
      - when: {crew: 5}
        then: {name: {es: Dotación de cinco, en: Crew of five}}
        text:
          es: 'Un responsable y cuatro agentes: el mínimo para un riesgo grave.'
          en: 'A leader and four firefighters: the minimum for serious risk.'
        note:
          es: La instrucción no da nombre a la dotación de cinco.
          en: The instruction has no name for a crew of five.
      - when: {crew: 6}
        then: {name: {es: Dotación normal, en: Normal crew}}
        text:
          es: Autónoma en casi todas las emergencias rutinarias.
          en: Self-sufficient in most routine emergencies.
      - then: {name: {es: Dotación reforzada, en: Reinforced crew}}
        text: {es: 'Suma de dotaciones, ajustada a lo que pide el servicio.', en: Crews added together to fit the job.}
        note:
          es: 'La instrucción no le pone cifra: aquí es toda dotación de más de seis.'
          en: 'The instruction gives it no figure: here it is any crew above six.'
  dual_response:
    source: dual
    section: §2, §4, §5 y §6
    rows:
      - when: {crew: {lte: 1}}
        then: {dual: true, auxiliary: true, steps: [refer, announce, train]}
        text:
          es: Con menos de tres agentes el parque es auxiliar y no tiene autonomía.
          en: With fewer than three firefighters the station is auxiliary, and has no autonomy.
      - when: {crew: 2, serious: true}
        then: {dual: true, auxiliary: true, steps: [refer, request, contain, announce, train]}
        text:
          es: Parque auxiliar, y un riesgo grave pide al menos cinco agentes.
          en: An auxiliary station, and serious risk needs at least five firefighters.
      - when: {crew: 2}
        then: {dual: true, auxiliary: true, steps: [refer, announce, train]}
        text:
          es: Con menos de tres agentes el parque es auxiliar y no tiene autonomía.
          en: With fewer than three firefighters the station is auxiliary, and has no autonomy.
      - when: {crew: {lt: 5}, serious: true}
        then: {dual: true, steps: [request, contain, train]}
        text:
          es: 'Un riesgo grave para las personas pide al menos cinco agentes: un responsable y cuatro más.'
          en: 'Serious risk to people needs at least five firefighters: a leader and four more.'
      - then: {dual: false, steps: [capacity]}
        text: {es: La dotación alcanza el mínimo para este riesgo., en: The crew meets the minimum for this risk.}
  dual_command:
    source: dual
    section: §6
    title: {es: Quién manda, en: Who commands}
    rows:
      - when: {own_rank: cabo, main_rank: bombero}
        then: {coordinates: own}
        text:
          es: Decide y coordina el cabo del parque auxiliar, por su mayor graduación.
          en: The auxiliary station’s corporal decides and coordinates, as the higher rank.
      - when: {own_rank: bombero, main_rank: cabo}
        then: {coordinates: main}
        text:
          es: Decide y coordina el cabo del parque principal, por su mayor graduación.
          en: The main station’s corporal decides and coordinates, as the higher rank.
      - then: {coordinates: main}
        text:
          es: A igual rango, decide y coordina el mando del parque principal, y dirige la intervención el de la demarcación del incidente.
          en: At equal rank, the main station’s leader decides and coordinates, and the leader in whose district the incident lies directs the work.
  dual_superior:
    source: dual
    section: §7
    title: {es: Aviso al superior, en: Telling a superior}
    rows:
      - when: {superior_present: true, dual: true}
        then: {tell: true}
        text:
          es: Pedido el apoyo, informa cuanto antes al sargento, suboficial u oficial.
          en: Once support is requested, tell the sergeant, deputy officer or officer as soon as you can.
      - when: {superior_present: true, notable: true}
        then: {tell: true}
        text: {es: Informa al mando presencial., en: Tell the superior on duty.}
        note:
          es: El anexo I solo trata el caso sin mando presencial; aquí se extiende al que está de servicio.
          en: Annex I covers only the case with no superior on duty; here it extends to the one who is.
      - when: {notable: true}
        then: {tell: true}
        text:
          es: Llama al teléfono corporativo del jefe de comarca o, en su caso, del oficial.
          en: Ring the district chief or, failing that, the officer, on the service phone.
      - then: {tell: false}
        text:
          es: Se avisa de una respuesta dual en día laborable de 07:45 a 15:45 o si hay un mando presencial; si no, solo en las situaciones del anexo I.
          en: A dual response is reported on a working day from 07:45 to 15:45, or when a superior is on duty; otherwise only in the situations of Annex I.
limits:
  dual_office_hours:
    source: dual
    section: §7
    title:
      es: Día laborable de 07:45 a 15:45, o hay un mando presencial
      en: A working day from 07:45 to 15:45, or a superior is on duty
    unit: h
    min: 7.75
    max: 15.75
