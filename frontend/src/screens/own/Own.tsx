import { BookMarked, BookOpen, ListChecks, Split } from "lucide-preact";
import type { VNode } from "preact";
import { formatNumber, say } from "../../i18n";
import { t } from "../../i18n/own";
import { t as tiles } from "../../i18n/own-tiles";
import type { Limit, Pack } from "../../scene";
import { Card, Cite, Empty, Screen, Tile } from "../../ui";
import { type Anywhere, type AnywhereProps, linkFor } from "../../ui/Result";
import { OwnList } from "./OwnList";
import { OwnTable } from "./OwnTable";
import { progressOf } from "./progress";
import { ownPacks } from "./shown";

const shown = <T extends { show?: unknown }>(parts: Record<string, T>): [string, T][] =>
  Object.entries(parts).filter(([, part]) => part.show);

function figures({ value, min, max, unit }: Limit): string {
  const figure = (n: number): string => `${formatNumber(n)} ${unit}`;
  return [
    value !== undefined && figure(value),
    min !== undefined && t("atLeast", { figure: figure(min) }),
    max !== undefined && t("atMost", { figure: figure(max) }),
  ]
    .filter(Boolean)
    .join(" · ");
}

function Contents({ scene, pack }: { scene: Anywhere; pack: Pack }): VNode {
  const { ledger } = scene;
  return (
    <section class="stack">
      <h2>{say(pack.title)}</h2>
      <div class="tiles">
        {shown(pack.lists).map(([id, { title, show }]) => (
          <Tile
            key={`lists/${id}`}
            href={linkFor(scene, "own", pack.name, "lists", id)}
            title={say(title)}
            icon={show === "checklist" ? ListChecks : BookOpen}
            status={ledger && progressOf(ledger, pack, id)}
          />
        ))}
        {shown(pack.tables).map(([id, { title }]) => {
          const decided = ledger?.decision("own.decided", pack.name, id);
          return (
            <Tile
              key={`tables/${id}`}
              href={linkFor(scene, "own", pack.name, "tables", id)}
              title={say(title)}
              icon={Split}
              status={decided && { text: decided.data.text }}
            />
          );
        })}
      </div>
      {shown(pack.limits).map(([id, limit]) => (
        <Card key={id} title={say(limit.title)}>
          <strong>{figures(limit)}</strong>
          <Cite pack={pack} rule={limit} />
        </Card>
      ))}
      <p class="muted small">{t("version", { version: pack.version })}</p>
    </section>
  );
}

/** Whatever the packs mark with `show`. A part is at `PACK/SECTION/ID`. */
export function OwnScreen({ path: [name, section, id = ""], ...scene }: AnywhereProps): VNode {
  const packs = ownPacks(scene.incident, scene.ledger);
  const pack = packs.find((each) => each.name === name);
  const [list, table] = [pack?.lists[id], pack?.tables[id]];
  const part = pack && { scene, pack, id, back: linkFor(scene, "own") };
  if (part && section === "lists" && list?.show) return <OwnList {...part} list={list} />;
  if (part && section === "tables" && table?.show)
    return <OwnTable key={`${name}/${id}`} {...part} table={table} />;
  return (
    <Screen title={tiles("own")}>
      {packs.length === 0 && <Empty icon={BookMarked}>{t("none")}</Empty>}
      {packs.map((each) => (
        <Contents key={each.name} scene={scene} pack={each} />
      ))}
    </Screen>
  );
}
