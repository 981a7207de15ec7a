import { BellOff } from "lucide-preact";
import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { go, href, route } from "../../app/router";
import { isNews, markSeen } from "../../app/seen";
import { lang } from "../../i18n";
import { t as kit } from "../../i18n/kit";
import { t } from "../../i18n/push";
import { me, sync, syncNow } from "../../log";
import { Banner } from "../../ui/Banner";
import { Button } from "../../ui/Button";
import { check, obstacle, onWorkerMessage, pushState, turnOn } from "./subscription";
import "../stop/alarm.css";

const INVITATION = "push-invitation";

/** Repairs the subscription whenever the app is opened, warns if it cannot, and follows a tapped notification. */
export function PushWatch(): VNode | null {
  const [dismissed, setDismissed] = useState(false);
  const online = sync.value.link === "online";
  useEffect(() => void check(), [online, lang.value, me.value?.device]);
  useEffect(() => {
    const resumed = (): void => void (document.hidden || check());
    document.addEventListener("visibilitychange", resumed);
    return () => document.removeEventListener("visibilitychange", resumed);
  }, []);
  useEffect(
    () =>
      onWorkerMessage(({ type, address }) => {
        if (type !== "OPEN" || !address?.startsWith("#/")) return;
        go(address);
        void syncNow();
      }),
    [],
  );
  const fine = ["checking", "on", "off", "offline"].includes(pushState.value);
  if (fine || dismissed || route.value[0] === "settings") return null;
  const actions = (
    <div class="row">
      <Button href={href("settings")}>{t("turnOn")}</Button>
      <Button onClick={() => setDismissed(true)}>{kit("close")}</Button>
    </div>
  );
  return (
    <div class="alarm-band">
      <Banner tone="warn" icon={BellOff} title={t("broken")} action={actions} />
    </div>
  );
}

/** Asked once, on the home screen of an installed app. */
export function PushInvitation(): VNode | null {
  if (obstacle() || !isNews(INVITATION)) return null;
  const actions = (
    <div class="row">
      <Button onClick={turnOn}>{t("turnOn")}</Button>
      <Button variant="quiet" onClick={() => markSeen(INVITATION)}>
        {t("notNow")}
      </Button>
    </div>
  );
  return <Banner icon={BellOff} title={t("invite")} action={actions} />;
}
