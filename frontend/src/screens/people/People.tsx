/** Who is at the scene, and who is in the hot zone and for how long. */
import { Flame, LogIn, LogOut, Users } from "lucide-preact";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { SceneProps } from "../../app/feature";
import { t } from "../../i18n/people";
import { duration } from "../../i18n/time";
import { me } from "../../log";
import { listOf } from "../../scene";
import { dueForRelief, type Person, peopleOf, type Whereabouts } from "../../scene/people";
import { act, Badge, Button, Card, Choice, Cite, Screen, useNow } from "../../ui";
import { Row, Rows } from "../../ui/Rows";
import { CheckIn } from "./CheckIn";
import { useSteadyRows } from "./useSteadyRows";
import { detailOf, intervalsOf, isMe, PACK } from "./words";
import "./people.css";

const MOVES = {
  hot: [["exits", "scene"]],
  scene: [
    ["leaves", "left"],
    ["enters", "hot"],
  ],
  left: [["returns", "scene"]],
} as const;

function TimeInside({ ledger, person }: SceneProps & { person: Person }): VNode {
  const now = useNow();
  return (
    <span class="row">
      <span class="people-timer">{duration(now - (person.hotSince ?? now))}</span>
      {dueForRelief(ledger, now).includes(person) && (
        <Badge solid tone="warn">
          {t("reliefDue")}
        </Badge>
      )}
    </span>
  );
}

function PeopleRows({ people, ...scene }: SceneProps & { people: readonly Person[] }): VNode {
  const steadily = useSteadyRows();
  const buttons = ({ callSign, where: from }: Person) => (
    <span class="people-moves">
      {MOVES[from].map(([word, where]) => (
        <Button
          key={word}
          variant={where === "left" ? "quiet" : "secondary"}
          tone={where === "hot" ? "danger" : undefined}
          label={t("about", { what: t(word), who: callSign })}
          onClick={() => steadily(() => act(scene.incident, "person.checked", { person: callSign, where }))}
        >
          {t(word)}
        </Button>
      ))}
    </span>
  );
  return (
    <Rows>
      {people.map((person) => (
        <Row key={person.callSign} title={<bdi>{person.callSign}</bdi>} action={buttons(person)}>
          <span class="muted small">{detailOf(person)}</span>
          {person.where === "hot" && <TimeInside {...scene} person={person} />}
        </Row>
      ))}
    </Rows>
  );
}

export function PeopleScreen({ incident, ledger }: SceneProps): VNode {
  const scene = { incident, ledger };
  const [checkingIn, setCheckingIn] = useState(false);
  const at = (place: Whereabouts) => peopleOf(ledger).filter(({ where }) => where === place);
  const [hot, outside, gone] = [at("hot"), at("scene"), at("left")];
  const inside = hot.some(isMe);
  const move = () =>
    act(incident, "person.checked", { person: me.value?.call_sign, where: inside ? "scene" : "hot" });
  const actions = (
    <>
      <Button onClick={() => setCheckingIn(true)}>{t("checkIn")}</Button>
      {me.value?.role !== "dispatcher" && (
        <Button
          variant="primary"
          tone={inside ? "ok" : "danger"}
          icon={inside ? LogOut : LogIn}
          onClick={move}
        >
          {t(inside ? "iExit" : "iEnter")}
        </Button>
      )}
    </>
  );
  const count = (people: Person[]) => <span class="people-timer">{people.length}</span>;
  return (
    <Screen title={t("people")} action={actions}>
      <div class="columns">
        <div class="stack">
          <Card title={t("hotZone")} icon={Flame} tone="danger" aside={count(hot)}>
            {hot.length ? <PeopleRows {...scene} people={hot} /> : <p class="muted">{t("nobodyInside")}</p>}
          </Card>
        </div>
        <div class="stack">
          <Card title={t("onScene")} icon={Users} aside={count(outside)}>
            <PeopleRows {...scene} people={outside} />
          </Card>
          {gone.length > 0 && (
            <Card title={t("gone")} aside={count(gone)}>
              <PeopleRows {...scene} people={gone} />
            </Card>
          )}
          <Card>
            <Choice
              label={t("reliefAfter")}
              value={ledger.decision("people.relief_set")?.data.after_min}
              options={intervalsOf(ledger)}
              onChange={(after_min) => act(incident, "people.relief_set", { after_min })}
            />
            <Cite pack={ledger.rules[PACK]} rule={listOf(ledger.rules, PACK, "check_intervals")} />
          </Card>
        </div>
      </div>
      {checkingIn && <CheckIn {...scene} onClose={() => setCheckingIn(false)} />}
    </Screen>
  );
}
