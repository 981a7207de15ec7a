import { type Signal, signal } from "@preact/signals";
import type { Lazy } from "./feature";

type Outcome = { value: unknown } | { error: unknown } | null;

const outcomes = new Map<Lazy<unknown>, Signal<Outcome>>();

function outcomeOf(load: Lazy<unknown>): Signal<Outcome> {
  const known = outcomes.get(load);
  if (known) return known;
  const outcome = signal<Outcome>(null);
  outcomes.set(load, outcome);
  load().then(
    (found) => {
      outcome.value = { value: (found as { default?: unknown }).default ?? found };
    },
    (error: unknown) => {
      outcome.value = { error };
    },
  );
  return outcome;
}

/** What `load` gives, or undefined until it has arrived. A failure is thrown to the nearest `Boundary`. */
export function loaded<T>(load: Lazy<T>): T | undefined {
  const outcome = outcomeOf(load).value;
  if (outcome && "error" in outcome) throw outcome.error;
  return outcome?.value as T | undefined;
}

export function forgetFailedLoads(): void {
  for (const [load, outcome] of outcomes) if ("error" in (outcome.peek() ?? {})) outcomes.delete(load);
}
