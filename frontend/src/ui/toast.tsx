import { signal } from "@preact/signals";
import { Undo2, X } from "lucide-preact";
import type { VNode } from "preact";
import { t } from "../i18n/kit";
import { Button } from "./Button";
import { TONE_ICONS, type Tone } from "./tone";
import { BOUNCE_MS } from "./useSingleTap";

export interface Toast {
  text: string;
  detail?: string;
  tone?: Tone;
  undo?: () => unknown;
}

const shown = signal<Toast | null>(null);
/** False just after a toast appears: it may have come up under a bouncing finger. */
const armed = signal(false);
/** How many sheets are open. A sheet shows the toast itself, as the screen under it is inert. */
export const openSheets = signal(0);
let timers: ReturnType<typeof setTimeout>[] = [];

export function dismissToast(): void {
  for (const timer of timers) clearTimeout(timer);
  shown.value = null;
}

/** Says briefly what just happened. It replaces the previous toast; warnings stay longer. */
export function toast(message: Toast): void {
  dismissToast();
  shown.value = message;
  armed.value = false;
  const serious = message.tone === "warn" || message.tone === "danger";
  const arm = (): void => {
    armed.value = true;
  };
  timers = [setTimeout(arm, BOUNCE_MS), setTimeout(dismissToast, serious ? 15_000 : 8_000)];
}

export function ToastArea({ inSheet = false }: { inSheet?: boolean }): VNode {
  const message = inSheet || openSheets.value === 0 ? shown.value : null;
  const tone = message?.tone ?? "ok";
  const Glyph = TONE_ICONS[tone];
  return (
    <div class="toast-area" role="status">
      {message && (
        <div class="toast" data-tone={tone}>
          {Glyph && <Glyph aria-hidden="true" />}
          <p>
            <strong>{message.text}</strong>
            {message.detail && <span>{message.detail}</span>}
          </p>
          {message.undo ? (
            <Button variant="quiet" icon={Undo2} disabled={!armed.value} onClick={message.undo}>
              {t("undo")}
            </Button>
          ) : (
            <Button variant="quiet" icon={X} label={t("understood")} onClick={dismissToast} />
          )}
        </div>
      )}
    </div>
  );
}
