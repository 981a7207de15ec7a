import { Ticket } from "lucide-preact";
import type { VNode } from "preact";
import { ask, attempt } from "../../app/request";
import { t } from "../../i18n/invite";
import { dayAndClock } from "../../i18n/time";
import { now } from "../../log";
import { Button, Card, Row, Rows, toast } from "../../ui";
import { type Listed, termsInWords } from "./invitations";

interface Props {
  listed: Listed[];
  /** By device, for an admin, who sees everybody's. */
  callSigns?: ReadonlyMap<string, string>;
  onRevoked: (id: string) => void;
}

export function InForce({ listed, callSigns, onRevoked }: Props): VNode {
  const revoke = async (id: string): Promise<void> => {
    if (!(await attempt(() => ask(`/invitations/${id}`, { method: "DELETE" })))) return;
    toast({ text: t("revoked") });
    onRevoked(id);
  };
  const usable = listed.filter(({ expires_at }) => Date.parse(expires_at) > now());
  return (
    <Card title={t("inForce")} icon={Ticket}>
      {!usable.length && <p class="muted">{t("noneInForce")}</p>}
      <Rows>
        {usable.map((invitation) => {
          const what = termsInWords(invitation);
          const maker = invitation.created_by ? callSigns?.get(invitation.created_by) : t("server");
          const action = (
            <Button tone="danger" label={t("revokeThis", { what })} onClick={() => revoke(invitation.id)}>
              {t("revoke")}
            </Button>
          );
          return (
            <Row key={invitation.id} title={what} action={action}>
              <span class="muted small">
                {t("until", { time: dayAndClock(invitation.expires_at, now()) })} ·{" "}
                {t("uses", { n: invitation.uses })}
                {maker && ` · ${t("madeBy", { maker })}`}
              </span>
            </Row>
          );
        })}
      </Rows>
    </Card>
  );
}
