import type { Status } from "../../app/feature";
import { t } from "../../i18n/helicopter";
import type { Ledger } from "../../scene";
import { landingChecks, unmetLandingChecks } from "../../scene/features/helicopter";

export function zoneVerdict(ledger: Ledger): Required<Status> & { detail: string } {
  const all = landingChecks(ledger).items.length;
  const unmet = unmetLandingChecks(ledger);
  const failed = unmet.filter(
    ({ id }) => ledger.decision("landing.checked", id)?.data.result === "fail",
  ).length;
  const progress = t("progress", { done: all - unmet.length, all });
  if (failed)
    return { text: t("notReady"), tone: "danger", detail: `${progress} · ${t("failing", { n: failed })}` };
  if (unmet.length) return { text: t("notReady"), tone: "warn", detail: progress };
  const left = ledger.of("helicopter.reported").findLast(({ data }) => data.stage === "left");
  if (left && ledger.decisions("landing.checked").some(({ ruling }) => ruling.at < left.at))
    return { text: t("ready"), tone: "warn", detail: t("stale") };
  const name = ledger.decision("marshaller.named")?.data.marshaller;
  return { text: t("ready"), tone: "ok", detail: name ? t("marshallerIs", { name }) : t("noMarshaller") };
}

export function helicopterStatus(ledger: Ledger): Status | null {
  const stage = ledger.decision("helicopter.reported")?.data.stage;
  if (stage === "left" || stage === "cancelled") return { text: t(`stage.${stage}`) };
  if (!stage && !ledger.of("landing.checked").length) return null;
  const { text, tone, detail } = zoneVerdict(ledger);
  return { text: `${text} · ${stage ? t(`stage.${stage}`) : detail}`, tone };
}
