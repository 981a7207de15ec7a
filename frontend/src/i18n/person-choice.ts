import { catalogue } from "./index";

export const t = catalogue({
  other: ["Otra persona", "Someone else"],
  callSign: ["Su indicativo", "Their call sign"],
  choose: ["Elegir", "Choose"],
  barred: [
    "Aquí no vale ese indicativo: elige a otra persona.",
    "That call sign will not do here: choose someone else.",
  ],
});
