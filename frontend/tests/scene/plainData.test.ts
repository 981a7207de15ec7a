import { validate } from "@cfworker/json-schema";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { KINDS } from "../../src/scene";
import { plainlyFits } from "../../src/scene/plainData";
import { foldCases } from "./cases";

const SAMPLES = foldCases()
  .flatMap(({ events }) => events)
  .filter(({ kind, data }) => KINDS.has(kind) && data);

const edgesOf = ({ minimum = 0, maximum = 0, maxLength = 1 }) => [
  ...[minimum, maximum].flatMap((limit) => [limit - 1, limit, limit + 0.5, limit + 1]),
  ...["x", "🚒", " "].flatMap((sign) => ["", sign.repeat(maxLength), sign.repeat(maxLength + 1)]),
];

test("the shortcut passes nothing that the validator refuses", () => {
  const spoilt = fc.constantFrom(...SAMPLES).chain(({ kind, data }) => {
    const { schema } = KINDS.get(kind);
    const changes = Object.entries(schema.properties).map(([name, field]) =>
      fc
        .oneof(fc.constantFrom(undefined, ...edgesOf(field)), fc.jsonValue({ maxDepth: 1 }))
        .map((value) => JSON.parse(JSON.stringify({ ...data, [name]: value }))),
    );
    return fc.tuple(fc.constant(schema), fc.oneof(fc.jsonValue({ maxDepth: 1 }), ...changes));
  });
  let passed = 0;
  const agrees = fc.property(spoilt, ([schema, data]) => {
    if (!plainlyFits(schema)(data)) return;
    passed++;
    expect(validate(data, schema, "2020-12").errors).toEqual([]);
  });
  fc.assert(agrees, { seed: 1, numRuns: 10_000 });
  expect(passed).toBeGreaterThan(200);
});
