import type { ComponentChildren, VNode } from "preact";
import type { Icon, Tone } from "./tone";
import { useSingleTap } from "./useSingleTap";

export interface ButtonProps {
  /** `primary` is filled: one to a screen. `quiet` has no outline. */
  variant?: "primary" | "secondary" | "quiet";
  tone?: Tone;
  size?: "normal" | "large";
  icon?: Icon;
  /** The accessible name; required when there is only an icon. */
  label?: string;
  /** Makes it a link. */
  href?: string;
  type?: "button" | "submit";
  /** The id of the form that it submits from outside. */
  form?: string;
  disabled?: boolean;
  /** Makes it a toggle. */
  pressed?: boolean;
  class?: string;
  /** Return the promise (as `act` gives) and further taps are ignored until it settles. */
  onClick?: () => unknown;
  children?: ComponentChildren;
}

export function Button(props: ButtonProps): VNode {
  const { variant = "secondary", size = "normal", icon: Glyph, children } = props;
  const [busy, tap] = useSingleTap(props.onClick);
  const shared = {
    class: `button ${variant} ${size} ${children ? "" : "icon-only"} ${props.class ?? ""}`,
    "data-tone": props.tone ?? (variant === "primary" ? "info" : "neutral"),
    "aria-label": props.label,
    onClick: tap,
  };
  const content = (
    <>
      {Glyph && <Glyph aria-hidden="true" />}
      {children && <span>{children}</span>}
    </>
  );
  if (props.href && !props.disabled) {
    const outside = props.href.startsWith("http") ? { target: "_blank", rel: "noreferrer" } : {};
    return (
      <a {...shared} {...outside} href={props.href}>
        {content}
      </a>
    );
  }
  return (
    <button
      {...shared}
      type={props.type ?? "button"}
      form={props.form}
      disabled={props.disabled}
      aria-disabled={busy || undefined}
      aria-pressed={props.pressed}
    >
      {content}
    </button>
  );
}
