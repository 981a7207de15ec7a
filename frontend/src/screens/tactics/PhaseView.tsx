import { Info } from "lucide-preact";
import type { VNode } from "preact";
import { say } from "../../i18n";
import { t } from "../../i18n/tactics";
import type { Pack } from "../../scene";
import { type Callout, entry, type Phase } from "../../scene/tactics/callouts";
import { Checklist, Cite, Empty, Toggle } from "../../ui";

/** Why a service is called, what it does, and any doubt about the reading of its row. */
export function Duties({ callout }: { callout: Callout }): VNode {
  const { service, conditions, codes, tasks, doubts } = callout;
  const when = [...codes, ...conditions.map(({ text }) => say(text))].join(" / ");
  const notes = [service.detail, ...doubts.map(({ text }) => text)].map(say).filter(Boolean);
  return (
    <span class="tactics-duties">
      {when && <b>{t("when", { conditions: when })}</b>}
      <span>{tasks.map(({ text }) => say(text)).join(" · ")}</span>
      {notes.map((note) => (
        <i key={note}>
          <Info aria-hidden="true" /> {note}
        </i>
      ))}
    </span>
  );
}

interface PhaseViewProps<C> {
  pack: Pack;
  phase: Phase;
  callouts: C[];
  holding: ReadonlySet<string>;
  isImplied?: (condition: string) => boolean;
  onTick: (condition: string, holds: boolean) => unknown;
  line: (callout: C) => VNode;
}

/** The conditions stand before the services, so that a tick never moves the next box from under the finger. */
export function PhaseView<C extends Callout>(props: PhaseViewProps<C>): VNode {
  const { pack, phase, callouts, holding, line } = props;
  if (!callouts.length) return <Empty>{t("noPhase")}</Empty>;
  const conditions = new Map(callouts.flatMap((each) => each.conditions).map((each) => [each.id, each]));
  const due = callouts.filter((each) => each.due);
  const others = callouts.filter((each) => !each.due);
  const { text, detail } = entry(pack, "phases", phase);
  return (
    <>
      <p>
        <strong>{say(text)}.</strong> {say(detail)}
      </p>
      <div class={conditions.size ? "tactics-phase conditional" : "tactics-phase"}>
        {conditions.size > 0 && (
          <section class="stack tight">
            <h2 class="eyebrow">{t("conditions")}</h2>
            {[...conditions.values()].map(({ id, text }) => (
              <Toggle
                key={id}
                label={say(text)}
                detail={props.isImplied?.(id) && t("implied")}
                checked={holding.has(id)}
                onChange={(holds) => props.onTick(id, holds)}
              />
            ))}
          </section>
        )}
        <section class="stack tight">
          <h2 class="eyebrow">{t("mobilise")}</h2>
          {due.length ? <Checklist>{due.map(line)}</Checklist> : <Empty>{t("nobody")}</Empty>}
          {others.length > 0 && (
            <details>
              <summary>{t("others", { n: others.length })}</summary>
              <Checklist>{others.map(line)}</Checklist>
            </details>
          )}
        </section>
      </div>
      {conditions.size > 0 && <Cite pack={pack} rule={pack.lists.conditions} />}
    </>
  );
}
