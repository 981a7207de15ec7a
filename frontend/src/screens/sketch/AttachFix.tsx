import { LocateFixed } from "lucide-preact";
import type { VNode } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { t } from "../../i18n/sketch";
import type { Placement } from "../../scene/sketch/geometry";
import { Button, toast } from "../../ui";

type Fix = NonNullable<Placement["fix"]> & { accuracy_m: number };

/** A worse fix would put an item in another zone, so the user is shown its accuracy first. */
const GOOD_M = 10;

export function AttachFix({ onFix }: { onFix(fix: Fix): unknown }): VNode {
  const [searching, setSearching] = useState(false);
  const [rough, setRough] = useState<Fix | null>(null);
  // The item may be moved while the search goes on.
  const latest = useRef(onFix);
  latest.current = onFix;
  const keep = (fix: Fix): unknown => {
    setSearching(false);
    return latest.current(fix);
  };
  useEffect(() => {
    setRough(null);
    if (!searching) return;
    const watch = navigator.geolocation.watchPosition(
      ({ coords }) => {
        const [lat, lon] = [Number(coords.latitude.toFixed(6)), Number(coords.longitude.toFixed(6))];
        const fix = { lat, lon, accuracy_m: Math.ceil(coords.accuracy) };
        if (fix.accuracy_m > GOOD_M) return setRough(fix);
        navigator.geolocation.clearWatch(watch);
        keep(fix);
      },
      (error) => {
        setSearching(false);
        const detail = error.code === error.PERMISSION_DENIED ? t("gpsDenied") : undefined;
        toast({ tone: "warn", text: t("gpsFailed"), detail });
      },
      { enableHighAccuracy: true, maximumAge: 0, timeout: 60_000 },
    );
    return () => navigator.geolocation.clearWatch(watch);
  }, [searching]);
  return (
    <Button icon={LocateFixed} onClick={() => (rough ? keep(rough) : setSearching(!searching))}>
      {rough ? t("gpsUse", { m: rough.accuracy_m }) : t(searching ? "gpsSearching" : "gps")}
    </Button>
  );
}
