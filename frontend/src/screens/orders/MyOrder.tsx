/** An order as its addressee holds it: the steps of the VRC, then the result report (IRE). */
import { Megaphone, PenLine } from "lucide-preact";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { SceneProps } from "../../app/feature";
import { t } from "../../i18n/orders";
import { me } from "../../log";
import { dutyIn } from "../../scene/duties";
import { isAnswered, ordersOf, type Progress } from "../../scene/orders";
import { isFinished, priorityOf, stands } from "../../scene/overdue";
import { act, Badge, Button, Card, Choice, Field } from "../../ui";
import { Decline, NextStep, Query } from "./Answering";
import { Answers, Marks, type OrderProps, Steps } from "./parts";
import { PRIORITY_TONES, SAID_TONES, titleOf } from "./words";

const RESULTS = ["under_way", "done", "failed"] as const;
type Props = OrderProps & { progress: Progress };

function Result({ incident, order, progress, text }: Props & { text?: string }): VNode {
  const about = { order: order.entry.id, device: me.value?.device, text: text?.trim() || undefined };
  return (
    <Choice
      label={t("result")}
      value={progress.reported?.data.result}
      options={RESULTS.map((value) => ({ value, label: t(`said.${value}`), tone: SAID_TONES[value] }))}
      onChange={(result) => act(incident, "order.reported", { ...about, result })}
    />
  );
}

function Unsent({ progress }: Props): VNode | null {
  const waiting = Object.values(progress).some((entry) => !entry.event.seq);
  return waiting ? <Badge tone="warn">{t("answerUnsent")}</Badge> : null;
}

export function MyOrder(props: Props): VNode {
  const { order, ledger, progress } = props;
  const [detail, setDetail] = useState<string>();
  const duty = dutyIn(order, ledger, me.value?.device ?? "");
  const binding = stands(order, ledger) && !progress.declined;
  const reporting = binding && isAnswered(progress);
  const live = binding && !isFinished(progress);
  return (
    <Card
      title={titleOf(order)}
      class="orders-card"
      tone={live ? PRIORITY_TONES[priorityOf(order)] : undefined}
    >
      <p class="orders-text">{order.entry.data.text}</p>
      <Marks {...props} />
      <Steps {...props} />
      <div class="row">
        <Answers {...props} />
        <Unsent {...props} />
      </div>
      {duty && <NextStep {...props} duty={duty} />}
      {binding && progress.query && !isAnswered(progress) && (
        <NextStep {...props} duty={{ order, progress, step: "readBack" }} />
      )}
      {reporting && detail !== undefined && (
        <Field
          label={t("detail")}
          hint={t("detailHint")}
          value={detail}
          onInput={setDetail}
          maxLength={500}
        />
      )}
      {reporting && <Result {...props} text={detail} />}
      <div class="row">
        {duty && duty.step !== "drop" && <Query {...props} />}
        {live && <Decline {...props} />}
        {reporting && detail === undefined && (
          <Button icon={PenLine} onClick={() => setDetail("")}>
            {t("addDetail")}
          </Button>
        )}
      </div>
    </Card>
  );
}

/** On the incident's home: what this device has undertaken and not yet finished. */
export function MyTasks(scene: SceneProps): VNode {
  const cards = ordersOf(scene.ledger).map((order) => {
    const progress = order.byRadio ? undefined : order.to.get(me.value?.device ?? "");
    if (!progress || !stands(order, scene.ledger) || !isAnswered(progress) || isFinished(progress))
      return null;
    const props = { ...scene, order, progress };
    const verified = progress.verified && <Badge tone="ok">{t("step.verified")}</Badge>;
    return (
      <Card key={order.entry.id} title={titleOf(order)} icon={Megaphone} tone="info" aside={verified}>
        <p class="orders-text">{order.entry.data.text}</p>
        <Unsent {...props} />
        <Result {...props} />
      </Card>
    );
  });
  return <>{cards}</>;
}
