/** An order given by voice: one tap logs it, and one more the read-back. */
import { CheckCheck } from "lucide-preact";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { SceneProps } from "../../app/feature";
import { say } from "../../i18n";
import { t } from "../../i18n/orders";
import { me } from "../../log";
import { type Ledger, limitOf, sameCallSign } from "../../scene";
import { unansweredOrders } from "../../scene/duties";
import { isAnswered } from "../../scene/orders";
import { peopleOf } from "../../scene/people";
import { act, Button, Card, Choice, Cite, Field, Screen } from "../../ui";
import { ChainWarning } from "./Compose";
import { logHeard } from "./GivenOrder";
import { colleaguesOf, offered, PACK } from "./words";

/** Every call sign that the log knows, with a device or without. */
function unitsOf(ledger: Ledger): string[] {
  const named = [
    ...ledger.of("order.radioed").flatMap(({ data }) => data.to),
    ...ledger.of("unit.status_set").map(({ data }) => data.unit),
    ...peopleOf(ledger).flatMap(({ callSign, where }) => (where === "left" ? [] : callSign)),
  ];
  const units = new Map(named.map((unit) => [sameCallSign(unit), unit]));
  units.delete(sameCallSign(me.value?.call_sign ?? ""));
  return [...units.values()].sort((a, b) => a.localeCompare(b, "es", { numeric: true }));
}

function ReadBack(scene: SceneProps): VNode {
  const order = unansweredOrders(scene.ledger).findLast(
    ({ byRadio, entry }) => byRadio && entry.event.device === me.value?.device,
  );
  const [addressee, progress] = [...(order?.to ?? [])].find(([, each]) => !isAnswered(each)) ?? [];
  const heard = () =>
    order && addressee && progress && logHeard({ ...scene, order, addressee, progress }, "read_back");
  return (
    <Button variant="primary" tone="ok" icon={CheckCheck} disabled={!addressee} onClick={heard}>
      {addressee ? t("readBackOf", { who: addressee }) : t("said.read_back")}
    </Button>
  );
}

export function ByRadio(scene: SceneProps): VNode {
  const { incident, ledger } = scene;
  const units = unitsOf(ledger);
  const last = ledger.of("order.radioed").findLast(({ event }) => event.device === me.value?.device);
  const [picked, pick] = useState(last?.data.to[0] ?? (units.length === 1 ? units[0] : undefined));
  const [typedUnit, setTypedUnit] = useState("");
  const [typedOrder, setTypedOrder] = useState("");
  const unit = typedUnit.trim() || picked || "";
  const isChosen = (callSign: string) => sameCallSign(callSign) === sameCallSign(unit);

  async function log(text: string): Promise<void> {
    if (!(await act(incident, "order.radioed", { to: [unit], text }))) return;
    pick(unit);
    setTypedUnit("");
    setTypedOrder("");
  }
  function choose(callSign: string): void {
    pick(callSign);
    setTypedUnit("");
  }
  const templates = offered(ledger, "order_templates").map(({ text }) => say(text));

  return (
    <Screen title={t("radioOrder")} subtitle={t("radioHint")} action={<ReadBack {...scene} />}>
      <div class="columns orders-form">
        <div class="stack">
          <Card>
            <Choice
              label={t("to")}
              layout="grid"
              value={units.filter(isChosen)}
              options={units.map((value) => ({ value, label: value }))}
              onChange={choose}
            />
            <Field label={t("otherUnit")} value={typedUnit} onInput={setTypedUnit} maxLength={60} />
          </Card>
          <ChainWarning {...scene} to={colleaguesOf(scene).filter(({ call_sign }) => isChosen(call_sign))} />
        </div>
        <Card>
          <Choice
            label={t("what")}
            layout="grid"
            value={null}
            options={templates.map((value) => ({ value, label: value, disabled: !unit }))}
            onChange={log}
          />
          <Field label={t("otherOrder")} value={typedOrder} onInput={setTypedOrder} maxLength={2000} />
          <Button disabled={!unit || !typedOrder.trim()} onClick={() => log(typedOrder.trim())}>
            {t("log")}
          </Button>
          <Cite pack={ledger.rules[PACK]} rule={limitOf(ledger.rules, PACK, "voice_order_levels")} />
        </Card>
      </div>
    </Screen>
  );
}
