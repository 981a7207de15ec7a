import { Ban, ShieldAlert, ShieldCheck } from "lucide-preact";
import type { VNode } from "preact";
import type { SceneProps } from "../../app/feature";
import { t } from "../../i18n/zones";
import { me } from "../../log";
import { commands, summaryOf } from "../../scene";
import { isHotZoneSafe } from "../../scene/features/zones";
import { act, Banner, Button, Card, Who } from "../../ui";

/** Whether the hot zone may be entered. Anyone can say that it may not; only a commander that it may. */
export function Safety({ incident, ledger }: SceneProps): VNode {
  const declared = ledger.decision("zone.declared");
  const safe = declared?.data.safe;
  const declare = (safe: boolean) => () => act(incident, "zone.declared", { safe });
  return (
    <Card
      title={t(safe ? "safe" : declared ? "unsafe" : "undeclared")}
      icon={safe ? ShieldCheck : ShieldAlert}
      tone={safe ? "ok" : declared ? "danger" : "warn"}
    >
      {declared && <Who event={declared.ruling.event} />}
      {!safe && <p>{t("whoDeclares")}</p>}
      {ledger.of("zone.exception").map(({ id, event }) => (
        <p key={id}>
          {t("entered")}: <Who event={event} />
        </p>
      ))}
      {/* Each keeps its place, so that a bouncing finger never lands on the opposite one. */}
      <div class="zones-verdicts">
        {commands(me.value?.role) && (
          <Button tone="ok" icon={ShieldCheck} disabled={safe} onClick={declare(true)}>
            {t("declareSafe")}
          </Button>
        )}
        <Button tone="danger" icon={ShieldAlert} disabled={safe === false} onClick={declare(false)}>
          {t("declareUnsafe")}
        </Button>
      </div>
    </Card>
  );
}

/** What a medic sees until the hot zone is declared safe, with the plan's one exception at hand. */
export function DoNotEnter({ incident, ledger }: SceneProps): VNode | null {
  if (me.value?.service !== "medical" || isHotZoneSafe(ledger) || summaryOf(ledger).closed) return null;
  const enter = <Button onClick={() => act(incident, "zone.exception", {})}>{t("enter")}</Button>;
  return (
    <Banner solid tone="danger" icon={Ban} title={t("doNotEnter")} action={enter}>
      {t("exception")}
    </Banner>
  );
}
