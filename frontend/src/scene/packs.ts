/** The format of a pack, as `fieldapp.packs.model` defines it. */

export type Language = "es" | "en";
export type Scalar = boolean | number | string;

export interface Text {
  es: string;
  en?: string | null;
}

export interface Rule {
  source: string;
  section: string;
  title?: Text;
  note?: Text;
}

export interface Item {
  id: string;
  text: Text;
  detail?: Text;
  note?: Text;
  section?: string;
  group?: string;
  na?: Text;
  facts?: Record<string, unknown>;
}

export interface Listing extends Rule {
  items: Item[];
  show?: "checklist" | "reference";
}

export interface Limit extends Rule {
  unit: string;
  value?: number;
  min?: number;
  max?: number;
  show?: boolean;
}

export interface Bounds {
  gte?: number;
  gt?: number;
  lte?: number;
  lt?: number;
}

export type Condition = Record<string, Scalar | Scalar[] | Bounds>;

export interface Row {
  when?: Condition;
  then: Record<string, unknown>;
  text?: Text;
  note?: Text;
}

export interface Question {
  text: Text;
  options?: { id: string; text: Text }[];
  unit?: string;
}

export interface Table extends Rule {
  rows: Row[];
  show?: boolean;
  asks?: Record<string, Question>;
}

export interface Pack {
  name: string;
  version: string;
  title: Text;
  sources: Record<string, string>;
  lists: Record<string, Listing>;
  limits: Record<string, Limit>;
  tables: Record<string, Table>;
}

export type Rulebook = Readonly<Record<string, Pack>>;

function present<T>(value: T | undefined, what: string): T {
  if (value === undefined) throw new Error(`The procedures on this device lack ${what}`);
  return value;
}

export const packOf = (rules: Rulebook, pack: string): Pack => present(rules[pack], pack);

export const listOf = (rules: Rulebook, pack: string, id: string): Listing =>
  present(packOf(rules, pack).lists[id], `${pack}/${id}`);

export const limitOf = (rules: Rulebook, pack: string, id: string): Limit =>
  present(packOf(rules, pack).limits[id], `${pack}/${id}`);

export const tableOf = (rules: Rulebook, pack: string, id: string): Table =>
  present(packOf(rules, pack).tables[id], `${pack}/${id}`);

export const itemOf = (listing: Listing | undefined, id: string): Item | undefined =>
  listing?.items.find((item) => item.id === id);

export const allows = (limit: Limit, value: number): boolean =>
  value >= (limit.min ?? -Infinity) && value <= (limit.max ?? Infinity);

export const textIn = (text: Text, language: Language): string => (language === "en" && text.en) || text.es;
