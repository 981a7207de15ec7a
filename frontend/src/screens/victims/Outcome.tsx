import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { incidentHref } from "../../app/router";
import { say } from "../../i18n";
import { t as kit } from "../../i18n/kit";
import { t } from "../../i18n/victims";
import { planList } from "../../scene/accident";
import { act, Banner, Button, Card, Choice, Field, Sheet, Who } from "../../ui";
import type { VictimProps } from "../extrication/Assessment";
import { decideOnce, optionsOf, Source } from "../steps/parts";

const LONGEST_NAME = 200;

/** The medical commander is a doctor (§8.2.2), so those on the incident are offered with no typing. */
function Certify({ incident, ledger, victim, onClose }: VictimProps & { onClose: () => void }): VNode {
  const [typed, setTyped] = useState("");
  const doctors = ledger.entries.filter(
    ({ event }) => event.service === "medical" && event.role === "commander",
  );
  const certify = (doctor: string) => async () => {
    if (await act(incident, "victim.classified", { victim, severity: "fallecido", certified_by: doctor }))
      onClose();
  };
  const save = typed.trim() && (
    <Button variant="primary" onClick={certify(typed.trim())}>
      {kit("save")}
    </Button>
  );
  return (
    <Sheet title={t("certify")} onClose={onClose} action={save}>
      <p>{t("certifyBody")}</p>
      {[...new Set(doctors.map(({ event }) => event.call_sign))].map((doctor) => (
        <Button key={doctor} onClick={certify(doctor)}>
          {t("certifiedBy", { doctor })}
        </Button>
      ))}
      <Field label={t("otherDoctor")} value={typed} onInput={setTyped} maxLength={LONGEST_NAME} />
    </Sheet>
  );
}

function Classification(props: VictimProps): VNode {
  const { ledger, victim } = props;
  const [certifying, setCertifying] = useState(false);
  const severities = planList(ledger, "severities");
  const classified = ledger.decision("victim.classified", victim);
  const doctor = classified?.data.certified_by;
  const choose = (severity: string) =>
    severity === "fallecido"
      ? setCertifying(true)
      : decideOnce(props, "victim.classified", { victim, severity });
  return (
    <Card>
      <Choice
        label={say(severities.title)}
        options={optionsOf(severities.items)}
        value={classified?.data.severity}
        onChange={choose}
      />
      {doctor && <p>{t("certifiedBy", { doctor })}</p>}
      <span class="check-by">{classified && <Who event={classified.ruling.event} />}</span>
      <Source ledger={ledger} list="severities" />
      {certifying && <Certify {...props} onClose={() => setCertifying(false)} />}
    </Card>
  );
}

function Evacuation(props: VictimProps): VNode {
  const { ledger, victim } = props;
  const evacuated = ledger.decision("victim.evacuated", victim)?.data;
  const [typed, setTyped] = useState<string | null>(null);
  const destination = (typed ?? evacuated?.destination)?.trim() || null;
  const record = (means: string) => decideOnce(props, "victim.evacuated", { victim, means, destination });
  const used = new Set(ledger.decisions("victim.evacuated").flatMap(({ data }) => data.destination ?? []));
  return (
    <Card>
      <Choice
        label={t("means")}
        options={optionsOf(planList(ledger, "evacuation_means").items)}
        value={evacuated?.means}
        onChange={record}
      />
      <Field
        label={t("destination")}
        value={typed ?? destination ?? ""}
        onInput={setTyped}
        maxLength={LONGEST_NAME}
      />
      {!destination &&
        [...used].map((hospital) => (
          <Button key={hospital} onClick={() => setTyped(hospital)}>
            {hospital}
          </Button>
        ))}
      {evacuated && destination !== evacuated.destination && (
        <Button variant="primary" onClick={() => record(evacuated.means)}>
          {t("saveDestination")}
        </Button>
      )}
    </Card>
  );
}

export function Outcome(props: VictimProps): VNode {
  const dead = props.ledger.decision("victim.classified", props.victim)?.data.severity === "fallecido";
  const tasks = <Button href={incidentHref(props.incident, "final", "body")}>{t("bodyTasks")}</Button>;
  return (
    <div class="columns">
      <Classification {...props} />
      {dead ? <Banner tone="warn" title={t("doNotMove")} action={tasks} /> : <Evacuation {...props} />}
    </div>
  );
}
