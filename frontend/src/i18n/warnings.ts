import { catalogue } from "./index";

export const t = catalogue({
  yellow: ["Nivel amarillo", "Yellow level"],
  orange: ["Nivel naranja", "Orange level"],
  red: ["Nivel rojo", "Red level"],
  until: ["hasta {until}", "until {until}"],
  between: ["de {from} a {until}", "from {from} to {until}"],
  more: ["Más", "More"],
  less: ["Menos", "Less"],
});
