import { EyeOff } from "lucide-preact";
import type { VNode } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { SceneProps } from "../../app/feature";
import { say } from "../../i18n";
import { t } from "../../i18n/tactics";
import { type Item, type Ledger, type Pack, summaryOf } from "../../scene";
import { entry, type Tactic } from "../../scene/tactics/callouts";
import { act, Badge, Button, Card, Choice, Empty, Field, Who } from "../../ui";

interface Question extends Item {
  facts?: { options?: string[]; number?: boolean; private?: boolean; identifies?: boolean };
}

/** What the log already says of a field, to save typing it again. */
function known(field: string, ledger: Ledger): string | null | undefined {
  const panel = ledger.of("panel.read").at(-1)?.data;
  const answers: Record<string, string | null | undefined> = {
    town: summaryOf(ledger).place,
    un: panel?.un,
    hazard: panel?.hazard,
    goods: panel?.name,
    "casualty-count": ledger.victims.length ? String(ledger.victims.length) : null,
  };
  return answers[field];
}

function Answer({ incident, ledger, pack, field }: SceneProps & { pack: Pack; field: Question }): VNode {
  const { options = [], number, private: clinical = false } = field.facts ?? {};
  const logged = ledger.decision("tactic.answered", field.id);
  const [draft, setDraft] = useState<string | null>(null);
  const text = draft ?? logged?.data.text ?? "";
  const save = async (option = logged?.data.option, words = text): Promise<void> => {
    const answer = { option: option ?? null, text: words.trim() || null };
    const same =
      answer.option === (logged?.data.option ?? null) && answer.text === (logged?.data.text ?? null);
    // What could not be saved stays in its box.
    if (same || (await act(incident, "tactic.answered", { field: field.id, ...answer, clinical })))
      setDraft((now) => (now === draft ? null : now));
  };
  const saveDraft = useRef(() => {});
  saveDraft.current = () => void (draft !== null && save());
  useEffect(() => {
    // Locking the screen or going back leaves the box without a blur.
    const leave = () => saveDraft.current();
    document.addEventListener("visibilitychange", leave);
    return () => {
      document.removeEventListener("visibilitychange", leave);
      leave();
    };
  }, []);
  const label = say(field.text);
  const offered = !text && known(field.id, ledger);
  return (
    <form
      class="tactics-answer"
      aria-label={label}
      onFocusOut={() => saveDraft.current()}
      onSubmit={(event) => {
        event.preventDefault();
        saveDraft.current();
      }}
    >
      {options.length > 0 && (
        <Choice
          label={label}
          options={options.map((id) => ({ value: id, label: say(entry(pack, "options", id).text) }))}
          value={logged?.data.option}
          onChange={(option) => save(option)}
        />
      )}
      {(options[0] !== "yes" || text) && (
        <Field
          label={options.length ? t("detail") : label}
          value={text}
          inputMode={number ? "numeric" : "text"}
          maxLength={1000}
          onInput={setDraft}
        />
      )}
      {offered && <Button onClick={() => save(undefined, offered)}>{t("use", { value: offered })}</Button>}
      <div class="row check-by">
        {clinical && <Badge icon={EyeOff}>{t("private")}</Badge>}
        {logged && <Who event={logged.ruling.event} />}
      </div>
    </form>
  );
}

export const questionsOf = (pack: Pack, tactic: Tactic): Question[] =>
  (tactic.facts?.collect ?? []).map((id) => entry(pack, "fields", id));

/** The data to collect. Whatever would name a victim is listed, and never recorded. */
export function Form({ tactic, ...props }: SceneProps & { pack: Pack; tactic: Tactic }): VNode {
  const questions = questionsOf(props.pack, tactic);
  if (!questions.length) return <Empty>{t("noData")}</Empty>;
  return (
    <>
      <p class="muted">{t("savedOnLeaving")}</p>
      {[...new Set(questions.map(({ group }) => group))].map((group) => (
        <Card key={group} title={group && say(entry(props.pack, "field-groups", group).text)}>
          <div class="columns">
            {questions
              .filter((field) => field.group === group)
              .map((field) =>
                field.facts?.identifies ? (
                  <div key={field.id}>
                    <p class="label">{say(field.text)}</p>
                    <p class="muted">{t("byVoice")}</p>
                  </div>
                ) : (
                  <Answer key={field.id} field={field} {...props} />
                ),
              )}
          </div>
        </Card>
      ))}
    </>
  );
}
