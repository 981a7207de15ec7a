/** The layouts of a service whose pack changes the figures: the server computes them, and the device keeps them. */
import { signal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import builtInFigures from "../../generated/layout-figures.json";
import { api, kv, onSynced, rulebook } from "../../log";
import type { Rulebook } from "../../scene";
import { sizeOf } from "../../scene/sketch/geometry";
import type { Layout } from "./layouts";

type Figures = Record<string, (number | null)[]>;
interface Computed {
  figures: Figures;
  layouts: Layout[];
}

const KEY = "sketch/layouts";
export const ownLayouts = signal<Computed | undefined>(undefined);

/** Whether layouts computed from these figures hold under a rulebook. */
export function holdUnder(rules: Rulebook, figures: Figures = builtInFigures): boolean {
  return Object.entries(figures).every(([name, theirs]) => {
    const limit = rules.valencia?.limits[name];
    const ours = limit ? [limit.value, limit.min, limit.max] : sizeOf(rules, name);
    return ours.every((value, n) => (value ?? null) === theirs[n]);
  });
}

async function refresh(): Promise<void> {
  const rules = rulebook.peek();
  ownLayouts.value ??= await kv.get<Computed>(KEY);
  if (holdUnder(rules) || (ownLayouts.value && holdUnder(rules, ownLayouts.value.figures))) return;
  ownLayouts.value = await (await api("/scene/layouts")).json();
  await kv.set(KEY, ownLayouts.value);
}

export function KeepOwnLayouts(): null {
  useEffect(() => {
    // With no signal, the next sync tries again.
    const attempt = (): void => void refresh().catch(() => {});
    attempt();
    return onSynced(attempt);
  }, [rulebook.value]);
  return null;
}
