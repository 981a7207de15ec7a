import { catalogue } from ".";

export const t = catalogue({ place: ["Lugar", "Place"] });
