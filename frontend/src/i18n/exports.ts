import { catalogue } from "./index";

export const t = catalogue({
  report: ["Informe en PDF", "Report as a PDF"],
  reportBody: [
    "Listo para firmar: servicios, tiempos, croquis, órdenes, fotos y cronología.",
    "Ready to sign: services, times, sketch, orders, photos and timeline.",
  ],
  withheld: [
    "De las víctimas solo dice ileso, leve, grave o fallecido. Antes de sacarlo, marca como clínica toda nota sobre su salud o sobre la causa.",
    "Of the victims it says only uninjured, slight, serious or dead. First, mark as clinical any note on their health or on the cause.",
  ],
  language: ["Idioma de los archivos", "Language of the files"],
  es: ["Español", "Español"],
  en: ["English", "English"],
  downloadReport: ["Descargar el informe", "Download the report"],
  download: ["Descargar", "Download"],
  downloadOf: ["Descargar: {what}", "Download: {what}"],
  making: ["Preparando…", "Preparing…"],
  saved: ["Descargado: {name}", "Downloaded: {name}"],
  provisional: ["Incidente abierto: saldrá como provisional", "Still open: it will be marked provisional"],
  unsent: {
    one: ["1 anotación sin enviar no saldrá todavía", "1 unsent entry will not be in it yet"],
    other: ["{n} anotaciones sin enviar no saldrán todavía", "{n} unsent entries will not be in it yet"],
  },
  notOnServer: [
    "Este incidente aún no ha llegado al servidor.",
    "This incident has not reached the server yet.",
  ],
  noReport: ["El servidor no ha podido hacer el informe.", "The server could not make the report."],
  offline: [
    "Si no hay cobertura, usa el resumen de este dispositivo.",
    "With no signal, use this device's summary.",
  ],
  summary: ["Resumen imprimible", "Printable summary"],
  systems: ["Para otros sistemas", "For other systems"],
  "log.csv": ["Registro (CSV)", "Log (CSV)"],
  "log.csv.for": ["Para Excel.", "For Excel."],
  "scene.geojson": ["Mapa (GeoJSON)", "Map (GeoJSON)"],
  "scene.geojson.for": [
    "Zonas y posiciones, para QGIS u otro visor.",
    "Zones and positions, for QGIS or another viewer.",
  ],
  "scene.cot": ["Mapa (CoT)", "Map (CoT)"],
  "scene.cot.for": ["Zonas y unidades, para ATAK.", "Zones and units, for ATAK."],
  "alert.cap": ["Alerta (CAP)", "Alert (CAP)"],
  "alert.cap.for": ["Para otra sala de control.", "For another control room."],
  noCoordinates: [
    "Sin coordenadas no hay mapa: la vía y el kilómetro no bastan.",
    "There is no map without coordinates: a road and kilometre are not enough.",
  ],
  setPlace: ["Dar coordenadas", "Give coordinates"],
  "archive.zip": ["Archivo completo", "Complete archive"],
  "archive.zip.for": [
    "Contiene datos clínicos y las fotos originales. Entrégalo solo a quien deba custodiarlos.",
    "It holds clinical data and the original photos. Hand it only to whoever must keep them.",
  ],
  archiveWho: [
    "Solo lo sacan los mandos, la sala y la administración del servicio, porque contiene datos clínicos.",
    "Only the service's commanders, control room and admins can take it, as it holds clinical data.",
  ],
  ready: ["El informe ya se puede sacar", "The report can now be made"],
  open: ["Abrir", "Open"],
  importBody: [
    "Elige el archivo completo (.zip) que ha sacado otro servidor. Se comprueba entero antes de guardar nada, y todos los dispositivos del servicio podrán ver el incidente.",
    "Choose the complete archive (.zip) that another server made. It is checked whole before anything is stored, and all of the service's devices will be able to see the incident.",
  ],
  choose: ["Elegir el archivo", "Choose the archive"],
  checking: ["Comprobando…", "Checking…"],
  imported: ["Incidente importado", "Incident imported"],
  added: [
    "Anotaciones nuevas: {events}. Fotos nuevas: {photos}.",
    "New entries: {events}. New photos: {photos}.",
  ],
  notImported: ["No se ha importado", "It was not imported"],
  invalid_archive: [
    "El archivo está dañado o alterado, o no es de fieldapp. ({detail})",
    "The file is damaged or altered, or is not from fieldapp. ({detail})",
  ],
  archive_conflict: [
    "El servidor ya tiene ese incidente con otro contenido. ({detail})",
    "The server already holds that incident with other content. ({detail})",
  ],
});
