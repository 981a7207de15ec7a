import { signal } from "@preact/signals";
import { GraduationCap, X } from "lucide-preact";
import type { VNode } from "preact";
import type { SceneProps } from "../../app/feature";
import { tools } from "../../app/registry";
import { incidentHref } from "../../app/router";
import { t } from "../../i18n/drill";
import { summaryOf } from "../../scene";
import { Banner, Button } from "../../ui";

/** Each tool to try, and the events that show that it has been. */
const STEPS = [
  ["zones", ["zones.set"]],
  ["extrication", ["plan.chosen"]],
  ["efi", ["efi.checked"]],
  ["helicopter", ["landing.checked"]],
  ["orders", ["order.issued", "order.radioed"]],
  ["timeline", ["note.added"]],
  ["manage", ["incident.closed"]],
] as const;

const hidden = signal<readonly string[]>([]);

/** Leads a newcomer through a drill, one tool at a time. */
export function Guide({ incident, ledger }: SceneProps): VNode | null {
  const type = summaryOf(ledger).type ?? "";
  const steps = STEPS.filter(([id]) =>
    tools.some((tool) => tool.id === id && (tool.types?.includes(type) ?? true)),
  );
  const tried = new Set(ledger.entries.map(({ kind }) => kind));
  const place = steps.findIndex(([id, kinds]) => id === "manage" || !kinds.some((kind) => tried.has(kind)));
  const tool = steps[place]?.[0];
  if (!tool || hidden.value.includes(incident)) return null;
  const hide = (): void => {
    hidden.value = [...hidden.value, incident];
  };
  const action = (
    <>
      <Button tone="drill" href={incidentHref(incident, tool)}>
        {t("go")}
      </Button>
      <Button variant="quiet" icon={X} label={t("hide")} onClick={hide} />
    </>
  );
  return (
    <Banner tone="drill" icon={GraduationCap} title={t(tool)} action={action}>
      <small>{t("step", { n: place + 1, of: steps.length })}</small>
    </Banner>
  );
}
