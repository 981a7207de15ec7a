import type { VNode } from "preact";
import { headingOf } from "../../app/heading";
import { incidentHref } from "../../app/router";
import { reasonInWords } from "../../app/words";
import { t } from "../../i18n/exchange";
import { type Reason, sceneOf } from "../../log";
import type { Receipt } from "../../log/exchange/accept";
import type { Offer } from "../../log/exchange/conversation";
import { Banner, Button } from "../../ui";

const OWN_PROBLEMS = [
  "not_a_bundle",
  "newer_bundle",
  "damaged_bundle",
  "stranger",
  "sender_revoked",
  "other_incident",
  "too_large_for_codes",
  "cannot_sign",
] as const;

export function Failure({ problem }: { problem: Reason }): VNode {
  const own = OWN_PROBLEMS.find((code) => code === problem.code);
  return (
    <Banner tone="danger" title={t("failed")}>
      {own ? t(own) : reasonInWords(problem)}
    </Banner>
  );
}

/** Where the two devices stand, and who has to read whom next. */
export function NextStep({ offer, everything }: { offer: Offer; everything: boolean }): VNode {
  const { peer, toGive, toGet, compared, topics } = offer;
  if (everything) return <Banner title={t("whole", { n: toGive })}>{t("begin")}</Banner>;
  if (!peer) return <Banner title={t("begin")}>{t("beginBody")}</Banner>;
  const who = peer.call_sign;
  if (topics.length === 0) return <Banner tone="warn">{t("nothingShared")}</Banner>;
  const pending = [toGive > 0 && t("toGive", { n: toGive, who }), toGet > 0 && t("toGet", { n: toGet, who })];
  const title = pending.filter(Boolean).join(" · ") || (!compared && t("notCompared", { who }));
  if (title) return <Banner title={title}>{t("theirTurn", { who })}</Banner>;
  return (
    <Banner solid tone="ok" title={t("upToDate", { who })}>
      {t("upToDateBody")}
    </Banner>
  );
}

function OpenIncident({ incident }: { incident: string }): VNode | null {
  const ledger = sceneOf(incident).value;
  const heading = ledger && headingOf(ledger);
  return (
    heading && (
      <Button href={incidentHref(incident)}>{t("open", { incident: heading.place ?? heading.title })}</Button>
    )
  );
}

/** `incident` is the one on screen, which needs no link. */
export function Received({ receipt, incident }: { receipt: Receipt; incident: string | null }): VNode {
  const n = [...receipt.added.values()].reduce((sum, count) => sum + count, 0);
  const reasons = [...new Set(receipt.refused.map(({ reason }) => reason))];
  return (
    <>
      {n > 0 && <Banner tone="ok" title={t("received", { n })} />}
      {n === 0 && reasons.length === 0 && <Banner tone="neutral" title={t("nothingNew")} />}
      {reasons.length > 0 && (
        <Banner tone="danger" title={t("refused", { n: receipt.refused.length })}>
          {reasons.map((reason) => t(reason)).join(" ")}
        </Banner>
      )}
      {[...receipt.added.keys()].map((id) => id !== incident && <OpenIncident key={id} incident={id} />)}
    </>
  );
}
