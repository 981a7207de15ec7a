/** What must not wait until someone opens the right tab. */
import type { VNode } from "preact";
import type { SceneProps } from "../../app/feature";
import { t } from "../../i18n/victims";
import { byPriority, isAirwayTrapped, tagOf } from "../../scene/casualties";
import { severityOf } from "../../scene/phase";
import { act, Banner, Button } from "../../ui";

export function AirwayFirst({ incident, ledger }: SceneProps): VNode {
  const victims = byPriority(ledger).filter((victim) => isAirwayTrapped(ledger, victim));
  const release = (victim: string) => () =>
    act(incident, "victim.airway_trapped", { victim, trapped: false });
  return (
    <>
      {victims.map((victim) => (
        <Banner
          key={victim}
          solid
          tone="danger"
          title={t("airwayFirst", { victim: ledger.label(victim) })}
          action={<Button onClick={release(victim)}>{t("airwayFreed")}</Button>}
        />
      ))}
    </>
  );
}

/** §9: ask as soon as a priority is seen. */
export function AskForHelicopter({ incident, ledger }: SceneProps): VNode | null {
  const isPressing = (victim: string) =>
    tagOf(ledger, victim) === "red" ||
    severityOf(ledger, victim) === "grave" ||
    (ledger.decision("victim.assessed", victim)?.data.condition ?? "stable") !== "stable";
  if (ledger.decision("helicopter.reported") || !byPriority(ledger).some(isPressing)) return null;
  const asked = () => act(incident, "helicopter.reported", { stage: "requested" });
  return (
    <Banner
      tone="warn"
      title={t("helicopter")}
      action={<Button onClick={asked}>{t("helicopterAsked")}</Button>}
    >
      {t("helicopterWhy")}
    </Banner>
  );
}
