import type { VNode } from "preact";
import { t } from "../../i18n/victims";
import type { Item, Ledger } from "../../scene";
import { inGroup, planList } from "../../scene/accident";
import { Card, Checklist } from "../../ui";
import type { VictimProps } from "../extrication/Assessment";
import { Source, Task } from "../steps/parts";
import { surveyInWords } from "../victims/words";

/** Our own drawing: the plan says who holds what, not on which side. */
const SPOTS: Record<string, [x: number, y: number]> = {
  head: [28, 80],
  body_1: [125, 26],
  body_2: [160, 134],
  body_3: [205, 26],
  board: [292, 80],
};

const positionsOf = (ledger: Ledger): Item[] => inGroup(planList(ledger, "extraction_checks"), "position");

export const openPositions = (ledger: Ledger, victim: string): Item[] =>
  positionsOf(ledger).filter(
    ({ id }) => ledger.decision("extraction.checked", victim, id)?.data.result !== "pass",
  );

function Drawing({ ledger, victim }: VictimProps): VNode {
  const open = openPositions(ledger, victim);
  return (
    <svg class="extraction-drawing" viewBox="0 0 320 160" role="img" aria-label={t("drawing")}>
      <rect x="58" y="54" width="204" height="52" rx="18" />
      <path d="M84 80h.1" stroke-width="28" />
      <path d="M116 80h44" stroke-width="30" />
      <path d="M164 72h80M164 88h80" stroke-width="13" />
      {positionsOf(ledger).map((item, place) => {
        const spot = SPOTS[item.id];
        return (
          spot && (
            <g key={item.id} transform={`translate(${spot.join()})`} data-taken={!open.includes(item)}>
              <circle r="21" />
              <text dy="7">{place + 1}</text>
            </g>
          )
        );
      })}
    </svg>
  );
}

export function Positions(props: VictimProps): VNode {
  const { ledger, victim } = props;
  return (
    <div class="columns">
      <Card title={t("fivePositions")}>
        <Drawing {...props} />
        <p>{surveyInWords(ledger, victim).join(" · ")}</p>
        <Source ledger={ledger} list="extraction_checks" />
      </Card>
      <Checklist>
        {positionsOf(ledger).map((task, place) => (
          <Task
            key={task.id}
            kind="extraction.checked"
            task={task}
            remark={t("position", { n: place + 1 })}
            doneLabel={t("taken")}
            {...props}
          />
        ))}
      </Checklist>
    </div>
  );
}
