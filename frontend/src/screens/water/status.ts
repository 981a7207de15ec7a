import type { Status } from "../../app/feature";
import { say } from "../../i18n";
import { t as efi } from "../../i18n/efi";
import { duration, span } from "../../i18n/time";
import { t } from "../../i18n/water";
import { itemOf, type Ledger } from "../../scene";
import { waterList } from "../../scene/features/water";
import { isOverdue, lastSeenAt, type Person, swimsOf, teamOf, unmetPreparations } from "../../scene/water";
import { useNow } from "../../ui/useNow";

export function clearance({ name, swims, checks, unmet, failed }: Person, ledger: Ledger): Required<Status> {
  if (!unmet.length) return { text: efi(swims ? "cleared" : "clearedShore"), tone: "ok" };
  if (failed.length)
    return { text: efi("failed", { items: failed.map(({ text }) => say(text)).join("; ") }), tone: "danger" };
  const all = checks.items.length;
  if (unmet.length < all) return { text: efi("partly", { done: all - unmet.length, all }), tone: "warn" };
  const lapsed = unmet.some(({ id }) => ledger.decision("efi.checked", name, id));
  return { text: efi(lapsed ? "lapsed" : "unchecked"), tone: "warn" };
}

export function teamStatus(ledger: Ledger): Status {
  const team = teamOf(ledger);
  if (!team.length) return { text: efi("nobody") };
  const done = team.filter(({ unmet }) => !unmet.length).length;
  const tone = team.some(({ failed }) => failed.length) ? "danger" : done < team.length ? "warn" : "ok";
  return { text: efi("clearedCount", { done, all: team.length }), tone };
}

export function preparationStatus(ledger: Ledger): Required<Status> {
  const authorised = ledger.decision("water.authorised")?.data.authorised;
  if (authorised === false) return { text: t("refused"), tone: "danger" };
  const all = waterList(ledger, "water_preparations").items.length;
  const done = all - unmetPreparations(ledger).length;
  if (done < all) return { text: t("preparedCount", { done, all }), tone: "warn" };
  return authorised ? { text: t("prepared"), tone: "ok" } : { text: t("unauthorised"), tone: "warn" };
}

export function swimStatus(ledger: Ledger): Status {
  const now = useNow();
  const swims = swimsOf(ledger);
  if (!swims[0]) return { text: t("nobodyIn") };
  const alarming = swims.some((swim) => swim.unready || isOverdue(swim, now));
  return {
    text: `${t("inWater", { n: swims.length })} · ${duration(now - swims[0].since)}`,
    tone: alarming ? "danger" : "info",
  };
}

export function techniqueStatus(ledger: Ledger): Status {
  const chosen = ledger.decision("water.technique_chosen")?.data.technique ?? "";
  return { text: say(itemOf(waterList(ledger, "water_techniques"), chosen)?.text) || t("notChosen") };
}

export function searchStatus(ledger: Ledger): Status | null {
  const now = useNow();
  const phase = itemOf(
    waterList(ledger, "water_phases"),
    ledger.decision("water.phase_set")?.data.phase ?? "",
  );
  const seen = lastSeenAt(ledger);
  const text = [say(phase?.text), seen && t("seenAgo", { ago: span(now - seen) })]
    .filter(Boolean)
    .join(" · ");
  return text ? { text } : null;
}
