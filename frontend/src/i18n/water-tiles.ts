import { catalogue } from "./index";

export const t = catalogue({
  efi: ["Equipo y revisión EFI", "Team and EFI check"],
  prepare: ["Antes de entrar", "Before entering"],
  operation: ["En el agua", "In the water"],
  technique: ["Técnica de rescate", "Rescue technique"],
  search: ["Fase y víctima", "Phase and victim"],
  whistle: ["Silbato", "Whistle"],
  add: ["Añadir rescate acuático", "Add water rescue"],
  kit: ["Material acuático", "Water kit"],
  boats: ["Embarcaciones locales", "Local boats"],
});
