import { Handshake, RadioTower } from "lucide-preact";
import type { VNode } from "preact";
import type { SceneProps } from "../../app/feature";
import { t } from "../../i18n/arrival";
import { me } from "../../log";
import { toBrief } from "../../scene/accident";
import { act, Banner, Button, Card, Choice, Who } from "../../ui";
import { Questions } from "../call/Question";
import { Source, serviceName, wordsFor } from "../steps/parts";
import { methaneReport, planReport } from "./readOut";

export type Form = "plan" | "methane";

const ON_SCENE = ["trapped", "victims", "vehicles", "accident", "direction", "obstruction", "major"];

function HandOver({ incident, ledger, service }: SceneProps & { service: string }): VNode {
  const name = serviceName(service);
  const brief = (
    <Button icon={Handshake} onClick={() => act(incident, "service.briefed", { service })}>
      {t("handedOver", { service: name })}
    </Button>
  );
  const commander = wordsFor(ledger, "scene_commanders", service);
  return (
    <Banner title={t("handOver", { service: name })} action={brief}>
      {t("handOverBody")} {commander !== service && `${commander}.`}
    </Banner>
  );
}

export function SendReport({ incident, form }: SceneProps & { form: Form }): VNode {
  return (
    <Button variant="primary" icon={RadioTower} onClick={() => act(incident, "arrival.reported", { form })}>
      {t("transmitted")}
    </Button>
  );
}

export function Report({
  form,
  onForm,
  ...scene
}: SceneProps & { form: Form; onForm: (form: Form) => void }): VNode {
  const { ledger } = scene;
  const last = ledger.of("arrival.reported").at(-1);
  const forms = [
    { value: "plan" as const, label: t("planForm") },
    { value: "methane" as const, label: "M/ETHANE" },
  ];
  return (
    <>
      {toBrief(ledger, me.value?.service ?? "").map((service) => (
        <HandOver key={service} service={service} {...scene} />
      ))}
      <div class="columns">
        <Card>
          <Choice label={t("form")} hideLabel options={forms} value={form} onChange={onForm} />
          <dl class="arrival-report">
            {(form === "plan" ? planReport : methaneReport)(ledger).map(([name, text]) => (
              <div key={name}>
                <dt class="eyebrow">{name}</dt>
                <dd>{text}</dd>
              </div>
            ))}
          </dl>
          {last && (
            <p>
              {t("lastSent")} <Who event={last.event} />
            </p>
          )}
          <Source ledger={ledger} list={form === "plan" ? "arrival_tasks" : "methane"} />
        </Card>
        <Card title={t("correct")}>
          <Questions only={ON_SCENE} {...scene} />
        </Card>
      </div>
    </>
  );
}
