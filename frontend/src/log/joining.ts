/** Joining a server, for the first time or again. Nothing that the device holds is thrown away. */
import type { Joined, JoinRequest as WireJoinRequest } from "../generated/api";
import type { Client } from "./client";
import { HOME } from "./replica";
import type { Identity } from "./schema";
import { makeKey } from "./signing";
import type { Store } from "./store";

export type JoinRequest = Omit<WireJoinRequest, "public_key">;

export async function joinServer(client: Client, { db }: Store, request: JoinRequest): Promise<void> {
  // Storage that refuses to be written should not use up an invitation.
  await db.write(["servers"], async (tx) => {
    const servers = tx.objectStore("servers");
    await servers.put((await servers.get(HOME)) ?? { id: HOME, epoch: null, lastSyncAt: null });
  });
  const before = await db.setting("identity");
  const pair = await makeKey();
  const joined = await client.json<Joined>("devices", (body) => body.token && body.membership.device, {
    method: "POST",
    body: JSON.stringify({ ...request, service: request.service || undefined, public_key: pair?.publicKey }),
  });
  const identity: Identity = {
    token: joined.token,
    membership: joined.membership,
    serverKey: joined.server_key,
    key: pair?.key ?? null,
    former: before ? [...before.former, before.membership.device] : [],
  };
  await db.write(["settings", "authors"], async (tx) => {
    await tx.objectStore("authors").put({ membership: joined.membership, revoked: false });
    await tx.objectStore("settings").put(identity, "identity");
  });
}
