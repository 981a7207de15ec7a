import { Plus, Timer, User } from "lucide-preact";
import type { VNode } from "preact";
import type { SceneProps, ToolProps } from "../../app/feature";
import { incidentHref } from "../../app/router";
import { t as tiles } from "../../i18n/phases-tiles";
import { t } from "../../i18n/victims";
import { newId } from "../../log";
import { allFound, byPriority, isSurveyed } from "../../scene/casualties";
import { unaccounted } from "../../scene/phase";
import { act, Banner, Button, Empty, Screen, Tile } from "../../ui";
import type { VictimProps } from "../extrication/Assessment";
import { Tabs, tabOf } from "../steps/parts";
import { DoNotEnter } from "../zones/Safety";
import { Outcome } from "./Outcome";
import { AirwayFirst, AskForHelicopter } from "./Prompts";
import { Care, Survey } from "./Survey";
import { Triage } from "./Triage";
import { standingOf } from "./words";

const TABS = ["survey", "triage", "care", "outcome"] as const;

function VictimList(scene: SceneProps): VNode {
  const { incident, ledger } = scene;
  const missing = unaccounted(ledger);
  async function add(): Promise<void> {
    await act(incident, "victim.added", { victim: newId() });
  }
  async function noMore(): Promise<void> {
    const counted = { item: "counted", result: "pass" };
    if (!(await act(incident, "arrival.checked", counted, { quiet: missing > 0 })) || !missing) return;
    // Last, so that Undo brings back the warning that someone is missing.
    await act(incident, "accident.counted", { question: "victims", count: ledger.victims.length });
  }
  const action = (
    <Button variant="primary" icon={Plus} onClick={add}>
      {t("add")}
    </Button>
  );
  return (
    <Screen title={tiles("victims")} subtitle={ledger.victims.length > 1 && t("byPriority")} action={action}>
      <DoNotEnter {...scene} />
      <AirwayFirst {...scene} />
      {!ledger.victims.length && <Empty icon={User}>{t("none")}</Empty>}
      <div class="tiles">
        {[...new Set([...byPriority(ledger), ...ledger.victims])].map((victim) => (
          <Tile
            key={victim}
            href={incidentHref(incident, "victims", victim)}
            title={ledger.label(victim)}
            icon={User}
            status={standingOf(ledger, victim)}
          />
        ))}
      </div>
      {missing > 0 && <Banner tone="warn" title={t("missing", { n: missing })} />}
      {!allFound(ledger) && <Button onClick={noMore}>{t("noMore")}</Button>}
      <AskForHelicopter {...scene} />
    </Screen>
  );
}

function VictimScreen({ asked, ...props }: VictimProps & { asked: string | undefined }): VNode {
  const { incident, ledger, victim } = props;
  const tab = tabOf(TABS, asked);
  const reassess = tab === "survey" && isSurveyed(ledger, victim) && (
    <Button variant="primary" onClick={() => act(incident, "victim.reassessed", { victim })}>
      {t("noChange")}
    </Button>
  );
  const toPlan = (
    <Button icon={Timer} label={t("toPlan")} href={incidentHref(incident, "extrication", victim)} />
  );
  // The prompts come last: one that appears above would move the options from under a finger.
  return (
    <Screen
      title={ledger.label(victim)}
      subtitle={standingOf(ledger, victim).text}
      aside={toPlan}
      action={reassess}
    >
      {ledger.decision("zone.declared") && <DoNotEnter incident={incident} ledger={ledger} />}
      <Tabs tabs={TABS} shown={tab} name={t} href={(to) => incidentHref(incident, "victims", victim, to)} />
      {tab === "survey" && <Survey {...props} />}
      {tab === "triage" && <Triage {...props} />}
      {tab === "care" && <Care {...props} />}
      {tab === "outcome" && <Outcome {...props} />}
      <AirwayFirst {...props} />
      <AskForHelicopter {...props} />
    </Screen>
  );
}

export function VictimsScreen({ path, ...scene }: ToolProps): VNode {
  const victim = scene.ledger.victim(path[0] ?? "");
  if (!scene.ledger.victims.includes(victim)) return <VictimList {...scene} />;
  return <VictimScreen key={victim} victim={victim} asked={path[1]} {...scene} />;
}
