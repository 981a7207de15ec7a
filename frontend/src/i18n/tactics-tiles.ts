import { catalogue } from ".";

export const t = catalogue({
  tactic: ["Táctica", "Tactic"],
  tactics: ["Tácticas de Euskadi", "Basque tactics"],
  otherType: ["Táctica operativa", "Operational tactic"],
});
