import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { PageProps } from "../../app/feature";
import { typeOf } from "../../app/incidentTypes";
import { go, href, incidentHref } from "../../app/router";
import { say } from "../../i18n";
import { t } from "../../i18n/tactics";
import { t as tiles } from "../../i18n/tactics-tiles";
import { incidents, me, openIncident, record, rulebook } from "../../log";
import type { Pack } from "../../scene";
import { type Callout, callouts, PACK, PHASES, type Tactic, tacticOf } from "../../scene/tactics/callouts";
import { act, Button, Card, Screen, saving } from "../../ui";
import { About } from "./About";
import { questionsOf } from "./Form";
import { Duties, PhaseView } from "./PhaseView";
import { Picker } from "./Picker";
import { DownloadScreen, setting, ticking } from "./pack";

const MOST_INCIDENTS = 3;

const line = (callout: Callout, place?: number): VNode => (
  <li key={place} class="check">
    <div class="check-text">
      <strong>{say(callout.service.text)}</strong>
      <span class="muted small">
        <Duties callout={callout} />
      </span>
    </div>
  </li>
);

/** A tactic outside any incident. Its ticks are logged only once it is applied to one. */
function Reference({ pack, tactic }: { pack: Pack; tactic: Tactic }): VNode {
  const [holding, setHolding] = useState<ReadonlySet<string>>(new Set());
  const tick = (id: string, holds: boolean) =>
    setHolding((before) => new Set(holds ? [...before, id] : [...before].filter((each) => each !== id)));
  const apply = async (incident: string): Promise<void> => {
    if (!(await act(incident, "tactic.set", setting(tactic)))) return;
    for (const id of holding)
      await saving(() => record(incident, "tactic.condition", ticking(pack, id, true)));
    go(incidentHref(incident, "tactic"));
  };
  const open = async (): Promise<void> => {
    const incident = await saving(() => openIncident({ type: tactic.facts?.scene ?? "tactic" }));
    if (incident) await apply(incident);
  };
  const running = incidents.value.filter(({ closed, joined_into }) => !closed && !joined_into);
  const questions = questionsOf(pack, tactic);
  const action = !me.value?.incident && (
    <Button variant="primary" onClick={open}>
      {t("open", { code: tactic.id })}
    </Button>
  );
  return (
    <Screen title={tactic.id} action={action}>
      <h2>{say(tactic.text)}</h2>
      <About pack={pack} tactic={tactic} />
      {running.slice(0, MOST_INCIDENTS).map(({ id, place, type }) => (
        <Button key={id} onClick={() => apply(id)}>
          {t("addTo", { incident: place || typeOf(type).title() })}
        </Button>
      ))}
      {PHASES.map((phase) => (
        <PhaseView
          key={phase}
          pack={pack}
          phase={phase}
          callouts={callouts(pack, tactic, phase, holding)}
          holding={holding}
          onTick={tick}
          line={line}
        />
      ))}
      <Card title={t("collect")}>
        {questions.length ? (
          <ul>
            {questions.map(({ id, text }) => (
              <li key={id}>{say(text)}</li>
            ))}
          </ul>
        ) : (
          t("noData")
        )}
      </Card>
    </Screen>
  );
}

export function TacticsPage({ path }: PageProps): VNode {
  const pack = rulebook.value[PACK];
  if (!pack) return <DownloadScreen />;
  const tactic = tacticOf(pack, path[0]);
  if (tactic) return <Reference key={tactic.id} pack={pack} tactic={tactic} />;
  return (
    <Screen title={tiles("tactics")}>
      <Picker pack={pack} onPick={({ id }) => go(href("tactics", id))} />
    </Screen>
  );
}
