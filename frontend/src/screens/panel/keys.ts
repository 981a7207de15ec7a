/** What each key of the panel's keypad does. */

export type Half = "hazard" | "un";
export type Keyed = Record<Half, string> & { active: Half };

export const BLANK: Keyed = { hazard: "", un: "", active: "hazard" };
export const ERASE = "Backspace";

const digitsOf = (hazard: string) => hazard.replace("X", "");

export function press(keyed: Keyed, key: string, isListed: (hazard: string) => boolean): Keyed {
  const { hazard, un, active } = keyed;
  const digits = digitsOf(hazard);
  if (key === "X")
    return {
      ...keyed,
      hazard: hazard === digits ? `X${digits}` : digits,
      active: digits.length < 2 ? "hazard" : active,
    };
  if (key === ERASE) {
    if (active === "un" && un) return { ...keyed, un: un.slice(0, -1) };
    return { ...keyed, hazard: hazard.slice(0, -1), active: "hazard" };
  }
  if (active === "un") return { ...keyed, un: (un + key).slice(0, 4) };
  if (digits.length === 3) return { ...keyed, hazard: hazard.replace(digits, key) };
  // UN numbers start with 0 to 3, so 33 and then 1 can only be the start of the lower half.
  if (digits.length === 2 && !un && key <= "3" && isListed(hazard) && !isListed(hazard + key)) {
    return { hazard, un: key, active: "un" };
  }
  return { ...keyed, hazard: hazard + key, active: digits.length === 2 ? "un" : "hazard" };
}

/** The halves that are whole, and whether the other keys leave one unfinished. */
export function numbersOf({ hazard, un }: Keyed): {
  numbers: { hazard?: string; un?: string };
  partial: boolean;
} {
  const [top, bottom] = [digitsOf(hazard).length >= 2, un.length === 4];
  return {
    numbers: { ...(top && { hazard }), ...(bottom && { un }) },
    partial: (!!hazard && !top) || (!!un && !bottom),
  };
}
