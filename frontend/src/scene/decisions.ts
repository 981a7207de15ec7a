/** Which of the events on one subject are current, and which rules: the twin of `fieldapp.scene.decisions`. */

import type { AnyEntry, Entry } from "./entries";
import type { KindName, KindSpec } from "./kinds";

export interface AnyDecision<E extends AnyEntry = AnyEntry> {
  /** What rules: the ruling event's data, with the larger or smaller figure where that is the cautious one. */
  readonly data: E["data"];
  readonly ruling: E;
  readonly current: readonly E[];
  /** Every event on the subject that counts, by `at`. */
  readonly history: readonly E[];
  readonly conflict: boolean;
}

export type Decision<K extends KindName> = AnyDecision<Entry<K>>;

type Edges = Map<AnyEntry, readonly AnyEntry[]>;

function reach(
  start: readonly AnyEntry[],
  edges: Edges,
  through: (node: AnyEntry) => boolean,
): Set<AnyEntry> {
  const seen = new Set(start);
  for (const node of seen) if (through(node)) for (const next of edges.get(node) ?? []) seen.add(next);
  return seen;
}

/** The nodes that an edge points at, leaving out the edges of cycles. */
function replacedIn(edges: Edges): Set<AnyEntry> {
  const pointedAt = new Map<AnyEntry, number>();
  for (const targets of edges.values())
    for (const t of targets) pointedAt.set(t, (pointedAt.get(t) ?? 0) + 1);
  const replaced = new Set<AnyEntry>();
  // Peeling from the newest events settles an honest log in one pass; only cycles leave anything over.
  const free = [...edges.keys()].filter((node) => !pointedAt.has(node));
  for (const node of free) {
    for (const target of edges.get(node) ?? []) {
      replaced.add(target);
      const left = (pointedAt.get(target) ?? 1) - 1;
      pointedAt.set(target, left);
      if (left === 0) free.push(target);
    }
  }
  for (const [node, left] of pointedAt) {
    if (left === 0) continue;
    for (const target of edges.get(node) ?? [])
      if (!reach([target], edges, () => true).has(node)) replaced.add(target);
  }
  return replaced;
}

function currentOf(counting: readonly AnyEntry[], struck: readonly AnyEntry[]): readonly AnyEntry[] {
  if (counting.length === 1) return counting;
  const entries = new Map([...counting, ...struck].map((entry) => [entry.id.toLowerCase(), entry]));
  const named: Edges = new Map();
  for (const entry of entries.values()) {
    named.set(
      entry,
      (entry.event.replaces ?? []).flatMap((id) => entries.get(id.toLowerCase()) ?? []),
    );
  }
  const gone = new Set(struck);
  // Striking the middle of a chain must not bring its start back: who replaced it replaced that too.
  const past = (entry: AnyEntry) =>
    [...reach(named.get(entry) ?? [], named, (node) => gone.has(node))].filter((node) => !gone.has(node));
  const replaced = replacedIn(gone.size ? new Map(counting.map((entry) => [entry, past(entry)])) : named);
  return counting.filter((entry) => !replaced.has(entry));
}

function isRiskier(spec: KindSpec, a: AnyEntry, b: AnyEntry): boolean {
  for (const [name, caution] of Object.entries(spec.cautious ?? {})) {
    const risk = (value: unknown): number => {
      if (typeof caution === "string")
        return typeof value !== "number" ? Infinity : caution === "max" ? -value : value;
      const place = (caution as unknown[]).indexOf(value);
      return place < 0 ? caution.length : place;
    };
    if (risk(a.data[name]) !== risk(b.data[name])) return risk(a.data[name]) > risk(b.data[name]);
  }
  return false;
}

function isSame(a: unknown, b: unknown): boolean {
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return a === b;
  const [ours, theirs] = [Object.entries(a), new Map(Object.entries(b))];
  return ours.length === theirs.size && ours.every(([key, value]) => isSame(value, theirs.get(key)));
}

const lastDecided = new WeakMap<AnyEntry, { decision: AnyDecision; struck: readonly AnyEntry[] }>();

const areSame = (a: readonly AnyEntry[], b: readonly AnyEntry[]): boolean =>
  a.length === b.length && a.every((entry, place) => entry === b[place]);

/**
 * `counting` is ordered by `at`, then `id`, and is not empty. A new event makes a new ledger but touches
 * one subject at most, so the others keep the decision that they had.
 */
export function decideSubject(
  spec: KindSpec,
  counting: readonly AnyEntry[],
  struck: readonly AnyEntry[],
): AnyDecision {
  const first = counting[0] as AnyEntry;
  const last = lastDecided.get(first);
  if (last && areSame(last.decision.history, counting) && areSame(last.struck, struck)) return last.decision;
  const decision = decide(spec, counting, struck);
  lastDecided.set(first, { decision, struck });
  return decision;
}

function decide(spec: KindSpec, counting: readonly AnyEntry[], struck: readonly AnyEntry[]): AnyDecision {
  const current = currentOf(counting, struck);
  const ruling = current.reduce((best, entry) => (isRiskier(spec, entry, best) ? best : entry));
  const data = { ...ruling.data };
  for (const [name, caution] of Object.entries(spec.cautious ?? {})) {
    if (typeof caution !== "string") continue;
    const figures = current.map((entry) => entry.data[name]).filter((value) => typeof value === "number");
    if (figures.length) data[name] = figures.reduce((a, b) => Math[caution](a, b));
  }
  const conflict = current.some((entry) =>
    spec.value?.some((name) => !isSame(entry.data[name], ruling.data[name])),
  );
  return { data, ruling, current, history: counting, conflict };
}
