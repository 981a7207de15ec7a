import { ask } from "../../app/request";
import { reasonInWords } from "../../app/words";
import { t } from "../../i18n/roster";
import { ApiError } from "../../log";
import { reasonOf } from "../../log/errors";
import type { Roster } from "./roster";

const FAULTS = [
  "no_header",
  "empty",
  "too_many",
  "no_call_sign",
  "no_service",
  "bad_cell",
  "unknown_service",
  "twice",
] as const;

export const upload = (content: ArrayBuffer, preview: boolean): Promise<Roster> =>
  ask<Roster>(`/roster?preview=${preview}`, { method: "PUT", body: content });

export function faultInWords(error: unknown): string {
  if (!(error instanceof ApiError) || error.code !== "invalid_roster") return reasonInWords(reasonOf(error));
  const { fault, sheet, line, value } = error.problem;
  const known = FAULTS.find((each) => each === fault);
  if (!known) return `${t("unreadable")} (${error.detail})`;
  const place =
    (sheet ? t("sheet", { sheet: String(sheet) }) : "") + (line ? t("line", { line: Number(line) }) : "");
  return place + t(known, { value: String(value) });
}
