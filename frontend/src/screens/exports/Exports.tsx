import { Archive, Download, FileText, MapPin, Printer, Share2 } from "lucide-preact";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { isGuest, ranksAtLeast } from "../../app/access";
import type { SceneProps } from "../../app/feature";
import { incidentHref } from "../../app/router";
import { lang } from "../../i18n";
import { t } from "../../i18n/exports";
import { t as tiles } from "../../i18n/exports-tiles";
import { type Ledger, summaryOf } from "../../scene";
import { positions, sceneCentre } from "../../scene/sketch/positions";
import { Badge, Banner, Button, Card, Choice, Row, Rows, Screen } from "../../ui";
import { download, type ExportName } from "./download";

const FOR_SYSTEMS = ["log.csv", "scene.geojson", "scene.cot", "alert.cap"] as const;
const LANGUAGES = ["es", "en"] as const;

const isOnAMap = (ledger: Ledger): boolean =>
  !!sceneCentre(ledger) ||
  positions(ledger).length > 0 ||
  typeof ledger.decision("water.last_seen_point")?.data.lat === "number";

export function Exports({ incident, ledger }: SceneProps): VNode {
  const [language, setLanguage] = useState(lang.value);
  const [making, setMaking] = useState<ExportName[]>([]);
  const unsent = ledger.entries.filter(({ event }) => !event.seq).length;
  const mapped = isOnAMap(ledger);

  const take = async (name: ExportName): Promise<void> => {
    setMaking((names) => [...names, name]);
    await download(incident, name, language);
    setMaking((names) => names.filter((other) => other !== name));
  };
  const button = (name: Exclude<ExportName, "report.pdf">): VNode => (
    <Button
      icon={Download}
      label={t("downloadOf", { what: t(name) })}
      disabled={name.startsWith("scene.") && !mapped}
      onClick={() => take(name)}
    >
      {t(making.includes(name) ? "making" : "download")}
    </Button>
  );
  const action = (
    <Button variant="primary" icon={FileText} onClick={() => take("report.pdf")}>
      {t(making.includes("report.pdf") ? "making" : "downloadReport")}
    </Button>
  );

  return (
    <Screen title={tiles("exports")} action={action}>
      {unsent > 0 && <Banner tone="warn" title={t("unsent", { n: unsent })} />}
      <div class="columns">
        <Card title={t("report")} icon={FileText}>
          <p>{t("reportBody")}</p>
          {!summaryOf(ledger).closed && (
            <div class="row">
              <Badge tone="warn">{t("provisional")}</Badge>
            </div>
          )}
          <p class="muted">{t("withheld")}</p>
          <Choice
            label={t("language")}
            options={LANGUAGES.map((value) => ({ value, label: t(value) }))}
            value={language}
            onChange={setLanguage}
          />
          <p class="muted">{t("offline")}</p>
          <Button icon={Printer} href={incidentHref(incident, "summary")}>
            {t("summary")}
          </Button>
        </Card>
        <div class="stack">
          <Card title={t("systems")} icon={Share2}>
            <Rows>
              {FOR_SYSTEMS.map((name) => (
                <Row key={name} title={t(name)} action={button(name)}>
                  <span class="muted small">{t(`${name}.for`)}</span>
                </Row>
              ))}
            </Rows>
            {!mapped && (
              <Banner
                icon={MapPin}
                action={<Button href={incidentHref(incident, "place")}>{t("setPlace")}</Button>}
              >
                {t("noCoordinates")}
              </Banner>
            )}
          </Card>
          <Card title={t("archive.zip")} icon={Archive}>
            {ranksAtLeast("commander") && !isGuest() ? (
              <>
                <p>{t("archive.zip.for")}</p>
                {button("archive.zip")}
              </>
            ) : (
              <p class="muted">{t("archiveWho")}</p>
            )}
          </Card>
        </div>
      </div>
    </Screen>
  );
}
