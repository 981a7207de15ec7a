import { QrCode, Users } from "lucide-preact";
import type { VNode } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { useFetched } from "../../app/request";
import { reasonInWords } from "../../app/words";
import { t as frame } from "../../i18n/frame";
import { t } from "../../i18n/invite";
import { t as kit } from "../../i18n/kit";
import { membersOf, now, onSynced, type Reason } from "../../log";
import { reasonOf } from "../../log/errors";
import { Badge, Banner, Button, Card, Empty, Screen } from "../../ui";
import { InForce } from "./InForce";
import {
  forgetUsual,
  type Issued,
  issue,
  type Listed,
  type Terms,
  usualInvitation,
  usualTerms,
} from "./invitations";
import { Pass } from "./Pass";
import { TermsForm } from "./TermsForm";

const LIST_EVERY_MS = 10_000;

interface Made {
  issued: Issued;
  terms: Terms;
  at: number;
}

const same = (a: Terms, b: Terms): boolean => JSON.stringify(a) === JSON.stringify(b);

function Members({ incident }: { incident: string }): VNode {
  return (
    <Card title={t("here")} icon={Users}>
      <ul class="row plain">
        {membersOf(incident).value.map(({ device, call_sign, service }) => (
          <li key={device}>
            <Badge>
              <bdi>{call_sign}</bdi> · {kit(`service.${service}`)}
            </Badge>
          </li>
        ))}
      </ul>
    </Card>
  );
}

/** From an incident, its usual invitation is on screen at once. Any other takes a deliberate tap. */
export function Invite({ incident }: { incident?: string; path: string[] }): VNode {
  const [terms, setTerms] = useState(usualTerms(incident ?? null));
  const [made, setMade] = useState<Made | null>(null);
  const [problem, setProblem] = useState<Reason | null>(null);
  const list = useFetched<{ invitations: Listed[] }>("/invitations", LIST_EVERY_MS);
  const top = useRef<HTMLDivElement>(null);
  const isUsual = (asked: Terms): boolean => !!incident && same(asked, usualTerms(incident));

  const create = async (): Promise<void> => {
    setProblem(null);
    try {
      const issued = await (incident && isUsual(terms) ? usualInvitation(incident) : issue(terms));
      setMade({ issued, terms, at: now() });
      list.refresh();
    } catch (error) {
      setProblem(reasonOf(error));
    }
    top.current?.scrollIntoView({ block: "nearest" });
  };
  const drop = (id: string): void => {
    if (made?.issued.id !== id) return;
    if (incident && isUsual(made.terms)) void forgetUsual(incident);
    setMade(null);
  };
  useEffect(() => void (incident && create()), []);
  useEffect(() => (problem && isUsual(terms) ? onSynced(() => void create()) : undefined), [problem, terms]);
  // A code that was used up, or revoked elsewhere, must not stay on show.
  useEffect(() => {
    if (!made || !list.data || (list.at ?? 0) < made.at) return;
    if (!list.data.invitations.some(({ id }) => id === made.issued.id)) drop(made.issued.id);
  }, [list.at]);

  const shown = made && same(made.terms, terms) ? made : null;
  const action = !shown && (
    <Button variant="primary" icon={QrCode} onClick={create}>
      {t("create")}
    </Button>
  );
  const revoked = (id: string): void => {
    drop(id);
    list.refresh();
  };
  return (
    <Screen title={frame("invite")} action={action}>
      <div class="columns">
        <div class="stack" ref={top}>
          {problem && (
            <Banner tone="danger" title={t("cannot")}>
              {reasonInWords(problem)}
            </Banner>
          )}
          {shown ? <Pass {...shown} from={incident} /> : <Empty icon={QrCode}>{t("chooseFirst")}</Empty>}
        </div>
        <div class="stack">
          <TermsForm terms={terms} from={incident} onChange={setTerms} />
          {incident && <Members incident={incident} />}
          {list.data && <InForce listed={list.data.invitations} onRevoked={revoked} />}
        </div>
      </div>
    </Screen>
  );
}
