import { Ban, Stethoscope } from "lucide-preact";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { mayUndo } from "../../app/access";
import { entryInWords } from "../../app/words";
import { clock } from "../../i18n/time";
import { t } from "../../i18n/timeline";
import { type AnyEntry, isKind, type Ledger } from "../../scene";
import { isClinical } from "../../scene/sentences";
import { act, Button, Field, Sheet, Who } from "../../ui";
import type { EntryProps } from "./EntryRow";
import { LONGEST_NOTE } from "./NoteForm";

// Without its opening an incident has no type and no procedures: a mistaken one is closed instead.
const FIXED = ["incident.opened", "unit.joined"];

const mayBeStruck = (entry: AnyEntry, ledger: Ledger): boolean =>
  !FIXED.includes(entry.kind) && ledger.counts(entry) && mayUndo(entry);

const mayBeWithheld = (entry: AnyEntry, ledger: Ledger): boolean =>
  isKind(entry, "note.added") && !isClinical(entry, ledger);

export const mayBeCorrected = (entry: AnyEntry, ledger: Ledger): boolean =>
  mayBeStruck(entry, ledger) || mayBeWithheld(entry, ledger);

export function Correction({ onClose, ...props }: EntryProps & { onClose: () => void }): VNode {
  const { incident, ledger, entry } = props;
  const written = isKind(entry, "note.added") ? entry.data.text : null;
  const [text, setText] = useState(written ?? "");
  const strikable = mayBeStruck(entry, ledger);
  const changed = text.trim() !== "" && text.trim() !== written?.trim();

  const finish = async (kind: string, data: object, said?: string): Promise<void> => {
    if (await act(incident, kind, data, { text: said })) onClose();
  };
  const strike = (said?: string) => finish("event.struck", { event: entry.id }, said);
  // The new text goes first: if storage then fails, there are two notes rather than none.
  const correct = async (): Promise<void> => {
    const note = { text: text.trim(), clinical: isClinical(entry, ledger) };
    if (await act(incident, "note.added", note, { quiet: true })) await strike(t("corrected"));
  };

  const action = strikable && (
    <>
      <Button tone="danger" icon={Ban} onClick={() => strike()}>
        {t("strike")}
      </Button>
      {written !== null && (
        <Button variant="primary" disabled={!changed} onClick={correct}>
          {t("correct")}
        </Button>
      )}
    </>
  );
  return (
    <Sheet title={t("entry", { time: clock(ledger.timeOf(entry)) })} onClose={onClose} action={action}>
      {written !== null && strikable ? (
        <Field label={t("rightText")} multiline maxLength={LONGEST_NOTE} value={text} onInput={setText} />
      ) : (
        <p class="timeline-text">{entryInWords(entry, props)}</p>
      )}
      <Who event={entry.event} />
      {mayBeWithheld(entry, ledger) && (
        <Button icon={Stethoscope} onClick={() => finish("note.withheld", { note: entry.id })}>
          {t("withhold")}
        </Button>
      )}
      {ledger.counts(entry) && <p class="muted small">{t(strikable ? "strikeHint" : "notYours")}</p>}
    </Sheet>
  );
}
