import { Plus } from "lucide-preact";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { SceneProps, ToolProps } from "../../app/feature";
import { go, incidentHref } from "../../app/router";
import { lang } from "../../i18n";
import { t } from "../../i18n/panel";
import { me, rulebook } from "../../log";
import { commands, type Rulebook } from "../../scene";
import { PACK, readPanel } from "../../scene/dangerousGoods";
import { act, Button, Cite, Screen, Who } from "../../ui";
import { Keypad } from "./Keypad";
import { BLANK, numbersOf } from "./keys";
import { AllCodes, Meaning, Warning } from "./Meaning";

/** Without an incident, it only looks the panel up. */
function Entry({ rules, incident }: { rules: Rulebook; incident?: string }): VNode {
  const [keyed, change] = useState(BLANK);
  const { numbers, partial } = numbersOf(keyed);
  const panel = readPanel(numbers, rules, lang.value);
  const read = !!(numbers.hazard || numbers.un);
  const log = async (into: string) => {
    const name = readPanel(numbers, rules).name?.slice(0, 200);
    if (await act(into, "panel.read", { ...numbers, ...(name && { name }) })) {
      go(incidentHref(into, "panel"), { replace: true });
    }
  };
  const action = incident && (
    <Button variant={read ? "primary" : "secondary"} disabled={partial} onClick={() => log(incident)}>
      {t(partial ? "incomplete" : read ? "log" : "logBlank")}
    </Button>
  );
  return (
    <Screen title={t("panel")} action={action}>
      <div class="columns">
        <Keypad keyed={keyed} change={change} panel={panel} rules={rules} />
        <div class="stack">
          {read && <Meaning panel={panel} rules={rules} />}
          {read && <Warning id="radii" rules={rules} />}
          <AllCodes rules={rules} />
        </div>
      </div>
    </Screen>
  );
}

function Logged({ incident, ledger }: SceneProps): VNode {
  const { rules } = ledger;
  const action = (
    <Button variant="primary" icon={Plus} href={incidentHref(incident, "panel", "new")}>
      {t("another")}
    </Button>
  );
  return (
    <Screen title={t("panel")} action={action}>
      <div class="columns">
        {ledger
          .of("panel.read")
          .map((entry) => (
            <Meaning key={entry.id} panel={readPanel(entry.data, rules, lang.value)} rules={rules}>
              <div class="row spread">
                <Who event={entry.event} />
                {me.value && (me.value.device === entry.event.device || commands(me.value.role)) && (
                  <Button onClick={() => act(incident, "event.struck", { event: entry.id })}>
                    {t("remove")}
                  </Button>
                )}
              </div>
            </Meaning>
          ))
          .reverse()}
        <div class="stack">
          <Warning id="radii" rules={rules} />
          <Cite pack={rules[PACK]} rule={rules[PACK]?.lists.warnings} />
        </div>
      </div>
    </Screen>
  );
}

export function PanelScreen({ incident, ledger, path }: ToolProps): VNode {
  if (path[0] !== "new" && ledger.of("panel.read").length)
    return <Logged incident={incident} ledger={ledger} />;
  return <Entry rules={ledger.rules} incident={incident} />;
}

export function PanelPage(): VNode {
  return <Entry rules={rulebook.value} />;
}
