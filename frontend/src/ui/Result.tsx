/** A reference tool that works inside an incident and outside any, and whose result is added to one in a tap. */
import { Check, Plus } from "lucide-preact";
import type { VNode } from "preact";
import type { PageProps, SceneProps } from "../app/feature";
import { titleOf } from "../app/incidentTypes";
import { go, href, incidentHref } from "../app/router";
import { say } from "../i18n";
import { t as kit } from "../i18n/kit";
import { t } from "../i18n/results";
import { clock } from "../i18n/time";
import { type IncidentSummary, incidents, me, openIncident, rulebook } from "../log";
import type { IncidentType, Item, KindInput, KindName, Ledger, Pack } from "../scene";
import { act } from "./act";
import { Button } from "./Button";
import { saving } from "./NotSaved";
import { Screen, type ScreenProps } from "./Screen";

export type Anywhere = Partial<SceneProps>;
export type AnywhereProps = Anywhere & PageProps;
export type Result = { [K in KindName]: { kind: K; data: KindInput[K] } }[KindName];

const MOST_INCIDENTS = 4;

/** Inside an incident, the version that it runs under. */
export const packFor = ({ ledger }: Anywhere, name: string): Pack | undefined =>
  (ledger?.rules ?? rulebook.value)[name];

/** The address of a path in a tool that is also a page. */
export const linkFor = ({ incident }: Anywhere, ...path: string[]): string =>
  incident ? incidentHref(incident, ...path) : href(...path);

export function Items({ items }: { items: readonly Item[] }): VNode {
  return (
    <ul>
      {items.map(({ id, text }) => (
        <li key={id}>{say(text)}</li>
      ))}
    </ul>
  );
}

function isAdded(ledger: Ledger, { kind, data }: Result): boolean {
  const same = (held: Record<string, unknown>): boolean =>
    Object.entries(data).every(
      ([field, value]) => JSON.stringify(value ?? null) === JSON.stringify(held[field] ?? null),
    );
  return ledger.decisions(kind).some((decision) => !decision.conflict && same(decision.data));
}

const nameOf = ({ drill, place, type, tactic, opened_at }: IncidentSummary): string =>
  [drill && kit("drill"), place || titleOf(type, tactic), opened_at && clock(opened_at)]
    .filter(Boolean)
    .join(" · ");

interface ResultScreenProps extends Omit<ScreenProps, "action"> {
  scene: Anywhere;
  result: Result | undefined;
  /** The type of incident that the result can open. */
  opens?: IncidentType;
}

export function ResultScreen({ scene, result, opens, children, ...screen }: ResultScreenProps): VNode {
  const { incident, ledger } = scene;
  const add = async (to: string | null | undefined): Promise<void> => {
    if (to && result && (await act(to, result.kind, result.data)) && !incident) go(incidentHref(to));
  };
  const open = async (type: IncidentType): Promise<void> => add(await saving(() => openIncident({ type })));
  const running = incidents.value.filter(({ closed, joined_into }) => !closed && !joined_into);
  // A real incident is never offered below a drill.
  const targets = running.sort((a, b) => Number(a.drill) - Number(b.drill)).slice(0, MOST_INCIDENTS);
  const [first, ...others] = [
    ...targets.map((each) => ({
      key: each.id,
      text: t("addTo", { incident: nameOf(each) }),
      tap: () => add(each.id),
    })),
    ...(opens && !me.value?.incident ? [{ key: "new", text: t("open"), tap: () => open(opens) }] : []),
  ];
  const added = !!ledger && !!result && isAdded(ledger, result);
  const main = incident ? { text: t(added ? "added" : "add"), tap: () => add(incident) } : first;
  const action = result && main && (
    <Button variant="primary" icon={added ? Check : Plus} disabled={added} onClick={main.tap}>
      {main.text}
    </Button>
  );
  return (
    <Screen {...screen} action={action}>
      {children}
      {result &&
        !incident &&
        others.map(({ key, text, tap }) => (
          <Button key={key} icon={Plus} onClick={tap}>
            {text}
          </Button>
        ))}
    </Screen>
  );
}
