import { Check, ListChecks } from "lucide-preact";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { SceneProps } from "../../app/feature";
import { t } from "../../i18n/people";
import { duration } from "../../i18n/time";
import { me, record } from "../../log";
import { listOf, sameCallSign } from "../../scene";
import { peopleOf, type RollCall, rollCallOf } from "../../scene/people";
import { act, Badge, Banner, Button, Card, Choice, Cite, Screen, saving, useNow, Who } from "../../ui";
import { Row, Rows } from "../../ui/Rows";
import { useSteadyRows } from "./useSteadyRows";
import { detailOf, intervalsOf, namesOf, PACK } from "./words";

export const answer = (
  incident: string,
  call: RollCall,
  person = me.value?.call_sign,
): ReturnType<typeof act> =>
  act(incident, "rollcall.answered", { rollcall: call.started.id, round: call.round, person });

/** Whoever calls the roll has answered it by doing so. */
export async function startRollCall(incident: string, every_min?: number | null): Promise<void> {
  const started = await act(incident, "rollcall.started", { every_min: every_min || undefined });
  const caller = me.value;
  if (started && caller && caller.role !== "dispatcher")
    await saving(() =>
      record(incident, "rollcall.answered", { rollcall: started.id, person: caller.call_sign }),
    );
}

function Start({ incident, ledger }: SceneProps): VNode {
  const [every, setEvery] = useState(0);
  const unfound = ledger.of("rollcall.ended").at(-1)?.data.missing ?? [];
  const action = (
    <Button variant="primary" icon={ListChecks} onClick={() => startRollCall(incident, every)}>
      {t("start")}
    </Button>
  );
  const present = peopleOf(ledger).filter(({ where }) => where !== "left");
  return (
    <Screen title={t("rollCall")} width="narrow" action={action}>
      {unfound.length > 0 && <Banner tone="danger" title={t("endedMissing", { who: unfound.join(", ") })} />}
      <Card title={t("willCall", { n: present.length })}>
        <p>{namesOf(present)}</p>
        <Choice
          label={t("repeat")}
          value={every}
          options={[{ value: 0, label: t("once") }, ...intervalsOf(ledger)]}
          onChange={setEvery}
        />
        <Cite pack={ledger.rules[PACK]} rule={listOf(ledger.rules, PACK, "check_intervals")} />
      </Card>
    </Screen>
  );
}

function Running({ incident, call, now }: { incident: string; call: RollCall; now: number }): VNode {
  const steadily = useSteadyRows();
  const { started, round, roundStart, nextRound, missing, safe } = call;
  const timing = [
    t("round", { round, time: duration(now - roundStart) }),
    nextRound && t("nextRound", { time: duration(nextRound - now) }),
  ];
  const end = () =>
    act(incident, "rollcall.ended", { rollcall: started.id, missing: missing.map((p) => p.callSign) });
  const actions = (
    <>
      <Button onClick={() => startRollCall(incident, started.data.every_min)}>{t("again")}</Button>
      <Button variant={missing.length ? "secondary" : "primary"} onClick={end}>
        {t("end")}
      </Button>
    </>
  );
  const vouch = (who: string) => (
    <Button
      icon={Check}
      label={t("about", { what: t("isSafe"), who })}
      onClick={() => steadily(() => answer(incident, call, who))}
    >
      {t("isSafe")}
    </Button>
  );
  return (
    <Screen title={t("rollCall")} subtitle={timing.filter(Boolean).join(" · ")} action={actions}>
      <Banner
        solid
        tone={missing.length ? "danger" : "ok"}
        title={missing.length ? t("missingCount", { n: missing.length }) : t("allSafe")}
      />
      <div class="columns">
        {missing.length > 0 && (
          <Card title={t("missing")} tone="danger">
            <Rows>
              {missing.map((person) => (
                <Row
                  key={person.callSign}
                  title={<bdi>{person.callSign}</bdi>}
                  action={vouch(person.callSign)}
                >
                  <span class="muted small">{detailOf(person)}</span>
                  {person.where === "hot" && <Badge tone="danger">{t("hotZone")}</Badge>}
                </Row>
              ))}
            </Rows>
          </Card>
        )}
        <Card title={t("answered")}>
          <Rows>
            {safe.map(({ person, answer: { event } }) => (
              <Row key={person.callSign} title={<bdi>{person.callSign}</bdi>}>
                <Who event={event} />
                {sameCallSign(event.call_sign) !== sameCallSign(person.callSign) && (
                  <span class="muted small">{t("vouched")}</span>
                )}
              </Row>
            ))}
          </Rows>
        </Card>
      </div>
    </Screen>
  );
}

export function RollCallScreen({ incident, ledger }: SceneProps): VNode {
  const now = useNow();
  const call = rollCallOf(ledger, now);
  return call ? <Running {...{ incident, call, now }} /> : <Start {...{ incident, ledger }} />;
}
