import { OctagonAlert } from "lucide-preact";
import type { ComponentChildren, VNode } from "preact";
import { useId } from "preact/hooks";

export interface FieldProps {
  label: string;
  value: string;
  onInput: (value: string) => void;
  hint?: ComponentChildren;
  error?: string | null;
  multiline?: boolean;
  type?: "text" | "search" | "url" | "tel" | "time" | "date";
  inputMode?: "text" | "decimal" | "numeric";
  autoCapitalize?: "none" | "sentences" | "words" | "characters";
  placeholder?: string;
  maxLength?: number;
  class?: string;
}

export function Field(props: FieldProps): VNode {
  const { label, hint, error, multiline, onInput, type, class: extra = "", ...native } = props;
  const id = useId();
  const control = {
    ...native,
    id,
    autoComplete: "off",
    "aria-invalid": error ? true : undefined,
    "aria-describedby": hint || error ? `${id}-help` : undefined,
    onInput: (event: Event) => onInput((event.currentTarget as HTMLInputElement).value),
  };
  return (
    <div class={`field ${extra}`}>
      <label class="label" for={id}>
        {label}
      </label>
      {multiline ? <textarea {...control} rows={3} /> : <input {...control} type={type as "text"} />}
      <div id={`${id}-help`} class="field-help">
        {error ? (
          <p class="field-error" role="alert">
            <OctagonAlert aria-hidden="true" />
            {error}
          </p>
        ) : (
          hint
        )}
      </div>
    </div>
  );
}
