import { Wifi, WifiOff } from "lucide-preact";
import type { VNode } from "preact";
import { type Fetched, useFetched } from "../../app/request";
import { t } from "../../i18n/room";
import { elapsed, span } from "../../i18n/time";
import type { Role, Service } from "../../scene";
import { Badge, useNow } from "../../ui";

export interface Contact {
  device: string;
  call_sign: string;
  service: Service;
  role: Role;
  incident: string | null;
  last_seen_at: string | null;
}

const ASK_EVERY_MS = 10_000;
/** An open app calls the server every two minutes, so a longer silence means that it is out of touch. */
const SILENT_AFTER_MS = 150_000;

export const useContacts = (): Fetched<{ contacts: Contact[] }> => useFetched("/contacts", ASK_EVERY_MS);

export const byCallSign = (a: { call_sign: string }, b: { call_sign: string }): number =>
  a.call_sign.localeCompare(b.call_sign, "es", { numeric: true });

export const isSilent = (at: string | null, now: number): boolean =>
  !at || elapsed(at, now) > SILENT_AFTER_MS;

export const contactInWords = (at: string | null, now: number): string =>
  at ? t(isSilent(at, now) ? "silent" : "inContact", { span: span(elapsed(at, now)) }) : t("never");

export function LastContact({ at }: { at: string | null }): VNode {
  const now = useNow();
  const silent = isSilent(at, now);
  return (
    <Badge tone={silent ? "warn" : "neutral"} icon={silent ? WifiOff : Wifi}>
      {contactInWords(at, now)}
    </Badge>
  );
}
