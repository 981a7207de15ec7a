import { catalogue } from "./index";

export const t = catalogue({
  why: [
    "Se decidieron sin verse. Habladlo y elegid una: las dos quedan en el registro.",
    "They were decided apart. Talk it over and choose one: both stay in the log.",
  ],
  which: ["¿Cuál vale?", "Which one stands?"],
  cautious: ["Rige por ahora: la más prudente", "Rules for now: the more cautious"],
  latest: ["Rige por ahora: la más reciente", "Rules for now: the later"],
  blend: ["Lo más prudente de cada una", "The more cautious part of each"],
  checkAgain: ["Revisar de nuevo", "Check it again"],
  keep: ["Vale esta", "Keep this one"],
  keepThis: ["Vale esta: {what}", "Keep this one: {what}"],
  commanderOnly: ["Solo un mando puede elegir esta.", "Only a commander can choose this one."],
  settled: ["Resuelto: {what}", "Settled: {what}"],
  none: ["No hay ningún conflicto.", "There is no conflict."],
  back: ["Volver al incidente", "Back to the incident"],
});
