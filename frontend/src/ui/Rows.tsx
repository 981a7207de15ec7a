import type { ComponentChildren, VNode } from "preact";

export interface RowProps {
  title: ComponentChildren;
  /** A button, at the end of the row. */
  action?: ComponentChildren;
  children?: ComponentChildren;
}

export function Row({ title, action, children }: RowProps): VNode {
  return (
    <li>
      <div class="rows-text">
        <strong>{title}</strong>
        {children}
      </div>
      {action}
    </li>
  );
}

/** A ruled list of `Row`s, inside a card. */
export function Rows({ children }: { children: ComponentChildren }): VNode {
  return <ul class="rows plain">{children}</ul>;
}
