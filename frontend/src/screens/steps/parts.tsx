/** What the screens of the phases share. */
import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import type { SceneProps } from "../../app/feature";
import { go } from "../../app/router";
import { say } from "../../i18n";
import { t as kit } from "../../i18n/kit";
import { t } from "../../i18n/phases";
import type { Item, KindName, Ledger, Service } from "../../scene";
import { planItem, planList } from "../../scene/accident";
import { act, Card, CheckRow, Choice, Cite, type Option } from "../../ui";
import { BOUNCE_MS } from "../../ui/useSingleTap";
import "./steps.css";

export const serviceName = (service: string): string =>
  service === "desk" ? kit("role.dispatcher") : kit(`service.${service as Service}`);

export const optionsOf = (items: readonly Item[]): Option<string>[] =>
  items.map(({ id, text }) => ({ value: id, label: say(text) }));

/** An item's words. One that this pack does not list shows as its id. */
export const wordsFor = (ledger: Ledger, list: string, id: string | undefined): string =>
  say(planItem(ledger, list, id)?.text) || (id ?? "");

export function Source({ ledger, list, item }: { ledger: Ledger; list: string; item?: Item }): VNode {
  return <Cite pack={ledger.rules.valencia} rule={planList(ledger, list)} item={item} />;
}

/** Records a decision, unless it would only repeat the one that stands. */
export function decideOnce({ incident, ledger }: SceneProps, kind: KindName, data: object): unknown {
  const current = ledger.replacesFor(kind, data).map((id) => ledger.get(id)?.data);
  const repeats =
    current.length === 1 && Object.entries(data).every(([key, value]) => current[0]?.[key] === value);
  return repeats ? undefined : act(incident, kind, data);
}

/** The part of a screen that the address names, or else the first. */
export const tabOf = <T extends string>(tabs: readonly [T, ...T[]], asked: string | undefined): T =>
  tabs.find((tab) => tab === asked) ?? tabs[0];

interface TabsProps<T> {
  tabs: readonly T[];
  shown: T;
  name: (tab: T) => string;
  href: (tab: T) => string;
}

export function Tabs<T extends string>({ tabs, shown, name, href }: TabsProps<T>): VNode {
  const options = tabs.map((value) => ({ value, label: name(value) }));
  return (
    <div class="steps-tabs">
      <Choice
        label={t("sections")}
        hideLabel
        options={options}
        value={shown}
        onChange={(tab) => go(href(tab), { replace: true })}
      />
    </div>
  );
}

/** For a control whose second tap reverses or follows its first: a glove's bounce must not be that tap. */
export function useSteady(): (action: () => unknown, control?: string) => void {
  const last = useRef({ control: "", at: -BOUNCE_MS });
  return (action, control = "") => {
    if (control === last.current.control && performance.now() - last.current.at < BOUNCE_MS) return;
    last.current = { control, at: performance.now() };
    action();
  };
}

interface TaskProps extends SceneProps {
  kind: "arrival.checked" | "extraction.checked" | "final.checked";
  task: Item;
  victim?: string;
  /** Before the task's own detail. */
  remark?: string;
  doneLabel?: string;
}

/** Tapping its answer again takes a task back to pending. */
export function Task({ incident, ledger, kind, task, victim, remark, doneLabel }: TaskProps): VNode {
  const checked = ledger.decision(kind, ...(victim ? [victim] : []), task.id);
  const result = checked?.data.result === "fail" ? undefined : checked?.data.result;
  const steady = useSteady();
  const answer = (tapped: string) =>
    steady(() => act(incident, kind, { victim, item: task.id, result: tapped === result ? "fail" : tapped }));
  return (
    <CheckRow
      text={say(task.text)}
      detail={[remark, say(task.detail)].filter(Boolean).join(" · ")}
      result={result}
      by={result && checked?.ruling.event}
      answers={task.na ? ["pass", "na"] : ["pass"]}
      labels={{ pass: doneLabel ?? t("done"), na: say(task.na) }}
      onResult={answer}
    />
  );
}

/** A list of the pack that is only read. */
export function Guidance({ ledger, list }: { ledger: Ledger; list: string }): VNode {
  const { title, items } = planList(ledger, list);
  return (
    <Card title={say(title)}>
      <ul class="steps-guidance">
        {items.map(({ id, text, detail }) => (
          <li key={id}>
            {detail ? <strong>{say(text)}. </strong> : say(text)}
            {say(detail)}
          </li>
        ))}
      </ul>
      <Source ledger={ledger} list={list} />
    </Card>
  );
}
