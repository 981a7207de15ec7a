import { LocateFixed, X } from "lucide-preact";
import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { t } from "../../i18n/place";
import { act, Button, toast } from "../../ui";

// A phone's first answer often comes from a cell tower, kilometres off. Only a fix this good is taken unasked.
const GOOD_M = 30;

interface Fix {
  lat: number;
  lon: number;
  accuracy_m: number;
}

interface GpsProps {
  incident: string;
  primary: boolean;
  label?: string;
  /** What to do with the position. By default it becomes the incident's place. */
  onFix?: (fix: Fix) => unknown;
}

export function Gps({ incident, primary, label, onFix }: GpsProps): VNode {
  const [searching, setSearching] = useState(false);
  const [fix, setFix] = useState<Fix | null>(null);
  const keep = (chosen: Fix) => {
    setSearching(false);
    return onFix ? onFix(chosen) : act(incident, "place.located", chosen);
  };

  useEffect(() => {
    setFix(null);
    if (!searching) return;
    const watch = navigator.geolocation.watchPosition(
      ({ coords }) => {
        const [lat, lon] = [Number(coords.latitude.toFixed(6)), Number(coords.longitude.toFixed(6))];
        const found = { lat, lon, accuracy_m: Math.ceil(coords.accuracy) };
        if (found.accuracy_m > GOOD_M) return setFix(found);
        navigator.geolocation.clearWatch(watch);
        void keep(found);
      },
      (error) => {
        const denied = error.code === error.PERMISSION_DENIED;
        if (denied) setSearching(false);
        toast({ text: t("noCoordinates"), detail: t(denied ? "gpsDenied" : "gpsFailed"), tone: "warn" });
      },
      { enableHighAccuracy: true, maximumAge: 0, timeout: 30_000 },
    );
    return () => navigator.geolocation.clearWatch(watch);
  }, [searching]);

  if (!searching) {
    return (
      <Button
        variant={primary ? "primary" : "secondary"}
        icon={LocateFixed}
        onClick={() => setSearching(true)}
      >
        {label ?? t("useGps")}
      </Button>
    );
  }
  return (
    <>
      <Button
        variant="primary"
        tone="warn"
        icon={LocateFixed}
        disabled={!fix}
        onClick={() => fix && keep(fix)}
      >
        {fix ? t("useFix", { m: fix.accuracy_m }) : t("searching")}
      </Button>
      <Button icon={X} label={t("cancel")} onClick={() => setSearching(false)} />
    </>
  );
}
