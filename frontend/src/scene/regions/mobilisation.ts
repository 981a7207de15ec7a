/** Who and what Badajoz sends: the twin of `fieldapp.scene.regions.mobilisation`. */

import type { Item, Pack, Text } from "../packs";
import { holds } from "../tables";
import { entry, idsIn, itemsOf } from "./entries";

export const PACK = "badajoz";

type CodesByVehicle = Record<string, string[]>;

export interface Mobilisation {
  level: Item;
  /** Absent where the protocol leaves them to the commanders. */
  pairs?: number;
  mri?: number;
  mrm: boolean;
  train: { vehicle: Item; substitutes: Item[] }[];
  optional: Item[];
  alert: Item[];
  support: Item[];
  remarks: Text[];
}

/** The answers to a class's question: further classes, or types of incident. */
export const nextChoices = (pack: Pack, classId: string): Item[] =>
  [...itemsOf(pack, "incident_classes"), ...itemsOf(pack, "incident_types")].filter(
    ({ group }) => group === classId,
  );

export function mobilise(pack: Pack, incident: Item, holding: readonly string[]): Mobilisation {
  const { id: code, facts: row = {} } = incident;
  const level = entry(pack, "mobilisations", String(row.mobilisation));
  const vehicles = (ids: string[]): Item[] => ids.map((id) => entry(pack, "vehicles", id));
  const places = (level.facts?.train ?? []) as { vehicle: string; substitutes?: CodesByVehicle }[];
  const only = (level.facts?.support_only ?? {}) as CodesByVehicle;
  return {
    level,
    pairs: row.pairs as number | undefined,
    mri: row.mri as number | undefined,
    mrm: row.mrm === true || idsIn(incident, "mrm_if").some((id) => holding.includes(id)),
    train: places.map(({ vehicle, substitutes = {} }) => ({
      vehicle: entry(pack, "vehicles", vehicle),
      substitutes: vehicles(Object.keys(substitutes).filter((id) => substitutes[id]?.includes(code))),
    })),
    optional: vehicles(idsIn(level, "optional")),
    alert: vehicles(idsIn(level, "alert")),
    support: vehicles(idsIn(level, "support").filter((id) => only[id]?.includes(code) ?? true)),
    remarks: (pack.tables.mobilisation_remarks?.rows ?? []).flatMap(({ when, text }) =>
      text && holds(when, { ...row, code }) ? text : [],
    ),
  };
}
