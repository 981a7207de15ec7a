/** A truck and a device prove to each other who they are. The home server's token never leaves for it. */
import type { Client } from "../client";
import { LogError } from "../errors";
import type { Identity } from "../schema";
import { canonicalBytes, isSignedBy, newId, signBytes } from "../signing";
import type { PairedServer } from "../types";

export interface Greeting {
  server: PairedServer;
  challenge: string;
}

/** The origin in what was typed or scanned. Throws `bad_address`. */
export function truckAddress(typed: string): string {
  const text = typed.trim();
  try {
    const url = new URL(text.includes("://") ? text : `https://${text}`);
    if (url.protocol === "https:" && !/\s/.test(text)) return url.origin;
  } catch {
    // Reported below.
  }
  throw new LogError("bad_address", "A truck's address looks like https://192.168.4.1:8443.");
}

/** Finds out which truck answers. Throws `not_paired` unless the home server vouches for its key. */
export async function greet(client: Client, paired: PairedServer[], signal?: AbortSignal): Promise<Greeting> {
  const nonce = newId();
  const { server_key, challenge, sig } = await client.json<{
    server_key: string;
    challenge: string;
    sig: string;
  }>(`hello?nonce=${nonce}`, (body) => body.server_key && body.challenge, { signal });
  const server = paired.find(({ key }) => key === server_key);
  if (server && (await isSignedBy(server.key, { purpose: "fieldapp-hello", nonce, challenge, sig }))) {
    return { server, challenge };
  }
  throw new LogError("not_paired", "That server is not paired with the one that this device joined.");
}

/** Resolves with a token that is good at that truck alone. */
export async function openSession(
  client: Client,
  { server, challenge }: Greeting,
  { membership, key }: Identity,
  signal?: AbortSignal,
): Promise<string> {
  if (!key) throw new LogError("cannot_sign", "This device joined without HTTPS, so it has no key.");
  const sig = await signBytes(
    key,
    canonicalBytes({ purpose: "fieldapp-session", server: server.key, challenge }),
  );
  const request = { method: "POST", body: JSON.stringify({ membership, challenge, sig }), signal };
  return (await client.json<{ token: string }>("sessions", (body) => body.token, request)).token;
}
