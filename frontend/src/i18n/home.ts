import { catalogue } from "./index";

export const t = catalogue({
  title: ["Incidentes", "Incidents"],
  open: ["En curso", "In progress"],
  closed: ["Cerrados", "Closed"],
  none: ["No hay ningún incidente en curso.", "No incident is in progress."],
  firstTime: [
    "¿Primera vez? Abre un simulacro: tiene todas las herramientas y queda marcado como práctica.",
    "First time? Open a drill: it has every tool and is marked as practice.",
  ],
  guestWaiting: [
    "Tu incidente aparecerá en cuanto llegue del servidor.",
    "Your incident will appear once it comes from the server.",
  ],
  showMore: ["Mostrar más ({n})", "Show more ({n})"],
  ago: ["hace {span}", "{span} ago"],
  onlyHere: ["Solo en este dispositivo", "Only on this device"],
  more: ["Más", "More"],
  type: ["Tipo", "Type"],
  place: ["Lugar (opcional)", "Place (optional)"],
  placeHint: [
    "Carretera y kilómetro, coordenadas o un nombre. Se puede añadir después.",
    "Road and kilometre, coordinates or a name. It can be added later.",
  ],
  drill: ["Es un simulacro", "This is a drill"],
  drillHint: ["Queda marcado en todas las pantallas e informes.", "It is marked on every screen and report."],
  submit: ["Abrir incidente", "Open incident"],
  submitDrill: ["Abrir simulacro", "Open drill"],
});
