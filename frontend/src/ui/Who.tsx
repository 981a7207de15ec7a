import { CheckCheck, CloudOff, TriangleAlert } from "lucide-preact";
import type { VNode } from "preact";
import { t } from "../i18n/kit";
import { clock } from "../i18n/time";

/** The part of an event that says who and when. One without `seq` has not reached the server. */
export interface Authored {
  at: string;
  call_sign?: string | null;
  seq?: number | null;
  suspect_time?: boolean | null;
}

export function When({ at, seconds }: { at: string; seconds?: boolean }): VNode {
  return <time dateTime={at}>{clock(at, { seconds })}</time>;
}

/** "B-12 · 14:05", and whether that has reached the server. */
export function Who({ event, time = true }: { event: Authored; time?: boolean }): VNode {
  return (
    <span class="who">
      <span>
        <bdi>{event.call_sign}</bdi>
        {time && event.call_sign && " · "}
        {time && <When at={event.at} />}
      </span>
      {event.seq ? (
        <CheckCheck role="img" aria-label={t("sent")} />
      ) : (
        <span class="who-mark">
          <CloudOff aria-hidden="true" />
          {t("unsent")}
        </span>
      )}
      {event.suspect_time && (
        <span class="who-mark">
          <TriangleAlert aria-hidden="true" />
          {t("suspectTime")}
        </span>
      )}
    </span>
  );
}
