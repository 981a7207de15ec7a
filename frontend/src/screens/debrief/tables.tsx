/** The summary's tables. Valencia §10: a victim appears only by severity, and no clinical entry at all. */
import type { ComponentChildren, VNode } from "preact";
import type { SceneProps } from "../../app/feature";
import { entryInWords } from "../../app/words";
import { lang, say } from "../../i18n";
import { t } from "../../i18n/debrief";
import { t as extrication } from "../../i18n/extrication";
import { t as frame } from "../../i18n/frame";
import { t as kit } from "../../i18n/kit";
import { clock, day, duration } from "../../i18n/time";
import { t as timeline } from "../../i18n/timeline";
import { membersOf } from "../../log";
import { type AnyEntry, itemOf, type Ledger, listOf, sameCallSign } from "../../scene";
import { type Order, ordersOf, type Progress } from "../../scene/orders";
import { peopleOf } from "../../scene/people";
import { severityOf } from "../../scene/phase";
import { planTimers, spentMs } from "../../scene/planTimer";
import { isClinical, ruleInWords } from "../../scene/sentences";
import { rowsOf, standingOf } from "../timeline/rows";

interface TableProps {
  title: string;
  columns: string[];
  rows: ComponentChildren[][];
}

function Table({ title, columns, rows }: TableProps): VNode | null {
  if (!rows.length) return null;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll it
    <section class="summary-table" aria-label={title} tabIndex={0}>
      <h3>{title}</h3>
      <table>
        <thead>
          <tr>
            {columns.map((column) => (
              <th key={column} scope="col">
                {column}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((cells, row) => (
            <tr key={row}>
              {cells.map((cell, place) => (
                <td key={columns[place]}>{cell || "—"}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}

/** With its date, if that is not the day on which the incident began. */
function timeIn(ledger: Ledger, entry: AnyEntry | undefined): string {
  if (!entry) return "";
  const [at, began] = [ledger.timeOf(entry), ledger.timeOf(ledger.timeline[0] ?? entry)];
  return `${day(at) === day(began) ? "" : `${day(at)}, `}${clock(at, { seconds: true })}`;
}

export function Units({ ledger }: SceneProps): VNode {
  const statuses = listOf(ledger.rules, "gran-canaria", "unit_statuses");
  const people = peopleOf(ledger);
  const named = [
    ...ledger.decisions("unit.status_set").map(({ data }) => data.unit),
    ...people.map(({ callSign }) => callSign),
  ];
  const rows = [...new Map(named.map((name) => [sameCallSign(name), name]))].map(([key, name]) => {
    const service = people.find(({ callSign }) => sameCallSign(callSign) === key)?.service;
    const first = ledger.timeline.find(({ event }) => sameCallSign(event.call_sign) === key);
    const changes = (ledger.decision("unit.status_set", name)?.history ?? []).map(
      (entry) => `${say(itemOf(statuses, entry.data.status)?.text)} ${timeIn(ledger, entry)}`,
    );
    return [name, service && kit(`service.${service}`), timeIn(ledger, first), changes.join(" · ")];
  });
  return (
    <Table title={t("units")} columns={[t("unit"), t("service"), t("firstEntry"), t("times")]} rows={rows} />
  );
}

export function Victims({ ledger }: SceneProps): VNode {
  const severities = listOf(ledger.rules, "valencia", "severities");
  const rows = ledger.victims.map((victim) => {
    const timer = planTimers(ledger).find((each) => each.victim === victim);
    const plans = timer ? [...timer.earlier, timer].map(({ plan }) => extrication(`short.${plan}`)) : [];
    return [
      ledger.label(victim),
      say(itemOf(severities, severityOf(ledger, victim) ?? "")?.text) || t("unclassified"),
      plans.join(" → "),
      timer && duration(timer.targetMs),
      timer?.freedAt !== undefined && duration(spentMs(timer, timer.freedAt)),
    ];
  });
  const columns = [t("victim"), t("severity"), t("plan"), t("target"), t("took")];
  return <Table title={t("victims")} columns={columns} rows={rows} />;
}

function remarksOn({ cancelled, amendedBy, byRadio }: Order, { declined }: Progress): string {
  const remarks = [
    byRadio && t("byRadio"),
    cancelled && t("cancelled"),
    amendedBy && t("amended"),
    declined && t("declined"),
  ];
  return remarks.map((remark) => (remark ? ` (${remark})` : "")).join("");
}

export function Orders({ incident, ledger }: SceneProps): VNode {
  const members = membersOf(incident).value;
  const nameOf = (to: string): string =>
    ledger.callSign(to) ?? members.find(({ device }) => device === to)?.call_sign ?? to;
  const readBack = ({ understood, heard }: Progress): string =>
    !understood && heard?.data.said === "read_back"
      ? `${timeIn(ledger, heard)} (${t("byRadio")})`
      : timeIn(ledger, understood);
  const rows = ordersOf(ledger).flatMap((order) =>
    [...order.to].map(([to, progress]) => [
      `${order.entry.event.call_sign}: ${order.entry.data.text}${remarksOn(order, progress)}`,
      nameOf(to),
      timeIn(ledger, order.entry),
      timeIn(ledger, progress.received),
      readBack(progress),
      timeIn(ledger, progress.verified),
    ]),
  );
  const columns = (["order", "to", "issued", "received", "understood", "verified"] as const).map((key) =>
    t(key),
  );
  return <Table title={t("orders")} columns={columns} rows={rows} />;
}

function Told({ entry, ...scene }: SceneProps & { entry: AnyEntry }): VNode {
  const { ledger } = scene;
  const text = entryInWords(entry, scene, true);
  const strike = ledger.struckBy(entry);
  const remarks = [
    strike && `${timeline("struck")}: ${strike.event.call_sign}, ${timeIn(ledger, strike)}`,
    standingOf(entry, ledger) === "inConflict" && timeline("inConflict"),
    ...ledger
      .deviationsOf(entry)
      .map(({ rule }) => `${kit("deviation")}: ${ruleInWords(rule, lang.value).text}`),
  ].filter(Boolean);
  return (
    <>
      {strike ? <s>{text}</s> : text}
      {remarks.length > 0 && <strong> [{remarks.join("; ")}]</strong>}
    </>
  );
}

export function Entries(scene: SceneProps): VNode {
  const { ledger } = scene;
  const rows = rowsOf(ledger)
    .filter((entry) => !isClinical(entry, ledger))
    .map((entry) => [
      timeIn(ledger, entry),
      entry.event.call_sign,
      <Told key={entry.id} {...scene} entry={entry} />,
    ]);
  return <Table title={frame("timeline")} columns={[t("time"), t("author"), t("entry")]} rows={rows} />;
}
