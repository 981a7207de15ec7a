import { catalogue } from ".";

export const t = catalogue({
  badajoz: ["Protocolo de Badajoz", "Badajoz protocol"],
  otherType: ["Otro siniestro", "Other incident"],
  dual: ["Respuesta dual", "Dual response"],
  weather: ["Avisos del tiempo", "Weather warnings"],
});
