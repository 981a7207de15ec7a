import "./invite.css";
import { Copy, Share2 } from "lucide-preact";
import type { VNode } from "preact";
import { t } from "../../i18n/invite";
import { dayAndClock } from "../../i18n/time";
import { now } from "../../log";
import { Button, Card, toast } from "../../ui";
import { QrCode } from "../../ui/QrCode";
import { type Issued, type Terms, termsInWords } from "./invitations";

const LOOPBACK = /^(localhost|127\.[\d.]+|\[::1\])$/;

function PassOn({ link }: { link: string }): VNode | null {
  // Closing the system's share sheet rejects, and is no failure.
  if (typeof navigator.share === "function") {
    return (
      <Button icon={Share2} onClick={() => navigator.share({ url: link }).catch(() => {})}>
        {t("share")}
      </Button>
    );
  }
  const copy = () => navigator.clipboard.writeText(link).then(() => toast({ text: t("copied") }));
  return navigator.clipboard ? (
    <Button icon={Copy} onClick={copy}>
      {t("copy")}
    </Button>
  ) : null;
}

/** One invitation in its three forms. `from` is the incident that the link opens after joining. */
export function Pass({ issued, terms, from }: { issued: Issued; terms: Terms; from?: string }): VNode {
  const link = from ? `${issued.url}/${from}` : issued.url;
  const { host, hostname } = new URL(link);
  return (
    <Card class="invite-pass">
      <QrCode text={link} label={t("qr")} />
      <div class="stack tight">
        <p class="invite-code" translate={false}>
          {issued.code}
        </p>
        <p class="small">{t("how", { site: host })}</p>
        <p class="small">
          <strong>{termsInWords(terms)}</strong>
          <br />
          {t("until", { time: dayAndClock(issued.expires_at, now()) })}
        </p>
      </div>
      <PassOn link={link} />
      <p class="invite-link muted">{link}</p>
      {LOOPBACK.test(hostname) && <p class="muted small">{t("loopback")}</p>}
    </Card>
  );
}
