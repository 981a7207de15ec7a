import { reasonInWords } from "../../app/words";
import { t } from "../../i18n/exports";
import { ApiError, api } from "../../log";
import { reasonOf } from "../../log/errors";
import { saveFile, toast } from "../../ui";

export type ExportName =
  "report.pdf" | "log.csv" | "scene.geojson" | "scene.cot" | "alert.cap" | "archive.zip";

/** A long report waits its turn and is then made, all before its first byte. */
const PATIENCE_MS = 180_000;

function failureInWords(error: unknown): string {
  const reason = reasonOf(error);
  if (reason.code === "no_coordinates") return t("noCoordinates");
  if (reason.code === "not_found") return t("notOnServer");
  if (reason.code === "report_failed") return t("noReport");
  return reason.code === "network" ? `${reasonInWords(reason)} ${t("offline")}` : reasonInWords(reason);
}

/** Fetches an export and hands it to the user, or tells them why not. */
export async function download(incident: string, name: ExportName, language: string): Promise<void> {
  const file = `${incident.slice(0, 8)}-${name}`;
  const waiting = new AbortController();
  const timer = setTimeout(() => waiting.abort(), PATIENCE_MS);
  try {
    const answer = await api(`/incidents/${incident}/${name}?lang=${language}`, { signal: waiting.signal });
    clearTimeout(timer);
    const content = await answer.blob().catch(() => {
      throw new ApiError("network", "The download was cut short.");
    });
    saveFile(file, content);
    toast({ tone: "ok", text: t("saved", { name: file }) });
  } catch (error) {
    clearTimeout(timer);
    toast({ tone: "danger", text: failureInWords(error) });
  }
}
