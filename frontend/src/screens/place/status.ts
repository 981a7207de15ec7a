import type { StatusOf } from "../../app/feature";
import { lang } from "../../i18n";
import { t } from "../../i18n/place";
import { formsOf, placeOf, roadText } from "../../scene/places";
import { openQuestion } from "./typed";

export const placeStatus: StatusOf = (ledger) => {
  if (openQuestion(ledger)) return { text: t("unclear"), tone: "warn" };
  const place = placeOf(ledger);
  const point =
    place.lat === undefined || place.lon === undefined
      ? t("noCoordinates")
      : formsOf(place.lat, place.lon).decimal;
  return { text: [roadText(place, lang.value), point].filter(Boolean).join(" · ") };
};
