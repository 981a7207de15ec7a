import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { formatNumber, say } from "../../i18n";
import { t } from "../../i18n/own";
import type { Question, Scalar, Table } from "../../scene/packs";
import { type Facts, holds } from "../../scene/tables";
import { Banner, Card, Choice, Cite, Field, Who } from "../../ui";
import { type Result, ResultScreen } from "../../ui/Result";
import type { PartProps } from "./OwnList";

/** 1.200 is refused: it is twelve hundred to some, and one point two to others. */
const numberIn = (text: string): number | undefined =>
  /^-?\d{1,9}([.,]\d{1,2})?$/.test(text.trim()) ? Number(text.replace(",", ".")) : undefined;

const couldBeNumber = (text: string): boolean => (numberIn(text) ?? numberIn(`${text}0`)) !== undefined;

const optionsOf = ({ options }: Question): { value: Scalar; label: string }[] =>
  options?.map(({ id, text }) => ({ value: id, label: say(text) })) ?? [
    { value: true, label: t("yes") },
    { value: false, label: t("no") },
  ];

function inWords(question: Question, fact: unknown): string {
  const answer =
    typeof fact === "number"
      ? `${formatNumber(fact)} ${question.unit}`
      : optionsOf(question).find(({ value }) => value === fact)?.label;
  const asked = say(question.text);
  return `${asked}${asked.endsWith("?") ? "" : ":"} ${answer}`;
}

/** The first row that the answers do not rule out. It decides only once it has nothing left to ask. */
function leadingRow(table: Table, facts: Facts): { place: number; needs?: string } {
  const place = table.rows.findIndex(({ when = {} }) =>
    Object.entries(when).every(
      ([name, wanted]) => facts[name] === undefined || holds({ [name]: wanted }, facts),
    ),
  );
  return {
    place,
    needs: Object.keys(table.rows[place]?.when ?? {}).find((name) => facts[name] === undefined),
  };
}

export function OwnTable({ scene, pack, id, back, table }: PartProps & { table: Table }): VNode {
  const [given, setGiven] = useState<Record<string, Scalar>>({});
  const questions = Object.entries(table.asks ?? {});
  const typed = (name: string): string => String(given[name] ?? "");
  const facts = Object.fromEntries(
    questions.map(([name, { unit }]) => [name, unit === undefined ? given[name] : numberIn(typed(name))]),
  );
  const { place, needs } = leadingRow(table, facts);
  const row = needs ? undefined : table.rows[place];
  const title = say(table.title);
  const answers = questions.flatMap(([name, question]) =>
    facts[name] === undefined ? [] : inWords(question, facts[name]),
  );
  const result: Result | undefined = row && {
    kind: "own.decided",
    data: { pack: pack.name, table: id, row: place, title, text: say(row.text), answers },
  };
  const logged = scene.ledger?.decision("own.decided", pack.name, id);
  return (
    <ResultScreen scene={scene} result={result} title={title} subtitle={say(pack.title)} back={back}>
      <div class="columns">
        <div class="stack">
          {questions.map(([name, question]) => {
            const answer = (value: Scalar): void => setGiven({ ...given, [name]: value });
            return question.unit === undefined ? (
              <Choice
                key={name}
                label={say(question.text)}
                options={optionsOf(question)}
                layout="pairs"
                value={given[name]}
                onChange={answer}
              />
            ) : (
              <Field
                key={name}
                label={`${say(question.text)} (${question.unit})`}
                inputMode="decimal"
                value={typed(name)}
                error={couldBeNumber(typed(name)) ? null : t("notANumber")}
                onInput={answer}
              />
            );
          })}
        </div>
        <div class="stack" aria-live="polite">
          {row && <Banner solid title={say(row.text)} />}
          {needs && <Banner title={t("needs", { question: say(table.asks?.[needs]?.text) })} />}
          {place < 0 && <Banner tone="warn" title={t("noRow")} />}
          {logged && (
            <Card title={t("logged")}>
              <strong>{logged.data.text}</strong>
              <span class="muted">{logged.data.answers.join(" · ")}</span>
              <Who event={logged.ruling.event} />
            </Card>
          )}
          <Cite pack={pack} rule={table} item={row} />
        </div>
      </div>
    </ResultScreen>
  );
}
