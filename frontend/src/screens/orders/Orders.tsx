import { Megaphone, Plus, Radio } from "lucide-preact";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { SceneProps, ToolProps } from "../../app/feature";
import { incidentHref } from "../../app/router";
import { t } from "../../i18n/orders";
import { me } from "../../log";
import { allows, isKind, limitOf, listOf } from "../../scene";
import { isOpen } from "../../scene/duties";
import { levelOf } from "../../scene/features/command";
import { type Order, ordersOf } from "../../scene/orders";
import { Button, Cite, Empty, Screen } from "../../ui";
import { ByRadio } from "./ByRadio";
import { Compose } from "./Compose";
import { GivenOrder } from "./GivenOrder";
import { MyOrder } from "./MyOrder";
import { SituationCard, SituationForm } from "./Situation";
import { PACK } from "./words";

const isMine = (order: Order): boolean => order.entry.event.device === me.value?.device;
const myPart = (order: Order) => (order.byRadio ? undefined : order.to.get(me.value?.device ?? ""));

/** In a drill one device may be both issuer and addressee, and then sees both sides. */
function OrderCards({ orders, ...scene }: SceneProps & { orders: readonly Order[] }): VNode {
  const cards = orders.flatMap((order) => {
    const [progress, { id }] = [myPart(order), order.entry];
    return [
      progress && <MyOrder key={`to ${id}`} {...scene} {...{ order, progress }} />,
      (!progress || isMine(order)) && <GivenOrder key={id} {...scene} order={order} />,
    ];
  });
  return <div class="orders-list">{cards}</div>;
}

function OrderList({ focus, ...scene }: SceneProps & { focus?: string }): VNode {
  const { incident, ledger } = scene;
  const [showOver, setShowOver] = useState(false);
  const all = ordersOf(ledger).toReversed();
  // An order that ends under the user's eyes stays put, so that its outcome is seen and nothing jumps.
  const [shown] = useState(() => new Set<string>());
  for (const order of all) if (isOpen(order, ledger)) shown.add(order.entry.id);
  const focused = all.filter(({ entry }) => entry.id === focus);
  const rest = all.filter(({ entry }) => entry.id !== focus);
  const current = rest.filter(({ entry }) => shown.has(entry.id));
  const over = rest.filter(({ entry }) => !shown.has(entry.id));
  const sections = [
    ["forMe", current.filter(myPart)],
    ["byMe", current.filter((order) => !myPart(order) && isMine(order))],
    ["byOthers", current.filter((order) => !myPart(order) && !isMine(order))],
  ] as const;
  const level = levelOf(ledger);
  const byVoice = allows(limitOf(ledger.rules, PACK, "voice_order_levels"), level);
  const actions = (
    <>
      <Button icon={Radio} href={incidentHref(incident, "orders", "radio")}>
        {t("byRadio")}
      </Button>
      <Button variant="primary" icon={Plus} href={incidentHref(incident, "orders", "new")}>
        {t("newOrder")}
      </Button>
    </>
  );
  return (
    <Screen title={t("orders")} action={actions}>
      {focused.length > 0 && <OrderCards {...scene} orders={focused} />}
      {!focused.length && !current.length && <Empty icon={Megaphone}>{t("none")}</Empty>}
      {sections.map(
        ([name, orders]) =>
          orders.length > 0 && (
            <section key={name} class="stack tight">
              <h2 class="eyebrow">{t(name)}</h2>
              <OrderCards {...scene} orders={orders} />
            </section>
          ),
      )}
      <SituationCard {...scene} />
      {over.length > 0 && (
        <Button pressed={showOver} onClick={() => setShowOver(!showOver)}>
          {t("over", { n: over.length })}
        </Button>
      )}
      {showOver && <OrderCards {...scene} orders={over} />}
      {byVoice && <p class="muted small">{t("voiceLevel", { level })}</p>}
      <Cite pack={ledger.rules[PACK]} rule={listOf(ledger.rules, PACK, "command_cycle")} />
    </Screen>
  );
}

/** `new`, `amend/ORDER`, `radio`, `situation`, or an order's id to put it first. */
export function OrdersScreen({ path: [page, id = ""], ...scene }: ToolProps): VNode {
  const amended = scene.ledger.get(id);
  if (page === "amend" && isKind(amended, "order.issued"))
    return <Compose key={id} {...scene} amends={amended} />;
  if (page === "new") return <Compose {...scene} />;
  if (page === "radio") return <ByRadio {...scene} />;
  if (page === "situation") return <SituationForm {...scene} />;
  return <OrderList {...scene} focus={page} />;
}
