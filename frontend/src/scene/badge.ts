/**
 * The text of a responder's QR badge: `fieldapp:badge?v=1&service=fire&call_sign=Bombero+3`.
 * It only names someone, for checking in. It holds no secret and grants no access.
 */

import { SERVICES, type Service } from "./entries";

export interface Badge {
  call_sign: string;
  service: Service;
}

const PREFIX = "fieldapp:badge?";
const LONGEST_CALL_SIGN = 200;

export const badgeText = ({ call_sign, service }: Badge): string =>
  PREFIX + new URLSearchParams({ v: "1", service, call_sign: call_sign.trim() });

/** Null for any other code. Printed badges outlive versions, so unknown keys and services are tolerated. */
export function readBadge(text: string): Badge | null {
  if (!text.startsWith(PREFIX)) return null;
  const fields = new URLSearchParams(text.slice(PREFIX.length));
  const call_sign = fields.get("call_sign")?.trim();
  if (!call_sign || call_sign.length > LONGEST_CALL_SIGN) return null;
  return { call_sign, service: SERVICES.find((service) => service === fields.get("service")) ?? "other" };
}
