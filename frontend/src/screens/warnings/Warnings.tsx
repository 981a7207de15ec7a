import { CloudAlert } from "lucide-preact";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { SceneProps } from "../../app/feature";
import { useFetched } from "../../app/request";
import type { AreaWarning, WarningList } from "../../generated/api";
import { lang } from "../../i18n";
import { dayAndClock, millis } from "../../i18n/time";
import { t } from "../../i18n/warnings";
import { sceneCentre } from "../../scene/sketch/positions";
import { Banner, Button, useNow } from "../../ui";

const ASK_EVERY_MS = 60_000;

function Warning({ warning, now }: { warning: AreaWarning; now: number }): VNode {
  const [open, setOpen] = useState(false);
  const { level, headline, description, instruction, sender, onset, expires } = warning;
  const until = dayAndClock(expires, now);
  const period =
    now < millis(onset) ? t("between", { from: dayAndClock(onset, now), until }) : t("until", { until });
  return (
    <Banner
      tone={level === "yellow" ? "warn" : "danger"}
      solid={level === "red"}
      icon={CloudAlert}
      title={headline}
      action={<Button onClick={() => setOpen(!open)}>{t(open ? "less" : "more")}</Button>}
    >
      {t(level)}, {period}. {description}
      {open && (
        <p>
          {instruction} ({sender})
        </p>
      )}
    </Banner>
  );
}

/** The last answer is kept, so a warning begins and ends on time with no signal. */
function InForce({ incident }: { incident: string }): VNode {
  const now = useNow();
  const { data } = useFetched<WarningList>(
    `/incidents/${incident}/warnings?lang=${lang.value}`,
    ASK_EVERY_MS,
  );
  const valid = data?.warnings?.filter((each) => millis(each.show_from) <= now && now < millis(each.expires));
  return (
    <>
      {valid?.map((warning) => (
        <Warning key={warning.id} warning={warning} now={now} />
      ))}
    </>
  );
}

export function Warnings({ incident, ledger }: SceneProps): VNode | null {
  const centre = sceneCentre(ledger);
  if (!centre) return null;
  // The server finds the warnings by its own copy of the place, so a new one is asked about once it is sent.
  const sent = ledger.decision("place.located")?.ruling.event.seq;
  return (
    <InForce key={`${incident} ${centre.lat} ${centre.lon} ${sent} ${lang.value}`} incident={incident} />
  );
}
