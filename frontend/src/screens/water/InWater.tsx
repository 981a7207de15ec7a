import { AlarmClock, LogOut, Megaphone, UserPlus, WavesArrowDown } from "lucide-preact";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { SceneProps } from "../../app/feature";
import { incidentHref } from "../../app/router";
import { Slot } from "../../app/Slot";
import { say } from "../../i18n";
import { duration } from "../../i18n/time";
import { t } from "../../i18n/water";
import { t as tiles } from "../../i18n/water-tiles";
import { sameCallSign } from "../../scene";
import { isOverdue, lacking, type Person, personOf, type Swim, swimsOf, teamOf } from "../../scene/water";
import { act, Badge, Banner, Button, Card, Choice, Screen, Sheet, Tile, useNow, Who } from "../../ui";
import { leaveWater } from "./Alarms";
import { HelicopterCountdown } from "./Backup";
import { clearance } from "./status";
import "./water.css";

const LIMITS = [1, 2, 3, 5, 8, 10, 15, 20, 25, 30, 45, 60];

function Timer({ swim }: { swim: Swim }): VNode {
  const now = useNow();
  return (
    <div class="row spread">
      <time class="figure water-timer">{duration(now - swim.since)}</time>
      {isOverdue(swim, now) ? (
        <Badge solid tone="danger">
          {t("overdue")}
        </Badge>
      ) : (
        swim.limitMinutes && <Badge>{t("alarmAt", { n: swim.limitMinutes })}</Badge>
      )}
    </div>
  );
}

/** One button takes a person in and out, so that a bounce cannot do both. */
function PersonCard({ person, swim, ...scene }: SceneProps & { person: Person; swim?: Swim }): VNode {
  const { incident, ledger } = scene;
  const { name } = person;
  const lacks = lacking(ledger, name);
  const enter = () => act(incident, "water.entered", { swimmer: name, lacking: lacks });
  const { text, tone } = clearance(person, ledger);
  return (
    <Card
      title={name}
      tone={swim && (swim.unready || person.failed.length ? "danger" : "info")}
      aside={<Badge>{swim ? say(person.role?.text) || tiles("operation") : t("onBank")}</Badge>}
    >
      {swim && <Timer swim={swim} />}
      {swim?.unready && <Banner tone="danger" title={t("enteredUnready", { name })} />}
      {(!swim || person.failed.length > 0) && <Badge tone={tone}>{text}</Badge>}
      {!swim && lacks.length > 0 && (
        <p class="small">{t("lacks", { what: lacks.map((lack) => t(`lacks.${lack}`)).join(", ") })}</p>
      )}
      <Button
        variant={swim || !lacks.length ? "primary" : "secondary"}
        tone={swim ? "ok" : lacks.length ? "danger" : "info"}
        icon={swim ? LogOut : WavesArrowDown}
        onClick={swim ? () => leaveWater({ ...scene, swim }) : enter}
      >
        {t(swim ? "leaves" : lacks.length ? "entersAnyway" : "enters", { name })}
      </Button>
    </Card>
  );
}

function Limit({ incident, ledger, onClose }: SceneProps & { onClose: () => void }): VNode {
  const limit = ledger.decision("water.limit_set", null);
  const set = (minutes: number) => {
    onClose();
    return act(incident, "water.limit_set", { minutes });
  };
  return (
    <Sheet title={t("setLimit")} onClose={onClose}>
      <div class="water-limit">
        <Choice
          label={t("limit")}
          options={LIMITS.map((value) => ({ value, label: String(value) }))}
          value={limit?.data.minutes}
          onChange={set}
        />
      </div>
      <p class="muted">{t("limitBy")}</p>
      {limit && <Who event={limit.ruling.event} />}
    </Sheet>
  );
}

export function InWaterScreen({ incident, ledger }: SceneProps): VNode {
  const scene = { incident, ledger };
  const swims = new Map(swimsOf(ledger).map((swim) => [sameCallSign(swim.name), swim]));
  const team = teamOf(ledger).toSorted((a, b) => Number(b.swims) - Number(a.swims));
  // Taking someone off the team must not hide that they are still in the water.
  const strays = [...swims].filter(([key]) => !team.some(({ name }) => sameCallSign(name) === key));
  const people = [...strays.map(([, { name }]) => personOf(ledger, name)), ...team];
  const [setting, setSetting] = useState(false);
  const limit = ledger.decision("water.limit_set", null)?.data.minutes;
  const action = (
    <>
      <Button icon={Megaphone} label={tiles("whistle")} href={incidentHref(incident, "whistle")} />
      <Button variant={limit ? "secondary" : "primary"} icon={AlarmClock} onClick={() => setSetting(true)}>
        {limit ? t("limitIs", { n: limit }) : t("setLimit")}
      </Button>
    </>
  );
  return (
    <Screen
      title={tiles("operation")}
      subtitle={swims.size ? t("inWater", { n: swims.size }) : t("nobodyIn")}
      action={action}
    >
      {!limit && <Banner tone="warn" title={t("noLimit")} />}
      <Slot name="weather" props={{ incident, ledger }} />
      {!people.length && <Tile icon={UserPlus} title={t("noTeam")} href={incidentHref(incident, "efi")} />}
      <div class="water-people">
        {people.map((person) => (
          <PersonCard
            key={person.name}
            {...scene}
            person={person}
            swim={swims.get(sameCallSign(person.name))}
          />
        ))}
      </div>
      {setting && <Limit {...scene} onClose={() => setSetting(false)} />}
      <HelicopterCountdown ledger={ledger} />
    </Screen>
  );
}
