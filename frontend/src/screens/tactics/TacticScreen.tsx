import { ArrowLeftRight } from "lucide-preact";
import type { VNode } from "preact";
import type { ToolProps } from "../../app/feature";
import { go, incidentHref } from "../../app/router";
import { say } from "../../i18n";
import { t } from "../../i18n/tactics";
import { summaryOf } from "../../scene";
import { PACK, PHASES, type Tactic, tacticOf } from "../../scene/tactics/callouts";
import { callsOf, isPending, movesOf } from "../../scene/tactics/situation";
import { act, Banner, Button, Card, Choice, Screen, Who } from "../../ui";
import { About } from "./About";
import { Calls } from "./Calls";
import { Form, questionsOf } from "./Form";
import { Moves } from "./Moves";
import { Picker } from "./Picker";
import { DownloadScreen, setting } from "./pack";

const VIEWS = [...PHASES, "data", "about"] as const;

export function TacticScreen({ path, ...scene }: ToolProps): VNode {
  const { incident, ledger } = scene;
  const pack = ledger.rules[PACK];
  if (!pack) return <DownloadScreen />;
  const chosen = ledger.decision("tactic.set");
  const tactic = tacticOf(pack, chosen?.data.code);
  const show = (...view: string[]) => go(incidentHref(incident, "tactic", ...view), { replace: true });

  if (!chosen || !tactic || path[0] === "change") {
    const pick = async (picked: Tactic): Promise<void> => {
      if (picked === tactic || (await act(incident, "tactic.set", setting(picked)))) show();
    };
    return (
      <Screen key="pick" title={t(tactic ? "changeTactic" : "choose")}>
        {chosen && !tactic && <Banner tone="warn">{t("unknown", { code: chosen.data.code })}</Banner>}
        {!chosen && <Moves {...scene} />}
        <Picker pack={pack} current={tactic} onPick={pick} />
      </Screen>
    );
  }

  const view = VIEWS.find((each) => each === path[0]) ?? "automatic";
  const asked = questionsOf(pack, tactic).filter(({ facts }) => !facts?.identifies);
  const answered = asked.flatMap(({ id }) => ledger.decision("tactic.answered", id)?.data ?? []);
  const details = {
    automatic: t("pending", { n: callsOf(ledger, pack, tactic, "automatic").filter(isPending).length }),
    deferred: t("onRequest"),
    data: `${answered.filter(({ option, text }) => option || text).length} / ${asked.length}`,
    about: tactic.id,
  };
  const change = (
    <Button
      href={incidentHref(incident, "tactic", "change")}
      icon={ArrowLeftRight}
      label={t("changeTactic")}
      class="wide-label"
    >
      {t("change")}
    </Button>
  );
  // An answer far down the form can raise a suggestion, whose banner is then out of sight.
  const [move] = summaryOf(ledger).closed ? [] : movesOf(ledger);
  const action = move && (
    <Button variant="primary" tone="warn" onClick={() => act(incident, "tactic.set", setting(move.to))}>
      {t("takeSuggestion", { code: move.to.id })}
    </Button>
  );
  return (
    <Screen title={tactic.id} aside={change} back={incidentHref(incident)} action={action}>
      <h2>{say(tactic.text)}</h2>
      <Moves {...scene} />
      <div class="tactics-views">
        <Choice
          label={t("view")}
          hideLabel
          options={VIEWS.map((value) => ({ value, label: t(value), detail: details[value] }))}
          value={view}
          onChange={show}
        />
      </div>
      {view === "data" && <Form {...scene} pack={pack} tactic={tactic} />}
      {(view === "automatic" || view === "deferred") && (
        <Calls key={view} {...scene} pack={pack} tactic={tactic} phase={view} />
      )}
      {view === "about" && (
        <>
          <About pack={pack} tactic={tactic} />
          <Card title={t("history")}>
            {chosen.history.map(({ id, data, event }) => (
              <p key={id} class="row">
                <strong>{data.code}</strong> <Who event={event} />
              </p>
            ))}
          </Card>
        </>
      )}
    </Screen>
  );
}
