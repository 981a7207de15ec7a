/** The addressee's answers: the next step, "say again" and "cannot". */
import { Ban, Check, CheckCheck, Repeat } from "lucide-preact";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { SceneProps } from "../../app/feature";
import { say } from "../../i18n";
import { t } from "../../i18n/orders";
import type { Duty } from "../../scene/duties";
import { act, Button, Choice, Field, Sheet } from "../../ui";
import type { OrderProps } from "./parts";
import { offered } from "./words";

const KINDS = { receive: "order.received", readBack: "order.understood", drop: "order.dropped" };

export function NextStep({
  incident,
  duty,
  disabled,
}: SceneProps & { duty: Duty; disabled?: boolean }): VNode {
  const { step, order } = duty;
  const take = () => act(incident, KINDS[step], { order: order.entry.id }, { quiet: step !== "readBack" });
  return (
    <Button
      variant="primary"
      size="large"
      tone={step === "readBack" ? "ok" : "info"}
      icon={step === "readBack" ? CheckCheck : Check}
      disabled={disabled}
      onClick={take}
    >
      {t(step)}
    </Button>
  );
}

export function Query({ incident, order }: OrderProps): VNode {
  return (
    <Button icon={Repeat} onClick={() => act(incident, "order.queried", { order: order.entry.id })}>
      {t("query")}
    </Button>
  );
}

export function Decline({ incident, ledger, order }: OrderProps): VNode {
  const [open, setOpen] = useState(false);
  const [typed, setTyped] = useState("");
  const decline = async (reason: string): Promise<void> => {
    if (await act(incident, "order.declined", { order: order.entry.id, reason })) setOpen(false);
  };
  const send = typed.trim() && (
    <Button variant="primary" onClick={() => decline(typed.trim())}>
      {t("answer")}
    </Button>
  );
  return (
    <>
      <Button icon={Ban} onClick={() => setOpen(true)}>
        {t("decline")}
      </Button>
      {open && (
        <Sheet title={t("why")} onClose={() => setOpen(false)} action={send}>
          <Choice
            hideLabel
            label={t("why")}
            layout="list"
            value={null}
            options={offered(ledger, "order_refusals").map(({ id, text }) => ({
              value: id,
              label: say(text),
            }))}
            onChange={decline}
          />
          <Field label={t("otherReason")} value={typed} onInput={setTyped} maxLength={500} />
        </Sheet>
      )}
    </>
  );
}
