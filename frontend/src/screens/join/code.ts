export interface Invitation {
  code: string;
  /** The incident that the invitation was shown from, when the link names one. */
  incident?: string;
}

/** Reads an invitation's link, as scanned or pasted. */
export function readLink(text: string): Invitation | null {
  const [, code, incident] = text.match(/#\/join\/([\w-]+)(?:\/([\w-]+))?/) ?? [];
  return code ? { code, incident } : null;
}
