import { CloudAlert, CloudUpload } from "lucide-preact";
import type { ComponentChildren, VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { headingOf } from "../../app/heading";
import { entryInWords, reasonInWords } from "../../app/words";
import { t } from "../../i18n/sync";
import { dayAndClock } from "../../i18n/time";
import { now, rejections, sceneOf, sync, waitingEntries } from "../../log";
import type { LogEvent } from "../../scene";
import { read } from "../../scene/entries";
import { Badge, Card, Row, Rows } from "../../ui";

const LISTED = 50;

interface Unsent {
  incident: string;
  event: LogEvent;
}

function UnsentRow({ incident, event, children }: Unsent & { children?: ComponentChildren }): VNode {
  const ledger = sceneOf(incident).value;
  const heading = ledger && headingOf(ledger);
  return (
    <Row title={ledger ? entryInWords(read(event), { incident, ledger }) : event.kind}>
      <span class="muted small">
        {dayAndClock(event.at, now())}
        {heading && ` · ${heading.place ?? heading.title}`}
      </span>
      {children}
    </Row>
  );
}

export function Waiting(): VNode | null {
  const { waiting } = sync.value;
  const [entries, setEntries] = useState<Unsent[]>([]);
  // Storage that cannot be read has a notice of its own.
  useEffect(() => void waitingEntries().then(setEntries, () => {}), [waiting]);
  if (!waiting) return null;
  return (
    <Card title={t("waiting")} icon={CloudUpload} aside={<Badge>{waiting}</Badge>}>
      <Rows>
        {entries.slice(0, LISTED).map((entry) => (
          <UnsentRow key={entry.event.id} {...entry} />
        ))}
      </Rows>
      {entries.length > LISTED && <p class="muted">{t("more", { n: entries.length - LISTED })}</p>}
    </Card>
  );
}

export function Rejected(): VNode | null {
  if (!rejections.value.length) return null;
  return (
    <Card title={t("rejected")} icon={CloudAlert} tone="danger">
      <p>{t("rejectedHint")}</p>
      <Rows>
        {rejections.value.map((rejection) => (
          <UnsentRow key={rejection.event.id} incident={rejection.incident} event={rejection.event}>
            <Badge tone="danger">{reasonInWords(rejection)}</Badge>
            <span class="muted small" lang="en">
              {rejection.detail}
            </span>
          </UnsentRow>
        ))}
      </Rows>
    </Card>
  );
}
