import type { ComponentChildren, VNode } from "preact";
import { type Icon, TONE_ICONS, type Tone } from "./tone";

export interface BadgeProps {
  tone?: Tone;
  icon?: Icon;
  solid?: boolean;
  children: ComponentChildren;
}

export function Badge({ tone = "neutral", icon, solid, children }: BadgeProps): VNode {
  const Glyph = icon ?? TONE_ICONS[tone];
  return (
    <span class={solid ? "badge solid" : "badge"} data-tone={tone}>
      {Glyph && <Glyph aria-hidden="true" />}
      {children}
    </span>
  );
}
