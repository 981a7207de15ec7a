/** What an incoming commander must know, made from the log. */
import type { ComponentChildren, VNode } from "preact";
import type { SceneProps } from "../../app/feature";
import { headingOf } from "../../app/heading";
import { loaded } from "../../app/lazy";
import { tools } from "../../app/registry";
import { entryInWords } from "../../app/words";
import { t } from "../../i18n/command";
import { clock, span } from "../../i18n/time";
import { type AnyEntry, summaryOf } from "../../scene";
import { isOpen } from "../../scene/duties";
import { standingEvacuations } from "../../scene/features/people";
import { standingStops } from "../../scene/features/stop";
import { ordersOf } from "../../scene/orders";
import { stands } from "../../scene/overdue";
import { inHotZone } from "../../scene/people";
import { Badge, Card, Facts, useNow } from "../../ui";
import { lastSituation } from "../orders/Situation";
import "./command.css";

const LATEST = 6;
type Fact = readonly [string, ComponentChildren];

/** Each tool's own status line, so that a new tool is in the briefing without a word here. */
function toolFacts({ incident, ledger }: SceneProps): Fact[] {
  const { type } = summaryOf(ledger);
  return tools.flatMap((tool): Fact[] => {
    const shown = (!tool.types || tool.types.includes(type ?? "")) && (tool.when?.(ledger) ?? true);
    const aside =
      tool.group === "record" || tool.group === "reference" || ["command", "place"].includes(tool.id);
    const status = shown && !aside && tool.status && loaded(tool.status)?.(ledger, incident);
    if (!status) return [];
    return [[tool.title(), status.tone ? <Badge tone={status.tone}>{status.text}</Badge> : status.text]];
  });
}

function Entries({
  title,
  entries,
  ...scene
}: SceneProps & { title: string; entries: readonly AnyEntry[] }): VNode | null {
  if (!entries.length) return null;
  return (
    <section class="stack tight">
      <h3 class="eyebrow">{title}</h3>
      {entries.map((entry) => (
        <p key={entry.id}>
          <span class="muted">
            {clock(scene.ledger.timeOf(entry))} · <bdi>{entry.event.call_sign}</bdi> ·{" "}
          </span>
          {entryInWords(entry, scene)}
        </p>
      ))}
    </section>
  );
}

export function Briefing(scene: SceneProps): VNode {
  const { ledger } = scene;
  const now = useNow();
  const { place, from = now } = headingOf(ledger);
  const inside = inHotZone(ledger).map(
    ({ callSign, hotSince = now }) => `${callSign} (${span(now - hotSince)})`,
  );
  const facts: Fact[] = [
    [t("place"), place],
    [t("opened"), t("openedAgo", { at: clock(from), ago: span(now - from) })],
    ...toolFacts(scene),
    [t("inHotZone"), inside.join(", ")],
  ];
  const structure = (
    ["command.level_set", "command.post_opened", "sector.defined", "command.assumed"] as const
  )
    .flatMap((kind) => ledger.decisions(kind))
    .flatMap(({ current }): readonly AnyEntry[] => current);
  const report = lastSituation(ledger);
  const orders = ordersOf(ledger).filter((order) => stands(order, ledger) && isOpen(order, ledger));
  const latest = ledger.timeline.filter(
    (entry) => ledger.counts(entry) && !/^(unit\.joined|command\.|order\.|situation\.)/.test(entry.kind),
  );
  return (
    <div class="columns command-briefing">
      <Card title={t("briefing")}>
        <Facts facts={facts.filter(([, value]) => value)} />
      </Card>
      <Card>
        <Entries
          {...scene}
          title={t("inForce")}
          entries={[...standingEvacuations(ledger), ...standingStops(ledger)]}
        />
        <Entries {...scene} title={t("situation")} entries={report ? [report] : []} />
        <Entries {...scene} title={t("openOrders")} entries={orders.map(({ entry }) => entry)} />
        <Entries {...scene} title={t("command")} entries={structure} />
        <Entries {...scene} title={t("latest")} entries={latest.slice(-LATEST).reverse()} />
      </Card>
    </div>
  );
}
