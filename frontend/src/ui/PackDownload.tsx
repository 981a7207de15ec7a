import { CloudDownload } from "lucide-preact";
import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { t as kit } from "../i18n/kit";
import { t } from "../i18n/results";
import { ensurePack } from "../log";
import { Banner } from "./Banner";
import { Button } from "./Button";
import { Empty } from "./Card";

/** Fetches a pack that only the devices that use it hold. */
export function PackDownload({ name }: { name: string }): VNode {
  const [failed, setFailed] = useState(false);
  useEffect(() => {
    if (!failed) ensurePack(name).catch(() => setFailed(true));
  }, [failed, name]);
  if (!failed) return <Empty icon={CloudDownload}>{t("downloading")}</Empty>;
  const retry = <Button onClick={() => setFailed(false)}>{kit("retry")}</Button>;
  return (
    <Banner tone="warn" title={t("notDownloaded")} action={retry}>
      {t("notDownloadedBody")}
    </Banner>
  );
}
