import { expect, test } from "vitest";
import { showInLayer } from "../../src/ui/stacking";

test.each([
  [
    ["stop", "overdue", "ordinary"],
    ["ordinary", "overdue", "stop"],
  ],
  [
    ["evacuation", "stop"],
    ["stop", "evacuation"],
  ],
  [
    ["evacuation", "failure"],
    ["evacuation", "failure"],
  ],
] as const)("sheets opened as %j lie as %j, from the bottom up", (opened, expected) => {
  const topLayer = new Set<string>();
  const hides = opened.map((layer) =>
    showInLayer({ showModal: () => topLayer.add(layer), close: () => topLayer.delete(layer) }, layer),
  );
  expect([...topLayer]).toEqual(expected);
  for (const hide of hides) hide();
  expect([...topLayer]).toEqual([]);
});
