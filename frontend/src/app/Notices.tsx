import { signal } from "@preact/signals";
import { X } from "lucide-preact";
import type { ComponentChildren, VNode } from "preact";
import { t } from "../i18n/frame";
import { span } from "../i18n/time";
import { applyUpdate, me, offlineCapable, storageProblem, sync, update } from "../log";
import { Banner } from "../ui/Banner";
import { Button } from "../ui/Button";
import type { Tone } from "../ui/tone";
import { href, route } from "./router";

const WRONG_CLOCK_MS = 120_000;
const dismissed = signal<readonly string[]>([]);

interface NoticeProps {
  id: string;
  tone: Tone;
  title: string;
  action?: VNode;
  children?: ComponentChildren;
}

/** It can be put away, to give a small screen back to the work, and returns at the next start. */
function Notice({ id, action, ...banner }: NoticeProps): VNode | null {
  if (dismissed.value.includes(id)) return null;
  const dismiss = (): void => {
    dismissed.value = [...dismissed.value, id];
  };
  const buttons = (
    <>
      {action}
      <Button variant="quiet" icon={X} label={t("hideNotice")} onClick={dismiss} />
    </>
  );
  return <Banner {...banner} action={buttons} />;
}

export function Notices(): VNode {
  const { link, clockOffsetMs } = sync.value;
  const by = span(Math.abs(clockOffsetMs) + 30_000);
  return (
    <div class="notices">
      {me.value && link === "unauthorized" && route.value[0] !== "join" && (
        <Notice
          id="revoked"
          tone="danger"
          title={t("revoked")}
          action={<Button href={href("join")}>{t("joinAgain")}</Button>}
        >
          {t("revokedBody")}
        </Notice>
      )}
      {storageProblem.value && (
        <Notice id="storage" tone="danger" title={t("cannotStart")}>
          {t("cannotStartBody")}
        </Notice>
      )}
      {!offlineCapable.value && (
        <Notice id="insecure" tone="warn" title={t("noWorker")}>
          {t("noWorkerBody")}
        </Notice>
      )}
      {Math.abs(clockOffsetMs) > WRONG_CLOCK_MS && (
        <Notice id="clock" tone="warn" title={t(clockOffsetMs < 0 ? "clockAhead" : "clockBehind", { by })}>
          {t("clockBody")}
        </Notice>
      )}
      {update.value && (
        <Notice
          id="update"
          tone="info"
          title={t("update")}
          action={<Button onClick={applyUpdate}>{t("updateNow")}</Button>}
        />
      )}
    </div>
  );
}
