import { X } from "lucide-preact";
import type { ComponentChildren, VNode } from "preact";
import { useId, useLayoutEffect, useRef } from "preact/hooks";
import { t } from "../i18n/kit";
import { Button } from "./Button";
import { type Layer, showInLayer } from "./stacking";
import { openSheets, ToastArea } from "./toast";
import type { Tone } from "./tone";

export interface SheetProps {
  title: string;
  /** Without it the sheet cannot be dismissed: it stays until its owner stops rendering it. */
  onClose?: () => void;
  action?: ComponentChildren;
  /** Covers the whole screen. */
  full?: boolean;
  /** Fills it with the tone's colour, for an alarm. */
  tone?: Tone;
  /** Keeps it above the sheets that open later in a lower layer. */
  layer?: Layer;
  children?: ComponentChildren;
}

/** A modal panel that rises from the bottom. It is open for as long as it is rendered. */
export function Sheet({ title, onClose, action, full, tone, layer, children }: SheetProps): VNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const id = useId();
  useLayoutEffect(() => {
    const hide = dialog.current && showInLayer(dialog.current, layer ?? "ordinary");
    openSheets.value = openSheets.peek() + 1;
    return () => {
      openSheets.value = openSheets.peek() - 1;
      hide?.();
    };
  }, []);
  // Browsers let Escape and Android's back button close any dialog.
  const closed = (): void => {
    if (!dialog.current?.isConnected || dialog.current.open) return;
    if (onClose) onClose();
    else dialog.current.showModal();
  };
  return (
    <dialog
      ref={dialog}
      class={full ? "sheet full" : "sheet"}
      data-tone={tone}
      aria-labelledby={id}
      onClose={closed}
    >
      <div class="sheet-head">
        <h2 id={id}>{title}</h2>
        {onClose && <Button variant="quiet" icon={X} label={t("close")} onClick={onClose} />}
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll it */}
      <div class="sheet-body stack" tabIndex={0}>
        {children}
      </div>
      <ToastArea inSheet />
      {action && <div class="dock">{action}</div>}
    </dialog>
  );
}
