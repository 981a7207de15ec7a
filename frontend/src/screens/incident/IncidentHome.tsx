import { QrCode } from "lucide-preact";
import type { VNode } from "preact";
import { useErrorBoundary } from "preact/hooks";
import { GROUPS, type Group, type SceneProps, type Status, type Tool } from "../../app/feature";
import { headingOf } from "../../app/heading";
import { loaded } from "../../app/lazy";
import { tools } from "../../app/registry";
import { incidentHref } from "../../app/router";
import { Slot } from "../../app/Slot";
import { t as frame } from "../../i18n/frame";
import { t } from "../../i18n/incident";
import { type Ledger, summaryOf } from "../../scene";
import { runsAs } from "../../scene/summary";
import { Button, Screen, Tile } from "../../ui";
import { Closed } from "./Closed";

interface ToolTileProps extends SceneProps {
  tool: Tool;
  large: boolean;
}

function PlainTile({ tool, incident, large, status }: ToolTileProps & { status?: Status | null }): VNode {
  return (
    <Tile
      href={incidentHref(incident, tool.id)}
      title={tool.title()}
      icon={tool.icon}
      large={large}
      status={status}
    />
  );
}

function LiveTile(props: ToolTileProps): VNode {
  const statusOf = props.tool.status && loaded(props.tool.status);
  return <PlainTile {...props} status={statusOf?.(props.ledger, props.incident)} />;
}

/** A status line that fails must not take away the way into its tool. */
function ToolTile(props: ToolTileProps): VNode {
  const [error] = useErrorBoundary((caught) => console.error(caught));
  return error ? <PlainTile {...props} /> : <LiveTile {...props} />;
}

function toolsIn(group: Group, ledger: Ledger): Tool[] {
  const { type } = summaryOf(ledger);
  return tools.filter(
    (tool) =>
      (typeof tool.group === "string" ? tool.group : tool.group(ledger)) === group &&
      (!tool.types || !type || tool.types.some((each) => runsAs(ledger, each))) &&
      (tool.when?.(ledger) ?? true),
  );
}

function Section({ group, ...scene }: SceneProps & { group: Group }): VNode | null {
  const listed = toolsIn(group, scene.ledger);
  const main = group === "main";
  if (!listed.length) return null;
  return (
    <section class="stack tight">
      <h2 class={main ? "visually-hidden" : "eyebrow"}>{t(group)}</h2>
      <div class={main ? "tiles main" : "tiles compact"}>
        {listed.map((tool) => (
          <ToolTile key={tool.id} tool={tool} large={main} {...scene} />
        ))}
      </div>
    </section>
  );
}

export function IncidentHome(scene: SceneProps): VNode {
  const { title, place } = headingOf(scene.ledger);
  const invite = (
    <Button
      href={incidentHref(scene.incident, "invite")}
      icon={QrCode}
      label={frame("invite")}
      class="wide-label"
    >
      {frame("invite")}
    </Button>
  );
  return (
    <Screen title={title} subtitle={place} aside={invite}>
      <Closed {...scene} />
      <Slot name="incident.top" props={scene} />
      {GROUPS.map((group) => (
        <Section key={group} group={group} {...scene} />
      ))}
    </Screen>
  );
}
