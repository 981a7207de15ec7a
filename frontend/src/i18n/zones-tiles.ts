import { catalogue } from "./index";

export const t = catalogue({ zones: ["Zonas", "Zones"] });
