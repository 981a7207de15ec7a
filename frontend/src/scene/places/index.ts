/** Places as people type them, and as they are read out. It brings a projection library: load it lazily. */

export { placeText } from "../summary";
export { type Forms, formsOf, roadText } from "./forms";
export { placeOf } from "./incident";
export { attempt, type Cause, inSpain, type Place, PlaceError } from "./model";
export { readPlace } from "./reader";
