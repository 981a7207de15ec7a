import { Check, Minus, X } from "lucide-preact";
import type { ComponentChildren, VNode } from "preact";
import { t } from "../i18n/kit";
import { type Authored, Who } from "./Who";

export type CheckResult = "pass" | "fail" | "na";

const ANSWERS = {
  pass: { icon: Check, tone: "ok" },
  fail: { icon: X, tone: "danger" },
  na: { icon: Minus, tone: "neutral" },
} as const;

export interface CheckRowProps {
  text: string;
  detail?: ComponentChildren;
  result: CheckResult | null | undefined;
  /** The event behind the result, to show who and when. */
  by?: Authored | null;
  /** The answers on offer; pass and fail by default. */
  answers?: readonly CheckResult[];
  /** Other words for the answers, such as "Hecho" for a task. */
  labels?: Partial<Record<CheckResult, string>>;
  disabled?: boolean;
  onResult: (result: CheckResult) => unknown;
  /** Shown under the row: what to fix, a note, a picture. */
  children?: ComponentChildren;
}

export function CheckRow(props: CheckRowProps): VNode {
  const { text, detail, result, by, answers = ["pass", "fail"] } = props;
  return (
    <li class="check" data-tone={result ? ANSWERS[result].tone : undefined}>
      <div class="check-text">
        <strong>{text}</strong>
        {detail && <span class="muted small">{detail}</span>}
        {/* The line is always there, so that answering never moves the next row from under the finger. */}
        <span class="check-by">{by && <Who event={by} />}</span>
      </div>
      <fieldset class="check-answers" aria-label={text} disabled={props.disabled}>
        {answers.map((answer) => {
          const { icon: Glyph, tone } = ANSWERS[answer];
          return (
            <button
              key={answer}
              type="button"
              class="option"
              data-tone={tone}
              aria-pressed={result === answer}
              onClick={() => props.onResult(answer)}
            >
              <Glyph aria-hidden="true" />
              {props.labels?.[answer] ?? t(answer)}
            </button>
          );
        })}
      </fieldset>
      {props.children && <div class="check-more">{props.children}</div>}
    </li>
  );
}

export function Checklist({ children }: { children: ComponentChildren }): VNode {
  return <ul class="checklist">{children}</ul>;
}
