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
});
