import { ArrowRightLeft, ClipboardList, Flag, Star } from "lucide-preact";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { mayUndo } from "../../app/access";
import type { SceneProps, ToolProps } from "../../app/feature";
import { go, incidentHref } from "../../app/router";
import { say } from "../../i18n";
import { t } from "../../i18n/command";
import { t as kit } from "../../i18n/kit";
import { me } from "../../log";
import { commands, itemOf, limitOf, listOf } from "../../scene";
import { levelOf } from "../../scene/features/command";
import { chiefOf, lacksCommandPost, offerOf } from "../../scene/transfer";
import { act, Badge, Banner, Button, Card, Choice, Cite, Field, Screen, Who } from "../../ui";
import { colleaguesOf, PACK } from "../orders/words";
import { Briefing } from "./Briefing";
import { Posts, roleOf, Sectors } from "./Posts";
import { holdersOf } from "./status";
import "./command.css";

export const assume = (incident: string, offer?: string): ReturnType<typeof act> =>
  act(incident, "command.assumed", {
    post: "incident",
    holder: me.value?.call_sign,
    device: me.value?.device,
    offer,
  });

function OfferState({ incident, ledger }: SceneProps): VNode | null {
  const offer = offerOf(ledger);
  if (!offer) return null;
  const who = offer.entry.data.call_sign;
  if (offer.declined) return <Banner tone="warn" title={t("refused", { who })} />;
  const withdraw = mayUndo(offer.entry) && (
    <Button onClick={() => act(incident, "event.struck", { event: offer.entry.id })}>{t("withdraw")}</Button>
  );
  return (
    <Banner title={t("offered", { who })} action={withdraw}>
      {t("stillHolds", { who: chiefOf(ledger)?.data.holder ?? "" })} <Who event={offer.entry.event} />
    </Banner>
  );
}

function Chief(scene: SceneProps): VNode {
  const { incident, ledger } = scene;
  const [chief, role] = [chiefOf(ledger), roleOf(ledger, "incident")];
  const mayRelieve = chief && chief.data.device !== me.value?.device && commands(me.value?.role);
  return (
    <Card title={say(role?.text)} icon={Star} tone={chief && !chief.conflict ? "info" : "warn"}>
      <bdi class="command-chief">{chief ? holdersOf(chief) : t("vacant")}</bdi>
      {chief && <Who event={chief.ruling.event} />}
      <p class="muted small">{say(role?.detail)}</p>
      <OfferState {...scene} />
      <div class="row">
        <Button icon={ClipboardList} href={incidentHref(incident, "command", "briefing")}>
          {t("briefing")}
        </Button>
        {mayRelieve && <Button onClick={() => assume(incident)}>{t("relieve")}</Button>}
      </div>
    </Card>
  );
}

function Level({ incident, ledger }: SceneProps): VNode {
  const levels = listOf(ledger.rules, PACK, "response_levels");
  const level = levelOf(ledger);
  const item = itemOf(levels, String(level));
  return (
    <Card title={t("level", { level, name: say(item?.text) })} class="command-level">
      <Choice
        hideLabel
        label={say(levels.title)}
        value={level}
        options={levels.items.map(({ id }) => ({ value: Number(id), label: id }))}
        onChange={(chosen) => act(incident, "command.level_set", { level: chosen })}
      />
      <p>{say(item?.detail)}</p>
      <Cite pack={ledger.rules[PACK]} rule={levels} />
    </Card>
  );
}

function CommandPost({ incident, ledger }: SceneProps): VNode | null {
  const [place, setPlace] = useState("");
  const post = ledger.decision("command.post_opened");
  if (!post && !lacksCommandPost(ledger)) return null;
  async function open(): Promise<void> {
    if (await act(incident, "command.post_opened", { place: place.trim() || undefined })) setPlace("");
  }
  return (
    <Card title={t("post")} icon={Flag} tone={post ? undefined : "warn"}>
      {post ? (
        <div class="row">
          <Badge tone="ok">{t("postSet")}</Badge>
          <bdi>{post.data.place}</bdi>
          <Who event={post.ruling.event} />
        </div>
      ) : (
        <strong>{t("postDue")}</strong>
      )}
      <Field label={t("postPlace")} value={place} onInput={setPlace} maxLength={200} />
      <Button disabled={!!post && !place.trim()} onClick={open}>
        {t(post ? "postMove" : "postOpen")}
      </Button>
      <Cite pack={ledger.rules[PACK]} rule={limitOf(ledger.rules, PACK, "command_post_levels")} />
    </Card>
  );
}

/** The one who hands over reads the same briefing that the other will get. */
function Transfer(scene: SceneProps): VNode {
  const { incident, ledger } = scene;
  const others = colleaguesOf(scene)
    .filter(({ device, role }) => device !== me.value?.device && role !== "dispatcher")
    .sort((a, b) => Number(commands(b.role)) - Number(commands(a.role)));
  async function offer(to: string): Promise<void> {
    const { call_sign } = others.find(({ device }) => device === to) ?? {};
    if (await act(incident, "command.offered", { command: chiefOf(ledger)?.ruling.id, to, call_sign }))
      go(incidentHref(incident, "command"), { replace: true });
  }
  const options = others.map(({ device, call_sign, service, role }) => ({
    value: device,
    label: call_sign,
    detail: `${kit(`service.${service}`)} · ${kit(`role.${role}`)}`,
  }));
  return (
    <Screen title={t("transfer")}>
      {others.length ? (
        <Choice label={t("transferTo")} layout="grid" value={null} options={options} onChange={offer} />
      ) : (
        <Banner title={t("nobodyElse")} />
      )}
      <Briefing {...scene} />
    </Screen>
  );
}

export function CommandScreen({ path: [page], ...scene }: ToolProps): VNode {
  const { incident, ledger } = scene;
  const chief = chiefOf(ledger);
  if (page === "transfer" && chief) return <Transfer {...scene} />;
  if (page === "briefing")
    return (
      <Screen title={t("command")}>
        <Briefing {...scene} />
      </Screen>
    );
  const take = (
    <Button variant="primary" icon={Star} onClick={() => assume(incident)}>
      {t("takeCommand")}
    </Button>
  );
  const transfer = chief?.data.device === me.value?.device && (
    <Button variant="primary" icon={ArrowRightLeft} href={incidentHref(incident, "command", "transfer")}>
      {t("transfer")}
    </Button>
  );
  return (
    <Screen title={t("command")} action={chief ? transfer : take}>
      <div class="columns">
        <div class="stack">
          <Chief {...scene} />
          <Level {...scene} />
          <CommandPost {...scene} />
        </div>
        <div class="stack">
          <Posts {...scene} />
          <Sectors {...scene} />
        </div>
      </div>
    </Screen>
  );
}
