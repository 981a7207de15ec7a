import "./conflicts.css";
import { Check, CircleCheck, GitFork } from "lucide-preact";
import type { VNode } from "preact";
import { isCommander } from "../../app/access";
import type { SceneProps } from "../../app/feature";
import { incidentHref } from "../../app/router";
import { entryInWords } from "../../app/words";
import { t } from "../../i18n/conflicts";
import { t as frame } from "../../i18n/frame";
import { t as kit } from "../../i18n/kit";
import { type AnyDecision, type AnyEntry, holds, isKind } from "../../scene";
import { act, Badge, Button, Card, Empty, Screen, Who } from "../../ui";

interface ConflictProps extends SceneProps {
  conflict: AnyDecision;
}

/** The larger radius of each, say: it rules although nobody chose it. Null when an entry says just that. */
function blendOf({ ruling, data }: AnyDecision): AnyEntry | null {
  return Object.keys(data).some((name) => data[name] !== ruling.data[name]) ? { ...ruling, data } : null;
}

function Side({
  conflict,
  entry,
  rules,
  ...scene
}: ConflictProps & { entry: AnyEntry; rules: boolean }): VNode {
  const { spec, event, data } = entry;
  const what = entryInWords(entry, scene);
  const barred = !!spec?.lifts && holds(spec.lifts, data) && !isCommander();
  // The event's own data goes underneath, so that fields of a newer version are not dropped.
  const keep = () =>
    act(
      scene.incident,
      entry.kind,
      { ...(event.data as object), ...data },
      {
        replaces: conflict.current.map(({ id }) => id),
        text: t("settled", { what }),
      },
    );
  return (
    <li class="conflict-side stack tight" data-rules={rules || undefined}>
      <strong>{what}</strong>
      {conflict.current.includes(entry) ? (
        <div class="row">
          <Who event={event} />
          <span class="muted small">
            {kit(`service.${event.service}`)} · {kit(`role.${event.role}`)}
          </span>
        </div>
      ) : (
        <span class="muted small">{t("blend")}</span>
      )}
      {rules && <Badge tone="warn">{t(spec?.cautious ? "cautious" : "latest")}</Badge>}
      {barred && <p class="muted small">{t("commanderOnly")}</p>}
      {/* Keeping a pass would put its checker's name to a check that nobody made again. */}
      {isKind(entry, "efi.checked") && data.result !== "fail" ? (
        <Button tone="info" href={incidentHref(scene.incident, "efi", "check", entry.data.swimmer)}>
          {t("checkAgain")}
        </Button>
      ) : (
        <Button tone="info" icon={Check} label={t("keepThis", { what })} disabled={barred} onClick={keep}>
          {t("keep")}
        </Button>
      )}
    </li>
  );
}

function Conflict(props: ConflictProps): VNode {
  const { current, ruling } = props.conflict;
  const blend = blendOf(props.conflict);
  return (
    <Card title={t("which")} icon={GitFork} tone="warn">
      <ul class="conflict-sides plain">
        {current.map((entry) => (
          <Side key={entry.id} {...props} entry={entry} rules={!blend && entry === ruling} />
        ))}
        {blend && <Side {...props} entry={blend} rules />}
      </ul>
    </Card>
  );
}

export function Conflicts({ incident, ledger }: SceneProps): VNode {
  const { conflicts } = ledger;
  const back = (
    <Button variant="primary" href={incidentHref(incident)}>
      {t("back")}
    </Button>
  );
  return (
    <Screen title={frame("conflicts")} action={!conflicts.length && back}>
      {conflicts.length ? <p>{t("why")}</p> : <Empty icon={CircleCheck}>{t("none")}</Empty>}
      {conflicts.map((conflict) => (
        <Conflict key={conflict.current[0]?.id} incident={incident} ledger={ledger} conflict={conflict} />
      ))}
    </Screen>
  );
}
