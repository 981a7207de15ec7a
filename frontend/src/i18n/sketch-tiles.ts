import { catalogue } from ".";

export const t = catalogue({
  sketch: ["Croquis", "Sketch"],
  photos: ["Fotos", "Photos"],
  map: ["Mapa", "Map"],
  offlineMap: ["Mapa sin cobertura", "Offline map"],
});
