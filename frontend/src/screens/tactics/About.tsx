import type { VNode } from "preact";
import { say } from "../../i18n";
import type { Pack } from "../../scene";
import { entry, type Tactic } from "../../scene/tactics/callouts";
import { Card, Cite } from "../../ui";

/** What a tactic covers, and what the document adds to it. */
export function About({ pack, tactic }: { pack: Pack; tactic: Tactic }): VNode {
  return (
    <Card>
      <p>{say(tactic.detail)}</p>
      {tactic.facts?.remarks?.map((id) => (
        <p key={id}>{say(entry(pack, "remarks", id).text)}</p>
      ))}
      <Cite pack={pack} rule={pack.lists.tactics} item={tactic} />
    </Card>
  );
}
