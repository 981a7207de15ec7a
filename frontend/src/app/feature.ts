import type { ComponentType } from "preact";
import type { Ledger } from "../scene";
import type { Icon, Tone } from "../ui/tone";

/** Code loaded on first use: `() => import("./Zones")`, or `() => import("./x").then((m) => m.Zones)`. */
export type Lazy<T> = () => Promise<T | { default: T }>;

export type Role = "member" | "commander" | "dispatcher" | "admin";

export interface SceneProps {
  incident: string;
  ledger: Ledger;
}

export interface PageProps {
  /** The address's segments after the tool's or page's own id. */
  path: string[];
}

export type ToolProps = SceneProps & PageProps;

/** The line under a tile's title. Its tone brings an icon too, so that colour never speaks alone. */
export interface Status {
  text: string;
  tone?: Tone;
}

/** Runs while the tile renders, so it may read signals and call `useNow()`. */
export type StatusOf = (ledger: Ledger, incident: string) => Status | null;

/** The sections of an incident's home, in order. `main` holds the large tiles. */
export const GROUPS = ["main", "scene", "victims", "water", "command", "reference", "record"] as const;
export type Group = (typeof GROUPS)[number];

/** A screen of an incident, at `#/incident/ID/TOOL/…`. */
export interface Tool {
  id: string;
  title: () => string;
  icon: Icon;
  group: Group | ((ledger: Ledger) => Group);
  /** Lower comes first within the group; 50 by default. */
  order?: number;
  /** The incident types that get its tile; all by default. Its address works whatever the type. */
  types?: readonly string[];
  /** A further condition for showing the tile. */
  when?: (ledger: Ledger) => boolean;
  status?: Lazy<StatusOf>;
  screen: Lazy<ComponentType<ToolProps>>;
}

/** A screen outside any incident, at `#/PAGE/…`. */
export interface Page {
  id: string;
  title: () => string;
  /** With an icon, the page gets an entry on the home screen. */
  icon?: Icon;
  order?: number;
  /** The lowest role that may open it. */
  role?: Role;
  /** False keeps out the guests of one incident. */
  guests?: boolean;
  /** True opens it on a device that has not joined. */
  public?: boolean;
  /** A further condition for showing the entry. */
  when?: () => boolean;
  screen: Lazy<ComponentType<PageProps>>;
}

/** A further choice on the new-incident screen; its id becomes the incident's `type`. */
export interface IncidentType {
  id: string;
  title: () => string;
  icon: Icon;
  when?: () => boolean;
}

export interface Draft {
  type: string;
  place?: string;
  drill?: boolean;
  [field: string]: unknown;
}

export interface DraftProps {
  /** What will be the data of `incident.opened`. */
  draft: Draft;
  change: (fields: Partial<Draft>) => void;
  /** Sets, under a key of the caller's, what to do once the incident exists. Null withdraws it. */
  afterOpening: (key: string, step: ((incident: string) => unknown) | null) => void;
}

/**
 * The places that features can fill, with the props that each passes. To offer a slot of your own, add it
 * with `declare module "../../app/feature" { interface Slots { … } }` and render `<Slot name props />`.
 */
export interface Slots {
  /** The bar, inside an incident: `BarChip`s. */
  bar: SceneProps;
  /** Above the tiles of the incident's home. */
  "incident.top": SceneProps;
  /** Mounted on every screen of a device that has joined; `incident` is the one on screen. */
  overlay: { incident: string | null };
  home: object;
  settings: object;
  /** On the sync page; `incident` is the one that it was opened from. */
  sync: { incident: string | null };
  /** The sketch, read-only, from a ledger that may be cut at an earlier time: the replay and the summary. */
  "sketch.view": SceneProps;
  "incident.new": DraftProps;
}

export interface Fill<Name extends keyof Slots = keyof Slots> {
  slot: Name;
  order?: number;
  /** Checked before the code is loaded. */
  when?(props: Slots[Name]): boolean;
  content: Lazy<unknown>;
}

export function fill<Name extends keyof Slots>(
  slot: Name,
  content: Lazy<ComponentType<Slots[Name]>>,
  options: Pick<Fill<Name>, "order" | "when"> = {},
): Fill {
  return { slot, content, ...options };
}

/** The default export of `screens/NAME/feature.ts`. */
export interface Feature {
  tools?: Tool[];
  pages?: Page[];
  slots?: Fill[];
  incidentTypes?: IncidentType[];
}
