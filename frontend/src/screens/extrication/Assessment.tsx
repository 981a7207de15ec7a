import type { VNode } from "preact";
import type { SceneProps } from "../../app/feature";
import { say } from "../../i18n";
import { t } from "../../i18n/extrication";
import { itemOf, type KindData, type Listing, listOf } from "../../scene";
import { act, Card, Choice, Cite, type Option } from "../../ui";

export type VictimProps = SceneProps & { victim: string };

function optionsOf<V>({ items }: Listing): Option<V>[] {
  return items.map(({ id, text, detail }) => ({ value: id as V, label: say(text), detail: say(detail) }));
}

/** What decides the plan: the victim's condition and surroundings, and how they are trapped. */
export function Assessment({ incident, ledger, victim }: VictimProps): VNode {
  const entrapment = listOf(ledger.rules, "valencia", "entrapment");
  const level = ledger.decision("victim.trapped", victim)?.data.level;
  return (
    <Card class="plan-assessment">
      <Choice<KindData<"victim.assessed">["condition"]>
        label={t("condition")}
        layout="grid"
        options={optionsOf(listOf(ledger.rules, "valencia", "conditions"))}
        value={ledger.decision("victim.assessed", victim)?.data.condition}
        onChange={(condition) => act(incident, "victim.assessed", { victim, condition })}
      />
      <Choice
        label={t("surroundings")}
        layout="grid"
        options={[
          { value: false, label: t("noDanger") },
          { value: true, label: t("danger"), detail: t("dangerDetail"), tone: "danger" },
        ]}
        value={ledger.decision("victim.endangered", victim)?.data.danger}
        onChange={(danger) => act(incident, "victim.endangered", { victim, danger })}
      />
      <Choice<KindData<"victim.trapped">["level"]>
        label={t("entrapment")}
        layout="grid"
        options={optionsOf(entrapment)}
        value={level}
        onChange={(level) => act(incident, "victim.trapped", { victim, level })}
      />
      <Cite pack={ledger.rules.valencia} rule={entrapment} item={level && itemOf(entrapment, level)} />
    </Card>
  );
}
