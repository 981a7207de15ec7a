import { Megaphone } from "lucide-preact";
import type { VNode } from "preact";
import { say } from "../../i18n";
import { t } from "../../i18n/victims";
import { inGroup, planList } from "../../scene/accident";
import { act, Banner, Button, Card, Checklist, Who } from "../../ui";
import type { VictimProps } from "../extrication/Assessment";
import { Source, Task, wordsFor } from "../steps/parts";

function LastWarning({ ledger, victim }: VictimProps): VNode | null {
  const warning = ledger.of("cut.warned").findLast(({ data }) => ledger.victim(data.victim) === victim);
  if (!warning) return null;
  const heard = ledger.of("cut.heard").find(({ data }) => data.warning === warning.id);
  return (
    <Banner tone={heard ? "ok" : "warn"} title={wordsFor(ledger, "tool_operations", warning.data.operation)}>
      {heard ? t("heardBy") : t("unheard")} <Who event={(heard ?? warning).event} />
    </Banner>
  );
}

export function Cutting(props: VictimProps): VNode {
  const { incident, ledger, victim } = props;
  const operations = planList(ledger, "tool_operations");
  return (
    <div class="columns">
      <Card title={say(operations.title)}>
        <div class="extraction-operations">
          {operations.items.map(({ id, text }) => (
            <Button
              key={id}
              icon={Megaphone}
              onClick={() => act(incident, "cut.warned", { victim, operation: id }, { quiet: true })}
            >
              {say(text)}
            </Button>
          ))}
        </div>
        <LastWarning {...props} />
        <Source ledger={ledger} list="tool_operations" />
      </Card>
      <Checklist>
        {inGroup(planList(ledger, "extraction_checks"), "prepare").map((task) => (
          <Task key={task.id} kind="extraction.checked" task={task} {...props} />
        ))}
      </Checklist>
    </div>
  );
}
