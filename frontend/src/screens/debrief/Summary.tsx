import "./debrief.css";
import { Printer } from "lucide-preact";
import type { VNode } from "preact";
import type { SceneProps } from "../../app/feature";
import { headingOf } from "../../app/heading";
import { Slot } from "../../app/Slot";
import { t } from "../../i18n/debrief";
import { t as kit } from "../../i18n/kit";
import { t as tiles } from "../../i18n/office-tiles";
import { clock, day } from "../../i18n/time";
import { me, now } from "../../log";
import { summaryOf } from "../../scene";
import { Button, Facts, Screen } from "../../ui";
import { commanderOf, known, zonesInWords } from "./Situation";
import { Entries, Orders, Units, Victims } from "./tables";

const dated = (at: number | undefined): string => (at === undefined ? "" : `${day(at)}, ${clock(at)}`);

/** What the device itself can put on paper, with no server. */
export function Summary({ incident, ledger }: SceneProps): VNode {
  const scene = { incident, ledger };
  const { title, place, from, until } = headingOf(ledger);
  const { drill, time_zone } = summaryOf(ledger);
  const position = ledger.decision("place.located")?.data;
  const unsent = ledger.entries.filter(({ event }) => !event.seq).length;
  const facts = known([
    [t("place"), place],
    [t("coordinates"), position && `${position.lat.toFixed(5)}, ${position.lon.toFixed(5)}`],
    [t("opened"), dated(from)],
    [t("closed"), dated(until) || t("stillOpen")],
    [t("timeZone"), time_zone ?? Intl.DateTimeFormat().resolvedOptions().timeZone],
    [t("commander"), commanderOf(ledger)],
    [t("zones"), zonesInWords(ledger)],
  ]);
  const action = (
    <Button variant="primary" icon={Printer} onClick={() => print()}>
      {t("print")}
    </Button>
  );
  return (
    <Screen title={tiles("summary")} action={action}>
      <article class="card summary">
        <header>
          <p class="eyebrow">{t("title")}</p>
          <h2>{title}</h2>
          {drill && <p class="summary-drill">{t("drill")}</p>}
        </header>
        {drill && <p class="summary-watermark">{kit("drill")}</p>}
        <Facts facts={facts} />
        <Units {...scene} />
        <Victims {...scene} />
        {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll it */}
        <div class="summary-sketch" tabIndex={0}>
          <Slot name="sketch.view" props={scene} />
        </div>
        <Orders {...scene} />
        <Entries {...scene} />
        <p class="muted small">
          {t("source", { name: me.value?.call_sign ?? "", time: dated(now()), n: ledger.entries.length })}{" "}
          {unsent > 0 && t("unsent", { n: unsent })} {t("withheld")}
        </p>
      </article>
    </Screen>
  );
}
