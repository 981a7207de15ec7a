import { catalogue } from "./index";

export const t = catalogue({ exchange: ["De tableta a tableta", "Tablet to tablet"] });
