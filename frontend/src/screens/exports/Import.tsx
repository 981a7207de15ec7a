import { FolderOpen } from "lucide-preact";
import type { VNode } from "preact";
import { useRef, useState } from "preact/hooks";
import { incidentHref } from "../../app/router";
import { reasonInWords } from "../../app/words";
import type { Imported } from "../../generated/api";
import { t } from "../../i18n/exports";
import { t as tiles } from "../../i18n/exports-tiles";
import { api, type Reason, syncNow } from "../../log";
import { reasonOf } from "../../log/errors";
import { Banner, Button, Card, Screen } from "../../ui";

function refusalInWords(reason: Reason): string {
  const { code, detail } = reason;
  return code === "invalid_archive" || code === "archive_conflict"
    ? t(code, { detail })
    : reasonInWords(reason);
}

export function Import(): VNode {
  const picker = useRef<HTMLInputElement>(null);
  const [state, setState] = useState<{ busy?: boolean; done?: Imported; refusal?: Reason }>({});
  const { busy, done, refusal } = state;

  const picked = async ({ currentTarget: input }: { currentTarget: HTMLInputElement }): Promise<void> => {
    const body = input.files?.[0];
    if (!body) return;
    setState({ busy: true });
    try {
      setState({ done: await (await api("/archives", { method: "POST", body })).json() });
      void syncNow();
    } catch (error) {
      setState({ refusal: reasonOf(error) });
    }
    input.value = "";
  };
  const action = (
    <Button variant="primary" icon={FolderOpen} disabled={busy} onClick={() => picker.current?.click()}>
      {t(busy ? "checking" : "choose")}
    </Button>
  );

  return (
    <Screen title={tiles("import")} width="narrow" action={action}>
      <Card>
        <p>{t("importBody")}</p>
      </Card>
      {done && (
        <Banner
          tone="ok"
          title={t("imported")}
          action={<Button href={incidentHref(done.incident)}>{t("open")}</Button>}
        >
          {t("added", { events: done.events, photos: done.photos })}
        </Banner>
      )}
      {refusal && (
        <Banner tone="danger" title={t("notImported")}>
          {refusalInWords(refusal)}
        </Banner>
      )}
      <input ref={picker} type="file" accept=".zip,application/zip" hidden onChange={picked} />
    </Screen>
  );
}
