import { Delete, DropletOff } from "lucide-preact";
import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import { say } from "../../i18n";
import { t } from "../../i18n/panel";
import { itemOf, listOf, type Rulebook } from "../../scene";
import { PACK, type Panel } from "../../scene/dangerousGoods";
import { ERASE, type Keyed, press } from "./keys";

const KEYS = [..."123X456", ERASE, ..."7890"];

interface KeypadProps {
  keyed: Keyed;
  change: (step: (keyed: Keyed) => Keyed) => void;
  panel: Panel;
  rules: Rulebook;
}

/** The verdict has a fixed height, so that no key moves under a finger. */
function Verdict({ keyed, panel, rules }: Omit<KeypadProps, "change">): VNode {
  const noWater = panel.water_reactive || keyed.hazard.startsWith("X");
  const warning = (id: string) => say(itemOf(listOf(rules, PACK, "warnings"), id)?.text);
  const doubt = ["mismatch", "unknown-un", "unknown-hazard"].find((id) => panel.warnings.includes(id));
  return (
    <output class="panel-verdict" data-tone={noWater ? "danger" : doubt ? "warn" : "neutral"}>
      {noWater && <DropletOff aria-hidden="true" />}
      <span class="panel-words">
        {noWater
          ? warning("no-water")
          : doubt
            ? warning(doubt)
            : (panel.name ?? panel.meaning ?? t("prompt"))}
      </span>
    </output>
  );
}

export function Keypad({ keyed, change, panel, rules }: KeypadProps): VNode {
  const isListed = (hazard: string) => !!itemOf(listOf(rules, PACK, "hazard-codes"), hazard);
  const tap = (key: string) => change((before) => press(before, key, isListed));
  useEffect(() => {
    const typed = (event: KeyboardEvent) => {
      const key = event.key === "x" ? "X" : event.key;
      const elsewhere = event.target instanceof Element && event.target.closest("input, textarea, dialog");
      if (KEYS.includes(key) && !elsewhere && !event.ctrlKey && !event.metaKey && !event.altKey) tap(key);
    };
    addEventListener("keydown", typed);
    return () => removeEventListener("keydown", typed);
  }, [rules]);
  return (
    <div class="panel-keypad">
      <div class="panel-plate">
        {(["hazard", "un"] as const).map((half) => (
          <button
            key={half}
            type="button"
            aria-pressed={keyed.active === half}
            onClick={() => change((before) => ({ ...before, active: half }))}
          >
            <small>{t(`${half}Short`)}</small>
            <span>{keyed[half]}</span>
          </button>
        ))}
      </div>
      <Verdict keyed={keyed} panel={panel} rules={rules} />
      {/* Plain buttons: the kit's would take the second 3 of 33 for a bounce. */}
      <fieldset class="panel-keys" aria-label={t("keypad")}>
        {KEYS.map((key) => (
          <button
            key={key}
            type="button"
            data-key={key}
            aria-label={key === ERASE ? t("erase") : undefined}
            onClick={() => tap(key)}
          >
            {key === ERASE ? <Delete aria-hidden="true" /> : key}
          </button>
        ))}
      </fieldset>
    </div>
  );
}
