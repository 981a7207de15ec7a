import { expect, test } from "vitest";
import { itemOf } from "../../src/scene";
import { BLANK, ERASE, numbersOf, press } from "../../src/screens/panel/keys";
import { navigationHref } from "../../src/screens/place/navigation";
import { RULES } from "./cases";

const isListed = (code: string) => !!itemOf(RULES.adr.lists["hazard-codes"], code);
const key = (keys: string) =>
  [...keys].reduce((keyed, each) => press(keyed, each === "<" ? ERASE : each, isListed), BLANK);

test.each([
  ["331203", { hazard: "33", un: "1203" }, false],
  ["X4231428", { hazard: "X423", un: "1428" }, false],
  ["2231972", { hazard: "223", un: "1972" }, false],
  ["903082", { hazard: "90", un: "3082" }, false],
  ["881830X", { hazard: "X88", un: "1830" }, false],
  ["XX80", { hazard: "80" }, false],
  ["331<<0", { hazard: "30" }, false],
  ["33120399", { hazard: "33", un: "1203" }, false],
  ["33120", { hazard: "33" }, true],
  ["333475", { hazard: "333" }, true],
  ["X", {}, true],
  ["<", {}, false],
])("keying %s", (keys, numbers, partial) => {
  expect(numbersOf(key(keys))).toEqual({ numbers, partial });
});

test.each([
  ["Mozilla/5.0 (Linux; Android 14)", "geo:39.470000,-0.375000?q=39.470000,-0.375000"],
  ["Mozilla/5.0 (iPhone; CPU iPhone OS 18_0 like Mac OS X)", "maps://?daddr=39.470000,-0.375000&dirflg=d"],
  ["Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7)", "maps://?daddr=39.470000,-0.375000&dirflg=d"],
  [
    "Mozilla/5.0 (Windows NT 10.0)",
    "https://www.openstreetmap.org/?mlat=39.470000&mlon=-0.375000#map=17/39.470000/-0.375000",
  ],
])("navigation from %s", (agent, address) => {
  expect(navigationHref(39.47, -0.375, agent)).toBe(address);
});
