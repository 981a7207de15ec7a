import { pinsOf, rulebook } from "../../log";
import type { Ledger, Pack } from "../../scene";

const showsAnything = ({ lists, limits, tables }: Pack): boolean =>
  [lists, limits, tables].some((parts) => Object.values(parts).some(({ show }) => show));

/** The packs with parts of the service's own. An incident has only those that it was opened under. */
export function ownPacks(incident?: string, ledger?: Ledger): Pack[] {
  const packs = Object.values(ledger?.rules ?? rulebook.value).filter(showsAnything);
  return incident ? packs.filter(({ name }) => name in pinsOf(incident)) : packs;
}

/** The packs whose current version is standing in for the one that the incident pins. */
export function standIns(incident: string, ledger: Ledger): [pack: Pack, pinned: string][] {
  const pins = pinsOf(incident);
  return Object.values(ledger.rules).flatMap((pack) => {
    const pinned = pins[pack.name];
    return pinned && pinned !== pack.version ? [[pack, pinned] as [Pack, string]] : [];
  });
}
