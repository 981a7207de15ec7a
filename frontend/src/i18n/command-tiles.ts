import { catalogue } from "./index";

export const t = catalogue({
  command: ["Mando", "Command"],
  people: ["Personal", "People"],
  rollCall: ["Recuento", "Roll call"],
  units: ["Unidades", "Units"],
  evacuation: ["Evacuación", "Evacuation"],
});
