import "./home.css";
import { GraduationCap, Plus, Radio } from "lucide-preact";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { isGuest, mayOpen } from "../../app/access";
import { pages } from "../../app/registry";
import { href } from "../../app/router";
import { Slot } from "../../app/Slot";
import { t as frame } from "../../i18n/frame";
import { t } from "../../i18n/home";
import { t as kit } from "../../i18n/kit";
import { type IncidentSummary, incidents, me } from "../../log";
import { Button } from "../../ui/Button";
import { Empty } from "../../ui/Card";
import { Screen } from "../../ui/Screen";
import { Tile } from "../../ui/Tile";
import { OfflineBadge } from "../settings/OfflineBadge";
import { distinct } from "./distinct";
import { IncidentTile } from "./IncidentTile";

function Closed({ closed }: { closed: IncidentSummary[] }): VNode | null {
  const [limit, setLimit] = useState(4);
  if (!closed.length) return null;
  return (
    <section class="stack tight">
      <h2 class="eyebrow">{t("closed")}</h2>
      {closed.slice(0, limit).map((incident) => (
        <IncidentTile key={incident.id} incident={incident} />
      ))}
      {closed.length > limit && (
        <Button onClick={() => setLimit(limit + 30)}>{t("showMore", { n: closed.length - limit })}</Button>
      )}
    </section>
  );
}

function Pages(): VNode {
  const listed = pages.filter((page) => page.icon && mayOpen(page) && (page.when?.() ?? true));
  return (
    <nav class="stack tight" aria-label={t("more")}>
      <h2 class="eyebrow">{t("more")}</h2>
      <div class="tiles compact">
        {listed.map(({ id, title, icon }) => (
          <Tile key={id} href={href(id)} title={title()} icon={icon} />
        ))}
      </div>
      <OfflineBadge />
    </nav>
  );
}

export function Home(): VNode {
  const all = distinct(incidents.value);
  // A real incident is never listed below a drill.
  const open = all.filter(({ closed }) => !closed).sort((a, b) => Number(a.drill) - Number(b.drill));
  const who =
    me.value &&
    [me.value.call_sign, kit(`service.${me.value.service}`), kit(`role.${me.value.role}`)].join(" · ");
  const action = !isGuest() && (
    <>
      <Button href={href("new", "drill")} tone="drill" icon={GraduationCap} class="home-drill">
        {kit("drill")}
      </Button>
      <Button href={href("new")} variant="primary" icon={Plus}>
        {frame("newIncident")}
      </Button>
    </>
  );
  return (
    <Screen title={t("title")} subtitle={who} back={false} action={action}>
      <Slot name="home" props={{}} />
      <div class="home">
        <div class="stack">
          <section class="stack tight">
            <h2 class="eyebrow">{t("open")}</h2>
            {open.map((incident) => (
              <IncidentTile key={incident.id} incident={incident} />
            ))}
            {!open.length && (
              <Empty icon={Radio}>
                <p>
                  <strong>{t("none")}</strong>
                </p>
                {!all.length && <p>{t(isGuest() ? "guestWaiting" : "firstTime")}</p>}
              </Empty>
            )}
          </section>
          <Closed closed={all.filter(({ closed }) => closed)} />
        </div>
        <Pages />
      </div>
    </Screen>
  );
}
