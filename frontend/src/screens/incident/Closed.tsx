import { Lock, LockOpen } from "lucide-preact";
import type { VNode } from "preact";
import { mayUndo } from "../../app/access";
import type { SceneProps } from "../../app/feature";
import { t } from "../../i18n/incident";
import { act, Banner, Button, Who } from "../../ui";

/** Says who closed the incident, and reopens it by striking every closing. */
export function Closed({ incident, ledger }: SceneProps): VNode | null {
  const closings = ledger.of("incident.closed");
  if (!closings[0]) return null;
  const reopen = async (): Promise<void> => {
    for (const { id } of closings)
      await act(incident, "event.struck", { event: id }, { text: t("reopened") });
  };
  const action = closings.every(mayUndo) && (
    <Button icon={LockOpen} onClick={reopen}>
      {t("reopen")}
    </Button>
  );
  return (
    <Banner tone="neutral" icon={Lock} title={t("closedAt")} action={action}>
      {t("closedBody")} <Who event={closings[0].event} />
    </Banner>
  );
}
