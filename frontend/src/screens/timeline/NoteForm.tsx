import { signal } from "@preact/signals";
import { Plus } from "lucide-preact";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { t } from "../../i18n/timeline";
import { me } from "../../log";
import { act, Button, Card, Field, Toggle } from "../../ui";

export const LONGEST_NOTE = 10_000;

interface Draft {
  text: string;
  clinical: boolean;
}

/** By incident. A half-written note outlives a visit to another tool, as when an order comes in. */
const drafts = signal<Record<string, Draft | undefined>>({});

export function NoteForm({ incident }: { incident: string }): VNode {
  const blank = { text: "", clinical: me.value?.service === "medical" };
  const draft = drafts.value[incident] ?? blank;
  const [wasEmpty, setWasEmpty] = useState(false);
  const change = (fields: Partial<Draft>): void => {
    drafts.value = { ...drafts.value, [incident]: { ...draft, ...fields } };
    setWasEmpty(false);
  };
  const add = async (): Promise<void> => {
    const text = draft.text.trim();
    if (!text) return setWasEmpty(true);
    const saved = await act(incident, "note.added", draft.clinical ? { text, clinical: true } : { text });
    // Whatever has been typed since the tap is the next note.
    if (saved && drafts.value[incident] === draft) change(blank);
  };
  return (
    <Card class="timeline-form">
      <Field
        label={t("note")}
        hint={t("noteHint")}
        error={wasEmpty ? t("needText") : null}
        multiline
        maxLength={LONGEST_NOTE}
        value={draft.text}
        onInput={(text) => change({ text })}
      />
      <div class="timeline-submit">
        <Toggle
          label={t("clinical")}
          detail={t("clinicalHint")}
          checked={draft.clinical}
          onChange={(clinical) => change({ clinical })}
        />
        <Button variant="primary" icon={Plus} onClick={() => void add()}>
          {t("add")}
        </Button>
      </div>
    </Card>
  );
}
