import { Copy, Headset, Helicopter } from "lucide-preact";
import type { VNode } from "preact";
import { lang } from "../../i18n";
import { t } from "../../i18n/place";
import type { Ledger } from "../../scene";
import { type Forms, placeOf, placeText, roadText } from "../../scene/places";
import { Badge, Button, Card, toast, Who } from "../../ui";

async function copy(text: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    toast({ text: t("copied"), detail: text });
  } catch {
    toast({ text: t("notCopied"), tone: "warn" });
  }
}

export function ForPilot({ ledger, forms }: { ledger: Ledger; forms: Forms }): VNode {
  const { accuracy_m } = placeOf(ledger);
  const located = ledger.decision("place.located");
  const pilot = lang.value === "es" ? forms.pilot.replaceAll(".", ",") : forms.pilot;
  return (
    <Card
      title={t("forPilot")}
      icon={Helicopter}
      aside={accuracy_m !== undefined && <Badge>{t("accuracy", { m: accuracy_m })}</Badge>}
    >
      <p class="place-pilot">{pilot.replace("' ", "'\n")}</p>
      <p class="muted small">{t("pilotHint")}</p>
      {located && <Who event={located.ruling.event} />}
    </Card>
  );
}

export function ForControl({ ledger, forms }: { ledger: Ledger; forms: Forms | undefined }): VNode {
  const road = roadText(placeOf(ledger), lang.value);
  const words = placeText(ledger);
  const described = ledger.decision("place.described");
  return (
    <Card title={t("forControl")} icon={Headset}>
      <div class="place-words">
        {(road || !forms) && <p class="place-road">{road ?? words ?? t("unknown")}</p>}
        {(road || forms) && words && words !== road && <p class="muted">«{words}»</p>}
        {described && <Who event={described.ruling.event} />}
      </div>
      {(["decimal", "dms", "utm", "mgrs"] as const).map((name) => {
        const value = forms?.[name];
        return (
          value && (
            <div key={name} class="place-form">
              <p class="grow">
                <span class="muted small">{t(name)}</span>
                <strong>{value}</strong>
              </p>
              <Button
                variant="quiet"
                icon={Copy}
                label={t("copy", { what: t(name) })}
                onClick={() => copy(value)}
              />
            </div>
          )
        );
      })}
    </Card>
  );
}
