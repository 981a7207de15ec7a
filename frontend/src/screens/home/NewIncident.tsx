import type { VNode } from "preact";
import { useRef, useState } from "preact/hooks";
import type { Draft, DraftProps, PageProps } from "../../app/feature";
import { allTypes } from "../../app/incidentTypes";
import { go, href, incidentHref } from "../../app/router";
import { Slot } from "../../app/Slot";
import { t as frame } from "../../i18n/frame";
import { t } from "../../i18n/home";
import { me, openIncident } from "../../log";
import type { KindInput } from "../../scene";
import { Button, Choice, Field, Screen, saving, Toggle } from "../../ui";

export function NewIncident({ path }: PageProps): VNode {
  const [draft, setDraft] = useState<Draft>({
    type: me.value?.service === "water" ? "water" : "traffic",
    drill: path[0] === "drill",
  });
  const atDesk = me.value?.role === "dispatcher";
  const steps = useRef(new Map<string, (incident: string) => unknown>());
  const change: DraftProps["change"] = (fields) => setDraft((before) => ({ ...before, ...fields }));
  const afterOpening: DraftProps["afterOpening"] = (key, step) => {
    if (step) steps.current.set(key, step);
    else steps.current.delete(key);
  };
  const open = async (): Promise<void> => {
    const data = { ...draft, place: draft.place?.trim() || undefined } as KindInput["incident.opened"];
    const incident = await saving(() => openIncident(data));
    if (!incident) return;
    const pending = [...steps.current.values()];
    go(atDesk ? href("room") : incidentHref(incident), { replace: true });
    for (const step of pending) await saving(async () => step(incident));
  };
  const types = allTypes().filter((type) => type.when?.() ?? true);
  const action = (
    <Button variant="primary" tone={draft.drill ? "drill" : "info"} onClick={open}>
      {t(draft.drill ? "submitDrill" : "submit")}
    </Button>
  );
  return (
    <Screen title={frame("newIncident")} back={atDesk ? href("room") : href()} width="narrow" action={action}>
      <Choice
        label={t("type")}
        layout="grid"
        options={types.map(({ id, title, icon }) => ({ value: id, label: title(), icon }))}
        value={draft.type}
        onChange={(type) => change({ type })}
      />
      <Field
        label={t("place")}
        hint={t("placeHint")}
        value={draft.place ?? ""}
        maxLength={500}
        onInput={(place) => change({ place })}
      />
      <Slot name="incident.new" props={{ draft, change, afterOpening }} />
      <Toggle
        label={t("drill")}
        detail={t("drillHint")}
        checked={!!draft.drill}
        onChange={(drill) => change({ drill })}
      />
    </Screen>
  );
}
