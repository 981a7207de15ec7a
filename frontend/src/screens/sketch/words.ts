import { lang, say } from "../../i18n";
import { t } from "../../i18n/sketch";
import { itemOf, listOf, type Rulebook } from "../../scene";
import { ruleInWords } from "../../scene/sentences";
import { blockage, type Placement } from "../../scene/sketch/geometry";
import type { Breach } from "../../scene/sketch/rules";
import type { Board } from "./board";

export function kindName(rules: Rulebook, kind: string, sign?: string | null): string {
  return (
    say(itemOf(listOf(rules, "valencia", sign ? "sketch_signs" : "sketch_kinds"), sign ?? kind)?.text) || kind
  );
}

export function nameOf(rules: Rulebook, it: Placement): string {
  const name = kindName(rules, it.kind, it.sign);
  const which = it.item.slice(it.kind.length + 1);
  if (it.kind === "cone" && (which === "near" || which === "side" || which === "far"))
    return `${name} ${t(which)}`;
  return /^[2-9]$/.test(which) ? `${name} ${which}` : name;
}

export function whereIs(board: Board, { x_m, y_m, angle_deg }: Placement): string {
  const m = Math.abs(x_m);
  const off = Math.round(Math.max(-y_m, y_m - blockage(board.ledger.rules, board.situation).width));
  return [
    m ? t(x_m < 0 ? "upstream" : "beyond", { m }) : t("level"),
    off > 5 && t("aside", { m: off }),
    angle_deg && `${Math.abs(angle_deg)}°`,
  ]
    .filter(Boolean)
    .join(" · ");
}

export function breachInWords([rule, limit]: Breach): string {
  const { text, cite } = ruleInWords(`sketch.${rule}`, lang.value);
  if (limit === undefined) return `${text} (${cite})`;
  if (rule === "oblique" || rule === "angle") return `${text}: ${t("atMost", { deg: limit })} (${cite})`;
  return `${text}: ${t(/_zone|landing/.test(rule) ? "radius" : "atLeast", { m: limit })} (${cite})`;
}
