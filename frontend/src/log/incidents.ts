/** The list of incidents: what the server lists, brought up to date by what the device itself holds. */
import { computed, signal } from "@preact/signals";
import { summarise } from "../scene";
import type { IncidentRow } from "./schema";
import type { Store } from "./store";
import type { IncidentSummary } from "./types";

const summaries = new WeakMap<IncidentRow, IncidentSummary>();

function summaryOf(row: IncidentRow): IncidentSummary {
  const { id, listed, marks, updatedAt, lastSeq = 0 } = row;
  const local = summarise(marks);
  const unsent = marks.some(({ seq }) => !seq);
  const behind = listed && (!local.type || (lastSeq < listed.last_seq && !unsent));
  const summary = behind ? listed : { ...listed, ...local };
  const updated = [updatedAt, listed?.updated_at].flatMap((time) => time ?? []);
  return {
    ...local,
    ...summary,
    id,
    // The server pins the versions itself when the opening event names none.
    packs: { ...listed?.packs, ...local.packs },
    updated_at: updated.sort((a, b) => Date.parse(b) - Date.parse(a))[0] ?? null,
    last_seq: Math.max(lastSeq, listed?.last_seq ?? 0),
  };
}

export class Incidents {
  private readonly rows = signal<ReadonlyMap<string, IncidentRow>>(new Map());

  /** The most recently opened first. */
  readonly list = computed(() => {
    const opened = (incident: IncidentSummary) => Date.parse(incident.opened_at ?? incident.updated_at ?? "");
    return [...this.rows.value.values()]
      .filter((row) => row.listed || row.updatedAt)
      .map((row) => summaries.get(row) ?? (summaries.set(row, summaryOf(row)).get(row) as IncidentSummary))
      .sort((a, b) => opened(b) - opened(a));
  });

  constructor(private readonly store: Store) {}

  async load(): Promise<void> {
    this.rows.value = new Map((await this.store.incidents()).map((row) => [row.id, row]));
  }

  put(row: IncidentRow): void {
    this.rows.value = new Map(this.rows.peek()).set(row.id, row);
  }

  isFollowed(id: string): boolean {
    return this.rows.peek().get(id)?.followed ?? false;
  }

  purged(): string[] {
    return [...this.rows.peek().values()].filter((row) => row.purged).map((row) => row.id);
  }

  /** An incident and all that are joined to it, directly or not. */
  groupOf(id: string): string[] {
    const joins = this.list.value.flatMap((each) => (each.joined_into ? [[each.id, each.joined_into]] : []));
    const group = new Set([id]);
    for (const member of group) {
      for (const join of joins) if (join.includes(member)) for (const other of join) group.add(other);
    }
    return [...group].sort();
  }

  /** The pack versions that a group runs under: those of whichever incident was opened first. */
  pinsOf(group: string[]): Record<string, string> {
    return this.list.value.findLast(({ id, type }) => type && group.includes(id))?.packs ?? {};
  }
}
