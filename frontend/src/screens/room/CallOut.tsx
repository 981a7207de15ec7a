import { BellRing } from "lucide-preact";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { DraftProps } from "../../app/feature";
import { reasonInWords } from "../../app/words";
import { t as kit } from "../../i18n/kit";
import { t } from "../../i18n/room";
import { me, now } from "../../log";
import { sameCallSign } from "../../scene";
import { act, Button, Choice, Field, Sheet } from "../../ui";
import { byCallSign, contactInWords, useContacts } from "./contacts";

const SEARCH_FROM = 12;

interface PickerProps {
  /** Its guests can be called too. */
  incident?: string;
  chosen: string[];
  onChange: (chosen: string[]) => void;
}

function UnitPicker({ incident, chosen, onChange }: PickerProps): VNode | null {
  const { data, problem } = useContacts();
  const [search, setSearch] = useState("");
  if (!data) return problem ? <p class="muted">{reasonInWords(problem)}</p> : null;
  const units = data.contacts
    .filter(({ device, role }) => role !== "dispatcher" && device !== me.value?.device)
    .filter((unit) => !unit.incident || unit.incident === incident)
    .sort(byCallSign);
  if (!units.length) return incident ? <p class="muted">{t("nobody")}</p> : null;
  const options = units
    .filter(
      (unit) => chosen.includes(unit.device) || sameCallSign(unit.call_sign).includes(sameCallSign(search)),
    )
    .map(({ device, call_sign, service, last_seen_at }) => ({
      value: device,
      label: call_sign,
      detail: `${kit(`service.${service}`)} · ${contactInWords(last_seen_at, now())}`,
    }));
  const toggle = (device: string): void =>
    onChange(chosen.includes(device) ? chosen.filter((each) => each !== device) : [...chosen, device]);
  return (
    <div class="stack tight">
      {units.length >= SEARCH_FROM && (
        <Field type="search" label={t("search")} value={search} onInput={setSearch} />
      )}
      <Choice
        label={t("alert")}
        hideLabel={!!incident}
        layout="pairs"
        options={options}
        value={chosen}
        onChange={toggle}
      />
      <p class="muted small">{t("alertHint")}</p>
    </div>
  );
}

export function CallOutOnOpening({ afterOpening }: DraftProps): VNode {
  const [chosen, setChosen] = useState<string[]>([]);
  const change = (to: string[]): void => {
    setChosen(to);
    const callOut = (incident: string) => act(incident, "unit.alerted", { to }, { quiet: true });
    afterOpening("call-out", to.length ? callOut : null);
  };
  return <UnitPicker chosen={chosen} onChange={change} />;
}

export function CallOutSheet(props: { incident: string; name: string; onClose: () => void }): VNode {
  const { incident, name, onClose } = props;
  const [to, setTo] = useState<string[]>([]);
  const text = t("alertNow", { n: to.length });
  const send = async (): Promise<void> => {
    if (await act(incident, "unit.alerted", { to }, { text: `${t("callOut")}: ${name}` })) onClose();
  };
  const action = (
    <Button variant="primary" icon={BellRing} disabled={!to.length} onClick={send}>
      {text}
    </Button>
  );
  return (
    <Sheet title={`${t("alert")} · ${name}`} onClose={onClose} action={action}>
      <UnitPicker incident={incident} chosen={to} onChange={setTo} />
    </Sheet>
  );
}
