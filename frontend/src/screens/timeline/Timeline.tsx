import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { SceneProps, ToolProps } from "../../app/feature";
import { t as frame } from "../../i18n/frame";
import { day } from "../../i18n/time";
import { t } from "../../i18n/timeline";
import type { AnyEntry, Ledger } from "../../scene";
import { Button, Choice, Empty, Screen } from "../../ui";
import { Correction, mayBeCorrected } from "./Correction";
import { EntryRow } from "./EntryRow";
import { NoteForm } from "./NoteForm";
import { rowsOf } from "./rows";

/** Every row is worded again on each new entry, so a longer page makes a tap slower. */
const PAGE = 30;

const FILTERS = {
  notes: (entry) => entry.kind === "note.added",
  deviations: (entry, ledger) => ledger.deviationsOf(entry).length > 0,
} satisfies Record<string, (entry: AnyEntry, ledger: Ledger) => boolean>;
type Filter = "all" | keyof typeof FILTERS;

function byDay(entries: readonly AnyEntry[], ledger: Ledger): [string, AnyEntry[]][] {
  const days = new Map<string, AnyEntry[]>();
  for (const entry of entries) {
    const date = day(ledger.timeOf(entry));
    days.set(date, [...(days.get(date) ?? []), entry]);
  }
  return [...days];
}

/** The newest first. */
function Entries({ filter, ...scene }: SceneProps & { filter: Filter }): VNode {
  const { ledger } = scene;
  const [limit, setLimit] = useState(PAGE);
  const [opened, setOpened] = useState("");
  const entries =
    filter === "all" ? rowsOf(ledger) : rowsOf(ledger).filter((entry) => FILTERS[filter](entry, ledger));
  const correcting = ledger.get(opened);
  return (
    <>
      {byDay(entries.slice(-limit).reverse(), ledger).map(([date, ofThatDay]) => (
        <section key={date} class="stack tight">
          <h2 class="eyebrow">{date}</h2>
          <ol class="timeline plain">
            {ofThatDay.map((entry) => (
              <EntryRow
                key={entry.id}
                {...scene}
                entry={entry}
                onOpen={mayBeCorrected(entry, ledger) ? () => setOpened(entry.id) : undefined}
              />
            ))}
          </ol>
        </section>
      ))}
      {!entries.length && <Empty>{t("nothing")}</Empty>}
      {entries.length > limit && (
        <Button onClick={() => setLimit(limit + PAGE)}>{t("older", { n: entries.length - limit })}</Button>
      )}
      {correcting && <Correction {...scene} entry={correcting} onClose={() => setOpened("")} />}
    </>
  );
}

export function Timeline({ incident, ledger }: ToolProps): VNode {
  const [filter, setFilter] = useState<Filter>("all");
  const options = (["all", ...Object.keys(FILTERS)] as Filter[]).map((value) => ({ value, label: t(value) }));
  return (
    <Screen title={frame("timeline")}>
      <div class="timeline-layout">
        <NoteForm incident={incident} />
        <div class="stack">
          <Choice label={t("show")} hideLabel options={options} value={filter} onChange={setFilter} />
          <Entries incident={incident} ledger={ledger} filter={filter} />
        </div>
      </div>
    </Screen>
  );
}

export function Deviations({ incident, ledger }: ToolProps): VNode {
  return (
    <Screen title={frame("deviations")}>
      <Entries incident={incident} ledger={ledger} filter="deviations" />
    </Screen>
  );
}
