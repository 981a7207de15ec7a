import type { VNode } from "preact";
import { say } from "../../i18n";
import { t as kit } from "../../i18n/kit";
import { t } from "../../i18n/own";
import type { Item, Listing, Pack } from "../../scene";
import { act, Badge, Banner, Card, Checklist, CheckRow, Cite, Row, Rows, Screen } from "../../ui";
import type { Anywhere } from "../../ui/Result";
import { progressOf } from "./progress";

export interface PartProps {
  scene: Anywhere;
  pack: Pack;
  id: string;
  back: string;
}

const detailOf = ({ detail, note, na }: Item): string =>
  [say(detail), say(note), na && kit("naWhen", { condition: say(na).toLowerCase() })]
    .filter(Boolean)
    .join(" ");

export function OwnList({
  scene: { incident, ledger },
  pack,
  id,
  back,
  list,
}: PartProps & { list: Listing }): VNode {
  const title = say(list.title);
  const progress = ledger && progressOf(ledger, pack, id);
  return (
    <Screen title={title} subtitle={say(pack.title)} back={back}>
      {list.show === "checklist" && incident && ledger ? (
        <>
          <div class="row">
            <Badge tone={progress?.tone}>
              {progress?.text ?? t("progress", { done: 0, n: list.items.length })}
            </Badge>
          </div>
          <Checklist>
            {list.items.map((item) => {
              const decision = ledger.decision("own.checked", pack.name, id, item.id);
              const check = { pack: pack.name, list: id, item: item.id, title, text: say(item.text) };
              return (
                <CheckRow
                  key={item.id}
                  text={check.text}
                  detail={detailOf(item)}
                  result={decision?.data.result}
                  by={decision?.ruling.event}
                  answers={item.na ? ["pass", "fail", "na"] : undefined}
                  onResult={(result) => act(incident, "own.checked", { ...check, result })}
                />
              );
            })}
          </Checklist>
        </>
      ) : (
        <Card>
          {list.show === "checklist" && <Banner>{t("tickInside")}</Banner>}
          <Rows>
            {list.items.map((item) => (
              <Row key={item.id} title={say(item.text)}>
                <span class="muted">{detailOf(item)}</span>
              </Row>
            ))}
          </Rows>
        </Card>
      )}
      <Cite pack={pack} rule={list} />
    </Screen>
  );
}
