import { Minus, Plus } from "lucide-preact";
import type { VNode } from "preact";
import type { SceneProps } from "../../app/feature";
import { say } from "../../i18n";
import { t as kit } from "../../i18n/kit";
import { t } from "../../i18n/phases";
import { type Condition, holds, type Item } from "../../scene";
import { accidentFacts, answerOf, countOf, inGroup, planList } from "../../scene/accident";
import { act, Button, Choice } from "../../ui";
import { decideOnce, optionsOf } from "../steps/parts";

interface CounterProps {
  label: string;
  value: number | undefined;
  step?: number;
  onChange: (value: number) => unknown;
}

/** A stepper that tells "not known" from zero: from unknown, less gives 0 and more gives one step. */
export function Counter({ label, value, step = 1, onChange }: CounterProps): VNode {
  const move = (by: number) => () => void onChange(Math.max(0, (value ?? 0) + by));
  return (
    <fieldset>
      <legend class="label">{label}</legend>
      <div class="stepper">
        {value === undefined ? (
          <Button onClick={move(0)}>0</Button>
        ) : (
          <Button icon={Minus} label={kit("less", { label })} disabled={value === 0} onClick={move(-step)} />
        )}
        <output>{value ?? <small>{t("unknown")}</small>}</output>
        <Button icon={Plus} label={kit("more", { label })} onClick={move(step)} />
      </div>
    </fieldset>
  );
}

function Question({ question, ...scene }: SceneProps & { question: Item }): VNode {
  const { incident, ledger } = scene;
  const { id, facts } = question;
  if (facts?.count) {
    return (
      <Counter
        label={say(question.text)}
        value={countOf(ledger, id)}
        step={facts.step as number | undefined}
        onChange={(count) => act(incident, "accident.counted", { question: id, count }, { quiet: true })}
      />
    );
  }
  const answers = planList(ledger, "call_answers");
  const own = inGroup(answers, id);
  const choose = (answer: string) =>
    id === "injuries"
      ? decideOnce(scene, "accident.graded", { injuries: answer })
      : decideOnce(scene, "accident.described", { question: id, answer });
  return (
    <div class="stack tight">
      <Choice
        label={say(question.text)}
        options={optionsOf(own.length ? own : inGroup(answers, "yes_no"))}
        value={answerOf(ledger, id)}
        onChange={choose}
      />
      {question.detail && <p class="muted small">{say(question.detail)}</p>}
    </div>
  );
}

/** 112's questions, all or `only` some. A crew on scene corrects the same answers. */
export function Questions({ only, ...scene }: SceneProps & { only?: string[] }): VNode {
  const asked = planList(scene.ledger, "call_questions").items.filter(
    ({ id, facts }) =>
      (only?.includes(id) ?? true) &&
      holds(facts?.when as Condition | undefined, accidentFacts(scene.ledger)),
  );
  return (
    <>
      {asked.map((question) => (
        <Question key={question.id} question={question} {...scene} />
      ))}
    </>
  );
}
