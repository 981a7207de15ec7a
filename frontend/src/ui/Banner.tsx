import type { ComponentChildren, VNode } from "preact";
import { type Icon, TONE_ICONS, type Tone } from "./tone";

export interface BannerProps {
  tone?: Tone;
  title?: ComponentChildren;
  icon?: Icon;
  /** Filled and large: a verdict to be read from a step away. */
  solid?: boolean;
  action?: ComponentChildren;
  children?: ComponentChildren;
}

export function Banner({ tone = "info", title, icon, solid, action, children }: BannerProps): VNode {
  const Glyph = icon ?? TONE_ICONS[tone];
  return (
    <div
      class={solid ? "banner solid" : "banner"}
      data-tone={tone}
      role={tone === "danger" ? "alert" : "note"}
    >
      {Glyph && <Glyph aria-hidden="true" />}
      <div class="banner-text">
        {title && <strong>{title}</strong>}
        {children && <div>{children}</div>}
      </div>
      {action && <div class="banner-action">{action}</div>}
    </div>
  );
}
