/** Ids, the device's key, and the signature that lets an event travel through others. */
import canonicalize from "canonicalize";
import type { LogEvent } from "../scene";

/** What a server adds to its copy of an event. All else is the author's, known to this version or not. */
const SERVER_FIELDS = new Set(["seq", "service", "role", "call_sign", "received_at", "hash", "suspect_time"]);

function hex(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
}

function base64url(buffer: ArrayBuffer): string {
  const text = btoa(String.fromCharCode(...new Uint8Array(buffer)));
  return text.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

export function canonicalBytes(value: unknown): Uint8Array<ArrayBuffer> {
  return new TextEncoder().encode(canonicalize(value));
}

/** A version 4 UUID. Plain HTTP has no `crypto.randomUUID`. */
export function newId(): string {
  const bytes = crypto
    .getRandomValues(new Uint8Array(16))
    .map((byte, index) => (index === 6 ? (byte & 0x0f) | 0x40 : index === 8 ? (byte & 0x3f) | 0x80 : byte));
  return hex(bytes).replace(/(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
}

/** A private key that cannot be read out of the browser, or null on plain HTTP, where there is none. */
export async function makeKey(): Promise<{ key: CryptoKey; publicKey: string } | null> {
  if (!crypto.subtle) return null;
  const pair = await crypto.subtle.generateKey({ name: "ECDSA", namedCurve: "P-256" }, false, ["sign"]);
  return { key: pair.privateKey, publicKey: base64url(await crypto.subtle.exportKey("raw", pair.publicKey)) };
}

/** The event as its author wrote it: what is sent to any server, by anyone. */
export function asAuthored(event: LogEvent): Record<string, unknown> {
  return Object.fromEntries(Object.entries(event).filter(([field]) => !SERVER_FIELDS.has(field)));
}

export async function signedBytes(incident: string, event: LogEvent): Promise<Uint8Array<ArrayBuffer>> {
  const digest = await crypto.subtle.digest("SHA-256", canonicalBytes(event.data));
  const fields = { ...asAuthored(event), sig: undefined, data: hex(new Uint8Array(digest)) };
  return canonicalBytes({ incident, event: fields });
}

export async function sign(incident: string, event: LogEvent, key: CryptoKey | null): Promise<LogEvent> {
  const { sig: _stale, ...unsigned } = event;
  if (!key || !crypto.subtle) return unsigned;
  return { ...unsigned, sig: await signBytes(key, await signedBytes(incident, unsigned)) };
}

export async function signBytes(key: CryptoKey, bytes: BufferSource): Promise<string> {
  return base64url(await crypto.subtle.sign({ name: "ECDSA", hash: "SHA-256" }, key, bytes));
}

const keys = new Map<string, Promise<CryptoKey>>();

function fromBase64url(text: string): Uint8Array<ArrayBuffer> {
  return Uint8Array.from(atob(text.replaceAll("-", "+").replaceAll("_", "/")), (char) => char.charCodeAt(0));
}

/** False too for a key, a signature or a content that cannot even be read. */
export async function verifies(
  publicKey: string | null,
  sig: unknown,
  bytes: () => Promise<BufferSource> | BufferSource,
) {
  if (!publicKey || typeof sig !== "string") return false;
  try {
    const curve = { name: "ECDSA", namedCurve: "P-256" };
    const key =
      keys.get(publicKey) ??
      crypto.subtle.importKey("raw", fromBase64url(publicKey), curve, false, ["verify"]);
    keys.set(publicKey, key);
    return await crypto.subtle.verify(
      { name: "ECDSA", hash: "SHA-256" },
      await key,
      fromBase64url(sig),
      await bytes(),
    );
  } catch {
    return false;
  }
}

/** Whether `sig` is this key's, over all the other fields. */
export function isSignedBy(publicKey: string | null, signed: object): Promise<boolean> {
  const { sig, ...fields } = signed as { sig?: string };
  return verifies(publicKey, sig, () => canonicalBytes(fields));
}

/** Data as it will be after a trip through JSON, with any half of an emoji replaced: that cannot be signed. */
export function asJson<T>(data: T): T {
  return JSON.parse(JSON.stringify(data), (_key, value) =>
    typeof value === "string" ? value.replace(/\p{Surrogate}/gu, "\ufffd") : value,
  );
}
