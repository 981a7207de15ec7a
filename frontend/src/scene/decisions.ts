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

/** True of every entry in the usual history: one chain, with no rivals. */
function replacesOnlyTheLast({ event }: AnyEntry, place: number, history: readonly AnyEntry[]): boolean {
  if (place === 0) return !event.replaces?.length;
  return event.replaces?.length === 1 && event.replaces[0] === history[place - 1]?.id;
}

function currentOf(counting: readonly AnyEntry[], struck: readonly AnyEntry[]): readonly AnyEntry[] {
  if (counting.length === 1) return counting;
  if (counting.every(replacesOnlyTheLast)) return counting.slice(-1);
  const entries = new Map([...counting, ...struck].map((entry) => [entry.key, entry]));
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

const startsWith = (whole: readonly AnyEntry[], start: readonly AnyEntry[]): boolean =>
  start.every((entry, place) => entry === whole[place]);

const names = ({ event }: AnyEntry, { key }: AnyEntry): boolean =>
  event.replaces?.some((id) => id.toLowerCase() === key) ?? false;

/** What is current once one entry follows, if nothing names it: it can then close no cycle. */
function currentAfter(before: AnyDecision, counting: readonly AnyEntry[]): AnyEntry[] | undefined {
  const newest = counting.at(-1) as AnyEntry;
  if (counting.length !== before.history.length + 1 || counting.some((entry) => names(entry, newest)))
    return undefined;
  return [...before.current.filter((entry) => !names(newest, entry)), newest];
}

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
  const sameStruck = last?.struck.length === struck.length && startsWith(struck, last.struck);
  const before = sameStruck && startsWith(counting, last.decision.history) ? last.decision : undefined;
  if (before?.history.length === counting.length) return before;
  const stepped = before && struck.length === 0 ? currentAfter(before, counting) : undefined;
  const decision = decide(spec, counting, stepped ?? currentOf(counting, struck));
  lastDecided.set(first, { decision, struck });
  return decision;
}

function decide(spec: KindSpec, counting: readonly AnyEntry[], current: readonly AnyEntry[]): AnyDecision {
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
