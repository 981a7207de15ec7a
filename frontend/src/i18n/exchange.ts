import { catalogue } from "./index";

export const t = catalogue({
  purpose: [
    "Sin red, pasa las anotaciones a otro dispositivo con la cámara o en un archivo.",
    "With no network, pass the entries to another device by camera or in a file.",
  ],
  code: ["Código animado para el otro dispositivo", "Animated code for the other device"],
  read: ["Leer su código", "Read their code"],
  show: ["Mostrar mi código", "Show my code"],
  begin: ["Que el otro lea este código", "Let the other read this code"],
  beginBody: [
    "Después lee tú el suyo. Repetid hasta que diga «Al día».",
    "Then read theirs. Repeat until it says “Up to date”.",
  ],
  aim: ["Apunta a su código", "Point at their code"],
  aimBody: [
    "A un palmo, sin prisa: lo leído no se pierde.",
    "A hand's span away. What has been read is not lost.",
  ],
  progress: ["Lectura del código", "Reading the code"],
  toGive: {
    one: ["1 anotación para {who}", "1 entry for {who}"],
    other: ["{n} anotaciones para {who}", "{n} entries for {who}"],
  },
  whole: {
    one: ["La escena: 1 anotación", "The scene: 1 entry"],
    other: ["La escena: {n} anotaciones", "The scene: {n} entries"],
  },
  toGet: {
    one: ["{who} tiene 1 que te falta", "{who} has 1 that you lack"],
    other: ["{who} tiene {n} que te faltan", "{who} has {n} that you lack"],
  },
  theirTurn: [
    "Que {who} lea este código. Después lee tú el suyo.",
    "Let {who} read this code. Then read theirs.",
  ],
  notCompared: ["Falta comparar con {who}", "Not yet compared with {who}"],
  upToDate: ["Al día con {who}", "Up to date with {who}"],
  upToDateBody: ["Tenéis las mismas anotaciones.", "You both have the same entries."],
  nothingShared: [
    "Ninguno de los dos ha elegido un incidente. Quien lo tenga, que abra esta pantalla desde él.",
    "Neither has chosen an incident. Whoever has it should open this screen from there.",
  ],
  received: {
    one: ["1 anotación recibida", "1 entry received"],
    other: ["{n} anotaciones recibidas", "{n} entries received"],
  },
  nothingNew: ["Leído: nada nuevo", "Read: nothing new"],
  refused: {
    one: ["1 anotación no admitida", "1 entry refused"],
    other: ["{n} anotaciones no admitidas", "{n} entries refused"],
  },
  unprovable: {
    one: [
      "1 anotación sin firma comprobable no se puede pasar: solo llega desde el servidor.",
      "1 entry with no signature to check cannot be passed on: it only comes from the server.",
    ],
    other: [
      "{n} anotaciones sin firma comprobable no se pueden pasar: solo llegan desde el servidor.",
      "{n} entries with no signature to check cannot be passed on: they only come from the server.",
    ],
  },
  open: ["Abrir: {incident}", "Open: {incident}"],
  everything: ["Mostrar toda la escena", "Show the whole scene"],
  everythingDetail: [
    "Para varios a la vez, o si no puedes leer su código.",
    "For several at once, or if you cannot read their code.",
  ],
  readable: [
    "Sin cifrar: quien grabe el código o reciba el archivo puede leerlo.",
    "Not encrypted: anyone who films the code or gets the file can read it.",
  ],
  shareFile: ["Enviar archivo", "Send a file"],
  openFile: ["Abrir archivo", "Open a file"],
  failed: ["No se ha podido", "That did not work"],
  invalid_event: ["Está mal formada.", "It is malformed."],
  unsigned_relay: ["No lleva firma.", "It has no signature."],
  unknown_author: ["Su autor no es de este servidor.", "Its author is not of this server."],
  bad_signature: ["Se alteró después de firmarla.", "It was changed after it was signed."],
  author_revoked: ["Su autor está dado de baja.", "Its author has been revoked."],
  forbidden: ["Es de un incidente al que no hay acceso.", "It belongs to an incident that is out of bounds."],
  incident_purged: ["El servidor ha eliminado ese incidente.", "The server has purged that incident."],
  not_a_bundle: ["Eso no es una escena de fieldapp.", "That is not a fieldapp scene."],
  newer_bundle: [
    "Viene de una versión más nueva: actualiza la aplicación.",
    "It comes from a newer version: update the app.",
  ],
  damaged_bundle: [
    "Está incompleto o se alteró por el camino.",
    "It is incomplete, or was changed on its way.",
  ],
  stranger: ["Ese dispositivo no se ha unido a este servidor.", "That device has not joined this server."],
  sender_revoked: ["Ese dispositivo está dado de baja.", "That device has been revoked."],
  other_incident: [
    "Uno de los dos es invitado de otro incidente.",
    "One of the two is a guest of another incident.",
  ],
  too_large_for_codes: [
    "Es demasiado para un código: envía un archivo.",
    "It is too much for a code: send a file.",
  ],
  cannot_sign: [
    "Este dispositivo se unió sin HTTPS y no puede firmar. Únete de nuevo con HTTPS.",
    "This device joined without HTTPS and cannot sign. Join again over HTTPS.",
  ],
});
