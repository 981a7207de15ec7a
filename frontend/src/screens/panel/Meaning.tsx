import { DropletOff } from "lucide-preact";
import type { ComponentChildren, VNode } from "preact";
import { say } from "../../i18n";
import { t } from "../../i18n/panel";
import { itemOf, listOf, packOf, type Rulebook, tableOf } from "../../scene";
import { PACK, type Panel } from "../../scene/dangerousGoods";
import { Badge, Banner, Card, Cite } from "../../ui";
import "./panel.css";

export function Warning({ id, rules }: { id: string; rules: Rulebook }): VNode {
  const item = itemOf(listOf(rules, PACK, "warnings"), id);
  const loud = id === "no-water";
  return (
    <div class={loud ? "panel-loud" : undefined}>
      <Banner
        tone={loud ? "danger" : "warn"}
        solid={loud}
        icon={loud ? DropletOff : undefined}
        title={say(item?.text)}
      >
        {say(item?.detail)}
      </Banner>
    </div>
  );
}

function Distances({ panel, rules }: { panel: Panel; rules: Rulebook }): VNode {
  return (
    <Card
      title={t("guide", { guide: panel.erg.guide })}
      aside={panel.erg.guide === "111" && <Badge>{t("unidentified")}</Badge>}
    >
      <dl class="panel-distances">
        {(["isolation_m", "toxic_m", "wet_m", "fire_m"] as const).map((name) => {
          const m = panel.erg[name];
          return (
            m && (
              <div key={name}>
                <dt>{t(name)}</dt>
                <dd>{t("metres", { m })}</dd>
              </div>
            )
          );
        })}
      </dl>
      <Cite pack={packOf(rules, PACK)} rule={tableOf(rules, PACK, "guides")} />
    </Card>
  );
}

export function Meaning({
  panel,
  rules,
  children,
}: {
  panel: Panel;
  rules: Rulebook;
  children?: ComponentChildren;
}): VNode {
  const pack = packOf(rules, PACK);
  const others = panel.hazards.length > 0 && !panel.hazards.includes(panel.hazard ?? "");
  return (
    <div class="stack">
      {panel.warnings
        .filter((id) => id !== "radii")
        .map((id) => (
          <Warning key={id} id={id} rules={rules} />
        ))}
      <Card>
        <div class="panel-identity">
          <p class="panel-plate small-plate">
            <span>{panel.hazard}</span> <span>{panel.un}</span>
          </p>
          <div class="stack tight grow">
            <h2>{panel.name ?? t("unidentified")}</h2>
            {panel.adr_class && <Badge>{t("adrClass", { name: panel.adr_class })}</Badge>}
          </div>
        </div>
        {panel.meaning && (
          <p>
            <strong>{panel.meaning}</strong>
          </p>
        )}
        {others && <p>{t("possible", { codes: panel.hazards.join(", ") })}</p>}
        {panel.meaning && <Cite pack={pack} rule={pack.lists["hazard-codes"]} />}
        {children}
      </Card>
      <Distances panel={panel} rules={rules} />
    </div>
  );
}

export function AllCodes({ rules }: { rules: Rulebook }): VNode {
  return (
    <details>
      <summary>{t("allCodes")}</summary>
      <table>
        <tbody>
          {listOf(rules, PACK, "hazard-codes").items.map(({ id, text }) => (
            <tr key={id}>
              <th scope="row" class="panel-code">
                {id}
              </th>
              <td>{say(text)}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </details>
  );
}
