/** The event kinds, as `fieldapp.scene.kinds` declares them. */

import { type Schema, validate } from "@cfworker/json-schema";
import rules from "../generated/kind-rules.json";
import type { KindInput } from "../generated/kinds";
import type { Condition, Scalar } from "./packs";
import { plainlyFits } from "./plainData";

export type { KindInput };
export type KindName = keyof KindInput;
/** A kind's data once its defaults are filled in. */
export type KindData<K extends KindName> = Required<KindInput[K]>;
export type Target = "victim" | "call_sign" | "device" | "event";

export interface KindSpec {
  schema: Schema;
  defaults?: Record<string, unknown>;
  subject?: string[];
  value?: string[];
  cautious?: Record<string, Scalar[] | "max" | "min">;
  atLeast?: Record<string, string>;
  by?: Condition[];
  lifts?: Condition;
  personal?: boolean;
  clinical?: true | string[];
  refers?: Record<string, Target>;
}

export const KINDS: ReadonlyMap<string, KindSpec> = new Map(
  Object.entries(rules as unknown as Record<string, KindSpec>),
);

export class InvalidData extends Error {}

// The generated schemas hold no references, so the validator has none to look up.
const NO_REFERENCES = {};

const shortcuts = new Map<Schema, (data: unknown) => boolean>();

function schemaError(schema: Schema, data: unknown) {
  if (!shortcuts.has(schema)) shortcuts.set(schema, plainlyFits(schema));
  if (shortcuts.get(schema)?.(data)) return undefined;
  return validate(data ?? null, schema, "2020-12", NO_REFERENCES).errors.at(-1);
}

/** Why the data does not fit its kind, if it does not. A kind that this version does not know fits. */
export function faultIn(kind: string, data: unknown): string | undefined {
  const spec = KINDS.get(kind);
  if (!spec) return undefined;
  const cause = schemaError(spec.schema, data);
  if (cause) return `${kind}: ${cause.error} (${cause.instanceLocation})`;
  const figures = data as Record<string, number>;
  if (!spec.atLeast) return undefined;
  for (const [larger, smaller] of Object.entries(spec.atLeast)) {
    if (Number(figures[larger]) < Number(figures[smaller]))
      return `${kind}: ${larger} cannot be less than ${smaller}`;
  }
  return undefined;
}

/** Throws `InvalidData` for what the server would reject. The data is judged as it would travel, as JSON. */
export function checkData(kind: string, data: unknown): void {
  const fault = faultIn(kind, JSON.parse(JSON.stringify(data ?? null)));
  if (fault) throw new InvalidData(fault);
}
