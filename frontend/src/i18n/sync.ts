import { catalogue } from "./index";

export const t = catalogue({
  safeHere: [
    "Lo anotado está guardado aquí y saldrá solo en cuanto haya conexión.",
    "What you record is saved here, and leaves by itself once there is a connection.",
  ],
  allThere: ["El servidor tiene todo lo que has anotado.", "The server has everything that you recorded."],
  state: ["Estado", "Status"],
  lastContact: ["Último contacto", "Last contact"],
  never: ["Nunca", "Never"],
  ago: ["{time} (hace {span})", "{time} ({span} ago)"],
  server: ["Servidor", "Server"],
  storage: ["Datos en el dispositivo", "Data on the device"],
  kept: ["Protegidos", "Protected"],
  evictable: ["Sin proteger", "Not protected"],
  evictableHint: [
    "El navegador puede borrarlos si le falta espacio. Instala la aplicación para evitarlo.",
    "The browser may erase them if it runs short of space. Install the app to prevent that.",
  ],
  waiting: ["Sin enviar", "Not sent"],
  rejected: ["Rechazadas por el servidor", "Rejected by the server"],
  rejectedHint: [
    "Se conservan aquí, pero no cuentan y nadie más las ve. Si importan, dilo por radio.",
    "They are kept here, but do not count and nobody else sees them. If they matter, say so on the radio.",
  ],
  more: ["y {n} más", "and {n} more"],
  syncNow: ["Enviar ahora", "Send now"],
  saveFile: ["Guardar en archivo", "Save to a file"],
});
