/** What one device hands to another, as QR frames or as a file. docs/exchange.md gives the format. */
import { LogError } from "../errors";
import type { Membership } from "../types";

export const BUNDLE_FORMAT = "fieldapp-bundle";
const UNSENT_FORMAT = "fieldapp-unsent";

export interface Part {
  incident: string;
  /** The packed inventory of the events that the sender could pass on. */
  holds?: string;
  /** As their authors wrote them. Nothing in them is believed until it has been checked. */
  events: unknown[];
}

export interface Bundle {
  format: string;
  version: number;
  /** The sender's device id. Its membership is among `memberships`. */
  from?: string;
  memberships: Membership[];
  parts: Part[];
  /** The packed inventory of the other incidents of which the sender holds something. */
  elsewhere?: string;
  /** The sender's, over the RFC 8785 bytes of all the other fields. */
  sig?: string;
}

interface Unsent {
  membership: Membership | null;
  memberships?: Membership[];
  entries: { incident: string; event: unknown }[];
}

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

const isPacked = (value: unknown) =>
  value === undefined ||
  (typeof value === "string" && value.length % 4 === 0 && /^[A-Za-z\d+/]*={0,2}$/.test(value));

function isPart(part: Part): boolean {
  const named = typeof part.incident === "string" && /^[\w-]{1,64}$/.test(part.incident);
  return named && Array.isArray(part.events) && isPacked(part.holds);
}

function fromUnsent({ membership, memberships = [], entries }: Unsent): Bundle {
  const parts = [...new Set(entries.map(({ incident }) => incident))].map((incident) => ({
    incident,
    events: entries.filter((entry) => entry.incident === incident).map(({ event }) => event),
  }));
  const all = membership ? [membership, ...memberships] : memberships;
  return { format: UNSENT_FORMAT, version: 1, memberships: all, parts };
}

/** Reads a bundle or a file of unsent entries. Throws `not_a_bundle`, `newer_bundle` or `damaged_bundle`. */
export function parseBundle(text: string): Bundle {
  if (![BUNDLE_FORMAT, UNSENT_FORMAT].some((format) => text.includes(`"${format}"`))) {
    throw new LogError("not_a_bundle", "This was not made by fieldapp.");
  }
  try {
    const content = JSON.parse(text.trim());
    if (content.version > 1) throw new LogError("newer_bundle", "A newer version of fieldapp made this.");
    const bundle: Bundle = content.format === UNSENT_FORMAT ? fromUnsent(content) : content;
    if (bundle.parts.every(isPart) && bundle.memberships.every(isRecord) && isPacked(bundle.elsewhere))
      return bundle;
  } catch (error) {
    if (error instanceof LogError) throw error;
  }
  throw new LogError("damaged_bundle", "The bundle is incomplete, or was changed on its way.");
}

/** A file's text, even after an editor has saved it again as UTF-16 or Windows-1252. */
export function decodeFile(bytes: Uint8Array): string {
  if (bytes[0] === 0xff || bytes[1] === 0) return new TextDecoder("utf-16le").decode(bytes);
  if (bytes[0] === 0xfe || bytes[0] === 0) return new TextDecoder("utf-16be").decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}
