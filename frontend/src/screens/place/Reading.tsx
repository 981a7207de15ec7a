import { MapPin } from "lucide-preact";
import type { VNode } from "preact";
import type { DraftProps } from "../../app/feature";
import { lang } from "../../i18n";
import { cause, t } from "../../i18n/place";
import { attempt, formsOf, inSpain, type Place, PlaceError, readPlace, roadText } from "../../scene/places";
import { Banner, Button } from "../../ui";
import { settled } from "./typed";
import "./place.css";

interface QuestionProps {
  text: string;
  error: PlaceError;
  /** Gets the whole place as a text that reads in one way only. */
  onPick: (text: string) => unknown;
}

export function Question({ text, error, onPick }: QuestionProps): VNode {
  return (
    <div class="stack tight place-question">
      <Banner tone="warn" title={t("which", { text: text.trim() })}>
        {cause(error.cause)}
      </Banner>
      <div class="grid">
        {error.candidates.map((candidate) => (
          <Button key={candidate} onClick={() => onPick(settled(text, candidate))}>
            {candidate}
          </Button>
        ))}
      </div>
    </div>
  );
}

export function Doubts({ place }: { place: Place }): VNode {
  const abroad = place.lat !== undefined && place.lon !== undefined && !inSpain([place.lat, place.lon]);
  return (
    <>
      {abroad && <Banner tone="warn" title={t("abroad")} />}
      {place.view_centre && <Banner tone="warn" title={t("viewCentre")} />}
    </>
  );
}

/** How a text is understood, while it is typed. */
export function Reading({ text, onPick }: Omit<QuestionProps, "error">): VNode {
  const found = attempt(() => readPlace(text));
  if (found instanceof PlaceError) {
    if (found.candidates.length) return <Question text={text} error={found} onPick={onPick} />;
    return <Banner tone="neutral">{cause(found.cause)}</Banner>;
  }
  const point = found.lat !== undefined && found.lon !== undefined && formsOf(found.lat, found.lon).pilot;
  return (
    <>
      <Banner
        tone="ok"
        icon={MapPin}
        title={[
          roadText(found, lang.value),
          point && (lang.value === "es" ? point.replaceAll(".", ",") : point),
        ]
          .filter(Boolean)
          .join(" · ")}
      />
      <Doubts place={found} />
    </>
  );
}

/** Under the new incident's place. It never stands in the way of opening. */
export function DraftReading({ draft, change }: DraftProps): VNode {
  return <Reading text={draft.place ?? ""} onPick={(place) => change({ place })} />;
}
