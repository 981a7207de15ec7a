/** The situation report (ISIT), which opens each turn of the cycle. */
import { ClipboardList, MoveRight, Send, TrendingDown, TrendingUp } from "lucide-preact";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { SceneProps } from "../../app/feature";
import { go, incidentHref } from "../../app/router";
import { say } from "../../i18n";
import { t } from "../../i18n/orders";
import { type Entry, type Ledger, listOf } from "../../scene";
import { act, Badge, Button, Card, Choice, Cite, Facts, Field, Screen, Who } from "../../ui";
import { inWords, offered, PACK, toggled } from "./words";

type Report = Entry<"situation.reported">;
type Trend = Report["data"]["trend"];

const TRENDS = {
  improving: { tone: "ok", icon: TrendingUp },
  stable: { tone: "info", icon: MoveRight },
  worsening: { tone: "danger", icon: TrendingDown },
} as const;

export const lastSituation = (ledger: Ledger): Report | undefined =>
  ledger
    .of("situation.reported")
    .toSorted((a, b) => ledger.timeOf(a) - ledger.timeOf(b))
    .at(-1);

const titleOf = (ledger: Ledger, list: string): string => say(listOf(ledger.rules, PACK, list).title);

export function SituationCard({ incident, ledger }: SceneProps): VNode {
  const report = lastSituation(ledger);
  const line = (list: string, ids: readonly string[] = []) =>
    ids.length
      ? [[titleOf(ledger, list), ids.map((id) => inWords(ledger, list, id)).join(", ")] as const]
      : [];
  const facts = [
    ...line("situation_risks", report?.data.risks),
    ...line("situation_needs", report?.data.needs),
  ];
  const link = <Button href={incidentHref(incident, "orders", "situation")}>{t("report")}</Button>;
  return (
    <Card title={t("situation")} icon={ClipboardList} aside={link}>
      {report ? (
        <div class="row">
          <Badge {...TRENDS[report.data.trend]}>{t(`trend.${report.data.trend}`)}</Badge>
          <Who event={report.event} />
        </div>
      ) : (
        <p class="muted">{t("noSituation")}</p>
      )}
      {facts.length > 0 && <Facts facts={facts} />}
      {report?.data.text && <p>{report.data.text}</p>}
    </Card>
  );
}

export function SituationForm({ incident, ledger }: SceneProps): VNode {
  // A risk stays until someone says that it has gone.
  const [risks, setRisks] = useState<readonly string[]>(lastSituation(ledger)?.data.risks ?? []);
  const [needs, setNeeds] = useState<readonly string[]>([]);
  const [trend, setTrend] = useState<Trend>();
  const [text, setText] = useState("");

  async function send(): Promise<void> {
    const report = { trend, risks, needs, text: text.trim() || undefined };
    if (await act(incident, "situation.reported", report))
      go(incidentHref(incident, "orders"), { replace: true });
  }
  const several = (list: string, chosen: readonly string[], set: (ids: string[]) => void) => (
    <Card>
      <Choice
        label={titleOf(ledger, list)}
        layout="grid"
        value={chosen}
        options={offered(ledger, list).map((item) => ({ value: item.id, label: say(item.text) }))}
        onChange={(id) => set(toggled(chosen, id))}
      />
    </Card>
  );
  const action = (
    <Button variant="primary" icon={Send} disabled={!trend} onClick={send}>
      {t("sendReport")}
    </Button>
  );
  return (
    <Screen title={t("situation")} action={action}>
      <Choice
        label={t("trend")}
        value={trend}
        options={(Object.keys(TRENDS) as Trend[]).map((v) => ({
          value: v,
          label: t(`trend.${v}`),
          ...TRENDS[v],
        }))}
        onChange={setTrend}
      />
      <div class="columns orders-form">
        {several("situation_risks", risks, setRisks)}
        {several("situation_needs", needs, setNeeds)}
      </div>
      <Field label={t("detail")} value={text} onInput={setText} maxLength={2000} />
      <Cite pack={ledger.rules[PACK]} rule={listOf(ledger.rules, PACK, "command_cycle")} />
    </Screen>
  );
}
