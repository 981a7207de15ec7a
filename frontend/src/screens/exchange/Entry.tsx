import { QrCode } from "lucide-preact";
import type { VNode } from "preact";
import { href, incidentHref } from "../../app/router";
import { t } from "../../i18n/exchange";
import { t as tiles } from "../../i18n/exchange-tiles";
import { Button, Card } from "../../ui";

export function Entry({ incident }: { incident: string | null }): VNode {
  return (
    <Card>
      <p>{t("purpose")}</p>
      <Button icon={QrCode} href={incident ? incidentHref(incident, "exchange") : href("exchange")}>
        {tiles("exchange")}
      </Button>
    </Card>
  );
}
