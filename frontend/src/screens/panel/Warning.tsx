import { DropletOff } from "lucide-preact";
import type { VNode } from "preact";
import type { SceneProps, StatusOf } from "../../app/feature";
import { incidentHref } from "../../app/router";
import { lang, say } from "../../i18n";
import { t } from "../../i18n/panel";
import { itemOf, type Ledger, listOf } from "../../scene";
import { PACK, type Panel, readPanel } from "../../scene/dangerousGoods";
import { Banner, Button } from "../../ui";

const panelsOf = (ledger: Ledger) =>
  ledger.of("panel.read").map(({ data }) => readPanel(data, ledger.rules, lang.value));

const nameOf = ({ name, un, meaning }: Panel) =>
  name ?? (un ? t("unNumber", { un }) : (meaning ?? t("unidentified")));
const loads = (panels: Panel[]) => [...new Set(panels.map(nameOf))].join(" · ");

export const panelStatus: StatusOf = (ledger) => {
  const panels = panelsOf(ledger);
  if (!panels.length) return { text: t("none") };
  return { text: loads(panels), tone: panels.some((panel) => panel.water_reactive) ? "danger" : "warn" };
};

/** What everyone must know once a panel is logged. With several, the worst of each rules. */
export function PanelWarning({ incident, ledger }: SceneProps): VNode {
  const panels = panelsOf(ledger);
  const noWater = panels.some((panel) => panel.water_reactive);
  const m = Math.max(...panels.map((panel) => panel.erg.isolation_m ?? 0));
  const words = (id: string) => say(itemOf(listOf(ledger.rules, PACK, "warnings"), id)?.text);
  return (
    <Banner
      tone={noWater ? "danger" : "warn"}
      solid
      icon={noWater ? DropletOff : undefined}
      title={words(noWater ? "no-water" : "radii")}
      action={<Button href={incidentHref(incident, "panel")}>{t("open")}</Button>}
    >
      {noWater && <strong>{words("radii")}. </strong>}
      {loads(panels)}. {m > 0 && t("isolate", { m })}
    </Banner>
  );
}
