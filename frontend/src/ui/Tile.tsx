import { ChevronRight } from "lucide-preact";
import type { ComponentChildren, VNode } from "preact";
import { type Icon, TONE_ICONS, type Tone } from "./tone";

export interface TileProps {
  href: string;
  title: ComponentChildren;
  icon?: Icon;
  status?: { text: string; tone?: Tone } | null;
  large?: boolean;
  children?: ComponentChildren;
}

/** A link to a tool, a page or an item of a list. Lay several out in a `tiles` element. */
export function Tile({ href, title, icon: Glyph, status, large, children }: TileProps): VNode {
  const tone = status?.tone ?? "neutral";
  const Mark = tone === "info" ? undefined : TONE_ICONS[tone];
  return (
    <a class={large ? "tile large" : "tile"} href={href} data-tone={tone}>
      {Glyph && (
        <span class="tile-icon">
          <Glyph aria-hidden="true" />
        </span>
      )}
      <span class="tile-text">
        <strong>{title}</strong>
        {status && (
          <span class="tile-status">
            {Mark && <Mark aria-hidden="true" />}
            {status.text}
          </span>
        )}
        {children}
      </span>
      <ChevronRight class="tile-arrow" aria-hidden="true" />
    </a>
  );
}

export interface BarChipProps {
  href?: string;
  onClick?: () => unknown;
  icon?: Icon;
  /** Any tone but `neutral` fills it. */
  tone?: Tone;
  children: ComponentChildren;
}

/** An item of the bar. Keep its text to a few characters: a phone's bar is 360 px wide. */
export function BarChip({ href, onClick, icon: Glyph, tone = "neutral", children }: BarChipProps): VNode {
  const Tag = href ? "a" : "button";
  return (
    <Tag
      class="chip"
      data-tone={tone}
      {...((href ? { href } : { type: "button" }) as object)}
      onClick={onClick}
    >
      {Glyph && <Glyph aria-hidden="true" />}
      <span>{children}</span>
    </Tag>
  );
}
