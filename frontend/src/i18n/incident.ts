import { catalogue } from "./index";

export const t = catalogue({
  main: ["Herramientas", "Tools"],
  scene: ["Escena", "Scene"],
  victims: ["Víctimas", "Victims"],
  water: ["Agua", "Water"],
  command: ["Mando", "Command"],
  reference: ["Consulta", "Reference"],
  record: ["Registro", "Record"],
  closedAt: ["Incidente cerrado", "Incident closed"],
  closedBody: ["Lo que llegue más tarde se guarda igualmente.", "Whatever arrives later is still kept."],
  reopen: ["Reabrir", "Reopen"],
  reopened: ["Incidente reabierto", "Incident reopened"],
  close: ["Cerrar el incidente", "Close the incident"],
  closing: ["Antes de cerrar", "Before closing"],
  nothingPending: ["No queda nada pendiente.", "Nothing is pending."],
  closeHint: [
    "Se puede reabrir. Lo que un dispositivo sin conexión envíe más tarde se guarda igualmente.",
    "It can be reopened. What an offline device sends later is still kept.",
  ],
  stops: ["Hay un STOP sin levantar", "A STOP has not been lifted"],
  evacuations: ["Hay una evacuación en curso", "An evacuation is under way"],
  timers: {
    one: ["1 excarcelación en curso", "1 extrication under way"],
    other: ["{n} excarcelaciones en curso", "{n} extrications under way"],
  },
  inWater: {
    one: ["1 persona en el agua", "1 person in the water"],
    other: ["{n} personas en el agua", "{n} people in the water"],
  },
  inHot: {
    one: ["1 persona en la zona caliente", "1 person in the hot zone"],
    other: ["{n} personas en la zona caliente", "{n} people in the hot zone"],
  },
  orders: {
    one: ["1 orden sin respuesta", "1 order unanswered"],
    other: ["{n} órdenes sin respuesta", "{n} orders unanswered"],
  },
  conflicts: {
    one: ["1 conflicto sin resolver", "1 conflict unsettled"],
    other: ["{n} conflictos sin resolver", "{n} conflicts unsettled"],
  },
  twice: ["¿Se abrió dos veces?", "Was it opened twice?"],
  twiceHint: [
    "Si otro incidente es este mismo, únelos: los dos registros se leen como uno, y quien ve uno verá los dos.",
    "If another incident is this same one, join them: both logs are read as one, and whoever sees either will see both.",
  ],
  noOthers: [
    "No hay otro en curso con el que unirlo. Un simulacro solo se une a otro simulacro.",
    "No other is in progress to join it with. A drill joins only another drill.",
  ],
  join: ["Unir", "Join"],
  joinWith: ["Unir con {other}", "Join with {other}"],
  joined: ["Unido con otro incidente", "Joined with another incident"],
  part: ["Separar", "Separate"],
  parted: ["Incidentes separados", "Incidents separated"],
});
