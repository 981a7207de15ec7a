import { readFileSync } from "node:fs";
import { encode } from "uqr";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { Conversation } from "../../src/log/exchange/conversation";
import { readFile, sceneFile } from "../../src/log/exchange/files";
import { FrameReader, loadFountain, toFrames } from "../../src/log/exchange/frames";
import { makeKey, newId, sign } from "../../src/log/signing";
import { unsentFile } from "../../src/log/unsent";
import { atScene, eventually, noSignal, Server, Tablet, tablet } from "./field";
import { Dice } from "./weather";

const server = new Server();
beforeAll(async () => {
  await loadFountain(readFileSync("node_modules/raptorq/raptorq_bg.wasm"));
  await server.start();
}, 60_000);
afterAll(() => server.dispose());

async function inFlightMode() {
  const { chief, incident } = await atScene(server);
  const crew = await tablet(server, "B-2", { role: "member" });
  await eventually(async () => expect(await crew.device.store.events(incident)).toHaveLength(1));
  for (const each of [chief, crew]) each.switchTo(noSignal);
  return { chief, crew, incident };
}

async function guestOf(host: Tablet, incident: string): Promise<Tablet> {
  const body = JSON.stringify({ service: "medical", role: "member", incident });
  const { code } = await (await host.device.client.request("invitations", { method: "POST", body })).json();
  const guest = new Tablet(server);
  await guest.boot();
  await guest.device.join({ code, call_sign: "SVB" });
  guest.device.lead(false);
  return guest;
}

/** Each reads the other until neither has anything to give. Resolves with how many events each reading carried. */
async function converse(first: Conversation, second: Conversation): Promise<number[]> {
  const carried = [];
  for (const [shows, reads] of [0, 1, 2, 3].map((n) => (n % 2 ? [second, first] : [first, second]))) {
    const { text, toGive } = await (shows as Conversation).offer();
    await reads?.hear(text);
    carried.push(toGive);
  }
  return carried;
}

describe("frames", () => {
  const text = Array.from({ length: 400 }, newId).join("ñ");
  const readAll = async (frames: Uint8Array[], reader = new FrameReader()) => {
    const results = [];
    for (const frame of frames) results.push(await reader.read(frame));
    return results.filter((result) => typeof result === "string");
  };

  test("any half of the frames, in any order and among another screen's, gives the message once", async () => {
    const dice = new Dice(1);
    const [ours, theirs] = [await toFrames(text), (await toFrames(text.toUpperCase())).slice(0, 5)];
    const frames = [
      ...ours.filter((_, n) => n % 2),
      ...theirs,
      new TextEncoder().encode("https://a.example"),
    ];
    const shuffled = frames.map((frame) => ({ frame, key: dice.next() })).sort((a, b) => a.key - b.key);
    expect(await readAll(shuffled.map(({ frame }) => frame))).toEqual([text]);
  });

  test("a misread frame only costs time", async () => {
    const frames = await toFrames(text);
    const wrong = (frames[0] as Uint8Array).map((byte, place) => (place === 100 ? ~byte : byte));
    expect(await readAll([wrong, ...frames.slice(1), ...frames])).toEqual([text]);
  });

  test("a frame is a code of 69 modules a side", async () => {
    expect(encode([...((await toFrames(text))[0] as Uint8Array)], { ecc: "L", border: 0 }).size).toBe(69);
  });
});

