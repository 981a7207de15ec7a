import { catalogue } from ".";

export const t = catalogue({
  subtitle: ["Euskadi", "Basque Country"],
  green: ["Nivel verde", "Green level"],
  yellow: ["Nivel amarillo", "Yellow level"],
  orange: ["Nivel naranja", "Orange level"],
  red: ["Nivel rojo", "Red level"],
  maybeRed: ["podría ser rojo", "might be red"],
  and: ["y", "and"],
  see: ["Ver", "See"],
  zone: ["Zona", "Zone"],
  altitude: ["Altitud", "Altitude"],
  exposed: ["Zona expuesta", "Exposed area"],
  date: ["Fecha", "Date"],
  gauge: ["Estación, río o municipio", "Gauge, river or town"],
  noGauge: ["Ninguna estación coincide.", "No gauge matches."],
  value: ["Valor medido o previsto ({unit})", "Measured or forecast value ({unit})"],
  badValue: ["Escribe un número entre {min} y {max}.", "Type a number from {min} to {max}."],
  badWhole: ["Escribe un número entero entre {min} y {max}.", "Type a whole number from {min} to {max}."],
  level: [
    "Toca el tramo, o el nivel del aviso oficial",
    "Tap the range, or the level of the official warning",
  ],
  unknown: ["sin umbral conocido", "no known threshold"],
  chooseZone: ["Elige la zona para ver sus umbrales.", "Choose the zone to see its thresholds."],
  hotDay: [
    "Cuenta cada día con mínima de {min} °C o más y máxima de {max} °C o más.",
    "A day counts when its low is {min} °C or more and its high {max} °C or more.",
  ],
});
