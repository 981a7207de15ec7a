import { catalogue } from "./index";

export const t = catalogue({
  admitted: ["Con acceso", "With access"],
  revokedList: ["Acceso retirado", "Revoked"],
  search: ["Buscar un indicativo", "Find a call sign"],
  guest: ["invitado a un incidente", "guest of one incident"],
  thisOne: ["Este dispositivo", "This device"],
  joined: ["Alta: {time}", "Joined: {time}"],
  revokedAt: ["Retirado: {time}", "Revoked: {time}"],
  revoke: ["Retirar acceso", "Revoke"],
  revokeThis: ["Retirar acceso a {name}", "Revoke {name}"],
  revokeBody: [
    "Deja de enviar y de recibir al instante, y sus invitaciones se anulan. Para volver necesitará una invitación nueva.",
    "It stops sending and receiving at once, and its invitations are revoked. To come back it needs a new invitation.",
  ],
  notWiped: [
    "Lo que ya tiene descargado sigue en el dispositivo.",
    "What it has already downloaded stays on the device.",
  ],
  revoked: ["{name} ya no tiene acceso", "{name} no longer has access"],
  stale: ["Esta lista puede no estar al día", "This list may be out of date"],
  more: ["Mostrar más ({n})", "Show more ({n})"],
});
