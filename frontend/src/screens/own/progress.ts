import type { Status, StatusOf } from "../../app/feature";
import { say } from "../../i18n";
import { t } from "../../i18n/own";
import type { Ledger, Pack } from "../../scene";
import { satisfies } from "../../scene/checks";
import { ownPacks } from "./shown";

/** How far a checklist has got. Null until it is begun. */
export function progressOf(ledger: Ledger, pack: Pack, list: string): Status | null {
  const items = pack.lists[list]?.items ?? [];
  const results = items.map(({ id }) => ledger.decision("own.checked", pack.name, list, id)?.data.result);
  const failed = results.filter((result) => result === "fail").length;
  const done = items.filter((item, place) => satisfies(item, results[place])).length;
  if (failed) return { text: t("failed", { n: failed }), tone: "danger" };
  if (done === items.length) return { text: t("complete"), tone: "ok" };
  return results.some(Boolean) ? { text: t("progress", { done, n: items.length }), tone: "warn" } : null;
}

/** The checklist that most needs attention. */
export const ownStatus: StatusOf = (ledger, incident) => {
  const begun = ownPacks(incident, ledger).flatMap((pack) =>
    Object.entries(pack.lists).flatMap(([id, { show, title }]) => {
      const status = show === "checklist" && progressOf(ledger, pack, id);
      return status ? [{ ...status, text: `${say(title)}: ${status.text}` }] : [];
    }),
  );
  return ["danger", "warn", "ok"].flatMap((worst) => begun.filter(({ tone }) => tone === worst))[0] ?? null;
};
