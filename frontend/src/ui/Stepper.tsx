import { Minus, Plus } from "lucide-preact";
import type { VNode } from "preact";
import { formatNumber } from "../i18n";
import { t } from "../i18n/kit";
import { Button } from "./Button";

export interface StepperProps {
  label: string;
  value: number;
  unit?: string;
  step?: number;
  min?: number;
  max?: number;
  onChange: (value: number) => void;
}

/** A number set without typing. */
export function Stepper(props: StepperProps): VNode {
  const { label, value, unit, step = 1, min = 0, max = Number.POSITIVE_INFINITY } = props;
  const move = (by: number): void => {
    props.onChange(Math.min(max, Math.max(min, Number((value + by).toFixed(6)))));
  };
  return (
    <fieldset>
      <legend class="label">{label}</legend>
      <div class="stepper">
        <Button
          icon={Minus}
          label={t("less", { label })}
          disabled={value <= min}
          onClick={() => move(-step)}
        />
        <output>
          {formatNumber(value)}
          {unit && <small> {unit}</small>}
        </output>
        <Button icon={Plus} label={t("more", { label })} disabled={value >= max} onClick={() => move(step)} />
      </div>
    </fieldset>
  );
}
