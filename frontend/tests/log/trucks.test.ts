/** The truck is a second real server. Its pairing and handshake are played here; tests/browser has the real ones. */
import { cpSync } from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { canonicalBytes, isSignedBy, makeKey, signBytes } from "../../src/log/signing";
import { truckAddress } from "../../src/log/trucks/handshake";
import { eventually, type Link, noSignal, Server, type Tablet, tablet } from "./field";

const ADDRESS = "https://truck.invalid:8443";
const DAY_MS = 86_400_000;

async function fleet() {
  const [central, truck] = [new Server(), new Server()];
  onTestFinished(async () => void (await Promise.all([central.dispose(), truck.dispose()])));
  await central.start();
  const [chief, crew] = [await tablet(central, "J-1"), await tablet(central, "B-2")];
  // A copy of the data knows the same devices, and no incident yet.
  await central.stop();
  cpSync(central.data, truck.data, { recursive: true });
  await Promise.all([central.start(), truck.start()]);
  const { key, publicKey } = (await makeKey()) as { key: CryptoKey; publicKey: string };
  const world = { central: true, truck: false, signer: key, urls: [ADDRESS], sent: [] as string[] };

  const linkOf =
    (who: Tablet): Link =>
    async (url, init) => {
      const { origin, pathname, search, searchParams } = new URL(url);
      if (origin !== ADDRESS) {
        if (!world.central || !url.startsWith(central.base)) return noSignal(url, init);
        const servers = [{ key: publicKey, name: "BUP-1", urls: world.urls }];
        return pathname.endsWith("/servers") ? Response.json({ servers }) : fetch(url, init);
      }
      if (!world.truck) return noSignal(url, init);
      const headers = new Headers(init.headers);
      world.sent.push(`${pathname} ${headers.get("Authorization")}`);
      if (pathname.endsWith("/hello")) {
        const said = { purpose: "fieldapp-hello", nonce: searchParams.get("nonce"), challenge: "c" };
        return Response.json({
          server_key: publicKey,
          challenge: "c",
          sig: await signBytes(world.signer, canonicalBytes(said)),
        });
      }
      if (pathname.endsWith("/sessions")) {
        const { membership, challenge, sig } = JSON.parse(init.body as string);
        const proven = await isSignedBy(membership.public_key, {
          purpose: "fieldapp-session",
          server: publicKey,
          challenge,
          sig,
        });
        return Response.json({ token: proven && "session" });
      }
      headers.set("Authorization", `Bearer ${who.device.requireIdentity().token}`);
      const answer = await fetch(new URL(pathname + search, truck.base), { ...init, headers });
      return new Response(answer.body, {
        status: answer.status,
        headers: { ...Object.fromEntries(answer.headers), "server-time": "1000" },
      });
    };
  const change = async (how: Partial<typeof world>) => {
    Object.assign(world, how);
    for (const each of [chief, crew]) each.switchTo(linkOf(each));
    for (const each of [chief, crew])
      await eventually(() => expect(each.device.trucks.paired.value[0]?.urls).toEqual(world.urls));
  };
  await change({});
  return { truck, chief, crew, world, change };
}

test("with the central server out of reach two devices meet at the truck, and later leave nothing behind", async () => {
  const { truck, chief, crew, world, change } = await fleet();
  const old = await chief.device.openIncident({ type: "water" });
  await chief.device.recorder.record(old, "incident.closed", {});
  const incident = await chief.device.openIncident({ type: "traffic" });
  await chief.note(incident, "on the way");
  await chief.synced();
  expect(world.sent).toEqual([]);

  await change({ central: false, truck: true });
  await crew.note(incident, "in the ravine");
  for (const each of [chief, crew]) {
    await eventually(async () => expect(await each.notes(incident)).toEqual(["on the way", "in the ravine"]));
    await eventually(() =>
      expect(each.device.sync.value).toMatchObject({ link: "online", via: "BUP-1", waiting: 0 }),
    );
    expect(Math.abs(each.device.clock.now() - Date.now())).toBeLessThan(60_000);
  }
  await eventually(async () => expect(await chief.onServer(incident, truck)).toHaveLength(3));
  expect(await chief.onServer(old, truck)).toEqual([]);
  expect(world.sent.join()).not.toContain(chief.device.requireIdentity().token);

  await change({ truck: false });
  await eventually(() =>
    expect(chief.device.sync.value).toMatchObject({ link: "offline", via: null, waiting: 1 }),
  );
  crew.device.lead(false);
  await change({ central: true });
  await chief.synced();
  expect((await chief.onServer(incident)).map(({ call_sign }) => call_sign)).toEqual(["J-1", "J-1", "B-2"]);

  const servers = () => chief.device.store.db.read(["servers"], (tx) => tx.objectStore("servers").count());
  expect(await servers()).toBe(2);
  chief.clockErrorMs = 2 * DAY_MS;
  await change({ central: false });
  await eventually(async () => expect(await servers()).toBe(1));
}, 180_000);

test("a typed address is kept only if the truck there proves the key that the central server paired", async () => {
  const { chief, world, change } = await fleet();
  const { trucks } = chief.device;
  const genuine = world.signer;
  await change({ urls: [] });
  await change({ central: false, truck: true, signer: (await makeKey())?.key });
  await expect(trucks.useAddress(ADDRESS)).rejects.toMatchObject({ code: "not_paired" });
  expect(world.sent.join()).not.toContain("sessions");
  world.signer = genuine;
  await trucks.useAddress("truck.invalid:8443");
  await chief.boot();
  await eventually(() => expect(chief.device.sync.value.via).toBe("BUP-1"));
}, 180_000);

test("an address is read as people type it or a QR code gives it, and only with HTTPS", () => {
  for (const typed of [
    " 192.168.4.1:8443 ",
    "HTTPS://192.168.4.1:8443/",
    "https://192.168.4.1:8443/#/join/AB",
  ]) {
    expect(truckAddress(typed)).toBe("https://192.168.4.1:8443");
  }
  for (const typed of ["", "http://192.168.4.1", "el camión"])
    expect(() => truckAddress(typed)).toThrow(/looks like/);
});
