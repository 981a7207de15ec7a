import { catalogue } from "./index";

export const t = catalogue({
  hot: ["Caliente", "Hot"],
  warm: ["Templada", "Warm"],
  cold: ["Fría", "Cold"],
  radius: ["{zone} (plan: {min}–{max} m)", "{zone} (plan: {min}–{max} m)"],
  metres: ["{n} m", "{n} m"],
  drawing: [
    "Zonas a escala: caliente hasta {hot} m, templada hasta {warm} m, fría más allá",
    "Zones to scale: hot to {hot} m, warm to {warm} m, cold beyond",
  ],
  set: ["Fijar zonas: {hot} y {warm} m", "Set zones: {hot} and {warm} m"],
  isSet: ["Fijadas: {hot} y {warm} m", "Set: {hot} and {warm} m"],
  notSet: ["Sin fijar", "Not set"],
  proposal: ["Propuesta, aún sin fijar", "Proposed, not set yet"],
  outOfRange: ["Fuera del radio del plan", "Outside the plan's radius"],
  willDeviate: [
    "Puedes fijarlo; quedará anotado como desviación.",
    "You can set it; it is recorded as a deviation.",
  ],
  notYours: [
    "Las zonas las fija Tráfico y, en su ausencia, bomberos.",
    "The traffic police set the zones, and the fire service in their absence.",
  ],
  safe: ["Zona caliente segura", "Hot zone safe"],
  unsafe: ["Zona caliente NO segura", "Hot zone NOT safe"],
  undeclared: ["Zona caliente sin declarar segura", "Hot zone not yet declared safe"],
  safeShort: ["segura", "safe"],
  unsafeShort: ["NO segura", "NOT safe"],
  undeclaredShort: ["sin declarar segura", "not declared safe"],
  whoDeclares: [
    "La declara segura el mando de bomberos, tras el reconocimiento de 360°.",
    "The fire commander declares it safe, after the 360° survey.",
  ],
  declareSafe: ["360° hecho: declarar segura", "360° done: declare safe"],
  declareUnsafe: ["Declarar NO segura", "Declare NOT safe"],
  doNotEnter: ["NO ENTRAR en la zona caliente", "DO NOT ENTER the hot zone"],
  exception: [
    "Espera a que el mando de bomberos la declare segura. Única excepción: riesgo vital inminente, con el Plan de Emergencia.",
    "Wait for the fire commander to declare it safe. The one exception: imminent risk to life, under the Emergency plan.",
  ],
  enter: ["Entro: riesgo vital inminente", "Entering: imminent risk to life"],
  entered: ["Ha entrado por riesgo vital", "Entered for a risk to life"],
});
