import { Download, RefreshCw } from "lucide-preact";
import type { VNode } from "preact";
import { attempt } from "../../app/request";
import { Slot } from "../../app/Slot";
import { syncWords } from "../../app/SyncChip";
import { reasonInWords } from "../../app/words";
import { t as frame } from "../../i18n/frame";
import { t } from "../../i18n/sync";
import { dayAndClock, elapsed, span } from "../../i18n/time";
import { exportUnsent, persisted, sync, syncNow } from "../../log";
import { Banner, Button, Card, Facts, Screen, saveFile, useNow } from "../../ui";
import { OfflineBadge } from "../settings/OfflineBadge";
import { Rejected, Waiting } from "./Unsent";

function LastContact(): VNode {
  const now = useNow();
  const at = sync.value.lastSyncAt;
  return <>{at ? t("ago", { time: dayAndClock(at, now), span: span(elapsed(at, now)) }) : t("never")}</>;
}

function Verdict(): VNode {
  const { waiting, rejected, link, problem } = sync.value;
  const { icon, tone, lines } = syncWords();
  const settled = link === "online" && !waiting && !rejected;
  return (
    <Banner tone={settled ? "ok" : tone} icon={icon} title={lines.join(" · ")}>
      {settled && <p>{t("allThere")}</p>}
      {problem && !settled && <p>{reasonInWords(problem)}</p>}
      {link === "unauthorized" && <p>{frame("revokedBody")}</p>}
      {(link === "offline" || (waiting > 0 && link !== "unauthorized")) && <p>{t("safeHere")}</p>}
    </Banner>
  );
}

async function saveUnsent(): Promise<void> {
  const file = await exportUnsent();
  saveFile(file.name, file);
}

export function Sync({ incident }: { incident?: string; path: string[] }): VNode {
  const { waiting, rejected } = sync.value;
  const action = (
    <>
      {waiting + rejected > 0 && (
        <Button icon={Download} onClick={() => attempt(saveUnsent)}>
          {t("saveFile")}
        </Button>
      )}
      <Button variant="primary" icon={RefreshCw} onClick={() => attempt(syncNow)}>
        {t("syncNow")}
      </Button>
    </>
  );
  return (
    <Screen title={frame("sync")} width="narrow" action={action}>
      <Verdict />
      <Rejected />
      <Slot name="sync" props={{ incident: incident ?? null }} />
      <Waiting />
      <Card title={t("state")}>
        <Facts
          facts={[
            [t("lastContact"), <LastContact key="contact" />],
            [t("server"), location.host],
            [t("storage"), t(persisted.value ? "kept" : "evictable")],
          ]}
        />
        {!persisted.value && <p class="muted small">{t("evictableHint")}</p>}
        <OfflineBadge />
      </Card>
    </Screen>
  );
}
