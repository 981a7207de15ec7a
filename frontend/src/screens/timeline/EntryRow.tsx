import "./timeline.css";
import { Ban, GitFork, Pencil, Stethoscope } from "lucide-preact";
import type { VNode } from "preact";
import type { SceneProps } from "../../app/feature";
import { entryInWords } from "../../app/words";
import { lang } from "../../i18n";
import { t as kit } from "../../i18n/kit";
import { clock } from "../../i18n/time";
import { t } from "../../i18n/timeline";
import type { AnyEntry } from "../../scene";
import { isClinical, ruleInWords } from "../../scene/sentences";
import { Badge, Button, Who } from "../../ui";
import { isLate, standingsOf } from "./rows";

export interface EntryProps extends SceneProps {
  entry: AnyEntry;
}

function Departures({ entry, ledger }: EntryProps): VNode {
  return (
    <>
      {ledger.deviationsOf(entry).map(({ rule, counts }) => {
        const { text, cite } = ruleInWords(rule, lang.value);
        return (
          <Badge key={rule} tone={counts ? "warn" : "danger"}>
            {kit(counts ? "deviation" : "notCounted")}: {text}
            {cite && ` (${cite})`}
          </Badge>
        );
      })}
    </>
  );
}

export function EntryRow({ onOpen, ...props }: EntryProps & { onOpen?: () => void }): VNode {
  const { entry, ledger } = props;
  const at = ledger.timeOf(entry);
  const strike = ledger.struckBy(entry);
  const standing = standingsOf(ledger).get(entry);
  const Text = strike ? "s" : "span";
  return (
    <li class="timeline-row">
      <time dateTime={new Date(at).toISOString()}>{clock(at)}</time>
      <div class="timeline-entry">
        <Text class="timeline-text" dir="auto">
          {entryInWords(entry, props)}
        </Text>
        <div class="row timeline-marks">
          <Who event={entry.event} time={false} />
          {entry.spec && isClinical(entry, ledger) && <Badge icon={Stethoscope}>{t("clinical")}</Badge>}
          {standing === "replaced" && <Badge>{t("replaced")}</Badge>}
          {standing === "inConflict" && (
            <Badge tone="warn" icon={GitFork}>
              {t("inConflict")}
            </Badge>
          )}
          {isLate(entry, ledger) && <Badge>{t("late")}</Badge>}
          <Departures {...props} />
        </div>
        {strike && (
          <div class="row timeline-marks">
            <Badge icon={Ban}>{t("struck")}</Badge>
            <Who event={strike.event} />
          </div>
        )}
      </div>
      {onOpen && (
        <Button variant="quiet" icon={Pencil} label={t("open", { time: clock(at) })} onClick={onOpen} />
      )}
    </li>
  );
}
