import "./roster.css";
import { Check, ContactRound, IdCard, Upload } from "lucide-preact";
import type { VNode } from "preact";
import { useRef, useState } from "preact/hooks";
import type { PageProps } from "../../app/feature";
import { attempt } from "../../app/request";
import { href } from "../../app/router";
import { t as kit } from "../../i18n/kit";
import { t as tiles } from "../../i18n/office-tiles";
import { t } from "../../i18n/roster";
import { dayAndClock } from "../../i18n/time";
import { now } from "../../log";
import { sameCallSign } from "../../scene";
import { Banner, Button, Card, Empty, Field, Screen, toast } from "../../ui";
import { Badges } from "./Badges";
import { keep, type Listed, matching, roster, useRoster } from "./roster";
import { faultInWords, upload } from "./upload";

const LISTED = 300;

type Reading = { file: string } & ({ content: ArrayBuffer; people: Listed[] } | { fault: string });

function People({ people }: { people: readonly Listed[] }): VNode {
  const [search, setSearch] = useState("");
  const found = matching(people, search);
  return (
    <Card>
      <Field type="search" label={t("search")} value={search} onInput={setSearch} />
      <table class="roster-table">
        <thead>
          <tr>
            {(["callSign", "name", "service", "unit"] as const).map((column) => (
              <th key={column} scope="col">
                {t(column)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {found.slice(0, LISTED).map(({ call_sign, name, service, unit }) => (
            <tr key={call_sign}>
              <th scope="row">{call_sign}</th>
              <td>{name}</td>
              <td>{kit(`service.${service}`)}</td>
              <td>{unit}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {found.length > LISTED && <p class="muted">{t("more", { n: found.length - LISTED })}</p>}
    </Card>
  );
}

function countMissing(people: readonly Listed[], from: readonly Listed[]): number {
  const known = new Set(from.map(({ call_sign }) => sameCallSign(call_sign)));
  return people.filter(({ call_sign }) => !known.has(sameCallSign(call_sign))).length;
}

function Importer({ people }: { people: readonly Listed[] }): VNode {
  const input = useRef<HTMLInputElement>(null);
  const [reading, setReading] = useState<Reading | null>(null);
  const draft = reading && "people" in reading ? reading : null;

  const chosen = async (): Promise<void> => {
    const file = input.current?.files?.[0];
    if (!input.current || !file) return;
    // Or choosing the same file again, once it has been corrected, would do nothing.
    input.current.value = "";
    try {
      const content = await file.arrayBuffer();
      setReading({ file: file.name, content, people: (await upload(content, true)).people });
    } catch (error) {
      setReading({ file: file.name, fault: faultInWords(error) });
    }
  };
  const save = async (content: ArrayBuffer): Promise<void> => {
    keep(await upload(content, false));
    setReading(null);
    toast({ text: t("replaced") });
  };

  const action = draft ? (
    <>
      <Button key="cancel" onClick={() => setReading(null)}>
        {kit("cancel")}
      </Button>
      <Button key="save" variant="primary" icon={Check} onClick={() => attempt(() => save(draft.content))}>
        {t("replace")}
      </Button>
    </>
  ) : (
    <>
      <Button key="badges" icon={IdCard} href={href("roster", "badges")}>
        {t("badges")}
      </Button>
      <Button key="choose" variant="primary" icon={Upload} onClick={() => input.current?.click()}>
        {t("choose")}
      </Button>
    </>
  );
  const { updated_at } = roster.value;
  const subtitle =
    updated_at &&
    `${t("people", { n: people.length })} · ${t("updated", { time: dayAndClock(updated_at, now()) })}`;
  const shown = draft?.people ?? people;
  return (
    <Screen title={tiles("roster")} subtitle={subtitle} action={action}>
      <input
        ref={input}
        type="file"
        accept=".csv,.xlsx,.txt,.tsv"
        aria-label={t("file")}
        hidden
        onChange={chosen}
      />
      {reading && "fault" in reading && (
        <Banner tone="danger" title={t("notImported", { file: reading.file })}>
          {reading.fault}
        </Banner>
      )}
      {draft && (
        <Banner title={`${t("preview", { file: draft.file })}: ${t("people", { n: draft.people.length })}`}>
          {t("changes", {
            added: countMissing(draft.people, people),
            removed: countMissing(people, draft.people),
          })}
        </Banner>
      )}
      {shown.length ? <People people={shown} /> : <Empty icon={ContactRound}>{t("none")}</Empty>}
      <p class="muted small">
        {t("format")} {t("purpose")}
      </p>
    </Screen>
  );
}

export function RosterPage({ path }: PageProps): VNode {
  const people = useRoster();
  return path[0] === "badges" ? <Badges people={people} /> : <Importer people={people} />;
}
