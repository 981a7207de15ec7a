import { catalogue } from ".";

export const t = catalogue({
  add: ["Añadir al incidente", "Add to the incident"],
  added: ["Añadido al incidente", "Added to the incident"],
  addTo: ["Añadir a {incident}", "Add to {incident}"],
  open: ["Abrir un incidente con esto", "Open an incident with this"],
  downloading: ["Descargando el procedimiento…", "Downloading the procedure…"],
  notDownloaded: [
    "Este procedimiento aún no está en el dispositivo",
    "This procedure is not on the device yet",
  ],
  notDownloadedBody: [
    "Hace falta conexión una vez. Después funciona sin cobertura.",
    "It needs a connection once. After that it works with no signal.",
  ],
});
