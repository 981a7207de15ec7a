/** Checks in someone who has no device here: by badge, from the roster, or by a typed call sign. */
import { ScanLine } from "lucide-preact";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { SceneProps } from "../../app/feature";
import { t } from "../../i18n/people";
import type { Service } from "../../scene";
import { readBadge } from "../../scene/badge";
import { personOf } from "../../scene/people";
import { act, Button, Choice, Field, Sheet, sound, toast } from "../../ui";
import { QrScanner } from "../../ui/QrScanner";
import { matching, useRoster } from "../roster/roster";
import { useSteadyRows } from "./useSteadyRows";

/** More than these would have to be scrolled for: typing narrows them. */
const OFFERED = 12;

export function CheckIn({ incident, ledger, onClose }: SceneProps & { onClose(): void }): VNode {
  const [typed, setTyped] = useState("");
  const [scanning, setScanning] = useState(false);
  const steadily = useSteadyRows();
  const isHere = (person: string): boolean => (personOf(ledger, person)?.where ?? "left") !== "left";
  const listed = matching(useRoster(), typed)
    .filter(({ call_sign }) => !isHere(call_sign))
    .slice(0, OFFERED);

  async function checkIn(person: string, service?: Service): Promise<void> {
    // A second scan must not take someone out of the hot zone.
    if (isHere(person)) toast({ tone: "info", text: t("alreadyIn", { who: person }) });
    else if (!(await act(incident, "person.checked", { person, service, where: "scene" }))) return;
    setTyped("");
  }
  function scanned(text: string): void {
    const badge = readBadge(text);
    sound(badge ? "notice" : "error");
    if (badge) void checkIn(badge.call_sign, badge.service);
    else toast({ tone: "warn", text: t("notABadge") });
  }
  const submit = (event: Event): void => {
    event.preventDefault();
    if (typed.trim()) void checkIn(typed.trim());
  };
  const action = (
    <Button variant="primary" type="submit" form="people-check-in" disabled={!typed.trim()}>
      {t("checkIn")}
    </Button>
  );
  return (
    <Sheet title={t("checkInTitle")} onClose={onClose} action={action}>
      <Button icon={ScanLine} pressed={scanning} onClick={() => setScanning(!scanning)}>
        {t("scan")}
      </Button>
      {scanning && <QrScanner onScan={scanned} />}
      <form id="people-check-in" onSubmit={submit}>
        <Field
          label={t("callSign")}
          value={typed}
          onInput={setTyped}
          maxLength={60}
          autoCapitalize="characters"
        />
      </form>
      {listed.length > 0 && (
        <Choice
          label={t("fromRoster")}
          layout="grid"
          value={null}
          options={listed.map(({ call_sign, unit }) => ({
            value: call_sign,
            label: call_sign,
            detail: unit,
          }))}
          onChange={(person) =>
            steadily(() => checkIn(person, listed.find((each) => each.call_sign === person)?.service))
          }
        />
      )}
    </Sheet>
  );
}
