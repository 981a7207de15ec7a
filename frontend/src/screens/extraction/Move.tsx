import { Check, Hand } from "lucide-preact";
import type { VNode } from "preact";
import { say } from "../../i18n";
import { t } from "../../i18n/victims";
import type { Ledger } from "../../scene";
import { planList } from "../../scene/accident";
import { freedOf } from "../../scene/features/extrication";
import { act, Banner, Button, Card } from "../../ui";
import type { VictimProps } from "../extrication/Assessment";
import { Source } from "../steps/parts";
import { openPositions } from "./Positions";

/** How many of the three calls have been made in this movement. A STOP ends the movement. */
function callsMade(ledger: Ledger, victim: string): number {
  const last = ledger.of("move.called").findLast(({ data }) => ledger.victim(data.victim) === victim);
  const halts = [...ledger.of("stop.called"), ...ledger.of("stop.lifted")];
  if (!last || halts.some((halt) => ledger.timeOf(halt) > ledger.timeOf(last))) return 0;
  return planList(ledger, "extraction_calls").items.findIndex(({ id }) => id === last.data.call) + 1;
}

export function NextCall({ incident, ledger, victim }: VictimProps): VNode {
  const calls = planList(ledger, "extraction_calls").items;
  const next = calls[callsMade(ledger, victim) % calls.length];
  return (
    <Button
      variant="primary"
      onClick={() => act(incident, "move.called", { victim, call: next?.id }, { quiet: true })}
    >
      {say(next?.text)}
    </Button>
  );
}

export function Move({ incident, ledger, victim }: VictimProps): VNode {
  const made = callsMade(ledger, victim);
  const open = openPositions(ledger, victim).length;
  const out = t("out", { victim: ledger.label(victim) });
  if (freedOf(ledger, victim)) return <Banner solid tone="ok" title={out} />;
  return (
    <div class="columns">
      <ol class="plain extraction-calls">
        {planList(ledger, "extraction_calls").items.map(({ id, text, detail }, place) => (
          <li key={id} aria-current={place === made - 1 ? "step" : undefined}>
            <strong>{say(text)}</strong> {say(detail)}
          </li>
        ))}
      </ol>
      <Card>
        <Button
          size="large"
          variant="primary"
          tone="danger"
          icon={Hand}
          onClick={() => act(incident, "stop.called", {}, { quiet: true })}
        >
          {t("stop")}
        </Button>
        <Button tone="ok" icon={Check} onClick={() => act(incident, "victim.freed", { victim })}>
          {out}
        </Button>
        {open > 0 && <Banner tone="warn" title={t("positionsOpen", { n: open })} />}
        <p>{t("whoCalls")}</p>
        <Source ledger={ledger} list="extraction_calls" />
      </Card>
    </div>
  );
}
