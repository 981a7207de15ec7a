import { catalogue } from ".";

export const t = catalogue({ panel: ["Panel naranja", "Orange panel"] });
