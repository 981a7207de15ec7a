import type { VNode } from "preact";
import type { SceneProps, StatusOf } from "../../app/feature";
import { say } from "../../i18n";
import { t } from "../../i18n/tactics";
import { summaryOf } from "../../scene";
import { PACK, tacticOf } from "../../scene/tactics/callouts";
import { callsOf, isPending, movesOf, victimsOf } from "../../scene/tactics/situation";
import { act, Banner, Button } from "../../ui";
import { PackDownload } from "../../ui/PackDownload";
import { setting } from "./pack";

export const tacticStatus: StatusOf = (ledger) => {
  const [pack, code] = [ledger.rules[PACK], summaryOf(ledger).tactic];
  if (!code) return { text: t("none") };
  const tactic = pack && tacticOf(pack, code);
  if (!tactic) return { text: code };
  const n = callsOf(ledger, pack, tactic, "automatic").filter(isPending).length;
  return { text: `${code} · ${n ? t("pending", { n }) : t("allCalled")}`, tone: n ? "warn" : "ok" };
};

/** The moves that victims and hazards suggest. People decide. */
export function Moves({ incident, ledger }: SceneProps): VNode | null {
  if (!ledger.rules[PACK]) return <PackDownload name={PACK} />;
  if (summaryOf(ledger).closed) return null;
  return (
    <>
      {movesOf(ledger).map(({ to, reason }) => {
        const code = to.id;
        const decline = () => act(incident, "tactic.declined", { code, victims: victimsOf(ledger) });
        const actions = (
          <div class="row">
            <Button onClick={() => act(incident, "tactic.set", setting(to))}>{t("moveTo", { code })}</Button>
            <Button variant="quiet" onClick={decline}>
              {t("decline")}
            </Button>
          </div>
        );
        return (
          <Banner
            key={code}
            tone="warn"
            title={`${t("suggested", { code })} ${say(to.text)}`}
            action={actions}
          >
            {say(reason.text)} {say(reason.note)}
          </Banner>
        );
      })}
    </>
  );
}
