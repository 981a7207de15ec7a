import { catalogue } from "./index";

export const t = catalogue({
  call: ["Aviso y despacho", "Call and dispatch"],
  arrival: ["Llegada", "Arrival"],
  victims: ["Víctimas", "Victims"],
  extraction: ["Extracción", "Extraction"],
  final: ["Acciones finales", "Final actions"],
});
