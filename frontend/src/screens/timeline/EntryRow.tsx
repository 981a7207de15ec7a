import "./timeline.css";
import { Ban, GitFork, Pencil, Stethoscope } from "lucide-preact";
import type { VNode } from "preact";
import { useMemo, useRef } from "preact/hooks";
import type { SceneProps } from "../../app/feature";
import { entryInWords } from "../../app/words";
import { lang } from "../../i18n";
import { t as kit } from "../../i18n/kit";
import { clock } from "../../i18n/time";
import { t } from "../../i18n/timeline";
import type { AnyEntry } from "../../scene";
import { isClinical, ruleInWords } from "../../scene/sentences";
import { Badge, Button, Who } from "../../ui";
import { isLate, type Standing, standingOf } from "./rows";

export interface EntryProps extends SceneProps {
  entry: AnyEntry;
}

/** All that a row says of its entry. */
interface Shown {
  at: number;
  words: string;
  clinical: boolean;
  late: boolean;
  standing: Standing | undefined;
  departures: { rule: string; counts: boolean }[];
}

function Departures({ departures }: Pick<Shown, "departures">): VNode {
  return (
    <>
      {departures.map(({ rule, counts }) => {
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

/** Each tap makes a new ledger, but a row is drawn again only when what it says has changed. */
export function EntryRow({ onOpen, ...props }: EntryProps & { onOpen?: () => void }): VNode {
  const { entry, ledger } = props;
  const shown: Shown = {
    at: ledger.timeOf(entry),
    words: entryInWords(entry, props),
    clinical: !!entry.spec && isClinical(entry, ledger),
    late: isLate(entry, ledger),
    standing: standingOf(entry, ledger),
    departures: ledger.deviationsOf(entry).map(({ rule, counts }) => ({ rule, counts })),
  };
  const strike = ledger.struckBy(entry);
  const open = useRef(onOpen);
  open.current = onOpen;
  return useMemo(
    () => <Row {...{ ...shown, entry, strike }} onOpen={onOpen && (() => open.current?.())} />,
    [JSON.stringify(shown), entry, strike, !onOpen],
  );
}

interface RowProps extends Shown {
  entry: AnyEntry;
  strike: AnyEntry | undefined;
  onOpen: (() => void) | undefined;
}

function Row({ entry, at, words, clinical, late, standing, departures, strike, onOpen }: RowProps): VNode {
  const Text = strike ? "s" : "span";
  return (
    <li class="timeline-row">
      <time dateTime={new Date(at).toISOString()}>{clock(at)}</time>
      <div class="timeline-entry">
        <Text class="timeline-text" dir="auto">
          {words}
        </Text>
        <div class="row timeline-marks">
          <Who event={entry.event} time={false} />
          {clinical && <Badge icon={Stethoscope}>{t("clinical")}</Badge>}
          {standing === "replaced" && <Badge>{t("replaced")}</Badge>}
          {standing === "inConflict" && (
            <Badge tone="warn" icon={GitFork}>
              {t("inConflict")}
            </Badge>
          )}
          {late && <Badge>{t("late")}</Badge>}
          <Departures departures={departures} />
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
