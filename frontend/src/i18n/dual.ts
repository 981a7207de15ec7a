import { catalogue } from ".";

export const t = catalogue({
  subtitle: ["Gran Canaria", "Gran Canaria"],
  station: ["Parque", "Station"],
  crew: ["Agentes de guardia", "Firefighters on duty"],
  serious: ["Puede haber riesgo grave para personas", "People may be at serious risk"],
  choose: ["Elige tu parque.", "Choose your station."],
  dual: ["Hace falta respuesta dual", "A dual response is needed"],
  alone: ["Sin respuesta dual", "No dual response"],
  support: ["Apoyo, según el lugar", "Support, by location"],
  main: ["Parque principal", "Main station"],
  alternative: ["Alternativa", "Alternative"],
  ownRank: ["Mando de este parque", "This station's leader"],
  mainRank: ["Mando del parque principal", "The main station's leader"],
  cabo: ["Cabo", "Corporal"],
  bombero: ["Bombero", "Firefighter"],
  notable: ["Se da alguna de estas situaciones", "One of these situations applies"],
  tell: ["Hay que avisar", "A superior must be told"],
  noNeed: ["No hace falta avisar", "No need to tell a superior"],
  byClock: [
    "Se marca según el reloj, que no sabe de festivos.",
    "Set by the clock, which knows nothing of holidays.",
  ],
});
