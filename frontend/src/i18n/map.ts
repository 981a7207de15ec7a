import { catalogue } from ".";

export const t = catalogue({
  zoomIn: ["Acercar", "Zoom in"],
  zoomOut: ["Alejar", "Zoom out"],
  toScene: ["Volver a la escena", "Back to the scene"],
  toMe: ["Ir a mi posición", "Go to my position"],
  grid: ["Cuadrícula de {m} m · norte arriba", "{m} m grid · north is up"],
  gridAlone: ["Cuadrícula de {m} m", "{m} m grid"],
  sceneOnMap: ["La escena sobre el mapa", "The scene on the map"],

  mark: ["Marcar en el mapa", "Mark on the map"],
  centre: ["Lugar del incidente", "Place of the incident"],
  bearing: ["Sentido de la marcha", "Direction of travel"],
  markThis: ["Marcar: {what}", "Mark: {what}"],
  tapFor: ["Toca el mapa: {what}", "Tap the map: {what}"],
  tapAhead: ["Toca la vía pasado el accidente", "Tap the road beyond the wreck"],
  atCross: ["Marcar en la cruz", "Mark at the cross"],
  tooFar: ["Está a más de {km} km del incidente", "That is over {km} km from the incident"],
  tooNear: ["Toca más lejos del accidente", "Tap further from the wreck"],
  noCentre: ["El incidente no tiene coordenadas", "The incident has no coordinates"],
  givePlace: ["Dar el lugar", "Give the place"],
  noBearing: [
    "Falta el sentido de la vía: lo claro está sin orientar",
    "No direction of travel yet: what is faint is not oriented",
  ],

  noMap: ["Este servidor no tiene mapa", "This server has no map"],
  noMapBody: [
    "La escena se dibuja sobre una cuadrícula. Quien lo administra puede cargar uno.",
    "The scene is drawn on a grid. Whoever runs the server can load one.",
  ],
  needsSignal: ["Hace falta conexión para traer el mapa", "A signal is needed to fetch the map"],
  howTo: [
    "Pon la cruz en tu parque o base, y elige el radio.",
    "Put the cross on your station, and choose the radius.",
  ],
  radius: ["Radio", "Radius"],
  save: ["Guardar esta zona", "Save this area"],
  saving: ["Guardando: {percent} %", "Saving: {percent}%"],
  stop: ["Parar", "Stop"],
  areas: { one: ["1 zona guardada", "1 area saved"], other: ["{n} zonas guardadas", "{n} areas saved"] },
  used: ["{mb} MB en este dispositivo", "{mb} MB on this device"],
  erase: ["Borrar el mapa guardado", "Erase the saved map"],
  erasing: ["Se va a borrar el mapa", "The map is about to be erased"],
  kept: ["El mapa se conserva", "The map is kept"],
  cut: [
    "Se cortó. Guarda otra vez y seguirá donde iba.",
    "It was cut off. Save again and it goes on from there.",
  ],
  full: [
    "No cabe: el resto del espacio queda para el registro.",
    "It does not fit: the remaining space is kept for the log.",
  ],
  outside: ["Esa zona queda fuera del mapa del servidor.", "That area lies outside the server's map."],
  newer: [
    "El servidor tiene un mapa más nuevo. Guarda tu zona otra vez.",
    "The server has a newer map. Save your area again.",
  ],
  different: [
    "El servidor tiene un mapa de otro tipo. Borra el guardado para usarlo.",
    "The server has a map of another kind. Erase the saved one to use it.",
  ],
});
