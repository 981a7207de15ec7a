import { catalogue } from "./index";

/** By the stable code of the server or of the device. */
export const t = catalogue({
  network: ["No hay conexión con el servidor.", "The server cannot be reached."],
  bad_answer: [
    "Responde algo que no es el servidor, como la página de acceso de una wifi.",
    "Something other than the server answers, such as a Wi-Fi sign-in page.",
  ],
  unauthorized: ["El servidor no reconoce este dispositivo.", "The server does not know this device."],
  device_revoked: ["Se ha retirado el acceso a este dispositivo.", "This device was revoked."],
  too_large: ["Ocupa más de lo que el servidor admite.", "It is larger than the server accepts."],
  forbidden: ["Este dispositivo no tiene permiso para eso.", "This device is not allowed to do that."],
  invalid_data: ["El servidor no admite sus datos.", "The server does not accept its data."],
  invalid_event: ["El servidor no sabe leerla.", "The server cannot read it."],
  event_too_large: ["Es demasiado grande.", "It is too large."],
  id_conflict: [
    "El servidor tiene otra entrada con su identificador.",
    "The server holds another entry with its id.",
  ],
  bad_signature: ["Su firma no es válida.", "Its signature is not valid."],
  unknown_author: ["El servidor no conoce a su autor.", "The server does not know its author."],
  author_revoked: [
    "Se anotó cuando su autor ya no tenía acceso.",
    "It was written after its author lost access.",
  ],
  unsigned_relay: [
    "No va firmada: solo puede enviarla su autor.",
    "It is unsigned: only its author can send it.",
  ],
  storage_full: ["El dispositivo no tiene espacio libre.", "The device has no free space."],
  storage_unavailable: ["El navegador no deja guardar datos.", "The browser refuses to store data."],
  database_unavailable: [
    "El servidor no puede usar su base de datos.",
    "The server cannot use its database.",
  ],
  disk_full: ["El servidor no tiene espacio libre.", "The server has no free space."],
  other: ["No ha sido posible: {detail}", "That failed: {detail}"],
});
