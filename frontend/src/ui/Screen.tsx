import { ArrowLeft } from "lucide-preact";
import type { ComponentChildren, VNode } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { parentHref } from "../app/router";
import { t } from "../i18n/kit";
import { Button } from "./Button";
import { ToastArea } from "./toast";

export interface ScreenProps {
  title: string;
  subtitle?: ComponentChildren;
  /** Where the back arrow leads: one level up by default; false for no arrow. */
  back?: string | false;
  /** Small things at the right of the title. */
  aside?: ComponentChildren;
  /** The one main action, docked at the bottom within a thumb's reach. */
  action?: ComponentChildren;
  /** `narrow` suits a form; `full` a map or a desk view. */
  width?: "narrow" | "normal" | "full";
  children?: ComponentChildren;
}

/** The root of every tool and page. Toasts get a row of their own, so they never cover the action. */
export function Screen(props: ScreenProps): VNode {
  const { title, subtitle, back = parentHref(), aside, action, width = "normal" } = props;
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    document.title = `${title} · fieldapp`;
    // The link that led here is gone: tell a screen reader where it is now.
    if (document.activeElement === document.body) heading.current?.focus({ preventScroll: true });
  }, [title]);
  return (
    <div class={`screen ${width}`}>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll it */}
      <div class="screen-scroll" tabIndex={0}>
        <div class="screen-head">
          {back && <Button href={back} icon={ArrowLeft} label={t("back")} />}
          <div class="screen-title">
            <h1 ref={heading} tabIndex={-1}>
              {title}
            </h1>
            {subtitle && <div class="muted">{subtitle}</div>}
          </div>
          {aside}
        </div>
        <div class="screen-body stack">{props.children}</div>
      </div>
      <ToastArea />
      {action && <div class="dock">{action}</div>}
    </div>
  );
}
