import { catalogue } from "./index";

export const t = catalogue({ helicopter: ["Helicóptero", "Helicopter"] });