describe("a conversation", () => {
  test("only what the other lacks crosses, and the first to reach the server delivers both authors", async () => {
    const { chief, crew, incident } = await inFlightMode();
    for (const text of ["one", "two"]) await chief.note(incident, text);
    await crew.note(incident, "three");
    const [ours, theirs] = [
      new Conversation(chief.device, incident),
      new Conversation(crew.device, incident),
    ];
    expect(await converse(ours, theirs)).toEqual([0, 1, 2, 0]);
    for (const each of [ours, theirs])
      expect(await each.offer()).toMatchObject({ toGive: 0, toGet: 0, compared: true });
    crew.switchTo(fetch);
    await crew.synced();
    expect((await crew.onServer(incident)).map((event) => event.call_sign)).toEqual([
      "J-1",
      "J-1",
      "J-1",
      "B-2",
    ]);
  });

  test("an event whose author's membership is missing is not offered, and holds up no agreement", async () => {
    const { chief, crew, incident } = await inFlightMode();
    await crew.device.store.add(incident, [await chief.note(incident, "heard live")]);
    const author = chief.device.requireIdentity().membership.device;
    await crew.device.store.db.write(["authors"], (tx) => tx.objectStore("authors").delete(author));
    const [ours, theirs] = [
      new Conversation(chief.device, incident),
      new Conversation(crew.device, incident),
    ];
    expect(await theirs.offer(true)).toMatchObject({ toGive: 0, unprovable: 2 });
    expect(await converse(ours, theirs)).toEqual([0, 0, 0, 0]);
  });

  test("a late arrival picks up a scene that it had never heard of, and can be given orders", async () => {
    const { chief, crew } = await inFlightMode();
    const incident = await chief.device.openIncident({ type: "water" });
    await chief.note(incident, "before you came");
    expect(
      await converse(new Conversation(crew.device, null), new Conversation(chief.device, incident)),
    ).toEqual([0, 2, 0, 0]);
    expect(await crew.notes(incident)).toEqual(["before you came"]);
    expect(await chief.device.store.members(incident)).toContainEqual(crew.device.me.value);
  });

  test("a guest of another incident is given nothing, and what it writes there is refused", async () => {
    const { chief, incident } = await atScene(server);
    const own = await chief.device.openIncident({ type: "water" });
    await chief.synced();
    const guest = await guestOf(chief, own);
    const [ours, theirs] = [new Conversation(chief.device, incident), new Conversation(guest.device, null)];
    await expect(ours.hear((await theirs.offer()).text)).rejects.toMatchObject({ code: "other_incident" });
    expect((await ours.offer()).toGive).toBe(0);
    expect((await readFile(guest.device, await sceneFile(chief.device, incident))).added.size).toBe(0);
    await guest.note(incident, "out of bounds");
    await guest.device.recorder.record(own, "incident.joined", { into: incident });
    const { added, refused } = await readFile(chief.device, await unsentFile(guest.device));
    expect([added.size, ...refused.map(({ reason }) => reason)]).toEqual([0, "forbidden", "forbidden"]);
  });

  test("a code that was changed on its way is refused whole", async () => {
    const { chief, crew, incident } = await inFlightMode();
    await chief.note(incident, "true");
    const { text } = await new Conversation(chief.device, incident).offer(true);
    const heard = new Conversation(crew.device, incident).hear(
      text.replace('"text":"true"', '"text":"false"'),
    );
    await expect(heard).rejects.toMatchObject({ code: "damaged_bundle" });
    expect(await crew.notes(incident)).toEqual([]);
  });
});

describe("a file", () => {
  test("changed, unsigned and self-vouched events are refused, and a claimed role is ignored", async () => {
    const { chief, crew, incident } = await inFlightMode();
    const note = await crew.note(incident, "true");
    const bundle = JSON.parse(await (await sceneFile(crew.device, incident)).text());
    const pair = await makeKey();
    const invented = { ...crew.device.me.value, device: newId(), public_key: pair?.publicKey, role: "admin" };
    bundle.memberships.push(invented);
    bundle.parts[0].events = [
      { ...note, role: "commander" },
      { ...note, id: newId(), data: { text: "false" } },
      { ...note, id: newId(), sig: undefined },
      await sign(incident, { ...note, id: newId(), device: invented.device }, pair?.key ?? null),
      "rubbish",
    ];
    const { refused } = await readFile(chief.device, new Blob([JSON.stringify(bundle)]));
    expect(refused.map(({ reason }) => reason).sort()).toEqual([
      "bad_signature",
      "invalid_event",
      "unknown_author",
      "unsigned_relay",
    ]);
    expect((await chief.device.scenes.loaded(incident))?.of("note.added").map(({ event }) => event)).toEqual([
      note,
    ]);
  });

  test.each<[string, (text: string) => BlobPart]>([
    [
      "with a byte-order mark and CRLF",
      (text) => `\ufeff${JSON.stringify(JSON.parse(text), null, 2).replaceAll("\n", "\r\n")}`,
    ],
    ["as UTF-16", (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
    ["as big-endian UTF-16", (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16()],
    ["as Windows-1252", (text) => Buffer.from(text, "latin1")],
  ])("saved again %s, it reads the same", async (_name, resave) => {
    const { chief, crew, incident } = await inFlightMode();
    await chief.note(incident, "Camión en Ontiñena");
    await readFile(crew.device, new Blob([resave(await (await sceneFile(chief.device, incident)).text())]));
    expect(await crew.notes(incident)).toEqual(["Camión en Ontiñena"]);
  });

  test("one that cannot be used says why", async () => {
    const { chief, incident } = await atScene(server);
    const text = await (await sceneFile(chief.device, incident)).text();
    const cases = {
      "": "not_a_bundle",
      "%PDF-1.7": "not_a_bundle",
      [text.slice(0, -40)]: "damaged_bundle",
      [text.replace('"version":1', '"version":2')]: "newer_bundle",
    };
    for (const [content, code] of Object.entries(cases)) {
      await expect(readFile(chief.device, new Blob([content]))).rejects.toMatchObject({ code });
    }
  });
});
