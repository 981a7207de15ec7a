import { catalogue } from ".";

export const t = catalogue({ own: ["Procedimientos del servicio", "Our procedures"] });
