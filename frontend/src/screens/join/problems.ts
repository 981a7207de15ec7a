import { t } from "../../i18n/join";
import type { Reason } from "../../log";

export interface Problem {
  field: "code" | "callSign" | "service" | "form";
  /** A function, so that it follows a change of language. */
  text: () => string;
}

const KNOWN: Record<string, Problem> = {
  invalid_code: { field: "code", text: () => t("unknownCode") },
  code_expired: { field: "code", text: () => t("expiredCode") },
  code_revoked: { field: "code", text: () => t("revokedCode") },
  code_used_up: { field: "code", text: () => t("usedCode") },
  service_required: { field: "service", text: () => t("needService") },
  rate_limited: { field: "form", text: () => t("tooMany") },
  network: { field: "form", text: () => t("noServer") },
  bad_answer: { field: "form", text: () => t("noServer") },
};

export const problemOf = ({ code, detail }: Reason): Problem =>
  KNOWN[code] ?? { field: "form", text: () => t("failed", { detail }) };
