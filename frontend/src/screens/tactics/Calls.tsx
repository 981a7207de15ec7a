import type { VNode } from "preact";
import type { SceneProps } from "../../app/feature";
import { say } from "../../i18n";
import { t } from "../../i18n/tactics";
import { clock } from "../../i18n/time";
import type { Pack } from "../../scene";
import type { Phase, Tactic } from "../../scene/tactics/callouts";
import { type Call, callsOf, holdingOf } from "../../scene/tactics/situation";
import { act, Banner, CheckRow } from "../../ui";
import { Duties, PhaseView } from "./PhaseView";
import { ticking } from "./pack";

const STATUS = { pass: "notified", fail: "unreachable", na: "not_needed" } as const;
const ANSWERS = ["pass", "fail", "na"] as const;

/** A phase as a checklist: each call is logged with who made it and when. */
export function Calls({
  incident,
  ledger,
  pack,
  tactic,
  phase,
}: SceneProps & { pack: Pack; tactic: Tactic; phase: Phase }): VNode {
  const holding = holdingOf(ledger);
  const line = (call: Call): VNode => {
    const { service, made, earlier } = call;
    const data = { code: tactic.id, phase, service: service.id };
    return (
      <CheckRow
        key={service.id}
        text={say(service.text)}
        detail={<Duties callout={call} />}
        answers={ANSWERS}
        labels={{ pass: t("notified"), fail: t("unreachable"), na: t("notNeeded") }}
        result={ANSWERS.find((answer) => STATUS[answer] === made?.data.status)}
        by={made?.ruling.event}
        onResult={(answer) => {
          // A second tap on "notified" must not move the time of the call.
          if (answer !== "fail" && STATUS[answer] === made?.data.status && !made.conflict) return;
          return act(incident, "tactic.mobilised", { ...data, status: STATUS[answer] });
        }}
      >
        {earlier && earlier.at <= (made?.ruling.at ?? Number.POSITIVE_INFINITY) && (
          <Banner>{t("earlier", { time: clock(ledger.timeOf(earlier)), code: earlier.data.code })}</Banner>
        )}
      </CheckRow>
    );
  };
  return (
    <PhaseView
      pack={pack}
      phase={phase}
      // A service that was called stays in sight, even once its condition is cleared.
      callouts={callsOf(ledger, pack, tactic, phase).map((call) => ({
        ...call,
        due: call.due || !!call.made,
      }))}
      holding={holding}
      isImplied={(id) => holding.has(id) && !ledger.decision("tactic.condition", id)}
      onTick={(id, holds) => act(incident, "tactic.condition", ticking(pack, id, holds))}
      line={line}
    />
  );
}
