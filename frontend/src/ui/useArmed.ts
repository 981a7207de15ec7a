import { useEffect, useState } from "preact/hooks";
import { openSheets } from "./toast";

const ARMING_MS = 800;

/**
 * For the buttons of a sheet that comes up unasked. False for a moment after it appears, is uncovered or
 * changes its subject, so that a tap meant for what was there before does nothing.
 */
export function useArmed(subject = ""): boolean {
  const situation = `${subject} ${openSheets.value}`;
  const [armedFor, arm] = useState<string>();
  useEffect(() => {
    const timer = setTimeout(() => arm(situation), ARMING_MS);
    return () => clearTimeout(timer);
  }, [situation]);
  return armedFor === situation;
}
