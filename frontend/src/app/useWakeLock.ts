import { useEffect } from "preact/hooks";

/** Keeps the screen on while `wanted`. The browser drops the lock whenever the page is hidden. */
export function useWakeLock(wanted: boolean): void {
  useEffect(() => {
    if (!wanted || !("wakeLock" in navigator)) return;
    let lock: Promise<WakeLockSentinel | null> = Promise.resolve(null);
    const keepAwake = (): void => {
      // It is refused on a low battery, and by Safari until a tap: the next tap asks again.
      lock = lock.then((held) =>
        held && !held.released ? held : navigator.wakeLock.request("screen").catch(() => null),
      );
    };
    const moments = ["visibilitychange", "pointerup"];
    keepAwake();
    for (const moment of moments) document.addEventListener(moment, keepAwake);
    return () => {
      for (const moment of moments) document.removeEventListener(moment, keepAwake);
      void lock.then((held) => held?.release());
    };
  }, [wanted]);
}
