import { CheckCheck, Flame } from "lucide-preact";
import type { VNode } from "preact";
import type { SceneProps } from "../../app/feature";
import { incidentHref } from "../../app/router";
import { say } from "../../i18n";
import { t } from "../../i18n/arrival";
import { accidentFacts, hazardStatus, planList } from "../../scene/accident";
import { act, Button, Card, Choice } from "../../ui";
import { decideOnce, Source } from "../steps/parts";

const TONES = { present: "danger", controlled: "warn", absent: "ok" } as const;
const STATUSES = ["present", "controlled", "absent"] as const;

export function Hazards(scene: SceneProps): VNode {
  const { incident, ledger } = scene;
  const options = STATUSES.map((value) => ({ value, label: t(value), tone: TONES[value] }));
  return (
    <Card>
      <div class="columns">
        {planList(ledger, "scene_hazards").items.map(({ id, text, detail, facts }) => (
          <div key={id} class="stack tight steps-tight">
            <Choice
              label={say(text)}
              options={options}
              value={hazardStatus(ledger, id)}
              onChange={(status) => decideOnce(scene, "hazard.marked", { hazard: id, status })}
            />
            {detail && <p class="muted small">{say(detail)}</p>}
            {facts?.screen === "panel" && hazardStatus(ledger, id) === "present" && (
              <Button icon={Flame} href={incidentHref(incident, "panel")}>
                {t("readPanel")}
              </Button>
            )}
          </div>
        ))}
      </div>
      <Source ledger={ledger} list="scene_hazards" />
    </Card>
  );
}

/** Marks as absent whatever is unmarked, except dangerous goods that someone has reported. */
export function restAbsent({ incident, ledger }: SceneProps): VNode | undefined {
  const rest = planList(ledger, "scene_hazards").items.filter(
    ({ id }) => !hazardStatus(ledger, id) && accidentFacts(ledger)[id] !== true,
  );
  async function mark(): Promise<void> {
    for (const { id } of rest) {
      // Replacing nothing, so that another's "present" that arrives meanwhile still rules.
      const options = { quiet: true, replaces: [] };
      if (!(await act(incident, "hazard.marked", { hazard: id, status: "absent" }, options))) return;
    }
  }
  if (!rest.length) return undefined;
  return (
    <Button variant="primary" icon={CheckCheck} onClick={mark}>
      {t("restAbsent")}
    </Button>
  );
}
