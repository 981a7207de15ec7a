import { Printer } from "lucide-preact";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { t as kit } from "../../i18n/kit";
import { t } from "../../i18n/roster";
import { me } from "../../log";
import { badgeText } from "../../scene/badge";
import { Banner, Button, Field, Screen } from "../../ui";
import { QrCode } from "../../ui/QrCode";
import { type Listed, matching } from "./roster";

const AT_ONCE = 300;

function Badge({ person }: { person: Listed }): VNode {
  const { call_sign, name, service, unit } = person;
  return (
    <li class="roster-badge">
      <QrCode text={badgeText(person)} label={t("badgeOf", { name: call_sign })} />
      <div>
        <strong data-long={call_sign.length > 9 || undefined}>{call_sign}</strong>
        <span>{name}</span>
        <span>{kit(`service.${service}`)}</span>
        <span>{unit}</span>
      </div>
    </li>
  );
}

/** Cards of a bank card's size, ten to an A4 sheet. */
export function Badges({ people }: { people: readonly Listed[] }): VNode {
  const [search, setSearch] = useState("");
  const [extra, setExtra] = useState("");
  const visitor: Listed = {
    call_sign: extra.trim(),
    service: me.value?.service ?? "other",
    name: "",
    unit: "",
  };
  const found = visitor.call_sign ? [visitor] : matching(people, search);
  const shown = found.slice(0, AT_ONCE);
  const action = (
    <Button variant="primary" icon={Printer} disabled={!shown.length} onClick={() => print()}>
      {t("print", { n: shown.length })}
    </Button>
  );
  return (
    <Screen title={t("badges")} action={action}>
      <div class="stack screen-only">
        <p class="muted">{t("badgesHint")}</p>
        <div class="columns">
          <Field type="search" label={t("search")} value={search} onInput={setSearch} />
          <Field label={t("extra")} value={extra} maxLength={40} onInput={setExtra} />
        </div>
        {found.length > AT_ONCE && <Banner title={t("narrow", { n: AT_ONCE })} />}
      </div>
      <ul class="roster-badges plain">
        {shown.map((person) => (
          <Badge key={person.call_sign} person={person} />
        ))}
      </ul>
    </Screen>
  );
}
