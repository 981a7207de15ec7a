import { catalogue } from "./index";

export const t = catalogue({ extrication: ["Excarcelación", "Extrication"] });
