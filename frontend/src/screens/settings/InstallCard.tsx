import { Download } from "lucide-preact";
import type { VNode } from "preact";
import { installed, installPrompt, onApple } from "../../app/install";
import { t } from "../../i18n/settings";
import { Button } from "../../ui/Button";
import { Card } from "../../ui/Card";
import { OfflineBadge } from "./OfflineBadge";

function HowToInstall(): VNode {
  const offer = installPrompt.value;
  if (!offer) return <p>{t(onApple() ? "installApple" : "installMenu")}</p>;
  const install = (): Promise<unknown> => {
    // A browser's offer can be taken up only once.
    installPrompt.value = null;
    return offer.prompt();
  };
  return (
    <>
      <p>{t("installWhy")}</p>
      <Button onClick={install}>{t("installNow")}</Button>
    </>
  );
}

export function InstallCard(): VNode {
  return (
    <Card title={t(installed.value ? "installed" : "install")} icon={Download}>
      {!installed.value && <HowToInstall />}
      <OfflineBadge />
    </Card>
  );
}
