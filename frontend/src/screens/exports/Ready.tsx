import { FileText } from "lucide-preact";
import type { VNode } from "preact";
import type { SceneProps } from "../../app/feature";
import { incidentHref } from "../../app/router";
import { t } from "../../i18n/exports";
import { Banner, Button } from "../../ui";

/** Once an incident is closed, its report is the next thing wanted. */
export function Ready({ incident }: SceneProps): VNode {
  const action = <Button href={incidentHref(incident, "exports")}>{t("open")}</Button>;
  return <Banner icon={FileText} title={t("ready")} action={action} />;
}
