import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { SceneProps, ToolProps } from "../../app/feature";
import { incidentHref } from "../../app/router";
import { say } from "../../i18n";
import { t } from "../../i18n/arrival";
import { t as tiles } from "../../i18n/phases-tiles";
import { me } from "../../log";
import { inGroup, planList, vehiclesOf } from "../../scene/accident";
import { Card, Checklist, Choice, Screen } from "../../ui";
import { Questions } from "../call/Question";
import { decideOnce, Guidance, optionsOf, Source, serviceName, Tabs, Task, tabOf } from "../steps/parts";
import { Hazards, restAbsent } from "./Hazards";
import { type Form, Report, SendReport } from "./Report";
import "./arrival.css";

const TABS = ["secure", "hazards", "vehicles", "report"] as const;

function Secure(scene: SceneProps): VNode {
  const { items } = planList(scene.ledger, "arrival_tasks");
  const isMine = ({ group }: { group?: string }) => group === "all" || group === me.value?.service;
  return (
    <>
      <Checklist>
        {[...items.filter(isMine), ...items.filter((task) => !isMine(task))].map((task) => (
          <Task
            key={task.id}
            kind="arrival.checked"
            task={task}
            remark={isMine(task) ? undefined : serviceName(task.group ?? "other")}
            {...scene}
          />
        ))}
      </Checklist>
      <Guidance ledger={scene.ledger} list="scene_commanders" />
    </>
  );
}

function Vehicles(scene: SceneProps): VNode {
  const { ledger } = scene;
  const levels = planList(ledger, "stabilisation");
  return (
    <>
      <Questions only={["vehicles"]} {...scene} />
      <div class="columns">
        {vehiclesOf(ledger).map((vehicle) => (
          <Card key={vehicle} title={t("vehicle", { n: vehicle })}>
            <Choice
              label={say(levels.title)}
              options={optionsOf(levels.items)}
              value={ledger.decision("vehicle.stabilised", vehicle)?.data.level}
              onChange={(level) => decideOnce(scene, "vehicle.stabilised", { vehicle, level })}
            />
            <Choice
              label={t("type")}
              options={optionsOf(inGroup(planList(ledger, "call_answers"), "category"))}
              value={ledger.decision("vehicle.described", vehicle)?.data.category}
              onChange={(category) => decideOnce(scene, "vehicle.described", { vehicle, category })}
            />
          </Card>
        ))}
      </div>
      <Source ledger={ledger} list="stabilisation" />
    </>
  );
}

export function ArrivalScreen({ path, ...scene }: ToolProps): VNode {
  const { incident } = scene;
  const [form, setForm] = useState<Form>("plan");
  const tab = tabOf(TABS, path[0]);
  const action =
    tab === "report" ? <SendReport form={form} {...scene} /> : tab === "hazards" && restAbsent(scene);
  return (
    <Screen title={tiles("arrival")} back={incidentHref(incident)} action={action}>
      <Tabs tabs={TABS} shown={tab} name={t} href={(to) => incidentHref(incident, "arrival", to)} />
      {tab === "secure" && <Secure {...scene} />}
      {tab === "hazards" && <Hazards {...scene} />}
      {tab === "vehicles" && <Vehicles {...scene} />}
      {tab === "report" && <Report form={form} onForm={setForm} {...scene} />}
    </Screen>
  );
}
