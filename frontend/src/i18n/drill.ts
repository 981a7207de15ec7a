import { catalogue } from "./index";

export const t = catalogue({
  step: ["Práctica guiada · paso {n} de {of}", "Guided practice · step {n} of {of}"],
  go: ["Probar", "Try it"],
  hide: ["Ocultar la práctica guiada", "Hide the guided practice"],
  zones: ["Fija las zonas alrededor del vehículo.", "Set the zones around the vehicle."],
  extrication: ["Valora a una víctima y pon en marcha su plan.", "Assess a victim and start their plan."],
  helicopter: ["Revisa el punto de aterrizaje.", "Check the landing site."],
  efi: ["Revisa el equipo de un nadador.", "Check a swimmer's kit."],
  orders: [
    "Da una orden. Si estás solo, anota una dada por radio.",
    "Give an order. If you are alone, log one given by radio.",
  ],
  timeline: [
    "Escribe una nota. Prueba en modo avión: no se pierde nada.",
    "Write a note. Try flight mode: nothing is lost.",
  ],
  manage: ["Cierra el simulacro.", "Close the drill."],
});
