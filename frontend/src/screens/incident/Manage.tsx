import { ListChecks, Lock } from "lucide-preact";
import type { VNode } from "preact";
import { isGuest } from "../../app/access";
import type { SceneProps } from "../../app/feature";
import { go, incidentHref } from "../../app/router";
import { t as frame } from "../../i18n/frame";
import { t } from "../../i18n/incident";
import { summaryOf } from "../../scene";
import { act, Banner, Button, Card, Screen } from "../../ui";
import { Closed } from "./Closed";
import { Joining } from "./Joining";
import { pendingIn } from "./pending";

export function Manage({ incident, ledger }: SceneProps): VNode {
  const { closed } = summaryOf(ledger);
  const pending = pendingIn(ledger);
  const close = async (): Promise<void> => {
    if (await act(incident, "incident.closed", {})) go(incidentHref(incident), { replace: true });
  };
  const action = !closed && (
    <Button variant="primary" tone={pending.length ? "warn" : "info"} icon={Lock} onClick={close}>
      {t("close")}
    </Button>
  );
  return (
    <Screen title={frame("manage")} width="narrow" action={action}>
      <Closed incident={incident} ledger={ledger} />
      {!closed && (
        <Card title={t("closing")} icon={ListChecks}>
          {pending.map((line) => (
            <Banner key={line} tone="warn" title={line} />
          ))}
          {!pending.length && <Banner tone="ok" title={t("nothingPending")} />}
          <p class="muted small">{t("closeHint")}</p>
        </Card>
      )}
      {!isGuest() && <Joining incident={incident} ledger={ledger} />}
    </Screen>
  );
}
