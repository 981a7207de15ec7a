/** Entries and failures in the language on screen. Import it only from screens that load on demand. */
import { lang } from "../i18n";
import { t } from "../i18n/failures";
import { membersOf, type Reason } from "../log";
import type { AnyEntry } from "../scene";
import { sentence } from "../scene/sentences";
import type { SceneProps } from "./feature";

export function entryInWords(entry: AnyEntry, { incident, ledger }: SceneProps, forReport = false): string {
  const callSigns = new Map(membersOf(incident).value.map(({ device, call_sign }) => [device, call_sign]));
  return sentence(entry, ledger, lang.value, { callSigns, public: forReport });
}

const KNOWN = [
  "network",
  "bad_answer",
  "unauthorized",
  "device_revoked",
  "too_large",
  "forbidden",
  "invalid_data",
  "invalid_event",
  "event_too_large",
  "id_conflict",
  "bad_signature",
  "unknown_author",
  "author_revoked",
  "unsigned_relay",
  "storage_full",
  "storage_unavailable",
  "database_unavailable",
  "disk_full",
] as const;

/** A code that this version does not know is told in the server's own words. */
export function reasonInWords({ code, detail }: Reason): string {
  const known = KNOWN.find((each) => each === code);
  return known ? t(known) : t("other", { detail });
}
