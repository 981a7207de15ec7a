import type { Feature } from "./feature";

const features = Object.values(
  import.meta.glob<Feature>("../screens/*/feature.ts", { eager: true, import: "default" }),
);

const inOrder = <T extends { order?: number }>(items: T[]): T[] =>
  items.sort((a, b) => (a.order ?? 50) - (b.order ?? 50));

export const tools = inOrder(features.flatMap((feature) => feature.tools ?? []));
export const pages = inOrder(features.flatMap((feature) => feature.pages ?? []));
export const fills = inOrder(features.flatMap((feature) => feature.slots ?? []));
export const incidentTypes = features.flatMap((feature) => feature.incidentTypes ?? []);
