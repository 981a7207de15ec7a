import type { ComponentChildren, VNode } from "preact";
import type { Icon, Tone } from "./tone";

export interface CardProps {
  title?: ComponentChildren;
  icon?: Icon;
  /** Colours its edge. */
  tone?: Tone;
  /** At the right of the title: a badge, a count, a small button. */
  aside?: ComponentChildren;
  class?: string;
  children?: ComponentChildren;
}

export function Card({ title, icon: Glyph, tone, aside, class: extra = "", children }: CardProps): VNode {
  return (
    <section class={`card stack ${extra}`} data-tone={tone}>
      {(title || aside) && (
        <div class="card-head">
          {Glyph && <Glyph aria-hidden="true" />}
          {title && <h2>{title}</h2>}
          {aside}
        </div>
      )}
      {children}
    </section>
  );
}

/** What stands where a list has nothing yet. */
export function Empty({ icon: Glyph, children }: { icon?: Icon; children: ComponentChildren }): VNode {
  return (
    <div class="empty">
      {Glyph && <Glyph aria-hidden="true" />}
      <div>{children}</div>
    </div>
  );
}
