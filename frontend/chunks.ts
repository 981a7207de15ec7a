/**
 * Each file costs a slow tablet several milliseconds, even from the cache, and each level of imports a wait.
 * So what always loads together is built as one file. A group takes the imports that no earlier one has.
 */
import type { Rolldown } from "vite";

const screens = (...modules: string[]) => new RegExp(`/src/screens/(${modules.join("|")})\\.tsx?$`);

export const CHUNKS: Rolldown.CodeSplittingGroup[] = [
  { name: "app", tags: ["$initial"] },
  {
    name: "first-screen",
    test: screens(
      "home/Home",
      "join/Join",
      "photos/sender",
      "roster/roster",
      "sketch/ownLayouts",
      "stop/Stop",
      "water/Watch",
    ),
  },
  {
    name: "scene",
    test: screens("incident/IncidentHome", "\\w+/Alerts", "people/Evacuation", "victims/Worsening"),
  },
  { name: "statuses", test: screens("\\w+/status", "steps/NextStep", "panel/Warning", "warnings/Warnings") },
];
