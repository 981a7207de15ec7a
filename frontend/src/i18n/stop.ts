import { catalogue } from "./index";

export const t = catalogue({
  stop: ["STOP", "STOP"],
  halt: ["Parad todo trabajo", "Halt all work"],
  lift: ["Levantar el STOP de {who}", "Lift {who}'s STOP"],
  whoLifts: ["Solo lo levanta quien lo dio o un mando.", "Only its author or a commander can lift it."],
  onlyHere: [
    "Aún no ha salido de este dispositivo: dilo en voz alta y por radio.",
    "It has not left this device yet: say it aloud and on the radio.",
  ],
  silence: ["Silenciar", "Silence"],
  shrink: ["Seguir anotando", "Keep logging"],
  standing: ["{alarm} en vigor", "{alarm} in force"],
  show: ["Ver", "Show"],
});
