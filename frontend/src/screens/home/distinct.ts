import type { IncidentSummary } from "../../log";

/** One incident for each scene: those joined into another are left out, and two joined into each other keep one. */
export function distinct(all: readonly IncidentSummary[]): (IncidentSummary & { parts: string[] })[] {
  const byId = new Map(all.map((incident) => [incident.id, incident]));
  const standsFor = (start: IncidentSummary): IncidentSummary => {
    const chain: IncidentSummary[] = [];
    let next: IncidentSummary | undefined = start;
    while (next && !chain.includes(next)) {
      chain.push(next);
      next = byId.get(next.joined_into ?? "");
    }
    return chain.slice(next ? chain.indexOf(next) : -1).reduce((a, b) => (a.id < b.id ? a : b));
  };
  const scenes = new Map<IncidentSummary, IncidentSummary[]>();
  for (const incident of all) {
    const head = standsFor(incident);
    scenes.set(head, [...(scenes.get(head) ?? []), incident]);
  }
  // As in the fold of the joined logs: any closing closes the scene, and it is a drill only if all were.
  return [...scenes].map(([head, parts]) => ({
    ...head,
    parts: parts.map(({ id }) => id),
    place: head.place ?? parts.find(({ place }) => place)?.place ?? null,
    closed: parts.some(({ closed }) => closed),
    drill: parts.every(({ drill }) => drill),
  }));
}
