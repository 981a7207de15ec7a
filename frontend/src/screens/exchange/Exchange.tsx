import "./exchange.css";
import { LockOpen, QrCode, ScanLine } from "lucide-preact";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { t } from "../../i18n/exchange";
import { t as tiles } from "../../i18n/exchange-tiles";
import type { Reason } from "../../log";
import { reasonOf } from "../../log/errors";
import type { Receipt } from "../../log/exchange/accept";
import { Banner, Button, Screen, Toggle } from "../../ui";
import { AnimatedCode } from "./AnimatedCode";
import { Files } from "./Files";
import { Failure, NextStep, Received } from "./Outcome";
import { Reader } from "./Reader";
import { conversationAbout, useOffer } from "./useOffer";

export function Exchange({ incident = null }: { incident?: string | null; path: string[] }): VNode {
  const conversation = conversationAbout(incident);
  const [reading, setReading] = useState(false);
  const [readings, setReadings] = useState(0);
  const [everything, setEverything] = useState(false);
  const [last, setLast] = useState<{ receipt?: Receipt | null; problem?: Reason }>({});
  const { offer, frames, problem } = useOffer(conversation, everything, readings);

  const report = (work: Promise<Receipt | null>) =>
    work.then(
      (receipt) => setLast({ receipt }),
      (error) => setLast({ problem: reasonOf(error) }),
    );
  // The one who reads cannot see the other's screen change, so the phone says when to stop aiming.
  const heard = async (text: string): Promise<void> => {
    await report(conversation.hear(text));
    navigator.vibrate?.(120);
    setReadings((count) => count + 1);
    setReading(false);
  };
  const turn = (): void => {
    setLast({});
    setReading(!reading);
  };
  const action = (
    <Button variant="primary" icon={reading ? QrCode : ScanLine} onClick={turn}>
      {t(reading ? "show" : "read")}
    </Button>
  );

  return (
    <Screen title={tiles("exchange")} action={action}>
      <div class="exchange">
        <div class="exchange-step stack" role="status">
          {reading && <Banner title={t("aim")}>{t("aimBody")}</Banner>}
          {!reading && offer && <NextStep offer={offer} everything={everything} />}
          {problem && <Failure problem={problem} />}
          {last.problem && <Failure problem={last.problem} />}
          {last.receipt && <Received receipt={last.receipt} incident={incident} />}
        </div>
        <div class="exchange-view">
          {reading ? <Reader onRead={heard} /> : frames && <AnimatedCode frames={frames} />}
        </div>
        <div class="exchange-more stack">
          <Banner tone="warn" icon={LockOpen}>
            {t("readable")}
          </Banner>
          {offer && offer.unprovable > 0 && (
            <Banner tone="warn">{t("unprovable", { n: offer.unprovable })}</Banner>
          )}
          {incident && (
            <Toggle
              label={t("everything")}
              detail={t("everythingDetail")}
              checked={everything}
              onChange={setEverything}
            />
          )}
          <Files incident={incident} report={report} />
        </div>
      </div>
    </Screen>
  );
}
