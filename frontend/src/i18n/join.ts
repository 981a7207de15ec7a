import { catalogue } from "./index";

export const t = catalogue({
  title: ["Unirse al equipo", "Join the team"],
  pitch: [
    "La intervención, compartida. Con cobertura o sin ella.",
    "One shared scene, with or without signal.",
  ],
  code: ["Código de invitación", "Invitation code"],
  codeHint: ["Lo tiene el mando, bajo su código QR.", "The commander has it, under their QR code."],
  scan: ["Escanear QR", "Scan QR"],
  notAnInvitation: ["Ese QR no es una invitación.", "That QR code is not an invitation."],
  callSign: ["Indicativo", "Call sign"],
  callSignHint: [
    "Como te llaman por radio; así firmas lo que anotes.",
    "What you are called on the radio; it signs your entries.",
  ],
  service: ["Tu servicio", "Your service"],
  submit: ["Unirse", "Join"],
  needCode: ["Escribe o escanea el código.", "Type or scan the code."],
  needCallSign: ["Escribe tu indicativo.", "Type your call sign."],
  needService: ["Elige tu servicio.", "Choose your service."],
  unknownCode: [
    "Ese código no existe. Revísalo letra a letra.",
    "There is no such code. Check it letter by letter.",
  ],
  expiredCode: [
    "La invitación ha caducado. Pide una nueva.",
    "The invitation has expired. Ask for a new one.",
  ],
  revokedCode: [
    "La invitación se ha anulado. Pide una nueva.",
    "The invitation was revoked. Ask for a new one.",
  ],
  usedCode: [
    "La invitación ya se ha usado. Pide una nueva.",
    "The invitation has been used up. Ask for a new one.",
  ],
  tooMany: [
    "Demasiados intentos. Espera unos segundos y repite.",
    "Too many attempts. Wait a few seconds and try again.",
  ],
  noServer: [
    "No hay conexión con el servidor. Para unirse hace falta una vez; después funciona sin ella.",
    "The server cannot be reached. Joining needs it once; after that the app works without it.",
  ],
  failed: ["No ha sido posible unirse: {detail}", "Could not join: {detail}"],
  already: ["Ya estás dentro como {name}", "You have already joined as {name}"],
  alreadyBody: [
    "Únete de nuevo solo para cambiar de rol o de incidente.",
    "Join again only to change your role or your incident.",
  ],
  carryOn: ["Continuar", "Carry on"],
});
