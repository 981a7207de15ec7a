/** The order (OPORD): to whom, what, how urgent and by when. */
import { Radio, Send, UsersRound } from "lucide-preact";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { SceneProps } from "../../app/feature";
import { go, incidentHref } from "../../app/router";
import { say } from "../../i18n";
import { t as kit } from "../../i18n/kit";
import { t } from "../../i18n/orders";
import { me } from "../../log";
import { commands, type Entry, listOf, summaryOf } from "../../scene";
import { isRequest } from "../../scene/duties";
import { bypassesCommander } from "../../scene/features/orders";
import type { Priority } from "../../scene/overdue";
import { act, Banner, Button, Card, Choice, Cite, Field, Screen } from "../../ui";
import { type Colleague, colleaguesOf, offered, PACK, PRIORITY_TONES, toggled } from "./words";
import "./orders.css";

const PRIORITIES = ["routine", "urgent", "immediate"] as const;

/** Warns before an order leaves the chain of command. It can still be given. */
export function ChainWarning({ ledger, to }: SceneProps & { to: readonly Colleague[] }): VNode | null {
  const bypassed = to.filter((each) => bypassesCommander(me.value?.service ?? "", each));
  if (!bypassed.length && commands(me.value?.role)) return null;
  const chain = listOf(ledger.rules, "valencia", "chain_of_command");
  const who = bypassed.map(({ call_sign }) => call_sign).join(", ");
  return (
    <Banner tone="warn" title={who ? t("otherService", { who }) : t("notCommander")}>
      {chain.items.map(({ text }) => `${say(text)} `)}
      {t("keptAsDeviation")}
      <Cite pack={ledger.rules.valencia} rule={chain} />
    </Banner>
  );
}

function describe(colleague: Colleague): string {
  if (colleague.device === me.value?.device) return t("myself");
  const asked = me.value && isRequest(me.value, colleague);
  return `${kit(`service.${colleague.service}`)} · ${asked ? t("asRequest") : kit(`role.${colleague.role}`)}`;
}

export function Compose({ amends, ...scene }: SceneProps & { amends?: Entry<"order.issued"> }): VNode {
  const { incident, ledger } = scene;
  const [to, setTo] = useState<readonly string[]>(amends?.data.to ?? []);
  const [text, setText] = useState(amends?.data.text ?? "");
  const [priority, setPriority] = useState<Priority>(amends?.data.priority ?? "routine");
  const [minutes, setMinutes] = useState(amends?.data.due_min ?? 0);

  const { drill } = summaryOf(ledger);
  const candidates = colleaguesOf(scene).filter(({ device }) => drill || device !== me.value?.device);
  const own = candidates.filter(
    ({ device, service, role }) =>
      service === me.value?.service && role !== "dispatcher" && device !== me.value.device,
  );
  const chosen = candidates.filter(({ device }) => to.includes(device));
  const request = chosen.length > 0 && chosen.every((each) => me.value && isRequest(me.value, each));

  async function send(): Promise<void> {
    const order = { to, text: text.trim(), priority, due_min: minutes || undefined, amends: amends?.id };
    if (await act(incident, "order.issued", order)) go(incidentHref(incident, "orders"), { replace: true });
  }
  const action = (
    <Button variant="primary" icon={Send} disabled={!to.length || !text.trim()} onClick={send}>
      {t(request ? "sendRequest" : "send")}
    </Button>
  );
  const byRadio = (
    <Button icon={Radio} href={incidentHref(incident, "orders", "radio")}>
      {t("byRadio")}
    </Button>
  );
  const deadlines = offered(ledger, "order_deadlines").map(({ text, facts }) => ({
    value: Number(facts?.minutes),
    label: say(text),
  }));

  return (
    <Screen title={t(amends ? "amendOrder" : "newOrder")} subtitle={amends && t("amendHint")} action={action}>
      <div class="columns orders-form">
        <div class="stack">
          {candidates.length ? (
            <Card>
              <Choice
                label={t("to")}
                layout="grid"
                value={to}
                options={candidates.map((c) => ({
                  value: c.device,
                  label: c.call_sign,
                  detail: describe(c),
                }))}
                onChange={(device) => setTo(toggled(to, device))}
              />
              {own.length > 1 && (
                <Button icon={UsersRound} onClick={() => setTo(own.map(({ device }) => device))}>
                  {t("allOfMine")}
                </Button>
              )}
            </Card>
          ) : (
            <Banner title={t("nobody")} action={byRadio}>
              {t("nobodyBody")}
            </Banner>
          )}
          <ChainWarning {...scene} to={chosen} />
        </div>
        <Card class="orders-what">
          <Choice
            label={t("what")}
            layout="grid"
            value={text}
            options={offered(ledger, "order_templates").map(({ text }) => ({
              value: say(text),
              label: say(text),
            }))}
            onChange={setText}
          />
          <Field label={t("typed")} value={text} onInput={setText} maxLength={2000} />
          <Cite pack={ledger.rules[PACK]} rule={listOf(ledger.rules, PACK, "order_templates")} />
        </Card>
        <Card>
          <Choice
            label={t("priority")}
            value={priority}
            options={PRIORITIES.map((p) => ({
              value: p,
              label: t(`priority.${p}`),
              tone: PRIORITY_TONES[p],
            }))}
            onChange={setPriority}
          />
          <Choice
            label={t("deadline")}
            value={minutes}
            options={[{ value: 0, label: t("noDeadline") }, ...deadlines]}
            onChange={setMinutes}
          />
        </Card>
      </div>
    </Screen>
  );
}
