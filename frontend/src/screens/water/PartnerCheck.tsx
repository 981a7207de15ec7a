import { Check, ChevronLeft, ChevronRight, Wrench, X } from "lucide-preact";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { SceneProps } from "../../app/feature";
import { incidentHref } from "../../app/router";
import { say } from "../../i18n";
import { t } from "../../i18n/efi";
import { t as kit } from "../../i18n/kit";
import type { Item, Ledger, Text } from "../../scene";
import { lapses } from "../../scene/features/efi";
import { type Person, personOf } from "../../scene/water";
import { act, Badge, Banner, Button, Cite, Screen, Sheet, Who } from "../../ui";
import { useSingleTap } from "../../ui/useSingleTap";
import { DONNING, Donning } from "./drawings/Donning";
import { Swimmer } from "./drawings/Swimmer";
import { FlatStrap } from "./drawings/Threading";
import { Guide } from "./Guides";
import { clearance } from "./status";

type CheckProps = SceneProps & { person: Person; checker: string };

function Picture({ item, person }: { item: Item; person: Person }): VNode {
  const title = say(item.text);
  if (DONNING.includes(item.id)) return <Donning title={title} item={item.id} />;
  if (item.id === "strap_flat") return <FlatStrap title={title} />;
  return <Swimmer title={t("picture", { item: title })} item={item.id} shore={!person.swims} />;
}

function Step({ ledger, person, item }: { ledger: Ledger; person: Person; item: Item }): VNode {
  const [guide, setGuide] = useState(false);
  const { items } = person.checks;
  const failed = person.failed.includes(item);
  const by = ledger.decision("efi.checked", person.name, item.id)?.ruling.event;
  return (
    <div class="water-step">
      <Picture item={item} person={person} />
      <div class="stack tight" aria-live="polite">
        <div class="water-progress" aria-hidden="true">
          {items.map((each) => (
            <i key={each.id} data-tone={toneOf(each, person)} data-current={each === item} />
          ))}
        </div>
        <div class="row spread">
          <span class="eyebrow">{t("place", { n: items.indexOf(item) + 1, all: items.length })}</span>
          {!person.unmet.includes(item) && <Badge tone="ok">{kit("pass")}</Badge>}
        </div>
        <h2>{say(item.text)}</h2>
        {failed ? (
          <Banner tone="danger" icon={Wrench} title={t("fix")}>
            <p>{say(item.facts?.fix as Text | undefined)}</p>
            {by && <Who event={by} />}
          </Banner>
        ) : (
          <p>{say(item.detail)}</p>
        )}
        {!!item.facts?.threading && <Button onClick={() => setGuide(true)}>{t("threading")}</Button>}
      </div>
      {guide && (
        <Sheet full title={t("threading")} onClose={() => setGuide(false)}>
          <Guide guide="threading" ledger={ledger} />
        </Sheet>
      )}
    </div>
  );
}

const toneOf = (item: Item, { failed, unmet }: Person) =>
  failed.includes(item) ? "danger" : unmet.includes(item) ? "neutral" : "ok";

function Outcome({
  ledger,
  person,
  onPick,
}: {
  ledger: Ledger;
  person: Person;
  onPick: (id: string) => void;
}): VNode {
  const { text, tone } = clearance(person, ledger);
  const words = { ok: kit("pass"), danger: kit("fail"), neutral: t("open") };
  return (
    <>
      <Banner solid tone={tone} title={text} />
      <h2 class="eyebrow">{t("allItems")}</h2>
      <div class="grid">
        {person.checks.items.map((item) => (
          <button key={item.id} type="button" class="option water-item" onClick={() => onPick(item.id)}>
            <span class="grow">{say(item.text)}</span>
            <Badge tone={toneOf(item, person)}>{words[toneOf(item, person)]}</Badge>
          </button>
        ))}
      </div>
      <Cite pack={ledger.rules["gran-canaria"]} rule={person.checks} />
    </>
  );
}

/** One item at a time. Only a tap moves it on, never an event from another device. */
export function PartnerCheck({ incident, ledger, person, checker }: CheckProps): VNode {
  const { name, unmet, checks } = person;
  const [shown, setShown] = useState(unmet[0]?.id);
  const place = checks.items.findIndex(({ id }) => id === shown);
  const item = checks.items[place];
  const moveOn = async () =>
    setShown(checks.items.slice(place + 1).find((later) => unmet.includes(later))?.id);
  const answer = (result: "pass" | "fail") => {
    const data = { swimmer: name, checker, item: shown, result, since: lapses(ledger, name).causes };
    return act(incident, "efi.checked", data, { quiet: true });
  };
  const pass = async () => (await answer("pass")) && moveOn();
  const failed = !!item && person.failed.includes(item);
  const asked = item?.group === "people";
  const partner = personOf(ledger, checker);
  // Held here, not in the buttons: the last answer changes them, and its bounce must not press the new ones.
  const [busy, tapPass] = useSingleTap(pass);

  const answers = (
    <>
      <Button
        icon={ChevronLeft}
        label={t("previous")}
        disabled={place < 1}
        onClick={() => setShown(checks.items[place - 1]?.id)}
      />
      <Button
        class="water-answer"
        tone={failed ? "neutral" : "danger"}
        icon={failed ? ChevronRight : X}
        onClick={failed ? moveOn : () => answer("fail")}
      >
        {failed ? t("later") : asked ? t("no") : kit("fail")}
      </Button>
      <button
        type="button"
        class="button primary water-answer"
        data-tone="ok"
        aria-disabled={busy || undefined}
        onClick={tapPass}
      >
        <Check aria-hidden="true" />
        {failed ? t("fixed") : asked ? t("yes") : kit("pass")}
      </button>
    </>
  );
  const onwards = unmet.length ? (
    <Button variant="primary" disabled={busy} onClick={() => setShown(unmet[0]?.id)}>
      {t("recheck")}
    </Button>
  ) : partner.role && partner.unmet.length ? (
    <Button variant="primary" disabled={busy} href={incidentHref(incident, "efi", "check", checker)}>
      {t("check", { name: checker })}
    </Button>
  ) : (
    <Button variant="primary" disabled={busy} href={incidentHref(incident, "efi")}>
      {t("toTeam")}
    </Button>
  );
  return (
    <Screen
      title={t("checkOf", { name })}
      subtitle={t("checkedBy", { name: checker })}
      action={item ? answers : onwards}
    >
      {item ? <Step {...{ ledger, person, item }} /> : <Outcome {...{ ledger, person }} onPick={setShown} />}
    </Screen>
  );
}
