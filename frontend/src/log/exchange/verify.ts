/** The checks that a server makes on what is relayed to it, made on the device. */
import type { LogEvent } from "../../scene";
import { asAuthored, isSignedBy, signedBytes, verifies } from "../signing";
import type { Membership } from "../types";
import { isRecord } from "./bundle";

export type Refusal =
  | "invalid_event"
  | "unsigned_relay"
  | "unknown_author"
  | "bad_signature"
  | "author_revoked"
  | "forbidden"
  | "incident_purged";

const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;
const INSTANT = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d{1,9})?(Z|[+-]\d\d:[0-5]\d)$/;

const matches = (pattern: RegExp, value: unknown) => typeof value === "string" && pattern.test(value);

/** Those that one of these servers signed, by device. */
export async function genuine(
  memberships: Membership[],
  serverKeys: string[],
): Promise<Map<string, Membership>> {
  const good = new Map<string, Membership>();
  for (const each of memberships) {
    if (serverKeys.includes(each.server) && (await isSignedBy(each.server, each)))
      good.set(each.device, each);
  }
  return good;
}

export function isWellFormed(event: unknown): event is LogEvent {
  if (!isRecord(event)) return false;
  const { id, kind, at, data, device, replaces = [] } = event;
  return (
    [id, device].every((each) => matches(UUID, each)) &&
    matches(/^\S{1,100}$/, kind) &&
    matches(INSTANT, at) &&
    !Number.isNaN(Date.parse(at as string)) &&
    isRecord(data) &&
    Array.isArray(replaces) &&
    replaces.every((each) => matches(UUID, each))
  );
}

/** The event under its author's own service and role, whatever the bundle claimed; or why it is refused. */
export async function attributed(
  incident: string,
  event: LogEvent,
  author: Membership | undefined,
): Promise<LogEvent | Refusal> {
  if (!event.sig) return "unsigned_relay";
  if (!author) return "unknown_author";
  if (!(await verifies(author.public_key, event.sig, () => signedBytes(incident, event))))
    return "bad_signature";
  const { service, role, call_sign } = author;
  return { ...asAuthored(event), service, role, call_sign } as LogEvent;
}
