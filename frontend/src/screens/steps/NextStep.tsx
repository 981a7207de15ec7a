import { ArrowRight, Check, Hourglass, MapPin } from "lucide-preact";
import type { VNode } from "preact";
import type { SceneProps } from "../../app/feature";
import { incidentHref } from "../../app/router";
import { say } from "../../i18n";
import { t } from "../../i18n/phases";
import { me } from "../../log";
import type { Text } from "../../scene";
import { CREWS, isNeeded, isSent, planList } from "../../scene/accident";
import { phaseOf, presence } from "../../scene/phase";
import { agendaOf, type Step } from "../../scene/steps";
import { Button, Card } from "../../ui";
import { serviceName } from "./parts";
import { tap, tapLabel } from "./taps";

function stepHref(incident: string, { screen, victim }: Step): string | undefined {
  const [tool, ...path] = screen ?? [];
  return tool && incidentHref(incident, tool, ...(victim ? [victim] : []), ...path);
}

function stepText({ ledger }: SceneProps, { item, victim }: Step): string {
  const text = say((item.facts?.step as Text | undefined) ?? item.text);
  return victim ? `${text} · ${ledger.label(victim)}` : text;
}

function Progress({ ledger }: SceneProps): VNode {
  const phases = planList(ledger, "phases").items.filter(({ id }) => id !== "closed");
  const reached = phases.findIndex(({ id }) => id === phaseOf(ledger));
  return (
    <div class="steps-progress">
      <strong>{say(phases[reached]?.text)}</strong>
      <span aria-hidden="true">
        {phases.map(({ id }, place) => (
          <i key={id} data-reached={place <= reached} />
        ))}
      </span>
    </div>
  );
}

const STAGES = ["on_scene", "sent", "unsent", "left"] as const;

function Services({ ledger }: SceneProps): VNode {
  const needed = CREWS.filter((service) => isNeeded(ledger, service));
  const stageOf = (service: string) =>
    presence(ledger).get(service) ?? (isSent(ledger, service) ? "sent" : "unsent");
  return (
    <ul class="plain small">
      {STAGES.map((stage) => {
        const names = needed.filter((service) => stageOf(service) === stage).map(serviceName);
        return (
          names.length > 0 && (
            <li key={stage}>
              {names.join(", ")}: <strong>{t(`stage.${stage}`)}</strong>
            </li>
          )
        );
      })}
    </ul>
  );
}

function Waiting({ step, ...scene }: SceneProps & { step: Step }): VNode {
  const href = stepHref(scene.incident, step);
  const Tag = href ? "a" : "div";
  return (
    <Tag class="steps-wait" {...(href ? { href } : {})}>
      <Hourglass aria-hidden="true" />
      <span>
        <strong>
          {t(step.commander ? "waitingForCommander" : "waitingFor", {
            service: step.by.map(serviceName).join(" / "),
          })}
        </strong>{" "}
        {stepText(scene, step)}
      </span>
    </Tag>
  );
}

/** On the incident's home: the phase, this service's next step, and what it waits for. */
export function NextStep(scene: SceneProps): VNode | null {
  const { incident, ledger } = scene;
  if (!me.value) return null;
  const { service, role } = me.value;
  const { ready, waiting } = agendaOf(ledger, me.value);
  const [next, later] = ready;
  const stage = presence(ledger).get(service);
  const desk = role === "dispatcher";
  const mayArrive = !desk && stage !== "on_scene" && next?.tap !== "arrive";
  const covered = next?.cover && !next.by.includes(service) ? next.by[0] : undefined;
  const nextTap = next?.tap;
  return (
    <Card class="steps" tone={next?.urgent ? "danger" : undefined}>
      <Progress {...scene} />
      <div class="columns">
        <section class="stack tight" aria-label={t("next")}>
          <h2 class="eyebrow">{covered ? t("covering", { service: serviceName(covered) }) : t("next")}</h2>
          {next ? (
            <Button
              variant="primary"
              tone={next.urgent ? "danger" : undefined}
              icon={nextTap ? Check : ArrowRight}
              href={stepHref(incident, next)}
              onClick={nextTap && (() => tap(scene, nextTap))}
            >
              {nextTap ? tapLabel(ledger, nextTap) : stepText(scene, next)}
            </Button>
          ) : (
            <p>{t(stage === "left" && !desk ? "gone" : "nothing")}</p>
          )}
          {mayArrive ? (
            <Button icon={MapPin} onClick={() => tap(scene, "arrive")}>
              {t("tap.arrive")}
            </Button>
          ) : (
            later?.screen && (
              <Button variant="quiet" href={stepHref(incident, later)}>
                {t("later", { step: stepText(scene, later) })}
              </Button>
            )
          )}
        </section>
        <div class="stack tight">
          {waiting.map((step) => (
            <Waiting key={step.item.id} step={step} {...scene} />
          ))}
          <Services {...scene} />
        </div>
      </div>
    </Card>
  );
}
