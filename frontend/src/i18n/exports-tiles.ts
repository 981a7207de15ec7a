import { catalogue } from "./index";

export const t = catalogue({
  exports: ["Informe y exportar", "Report and exports"],
  import: ["Importar un incidente", "Import an incident"],
});
