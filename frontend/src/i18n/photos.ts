import { catalogue } from ".";

export const t = catalogue({
  take: ["Hacer foto", "Take a photo"],
  pick: ["Elegir fotos del dispositivo", "Choose photos from the device"],
  none: ["Sin fotos", "No photos"],
  empty: [
    "Fotografía la escena antes de modificarla, si hay tiempo.",
    "Photograph the scene before it is altered, if there is time.",
  ],
  count: { one: ["1 foto", "1 photo"], other: ["{n} fotos", "{n} photos"] },
  waitingCount: ["{n} sin enviar", "{n} not sent"],
  refusedCount: { one: ["1 rechazada", "1 refused"], other: ["{n} rechazadas", "{n} refused"] },
  chip: ["Fotos sin enviar", "Photos not sent"],
  photo: ["Foto {n}", "Photo {n}"],
  saved: ["Foto guardada", "Photo saved"],
  evidence: [
    "Son pruebas para Tráfico: no se difunden, y consta quién las hizo (§8.5.3, §8.5.5).",
    "They are evidence for the traffic police: never to be shared, and their author is on record (§8.5.3, §8.5.5).",
  ],
  limits: [
    "JPEG, PNG, WebP o HEIC, de hasta {mb} MB y {mp} megapíxeles.",
    "JPEG, PNG, WebP or HEIC, up to {mb} MB and {mp} megapixels.",
  ],
  waiting: ["Foto sin enviar", "Photo not sent"],
  sending: ["Enviada al {percent} %", "{percent}% sent"],
  notHere: [
    "Se verá cuando llegue al servidor y haya conexión",
    "It shows once the server has it and there is a signal",
  ],
  hash: ["SHA-256 del original", "SHA-256 of the original"],
  strike: ["Quitar de la galería", "Remove from the gallery"],
  refused: ["Foto rechazada", "Photo refused"],
  refusedFile: ["No se ha guardado {name}", "{name} was not saved"],
  not_an_image: [
    "No es una imagen JPEG, PNG, WebP o HEIC completa.",
    "It is not a whole JPEG, PNG, WebP or HEIC image.",
  ],
  too_large: ["Ocupa más de {mb} MB.", "It takes more than {mb} MB."],
  too_many_pixels: ["Tiene más de {mp} megapíxeles.", "It has more than {mp} megapixels."],
  photo_conflict: ["El servidor tiene otra con su identificador.", "The server has another under its id."],
});
