import type { VNode } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { SceneProps, ToolProps } from "../../app/feature";
import { incidentHref } from "../../app/router";
import { say } from "../../i18n";
import { t } from "../../i18n/phases";
import { t as tiles } from "../../i18n/phases-tiles";
import type { Item, Ledger } from "../../scene";
import { planList } from "../../scene/accident";
import { finalDone } from "../../scene/phase";
import { finalTasks } from "../../scene/progress";
import { act, Card, Checklist, Screen, Stepper } from "../../ui";
import { Source, serviceName, Tabs, Task, tabOf, wordsFor } from "../steps/parts";
import { type Flow, Reopen, Reopening } from "./Reopening";
import "./final.css";

const TABS = ["tasks", "used", "reopen"] as const;
const TAB_NAMES = { tasks: "tasks", used: "material", reopen: "reopening" } as const;

function remarkOn(ledger: Ledger, { facts }: Item): string {
  const { service, needs = [] } = (facts ?? {}) as { service?: string; needs?: string[] };
  const lacking = needs.filter((need) => !finalDone(ledger, need));
  const first = lacking.map((need) => t("unauthorised", { task: wordsFor(ledger, "final_tasks", need) }));
  return [...(service ? [serviceName(service)] : []), ...first].join(" · ");
}

function Group({ group, wanted, ...scene }: SceneProps & { group: Item; wanted: boolean }): VNode | null {
  const section = useRef<HTMLElement>(null);
  useEffect(() => {
    if (wanted) section.current?.scrollIntoView();
  }, [wanted]);
  const tasks = finalTasks(scene.ledger).filter((task) => task.group === group.id);
  if (!tasks.length) return null;
  return (
    <section ref={section} class="stack tight">
      <h2 class="eyebrow">
        {say(group.text)} · {group.section}
      </h2>
      <Checklist>
        {tasks.map((task) => (
          <Task
            key={task.id}
            kind="final.checked"
            task={task}
            remark={remarkOn(scene.ledger, task)}
            {...scene}
          />
        ))}
      </Checklist>
    </section>
  );
}

function Material({ incident, ledger }: SceneProps): VNode {
  return (
    <Card title={t("materialOwed")}>
      <div class="grid">
        {planList(ledger, "used_material").items.map(({ id, text, group }) => (
          <Stepper
            key={id}
            label={t(group === "return" ? "return" : "restock", { item: say(text) })}
            value={ledger.decision("material.counted", id)?.data.count ?? 0}
            onChange={(count) => act(incident, "material.counted", { item: id, count }, { quiet: true })}
          />
        ))}
      </div>
      <Source ledger={ledger} list="used_material" />
    </Card>
  );
}

/** Its path is a tab, or the group of tasks to scroll to. */
export function FinalScreen({ path, ...scene }: ToolProps): VNode {
  const { incident, ledger } = scene;
  const [flow, setFlow] = useState<Flow | null>(null);
  const tab = tabOf(TABS, path[0]);
  const action = tab === "reopen" && !ledger.of("road.reopened").length && <Reopen flow={flow} {...scene} />;
  return (
    <Screen title={tiles("final")} back={incidentHref(incident)} action={action}>
      <Tabs
        tabs={TABS}
        shown={tab}
        name={(each) => t(TAB_NAMES[each])}
        href={(to) => incidentHref(incident, "final", to)}
      />
      {tab === "tasks" && (
        <>
          {planList(ledger, "final_groups").items.map((group) => (
            <Group key={group.id} group={group} wanted={group.id === path[0]} {...scene} />
          ))}
          <Source ledger={ledger} list="final_tasks" />
        </>
      )}
      {tab === "used" && <Material {...scene} />}
      {tab === "reopen" && <Reopening flow={flow} onFlow={setFlow} {...scene} />}
    </Screen>
  );
}
