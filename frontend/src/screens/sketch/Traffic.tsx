import { Ban, Signpost } from "lucide-preact";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { SceneProps } from "../../app/feature";
import { t } from "../../i18n/sketch";
import { me } from "../../log";
import { act, Banner, Button, Card, Field, Who } from "../../ui";

/** The traffic operations centre must hear of each closure and each detour (§8.2.4.2). */
function Cota({ incident, ledger, event }: SceneProps & { event: string }): VNode {
  const told = ledger.decision("closure.reported", event);
  if (told) {
    return (
      <p>
        {t("cotaTold")} <Who event={told.ruling.event} />
      </p>
    );
  }
  const tell = <Button onClick={() => act(incident, "closure.reported", { event })}>{t("cotaTold")}</Button>;
  return <Banner tone="warn" title={t("tellCota")} action={tell} />;
}

/** The total closure and the detour. */
export function Traffic({ incident, ledger }: SceneProps): VNode {
  const [closure, detour] = [ledger.decision("closure.set"), ledger.decision("detour.set")];
  const [route, setRoute] = useState("");
  const close = (grounds?: string) => () => act(incident, "closure.set", { closed: true, grounds });
  const divert = () => act(incident, "detour.set", { active: true, route: route.trim() || undefined });
  return (
    <Card title={t("traffic")}>
      {closure?.conflict && (
        <Banner tone="warn" title={t("disputed")}>
          {t("settle")}
        </Banner>
      )}
      {closure?.data.closed ? (
        <>
          <Banner icon={Ban} title={t("isClosed")}>
            <Who event={closure.ruling.event} />
          </Banner>
          <Cota incident={incident} ledger={ledger} event={closure.ruling.id} />
        </>
      ) : me.value?.service === "traffic" ? (
        <Button icon={Ban} onClick={close()}>
          {t("close")}
        </Button>
      ) : (
        <>
          <p class="muted">{t("closeRule")}</p>
          <Button onClick={close("authorised")}>{t("closeAuthorised")}</Button>
          <Button onClick={close("grave_risk")}>{t("closeRisk")}</Button>
        </>
      )}
      {(closure?.data.closed || closure?.conflict) && (
        <Button onClick={() => act(incident, "closure.set", { closed: false })}>{t("lift")}</Button>
      )}
      {detour?.data.active ? (
        <>
          <Banner icon={Signpost} title={t("isDetoured")}>
            <bdi>{detour.data.route}</bdi> <Who event={detour.ruling.event} />
          </Banner>
          <Cota incident={incident} ledger={ledger} event={detour.ruling.id} />
          <Button onClick={() => act(incident, "detour.set", { active: false })}>{t("liftDetour")}</Button>
        </>
      ) : (
        closure?.data.closed && (
          <>
            <Field label={t("detourRoute")} value={route} onInput={setRoute} maxLength={200} />
            <Button icon={Signpost} onClick={divert}>
              {t("detour")}
            </Button>
          </>
        )
      )}
    </Card>
  );
}
