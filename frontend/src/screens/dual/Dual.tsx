import { Building2 } from "lucide-preact";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Status } from "../../app/feature";
import { say } from "../../i18n";
import { t } from "../../i18n/dual";
import { t as tiles } from "../../i18n/regions-tiles";
import { now } from "../../log";
import type { Item, Ledger, Pack, Text } from "../../scene";
import {
  type DualResponse,
  dualResponse,
  inOfficeHours,
  PACK,
  type Rank,
  type Situation,
} from "../../scene/regions/dual";
import { itemsOf } from "../../scene/regions/entries";
import { Banner, Card, Choice, Cite, Empty, Facts, Screen, Stepper, Toggle } from "../../ui";
import { PackDownload } from "../../ui/PackDownload";
import {
  type Anywhere,
  type AnywhereProps,
  Items,
  packFor,
  type Result,
  ResultScreen,
} from "../../ui/Result";

const RANKS: readonly Rank[] = ["cabo", "bombero"];
const names = (stations: Item[]): string[] => stations.map(({ text }) => text.es);

interface PartProps {
  pack: Pack;
  answer: DualResponse;
  situation: Situation;
  change: (fields: Partial<Situation>) => void;
}

function Verdict({ pack, answer: { dual, support, dependsOn, steps, rows } }: PartProps): VNode {
  const [main, ...alternatives] = names(dependsOn);
  const stations = [
    [t("main"), main],
    [t("alternative"), alternatives.join(", ")],
    [t("support"), names(support).join(", ")],
  ] as const;
  return (
    <>
      <Banner solid tone={dual ? "warn" : "ok"} title={t(dual ? "dual" : "alone")}>
        {say(rows.response?.text)}
      </Banner>
      <Card title={say(rows.crews?.then.name as Text)}>
        <p>{say(rows.crews?.text)}</p>
        <Facts facts={stations.filter(([, value]) => value)} />
        <Items items={steps} />
        <Cite pack={pack} rule={pack.tables.dual_response} item={rows.crews} />
      </Card>
    </>
  );
}

function Command({ pack, answer, situation, change }: PartProps): VNode {
  const options = RANKS.map((value) => ({ value, label: t(value) }));
  return (
    <Card title={say(pack.tables.dual_command?.title)}>
      <Choice
        label={t("ownRank")}
        options={options}
        value={situation.own_rank}
        onChange={(own_rank) => change({ own_rank })}
      />
      <Choice
        label={t("mainRank")}
        options={options}
        value={situation.main_rank}
        onChange={(main_rank) => change({ main_rank })}
      />
      <strong>{say(answer.rows.command?.text)}</strong>
      <Cite pack={pack} rule={pack.tables.dual_command} />
    </Card>
  );
}

function Superior({ pack, answer, situation, change }: PartProps): VNode {
  const row = answer.rows.superior;
  return (
    <Card title={say(pack.tables.dual_superior?.title)}>
      <Banner tone={row?.then.tell ? "warn" : "neutral"} title={t(row?.then.tell ? "tell" : "noNeed")}>
        {say(row?.text)}
      </Banner>
      <Toggle
        label={say(pack.limits.dual_office_hours?.title)}
        detail={t("byClock")}
        checked={situation.superior_present}
        onChange={(superior_present) => change({ superior_present })}
      />
      <Toggle label={t("notable")} checked={situation.notable} onChange={(notable) => change({ notable })} />
      <Items items={itemsOf(pack, "dual_situations")} />
      <Cite pack={pack} rule={pack.tables.dual_superior} item={row} />
    </Card>
  );
}

function Dual({ scene, pack }: { scene: Anywhere; pack: Pack }): VNode {
  const logged = scene.ledger?.decision("dual.assessed")?.data;
  const [name, setName] = useState(logged?.station);
  const [situation, setSituation] = useState<Situation>(() => ({
    crew: logged?.crew ?? 4,
    serious: logged?.serious ?? true,
    own_rank: "cabo",
    main_rank: "cabo",
    superior_present: inOfficeHours(pack, now()),
    notable: false,
  }));
  const change = (fields: Partial<Situation>): void => setSituation({ ...situation, ...fields });
  const { crew, serious } = situation;
  const stations = itemsOf(pack, "dual_stations");
  const station = stations.find(({ text }) => text.es === name);
  const answer = station && dualResponse(pack, station, situation);
  const part = answer && { pack, answer, situation, change };
  const result: Result | undefined = answer && {
    kind: "dual.assessed",
    data: {
      station: station.text.es,
      crew,
      serious,
      dual: answer.dual,
      support: answer.dual ? names(answer.support) : [],
      depends_on: names(answer.dependsOn),
    },
  };
  return (
    <ResultScreen title={tiles("dual")} subtitle={t("subtitle")} scene={scene} result={result}>
      <div class="columns">
        <div class="stack">
          <Choice
            label={t("station")}
            options={names(stations).map((value) => ({ value, label: value }))}
            value={name}
            onChange={setName}
          />
          <Stepper label={t("crew")} value={crew} max={99} onChange={(crew) => change({ crew })} />
          <Toggle label={t("serious")} checked={serious} onChange={(serious) => change({ serious })} />
        </div>
        <div class="stack">
          {part ? <Verdict {...part} /> : <Empty icon={Building2}>{t("choose")}</Empty>}
          {part?.answer.auxiliary && <Command {...part} />}
          {part && <Superior {...part} />}
        </div>
      </div>
    </ResultScreen>
  );
}

export function DualScreen({ incident, ledger }: AnywhereProps): VNode {
  const pack = packFor({ ledger }, PACK);
  if (pack) return <Dual scene={{ incident, ledger }} pack={pack} />;
  return (
    <Screen title={tiles("dual")} width="narrow">
      <PackDownload name={PACK} />
    </Screen>
  );
}

export function dualStatus(ledger: Ledger): Status | null {
  const logged = ledger.decision("dual.assessed")?.data;
  if (!logged) return null;
  if (!logged.dual) return { text: t("alone") };
  return { text: `${t("support")}: ${logged.support.join(", ")}`, tone: "warn" };
}
