import { ask } from "../../app/request";
import { t } from "../../i18n/invite";
import { t as kit } from "../../i18n/kit";
import { kv, me, now } from "../../log";
import type { Role, Service } from "../../scene";

export interface Terms {
  role: Role;
  /** Null lets whoever joins choose. */
  service: Service | null;
  incident: string | null;
  expires_in_s: number;
  max_uses: number | null;
}

export interface Issued {
  id: string;
  code: string;
  url: string;
  expires_at: string;
}

export interface Listed extends Omit<Terms, "expires_in_s"> {
  id: string;
  expires_at: string;
  uses: number;
  /** A device's id; null for the command line. */
  created_by: string | null;
}

export const HOUR_S = 3600;

export const termsInWords = ({ role, service, incident }: Omit<Terms, "expires_in_s">): string =>
  [
    kit(`role.${role}`),
    service ? kit(`service.${service}`) : t("anyService"),
    t(incident ? "oneIncident" : "allIncidents"),
  ].join(" · ");

export const issue = (terms: Terms): Promise<Issued> =>
  ask<Issued>("/invitations", { method: "POST", body: JSON.stringify(terms) });

const keyOf = (incident: string): string => `invitation ${me.value?.device} ${incident}`;

/** An incident's everyday invitation: its newcomers become members who see that incident alone. */
export const usualTerms = (incident: string | null): Terms => ({
  role: "member",
  service: null,
  incident,
  expires_in_s: 24 * HOUR_S,
  max_uses: null,
});

/** It is kept, because the server tells a code only once, and the newcomer may have the signal that we lack. */
export async function usualInvitation(incident: string): Promise<Issued> {
  const kept = await kv.get<Issued>(keyOf(incident)).catch(() => undefined);
  if (kept && Date.parse(kept.expires_at) > now()) return kept;
  const issued = await issue(usualTerms(incident));
  await kv.set(keyOf(incident), issued).catch(() => {});
  return issued;
}

export const forgetUsual = (incident: string): Promise<unknown> => kv.delete(keyOf(incident)).catch(() => {});
