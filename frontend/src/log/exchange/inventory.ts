/** Which events a device holds, at five bytes each. */

const BYTES = 5;

/** Forty bits of an id. Among 1,000 events, the chance that two share them is one in two million. */
export function fingerprint(id: string): string {
  const folded = new Uint8Array(BYTES);
  const digits = id.replaceAll("-", "").toLowerCase();
  for (let index = 0; index < digits.length; index += 2) {
    const pair = digits.slice(index, index + 2);
    const place = (index / 2) % BYTES;
    // An incident's id need not be hexadecimal.
    folded[place] = (folded[place] as number) ^ Number.parseInt(pair, /^[\da-f]+$/.test(pair) ? 16 : 36);
  }
  return String.fromCharCode(...folded);
}

export function packInventory(ids: readonly string[]): string {
  return btoa(ids.map(fingerprint).sort().join(""));
}

export function unpackInventory(packed: string): Set<string> {
  return new Set(atob(packed).match(new RegExp(`.{${BYTES}}`, "gs")));
}
