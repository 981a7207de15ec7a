/** Whose an event is, and what follows from that when it has to be delivered. */
import { commands, type LogEvent } from "../scene";
import type { Identity } from "./schema";
import { sign } from "./signing";

/** Puts this device's name on an event and signs it. The fold needs the service and role at once. */
export function authored(identity: Identity, incident: string, draft: object): Promise<LogEvent> {
  const { device, service, role, call_sign } = identity.membership;
  return sign(incident, { ...draft, device, service, role, call_sign } as LogEvent, identity.key);
}

export function isOwn({ membership, former }: Identity, { device }: LogEvent): boolean {
  return device === membership.device || former.some((id) => id === device);
}

/** A server takes an unsigned event only from its author. */
export function mayDeliver(identity: Identity, event: LogEvent): boolean {
  return Boolean(event.sig) || isOwn(identity, event);
}

/**
 * Whether an entry made here before joining again may be sent under the new membership, once the old one
 * has been refused. Not if that would lend it command rights that its author never had.
 */
export function mayAdopt(identity: Identity, event: LogEvent): boolean {
  const promoted = commands(identity.membership.role) && !commands(event.role);
  return event.device !== identity.membership.device && isOwn(identity, event) && !promoted;
}

export function adopt(identity: Identity, incident: string, event: LogEvent): Promise<LogEvent> {
  const written_as = { device: event.device, call_sign: event.call_sign };
  return authored(identity, incident, { written_as, ...event });
}
