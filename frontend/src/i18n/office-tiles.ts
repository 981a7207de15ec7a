import { catalogue } from "./index";

/** The titles of the screens that are used at a desk. */
export const t = catalogue({
  room: ["Sala de control", "Control room"],
  devices: ["Dispositivos", "Devices"],
  roster: ["Plantilla", "Roster"],
  replay: ["Repaso", "Replay"],
  summary: ["Resumen imprimible", "Printable summary"],
  trends: ["Estadísticas", "Statistics"],
});
