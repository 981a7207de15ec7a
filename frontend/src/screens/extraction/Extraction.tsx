import { User } from "lucide-preact";
import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import type { ToolProps } from "../../app/feature";
import { go, incidentHref } from "../../app/router";
import { t as tiles } from "../../i18n/phases-tiles";
import { t } from "../../i18n/victims";
import { byPriority, isTrapped } from "../../scene/casualties";
import { freedOf } from "../../scene/features/extrication";
import { Button, Choice, Empty, Screen } from "../../ui";
import { Tabs, tabOf } from "../steps/parts";
import { AirwayFirst, AskForHelicopter } from "../victims/Prompts";
import { Cutting } from "./Cutting";
import { Move, NextCall } from "./Move";
import { Positions } from "./Positions";
import "./extraction.css";

const TABS = ["cutting", "positions", "move"] as const;

export function ExtractionScreen({ path, ...scene }: ToolProps): VNode {
  const { incident, ledger } = scene;
  const inside = byPriority(ledger).filter((each) => isTrapped(ledger, each) !== false);
  // The screen stays with its victim: another's triage must not switch it under a finger.
  const shown = useRef<string | undefined>(undefined);
  const asked = ledger.victim(path[0] ?? shown.current ?? "");
  const victim = ledger.victims.includes(asked) ? asked : inside[0];
  shown.current = victim;
  if (!victim) {
    return (
      <Screen
        title={tiles("extraction")}
        action={<Button href={incidentHref(incident, "victims")}>{tiles("victims")}</Button>}
      >
        <Empty icon={User}>{t("nobodyTrapped")}</Empty>
      </Screen>
    );
  }
  const props = { ...scene, victim };
  const tab = tabOf(TABS, path[1]);
  const others = ledger.victims.filter((each) => each === victim || inside.includes(each));
  const href = (who: string, to: string) => incidentHref(incident, "extraction", who, to);
  return (
    <Screen
      title={`${tiles("extraction")} · ${ledger.label(victim)}`}
      back={incidentHref(incident)}
      action={tab === "move" && !freedOf(ledger, victim) && <NextCall {...props} />}
    >
      <AirwayFirst {...scene} />
      {others.length > 1 && (
        <Choice
          label={tiles("victims")}
          hideLabel
          options={others.map((value) => ({ value, label: ledger.label(value) }))}
          value={victim}
          onChange={(who) => go(href(who, tab), { replace: true })}
        />
      )}
      <Tabs tabs={TABS} shown={tab} name={t} href={(to) => href(victim, to)} />
      {tab === "cutting" && <Cutting {...props} />}
      {tab === "positions" && <Positions {...props} />}
      {tab === "move" && <Move {...props} />}
      <AskForHelicopter {...scene} />
    </Screen>
  );
}
