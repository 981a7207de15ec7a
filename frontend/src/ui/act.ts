import { mayUndo } from "../app/access";
import { lang } from "../i18n";
import { t } from "../i18n/kit";
import { membersOf, record, sceneOf } from "../log";
import type { KindInput, KindName, LogEvent } from "../scene";
import { sound } from "./alerts";
import { saving } from "./NotSaved";
import { dismissToast, toast } from "./toast";
import { BOUNCE_MS } from "./useSingleTap";

export interface ActOptions {
  /** The events that it supersedes; by default, whatever is current on the same subject. */
  replaces?: string[];
  /** The toast's words; by default, the event's sentence in the timeline. */
  text?: string;
  /** False offers no undo. */
  undo?: boolean;
  /** No toast, unless the tap was a deviation or did not count. */
  quiet?: boolean;
}

let last = { tap: "", until: 0 };

/** Records a tap and says what came of it. Null when nothing was written: a bounce, or a failure that the user is shown. */
export async function act(
  incident: string,
  kind: string,
  data: object,
  options: ActOptions = {},
): Promise<LogEvent | null> {
  const tap = JSON.stringify([incident, kind, data]);
  if (tap === last.tap && performance.now() < last.until) return null;
  const mine = { tap, until: Number.POSITIVE_INFINITY };
  last = mine;
  const started = performance.now();
  const event = await saving(() => record(incident, kind as KindName, data as KindInput[KindName], options));
  mine.until = event ? started + BOUNCE_MS : 0;
  if (event) void announce(incident, event, options);
  return event;
}

async function announce(incident: string, event: LogEvent, options: ActOptions): Promise<void> {
  const ledger = sceneOf(incident).peek();
  const entry = ledger?.get(event.id);
  // Separating two incidents is written in the one that has just left this scene.
  if (!ledger || !entry) return toast({ text: options.text ?? t("saved") });
  const deviations = ledger.deviationsOf(entry);
  if (options.quiet && !deviations.length) {
    // An older toast's Undo would now seem to be this tap's.
    dismissToast();
    return;
  }
  // The words load on demand, which can fail on a device that is not yet ready for offline use.
  const words = await import("../scene/sentences").catch(() => null);
  const callSigns = new Map(
    membersOf(incident)
      .peek()
      .map((member) => [member.device, member.call_sign]),
  );
  const text = options.text ?? words?.sentence(entry, ledger, lang.value, { callSigns }) ?? t("saved");
  const detail = deviations.map(({ rule }) => words?.ruleInWords(rule, lang.value).text ?? rule).join(" · ");
  if (deviations.some(({ counts }) => !counts)) {
    sound("error");
    toast({ tone: "danger", text: `${t("notCounted")}: ${text}`, detail });
    return;
  }
  const undo =
    options.undo !== false && mayUndo(entry)
      ? () => act(incident, "event.struck", { event: event.id }, { text: t("undone") })
      : undefined;
  toast(detail ? { tone: "warn", text, detail: `${t("deviation")}: ${detail}`, undo } : { text, undo });
}
