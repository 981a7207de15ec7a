import { GraduationCap } from "lucide-preact";
import type { VNode } from "preact";
import { titleOf, typeOf } from "../../app/incidentTypes";
import { incidentHref } from "../../app/router";
import { t } from "../../i18n/home";
import { t as kit } from "../../i18n/kit";
import { dayAndClock, elapsed, span } from "../../i18n/time";
import type { IncidentSummary } from "../../log";
import { Badge } from "../../ui/Badge";
import { Tile } from "../../ui/Tile";
import { useNow } from "../../ui/useNow";

export function DrillBadge(): VNode {
  return (
    <Badge tone="drill" icon={GraduationCap} solid>
      {kit("drill")}
    </Badge>
  );
}

function Opened({ at, closed }: { at: string; closed: boolean }): VNode {
  const now = useNow();
  return (
    <span class="muted small">
      {dayAndClock(at, now)}
      {!closed && ` · ${t("ago", { span: span(elapsed(at, now)) })}`}
    </span>
  );
}

export function IncidentTile({ incident }: { incident: IncidentSummary }): VNode {
  const { id, place, drill, closed, opened_at, last_seq } = incident;
  const { icon } = typeOf(incident.type);
  const title = titleOf(incident.type, incident.tactic);
  return (
    <Tile
      href={incidentHref(id)}
      title={place || title}
      icon={icon}
      large={!closed}
      status={place ? { text: title } : null}
    >
      <span class="row">
        {drill && <DrillBadge />}
        {!last_seq && <Badge tone="warn">{t("onlyHere")}</Badge>}
        {opened_at && <Opened at={opened_at} closed={closed} />}
      </span>
    </Tile>
  );
}
