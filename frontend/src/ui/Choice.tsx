import { Check } from "lucide-preact";
import type { ComponentChildren, VNode } from "preact";
import type { Icon, Tone } from "./tone";

export interface Option<V> {
  value: V;
  label: string;
  detail?: ComponentChildren;
  icon?: Icon;
  /** Its colour once chosen. */
  tone?: Tone;
  disabled?: boolean;
}

export interface ChoiceProps<V> {
  label: string;
  hideLabel?: boolean;
  options: readonly Option<V>[];
  /** The chosen value, or several; null for none. */
  value: V | readonly V[] | null | undefined;
  /** Called with the option tapped, also when it is already chosen. */
  onChange: (value: V) => unknown;
  /** `row` is a segmented control; `grid` makes large cards; `pairs` two to a line; `list` one under another. */
  layout?: "row" | "grid" | "pairs" | "list";
}

/** Large options. They are toggle buttons, not radios, because an arrow key must never record a decision. */
export function Choice<V extends string | number | boolean>(props: ChoiceProps<V>): VNode {
  const chosen: readonly unknown[] = Array.isArray(props.value) ? props.value : [props.value];
  return (
    <fieldset class="choice">
      <legend class={props.hideLabel ? "visually-hidden" : "label"}>{props.label}</legend>
      <div class={`options as-${props.layout ?? "row"}`}>
        {props.options.map(({ value, label, detail, icon: Glyph, tone = "info", disabled }) => (
          <button
            key={String(value)}
            type="button"
            class="option"
            data-tone={tone}
            aria-pressed={chosen.includes(value)}
            disabled={disabled}
            onClick={() => props.onChange(value)}
          >
            {Glyph && <Glyph aria-hidden="true" />}
            <span class="option-text">
              <strong>{label}</strong>
              {detail && <small>{detail}</small>}
            </span>
            {chosen.includes(value) && <Check class="option-mark" aria-hidden="true" />}
          </button>
        ))}
      </div>
    </fieldset>
  );
}

export interface ToggleProps {
  label: ComponentChildren;
  detail?: ComponentChildren;
  checked: boolean;
  disabled?: boolean;
  onChange: (checked: boolean) => unknown;
}

/** A checkbox whose whole row is the target. */
export function Toggle({ label, detail, checked, disabled, onChange }: ToggleProps): VNode {
  return (
    <label class="toggle">
      <input type="checkbox" checked={checked} disabled={disabled} onChange={() => onChange(!checked)} />
      <span class="option-text">
        <strong>{label}</strong>
        {detail && <small>{detail}</small>}
      </span>
    </label>
  );
}
