/**
 * Passes plainly valid data without the schema validator, which is too slow for thousands of events at a start.
 * It never refuses: whatever it does not pass, a keyword that it does not know included, goes to the validator.
 */

import type { Schema } from "@cfworker/json-schema";

type Test = (value: unknown) => boolean;

const never: Test = () => false;
const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

export function plainlyFits(schema: Schema | boolean): Test {
  if (typeof schema === "boolean") return never;
  const only = (...keywords: string[]) => Object.keys(schema).every((keyword) => keywords.includes(keyword));
  const { type, minimum = -Infinity, maximum = Infinity, minLength = 0, maxLength = Infinity } = schema;
  if (schema.enum && only("enum")) return (value) => schema.enum?.includes(value) ?? false;
  if (type === "boolean" && only("type")) return (value) => typeof value === "boolean";
  if ((type === "number" || type === "integer") && only("type", "minimum", "maximum")) {
    const isOfType = type === "number" ? Number.isFinite : Number.isInteger;
    return (value) => isOfType(value) && (value as number) >= minimum && (value as number) <= maximum;
  }
  // A schema counts code points, which are never more than `length`, and none only in an empty string.
  if (type === "string" && minLength <= 1 && only("type", "minLength", "maxLength", "pattern")) {
    const pattern = new RegExp(schema.pattern ?? "", "u");
    return (value) =>
      typeof value === "string" &&
      value.length >= minLength &&
      value.length <= maxLength &&
      pattern.test(value);
  }
  if (type === "object" && only("type", "properties", "required")) {
    const fields = Object.entries(schema.properties ?? {}).map(([name, field]) => ({
      name,
      fits: plainlyFits(field),
    }));
    const required = schema.required ?? [];
    return (value) =>
      isObject(value) &&
      required.every((name) => name in value) &&
      fields.every(({ name, fits }) => !(name in value) || fits(value[name]));
  }
  return never;
}
