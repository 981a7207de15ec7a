# A station's id is its number, and a vehicle type's its last digit. In a phrase, {me} and {channel} are filled in.
limits:
  assessment_due:
    source: protocol
    section: Anexo VII, §3.3
    title: {es: Evaluación a la CECOB, en: Assessment to CECOB}
    unit: min
    value: 5
lists:
  stations:
    source: protocol
    section: Anexo VII, §6 y §9
    title: {es: Repetidores, en: Repeaters}
    items:
      - {id: '1', text: {es: Alburquerque}, facts: {channel: 9, alternatives: [7, 3]}}
      - {id: '2', text: {es: Almendralejo}, facts: {channel: 3, alternatives: [2, 5]}}
      - {id: '3', text: {es: Azuaga}, facts: {channel: 6, alternatives: [4, 5]}}
      - {id: '4', text: {es: Castuera}, facts: {channel: 7, alternatives: [5, 1]}}
      - {id: '5', text: {es: Don Benito-Villanueva de la Serena}, facts: {channel: 7, alternatives: [5, 2]}}
      - {id: '6', text: {es: Fregenal de la Sierra}, facts: {channel: 4, alternatives: [3, 8]}}
      - {id: '7', text: {es: Herrera del Duque}, facts: {channel: 1, alternatives: [7, 5]}}
      - {id: '8', text: {es: Hornachos}, facts: {channel: 5, alternatives: [3, 4]}}
      - {id: '9', text: {es: Jerez de los Caballeros}, facts: {channel: 8, alternatives: [3, 4]}}
      - {id: '10', text: {es: Llerena}, facts: {channel: 6, alternatives: [5, 4]}}
      - {id: '11', text: {es: Mérida}, facts: {channel: 2, alternatives: [7, 4]}}
      - {id: '12', text: {es: Olivenza}, facts: {channel: 3, alternatives: [5, 2]}}
      - {id: '13', text: {es: Puebla de la Calzada}, facts: {channel: 2, alternatives: [7, 3]}}
      - id: '14'
        text: {es: Villafranca de los Barros}
        note:
          es: El protocolo da dos veces el 3 como canal alternativo.
          en: The protocol gives 3 twice as the alternative channel.
        facts: {channel: 5, alternatives: [3]}
      - {id: '15', text: {es: Zafra}, facts: {channel: 4, alternatives: [3, 5]}}
  vehicle_types:
    source: protocol
    section: Anexo VII, §6
    items:
      - {id: '1', text: {es: Primera salida bomba urbana ligera, en: First-response light urban engine}}
      - {id: '2', text: {es: Primera salida bomba urbana pesada, en: First-response heavy urban engine}}
      - {id: '3', text: {es: Camión forestal de primer uso, en: First forest engine}}
      - {id: '4', text: {es: Camión forestal de segundo uso, en: Second forest engine}}
      - {id: '5', text: {es: Vehículo de mando y jefatura, en: Command vehicle}}
      - {id: '6', text: {es: Camión bomba nodriza pesada, en: Heavy water tanker}}
      - {id: '7', text: {es: Camión para rescate en altura, en: Aerial rescue vehicle}}
      - {id: '8', text: {es: Pick-up de extinción, en: Fire pick-up}}
      - {id: '9', text: {es: Pick-up de rescate, en: Rescue pick-up}}
  posts:
    source: protocol
    section: Anexo VII, §6
    items:
      - {id: BASE, text: {es: CECOB}}
      - {id: A-0, text: {es: Gerente, en: Manager}}
      - {id: A-1, text: {es: Oficial, en: Officer}}
      - {id: A-2, text: {es: Suboficial, en: Deputy officer}}
      - {id: S-1, text: {es: Sargento Coordinador Logística, en: Logistics sergeant}}
      - {id: S-2, text: {es: Sargento Coordinador Operativo, en: Operations sergeant}}
      - {id: G-1, text: {es: Jefe de Guardia, en: Duty chief}}
      - {id: C-1, text: {es: Jefe Logística Apoyo Técnico, en: Head of logistics and technical support}}
      - {id: C-2, text: {es: Personal de logística 2ª actividad, en: Logistics staff on second activity}}
  numbered_posts:
    source: protocol
    section: Anexo VII, §6
    items:
      - {id: JP, text: {es: Jefe de Parque, en: Station chief}}
      - {id: B, text: {es: 'Bombero, por su código personal', en: 'Firefighter, by personal code'}}
  letters:
    source: protocol
    section: Anexo VII, §8
    note:
      es: Las palabras son las del protocolo, que escribe «Romero» donde la OACI dice «Romeo».
      en: The words are the protocol’s, which has “Romero” where ICAO says “Romeo”.
    items:
      - {id: A, text: {es: Alfa}}
      - {id: B, text: {es: Bravo}}
      - {id: C, text: {es: Charli}}
      - {id: D, text: {es: Delta}}
      - {id: E, text: {es: Eco}}
      - {id: F, text: {es: Foxtrot}}
      - {id: G, text: {es: Golf}}
      - {id: H, text: {es: Hotel}}
      - {id: I, text: {es: India}}
      - {id: J, text: {es: Juliet}}
      - {id: K, text: {es: Kilo}}
      - {id: L, text: {es: Lima}}
      - {id: M, text: {es: Mike}}
      - {id: N, text: {es: November}}
      - {id: O, text: {es: Oscar}}
      - {id: P, text: {es: Papa}}
      - {id: Q, text: {es: Quebec}}
      - {id: R, text: {es: Romero}}
      - {id: S, text: {es: Sierra}}
      - {id: T, text: {es: Tango}}
      - {id: U, text: {es: Uniform}}
      - {id: V, text: {es: Victor}}
      - {id: W, text: {es: Whisqui}}
      - {id: X, text: {es: X-ray}}
      - {id: Y, text: {es: Yankee}}
      - {id: Z, text: {es: Zulu}}
  other_signs:
    source: outside
    section: —
    items:
      - {id: '0', text: {es: Cero, en: Zero}}
      - {id: '1', text: {es: Uno, en: One}}
      - {id: '2', text: {es: Dos, en: Two}}
      - {id: '3', text: {es: Tres, en: Three}}
      - {id: '4', text: {es: Cuatro, en: Four}}
      - {id: '5', text: {es: Cinco, en: Five}}
      - {id: '6', text: {es: Seis, en: Six}}
      - {id: '7', text: {es: Siete, en: Seven}}
      - {id: '8', text: {es: Ocho, en: Eight}}
      - {id: '9', text: {es: Nueve, en: Nine}}
      - {id: Ñ, text: {es: Eñe}}
  phrases:
    source: protocol
    section: Anexo VII
    title: {es: Frases, en: Phrases}
    items:
      - {id: call, text: {es: Llamar a la CECOB, en: Calling CECOB}, detail: {es: 'Base para {me}.'}, section: 'Anexo VII, §3.2'}
      - {id: answer, text: {es: Contestar una llamada, en: Answering a call}, detail: {es: 'Adelante Base para {me}.'}, section: 'Anexo VII, §3.4'}
      - id: other
        text: {es: Llamar a otro organismo, en: Calling another agency}
        detail: {es: '… para {me}, CPEI Badajoz.'}
        section: Anexo VII, §2
      - id: details
        text: {es: 'Al salir: pedir datos', en: 'Setting out: asking for details'}
        detail: {es: 'Base para {me}. Pido datos del siniestro y canal de trabajo.'}
        section: Anexo VII, §3.4
      - id: channel
        text: {es: 'MRI en camino: fijar el canal', en: 'MRI en route: setting the channel'}
        detail: {es: 'Base para {me}. Todas las dotaciones trabajan en canal {channel}, repito canal {channel}.'}
        section: Anexo VII, §3.4
      - id: confirm
        text: {es: Confirmar el canal, en: Confirming the channel}
        detail: {es: 'Recibido, Base. Entiendo canal {channel}.'}
        section: Anexo VII, §3.4
      - id: direct
        text: {es: 'MRI en el lugar: pasar a directo', en: 'MRI on scene: going direct'}
        detail:
          es: Base para {me}. En el lugar. Trabajamos en canal {channel} directo, repito canal {channel} directo.
        section: Anexo VII, §3.5
      - id: arrive
        text: {es: 'Apoyo que llega: avisar al MRI', en: 'Support arriving: telling the MRI'}
        detail: {es: '… para {me}. Estamos en el lugar del siniestro.'}
        section: Anexo VII, §3.5
      - id: roll
        text: {es: Control diario de recursos, en: Daily resource check}
        detail: {es: 'Base de {me}. De servicio: … (primero el jefe de turno). Vehículos: … Transmisiones: …'}
        section: Anexo VII, §4
      - id: general
        text: {es: 'Acusar un comunicado, cuando Base te nombre', en: 'Acknowledging a broadcast, once Base names you'}
        detail: {es: 'Base, {me} recibido y OK.'}
        section: Anexo VII, §5
  radio_checks:
    source: protocol
    section: Anexo VII, §3.1 y §3.2
    title: {es: Antes de hablar, en: Before speaking}
    items:
      - {id: 'on', text: {es: Emisora encendida y con volumen., en: 'Radio on, and loud enough.'}}
      - id: mode
        text:
          es: Repetidor para la CECOB, parques y vehículos; directo dentro del siniestro.
          en: Repeater for CECOB, stations and vehicles; direct within the scene.
      - {id: listen, text: {es: Escucha antes de hablar., en: Listen before you speak.}}
      - id: set
        text:
          es: Llama a la CECOB con la emisora; el walkie es la excepción.
          en: Call CECOB on the vehicle or station set; the handheld is the exception.
  radio_reports:
    source: protocol
    section: Anexo VII, §3.3
    title: {es: Siempre se comunica a la CECOB, en: CECOB must always be told}
    items:
      - {id: known, text: {es: Un siniestro del que te enteras, en: An incident that you learn of}}
      - {id: out, text: {es: 'Toda salida de un vehículo, desde su emisora', en: 'Every departure of a vehicle, from its own radio'}}
      - {id: arrival, text: {es: La llegada al lugar, en: Arrival on scene}}
      - {id: channel, text: {es: El canal de trabajo (MRI), en: The working channel (MRI)}}
      - {id: assessment, text: {es: La evaluación del siniestro (MRI), en: The assessment of the incident (MRI)}}
      - {id: news, text: {es: Novedades e incidencias, en: News and setbacks}}
      - {id: support, text: {es: La petición de apoyo (MRI), en: A request for support (MRI)}}
      - {id: release, text: {es: Los recursos que sobran (MRI), en: Resources no longer needed (MRI)}}
      - {id: end, text: {es: El fin del siniestro, en: The end of the incident}}
      - {id: return, text: {es: El regreso, en: The return}}
      - {id: station, text: {es: La llegada al parque, en: Arrival at the station}}
      - {id: breakdown, text: {es: Averías o incidencias de vehículos, en: Breakdowns or mishaps of vehicles}}
