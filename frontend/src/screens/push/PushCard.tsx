/** Says whether alerts will work on this device, and proves it with a test. */
import { Bell, BellRing } from "lucide-preact";
import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { t } from "../../i18n/push";
import { api } from "../../log";
import { Banner, Button, Card } from "../../ui";
import { check, obstacle, onWorkerMessage, pushState, turnOff, turnOn } from "./subscription";
import { wanted } from "./wanted";

const EXPLAINED = ["broken", "denied", "untrusted", "noContact"] as const;
const APPLE_STEPS = ["apple1", "apple2", "apple3", "apple4"] as const;

interface Trial {
  outcome: "accepted" | "arrived" | "gone" | "later" | "refused" | "failed";
  detail?: string;
}

async function sendTest(): Promise<Trial> {
  try {
    return await (await api("/push/test", { method: "POST", body: "{}" })).json();
  } catch (error) {
    return { outcome: "failed", detail: (error as Error).message };
  }
}

function TrialResult({ outcome, detail }: Trial): VNode {
  const tone = outcome === "arrived" ? "ok" : outcome === "accepted" ? "info" : "warn";
  return (
    <Banner tone={tone} title={t(`test.${outcome}`)}>
      {tone === "warn" && <span lang="en">{detail}</span>}
    </Banner>
  );
}

export function PushCard(): VNode {
  const [trial, setTrial] = useState<Trial | null>(null);
  useEffect(() => {
    void check();
    return onWorkerMessage(
      ({ type, topic }) => type === "PUSHED" && topic === "test" && setTrial({ outcome: "arrived" }),
    );
  }, []);
  async function test(): Promise<void> {
    setTrial(null);
    const sent = await sendTest();
    // The alert itself can arrive before the server's answer does.
    setTrial((arrived) => arrived ?? sent);
    if (sent.outcome !== "accepted") await check();
  }
  const state = pushState.value;
  const explained = EXPLAINED.find((each) => each === state);
  const subscribed = state === "on" || state === "noContact";
  return (
    <Card title={t("title")} icon={Bell}>
      <div class="stack" role="status">
        <Banner tone={state === "on" ? "ok" : state === "checking" ? "info" : "warn"} title={t(state)}>
          {explained && t(`${explained}Body`)}
        </Banner>
        {trial && wanted.value && <TrialResult {...trial} />}
      </div>
      {state === "install" && (
        <ol>
          {APPLE_STEPS.map((step) => (
            <li key={step}>{t(step)}</li>
          ))}
        </ol>
      )}
      <p class="muted small">{t("what")}</p>
      <div class="row">
        {!subscribed && !obstacle() && (
          <Button icon={BellRing} onClick={turnOn}>
            {t("turnOn")}
          </Button>
        )}
        {subscribed && <Button onClick={test}>{t("test")}</Button>}
        {wanted.value && <Button onClick={turnOff}>{t("turnOff")}</Button>}
      </div>
    </Card>
  );
}
