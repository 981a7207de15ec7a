import { catalogue } from "./index";

/** The words of a push's notification. The service worker holds them, so a payload needs none. */
export const t = catalogue({
  incident: ["Nuevo incidente", "New incident"],
  call_out: ["Aviso de salida", "Call-out"],
  order: ["Orden", "Order"],
  urgent: ["Orden URGENTE", "URGENT order"],
  immediate: ["Orden INMEDIATA", "IMMEDIATE order"],
  cancelled: ["Orden CANCELADA", "Order CANCELLED"],
  unanswered: ["Orden sin respuesta: usa la radio", "Order unanswered: use the radio"],
  stop: ["STOP: parad todo trabajo", "STOP: halt all work"],
  evacuation: ["EVACUACIÓN: todos fuera", "EVACUATE: everybody out"],
  test: ["Prueba: los avisos llegan", "Test: alerts arrive"],
  unknown: ["Hay novedades", "There is news"],
  drill: ["SIMULACRO · {title}", "DRILL · {title}"],
  from: ["De {who}. Toca para abrir.", "From {who}. Tap to open."],
  open: ["Toca para abrir.", "Tap to open."],
});
