lists:
  response_levels:
    source: command
    section: "§2.e"
    title: {es: "Nivel de respuesta", en: "Response level"}
    items:
      - id: "1"
        text: {es: "Ordinaria", en: "Ordinary"}
        detail:
          es: "Basta un parque. Su jefe de turno es Jefe de Incidente y Mando Operativo a la vez."
          en: "One station is enough. Its shift leader is both Incident and Operations Commander."
      - id: "2"
        text: {es: "Ordinaria ampliada", en: "Ordinary, extended"}
        detail:
          es: "Más de un parque. Manda el jefe de guardia; hasta que llegue, el jefe de turno de la zona."
          en: "More than one station. The duty officer commands; until then, the local shift leader."
      - id: "3"
        text: {es: "Ordinaria reforzada", en: "Ordinary, reinforced"}
        detail:
          es: "Riesgo extremo, quizá con varios sectores. Manda la Dirección Operativa. Otros servicios se suman al puesto de mando."
          en: "Extreme risk, perhaps in several sectors. The operations directorate commands. Other services join the command post."
      - id: "4"
        text: {es: "Extraordinaria", en: "Extraordinary"}
        detail:
          es: "El servicio actúa dentro de un plan de protección civil, de nivel 0 o 1. Manda la Dirección Operativa o un oficial."
          en: "The service works within a civil protection plan, at its level 0 or 1. The operations directorate or an officer commands."
      - id: "5"
        text: {es: "Extraordinaria reforzada", en: "Extraordinary, reinforced"}
        detail:
          es: "Emergencia de protección civil que puede pasar por delante del servicio ordinario."
          en: "A civil protection emergency that may take priority over ordinary calls."

  command_roles:
    source: command
    section: "§2.b y §2.d"
    title: {es: "Funciones de mando", en: "Command roles"}
    items:
      - id: incident
        text: {es: "Jefe de Incidente", en: "Incident Commander"}
        detail:
          es: "Dirige y coordina todo el incidente desde la zona de apoyo. Siempre hay uno."
          en: "Directs the whole incident from the support zone. There is always one."
      - id: operations
        text: {es: "Mando Operativo", en: "Operations Commander"}
        detail:
          es: "Dirige el trabajo en la zona caliente y decide quién entra. Uno por sector."
          en: "Leads the work in the hot zone and decides who enters. One for each sector."
      - id: technical
        text: {es: "Director Técnico", en: "Technical Director"}
        detail:
          es: "Gestiona los apoyos y asesora a la autoridad, desde fuera del área del incidente."
          en: "Arranges support and advises the authority, from outside the incident area."

limits:
  voice_order_levels:
    source: command
    section: Anexo B
    title: {es: "Niveles en que las órdenes van de viva voz", en: "Levels at which orders go by voice"}
    unit: level
    max: 2
  command_post_levels:
    source: command
    section: "§2.e"
    title: {es: "Niveles con Puesto de Mando Avanzado", en: "Levels that need a forward command post"}
    note:
      es: "El §2.e lo activa en el nivel 2; el §3.c solo exige dotarlo de medios propios desde el 3."
      en: "§2.e opens it at level 2; §3.c asks for equipment of its own only from level 3."
    unit: level
    min: 2
  technical_director_levels:
    source: command
    section: "Estructura del sistema, 1.c"
    title: {es: "Niveles en que puede haber Director Técnico", en: "Levels that may have a Technical Director"}
    unit: level
    min: 3
