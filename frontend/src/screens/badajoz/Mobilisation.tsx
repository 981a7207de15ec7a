import { Truck, Users } from "lucide-preact";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { say } from "../../i18n";
import { t } from "../../i18n/badajoz";
import type { Item, Pack, Text } from "../../scene";
import { entry, idsIn, itemsOf } from "../../scene/regions/entries";
import { mobilise, nextChoices, type Mobilisation as Sent } from "../../scene/regions/mobilisation";
import { Banner, Card, Cite, Row, Rows, Tile, Toggle } from "../../ui";
import { Items, linkFor, ResultScreen } from "../../ui/Result";
import { crewInWords, type ViewProps } from "./words";

export function Question({ scene, pack, asked }: ViewProps & { asked: Item }): VNode {
  return (
    <section class="stack tight">
      <h2>{say(asked.facts?.ask as Text)}</h2>
      <div class="tiles badajoz-answers">
        {nextChoices(pack, asked.id).map(({ id, text, detail }) => (
          <Tile key={id} href={linkFor(scene, "badajoz", id)} title={say(text)}>
            <span class="muted small">{say(detail)}</span>
          </Tile>
        ))}
      </div>
    </section>
  );
}

const listed = (items: Item[], joint = ", "): string => items.map(({ text }) => say(text)).join(joint);

function Train({ pack, sent }: { pack: Pack; sent: Sent }): VNode {
  const { mobilisations, substitutions } = pack.lists;
  return (
    <Card title={say(mobilisations?.title)} icon={Truck}>
      <Rows>
        {sent.train.map(({ vehicle, substitutes }, place) => (
          <Row key={place} title={`${place + 1}. ${say(vehicle.text)}`}>
            {substitutes.length > 0 && <span>{t("or", { vehicles: listed(substitutes, " / ") })}</span>}
          </Row>
        ))}
      </Rows>
      {(["alert", "optional", "support"] as const).map(
        (part) =>
          sent[part].length > 0 && (
            <p key={part}>
              <strong>{t(part)}:</strong> {listed(sent[part])}
            </p>
          ),
      )}
      <details>
        <summary>{say(substitutions?.title)}</summary>
        <Items items={itemsOf(pack, "substitutions")} />
      </details>
      <Cite pack={pack} rule={mobilisations} item={sent.level} />
    </Card>
  );
}

export function Mobilisation({ scene, pack, type, back }: ViewProps & { type: Item; back: string }): VNode {
  const logged = scene.ledger?.decision("mobilisation.set")?.data;
  const [holding, setHolding] = useState<readonly string[]>(
    logged?.code === type.id ? logged.conditions : [],
  );
  const sent = mobilise(pack, type, holding);
  const { level, pairs, mri, mrm } = sent;
  const data = {
    code: type.id,
    mobilisation: level.text.es,
    pairs,
    mri,
    mrm,
    conditions: [...holding].sort(),
  };
  const conditions = idsIn(type, "mrm_if");
  return (
    <ResultScreen
      title={type.id}
      subtitle={say(type.text)}
      {...{ scene, back }}
      result={{ kind: "mobilisation.set", data }}
      opens={type.group === "2.1" ? "traffic" : "other"}
    >
      <div class="columns">
        <div class="stack">
          <Banner solid icon={Users} title={say(level.text)}>
            <span class="badajoz-large">{crewInWords(sent)}</span> {say(level.detail)}
          </Banner>
          {conditions.length > 0 && (
            <Card title={t("mrmIf")}>
              {conditions.map((id) => (
                <Toggle
                  key={id}
                  label={say(entry(pack, "mrm_conditions", id).text)}
                  checked={holding.includes(id)}
                  onChange={(holds) =>
                    setHolding(holds ? [...holding, id] : holding.filter((each) => each !== id))
                  }
                />
              ))}
            </Card>
          )}
          <Card>
            <p>{say(type.detail)}</p>
            <ul>
              <li>{t(type.facts?.shift_leader ? "shiftLeader" : "shiftLeaderUnless")}</li>
              {sent.remarks.map((remark) => (
                <li key={remark.es}>{say(remark)}</li>
              ))}
            </ul>
            <p class="muted small">{t("commanders")}</p>
            <Cite pack={pack} rule={pack.lists.incident_types} item={type} />
          </Card>
        </div>
        {sent.train.length > 0 && <Train pack={pack} sent={sent} />}
      </div>
    </ResultScreen>
  );
}
