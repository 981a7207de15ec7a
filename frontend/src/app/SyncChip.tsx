import { CloudAlert, CloudCheck, CloudOff, CloudUpload, Truck } from "lucide-preact";
import type { VNode } from "preact";
import { t } from "../i18n/frame";
import { sync } from "../log";
import type { Icon, Tone } from "../ui/tone";

interface SyncWords {
  icon: Icon;
  tone: Tone;
  /** The most pressing fact first. */
  lines: string[];
}

export function syncWords(): SyncWords {
  const { waiting, rejected, link } = sync.value;
  const lines = [
    waiting > 0 && t("waiting", { n: waiting }),
    rejected > 0 && t("rejected", { n: rejected }),
    link !== "online" && t(link),
  ].filter((line) => line !== false);
  if (rejected || link === "unauthorized") return { icon: CloudAlert, tone: "danger", lines };
  if (link === "offline") return { icon: CloudOff, tone: waiting ? "warn" : "neutral", lines };
  if (lines.length) return { icon: CloudUpload, tone: "neutral", lines };
  if (sync.value.via) return { icon: Truck, tone: "neutral", lines: [t("allSent"), t("viaTruck")] };
  return { icon: CloudCheck, tone: "neutral", lines: [t("allSent")] };
}

export function SyncChip({ href }: { href: string }): VNode {
  const { icon: Glyph, tone, lines } = syncWords();
  // In the bar, a red chip could be taken for its neighbour, STOP.
  return (
    <a class="chip sync-chip" data-tone={tone === "danger" ? "warn" : tone} href={href}>
      <Glyph aria-hidden="true" />
      <span>
        {lines[0]}
        {lines[1] && <small>{lines[1]}</small>}
      </span>
    </a>
  );
}
