import { catalogue } from "./index";

export const t = catalogue({
  qr: ["Código QR de la invitación", "The invitation's QR code"],
  how: [
    "Que lo escaneen, o que escriban este código en {site}",
    "Have them scan it, or type this code at {site}",
  ],
  until: ["Vale hasta: {time}", "Valid until {time}"],
  copy: ["Copiar enlace", "Copy link"],
  share: ["Enviar enlace", "Send link"],
  copied: ["Enlace copiado", "Link copied"],
  loopback: [
    "Esta dirección solo vale en este ordenador. Para otros dispositivos, arranca el servidor con --host y --public-url.",
    "This address works only on this computer. For other devices, start the server with --host and --public-url.",
  ],
  cannot: ["No se ha podido crear la invitación", "The invitation could not be made"],
  whom: ["A quién invitas", "Whom you invite"],
  role: ["Rol", "Role"],
  service: ["Servicio", "Service"],
  anyService: ["Cualquier servicio", "Any service"],
  access: ["Acceso", "Access"],
  thisIncident: ["Solo este incidente", "This incident only"],
  oneIncident: ["Un solo incidente", "One incident only"],
  allIncidents: ["Todos los incidentes", "All incidents"],
  validity: ["Caduca en", "Expires in"],
  singleUse: ["Para un solo dispositivo", "For one device only"],
  seesAll: [
    "Quien entra en un incidente ve todo su registro.",
    "Whoever is admitted to an incident sees its whole log.",
  ],
  create: ["Crear invitación", "Make invitation"],
  chooseFirst: [
    "Elige a quién invitas y crea la invitación.",
    "Choose whom you invite, and make the invitation.",
  ],
  inForce: ["Invitaciones vigentes", "Invitations in force"],
  noneInForce: ["No hay ninguna.", "There is none."],
  uses: { one: ["1 uso", "1 use"], other: ["{n} usos", "{n} uses"] },
  madeBy: ["creada por {maker}", "made by {maker}"],
  server: ["el servidor", "the server"],
  revoke: ["Anular", "Revoke"],
  revokeThis: ["Anular: {what}", "Revoke: {what}"],
  revoked: [
    "Invitación anulada. Quien ya entró sigue dentro.",
    "Invitation revoked. Whoever has joined stays.",
  ],
  here: ["Ya están dentro", "Already in"],
});
