import { catalogue } from ".";

export const t = catalogue({
  place: ["Lugar", "Place"],
  unknown: ["Sin indicar", "Not given"],
  unclear: ["Dudoso: hay que confirmarlo", "Unclear: confirm it"],
  noCoordinates: ["Sin coordenadas", "No coordinates"],
  whyCoordinates: [
    "El piloto y el navegador las necesitan. Usa el GPS o escríbelas.",
    "The pilot and the navigation app need them. Use the GPS, or type them.",
  ],
  forPilot: ["Para el piloto", "For the pilot"],
  pilotHint: ["Grados y minutos decimales, WGS84. W es oeste.", "Degrees and decimal minutes, WGS84."],
  forControl: ["Para la central", "For the control room"],
  decimal: ["Grados decimales", "Decimal degrees"],
  dms: ["Grados, minutos y segundos", "Degrees, minutes, seconds"],
  utm: ["UTM", "UTM"],
  mgrs: ["MGRS", "MGRS"],
  copy: ["Copiar: {what}", "Copy: {what}"],
  copied: ["Copiado", "Copied"],
  notCopied: ["No se pudo copiar. Mantén pulsado el texto.", "Could not copy. Press and hold the text."],
  accuracy: ["±{m} m", "±{m} m"],
  abroad: ["Estas coordenadas caen fuera de España", "These coordinates lie outside Spain"],
  viewCentre: ["Es el centro del mapa, no un punto marcado", "This is the map's centre, not a pin"],
  navigate: ["Cómo llegar", "Navigate"],
  useGps: ["Estoy aquí: usar mi GPS", "I am here: use my GPS"],
  searching: ["Buscando el GPS…", "Waiting for the GPS…"],
  useFix: ["Usar ±{m} m", "Use ±{m} m"],
  cancel: ["Cancelar", "Cancel"],
  gpsDenied: [
    "La ubicación no está permitida. Actívala en los ajustes del dispositivo, o escribe el lugar.",
    "Location is not allowed. Turn it on in the device's settings, or type the place.",
  ],
  gpsFailed: [
    "El GPS aún no da posición. Sal a cielo abierto, o escribe el lugar.",
    "The GPS has no fix yet. Move under open sky, or type the place.",
  ],
  correct: ["Escribir o pegar el lugar", "Type or paste the place"],
  examples: [
    "Carretera y km, coordenadas, UTM, MGRS o enlace de mapa",
    "Road and km, coordinates, UTM, MGRS or map link",
  ],
  example: ["A-7 km 12,5", "A-7 km 12.5"],
  save: ["Guardar lugar", "Save place"],
  saveWords: ["Guardar solo como texto", "Save as text only"],
  which: ["¿Cuál de estos es «{text}»?", "Which of these is “{text}”?"],
  conflict: [
    "Hay dos versiones del lugar. Elige la buena.",
    "There are two versions of the place. Pick the right one.",
  ],
});

/** Why a text is not one place. */
export const cause = catalogue({
  unreadable: ["No veo coordenadas, ni carretera y km.", "No coordinates, or road and km, found."],
  too_long: ["El texto es demasiado largo para ser un lugar.", "The text is too long to be a place."],
  ambiguous: ["Se puede leer de varias formas.", "It can be read in more than one way."],
  one_coordinate: [
    "Falta una coordenada: latitud y longitud.",
    "One coordinate is missing: latitude and longitude.",
  ],
  out_of_range: [
    "La latitud llega a 90° y la longitud a 180°.",
    "Latitude goes up to 90° and longitude up to 180°.",
  ],
  over_sixty: ["Los minutos y los segundos no llegan a 60.", "Minutes and seconds must be under 60."],
  hemispheres: [
    "Los signos y las letras N, S, E, O se contradicen.",
    "The signs and the letters N, S, E, W disagree.",
  ],
  zone_missing: [
    "Falta el huso UTM (en España, del 27 al 31).",
    "The UTM zone is missing (27 to 31 in Spain).",
  ],
  bad_grid: [
    "El huso, las letras y las cifras no encajan.",
    "The zone, letters and figures do not fit together.",
  ],
  mgrs_digits: [
    "MGRS lleva 4, 6, 8 o 10 cifras, en dos mitades iguales.",
    "MGRS takes 4, 6, 8 or 10 digits, in two equal halves.",
  ],
  datum: [
    "Solo vale WGS84, ETRS89 o REGCAN95: ED50 se desvía unos 200 m.",
    "Only WGS84, ETRS89 or REGCAN95: ED50 lies about 200 m off.",
  ],
  short_link: [
    "Un enlace corto no lleva coordenadas. Ábrelo y copia las coordenadas.",
    "A short link holds no coordinates. Open it and copy the coordinates.",
  ],
  link_without_place: ["El enlace no lleva coordenadas.", "The link holds no coordinates."],
  km_missing: ["Falta el punto kilométrico.", "The kilometre point is missing."],
  road_missing: ["Falta la carretera.", "The road is missing."],
  bad_km: ["El punto kilométrico va de 0 a 1999.", "The kilometre point goes from 0 to 1999."],
});
