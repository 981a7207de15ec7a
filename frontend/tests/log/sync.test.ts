import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { HOME, Replica } from "../../src/log/replica";
import { newId } from "../../src/log/signing";
import { unsentFile } from "../../src/log/unsent";
import type { LogEvent } from "../../src/scene";
import { atScene, eventually, type Link, noSignal, Server, tablet } from "./field";

const server = new Server();
beforeAll(() => server.start(), 60_000);
afterAll(() => server.dispose());

const isStream = (url: string) => url.endsWith("/stream");
const json = (body: unknown, status = 200) => Response.json(body, { status });
const onUpload =
  (answer: Link): Link =>
  (url, init) =>
    init.method === "POST" ? answer(url, init) : fetch(url, init);

describe("uploading", () => {
  test("an upload whose reply is lost three times is one signed entry", async () => {
    const { chief, incident } = await atScene(server);
    let uploads = 0;
    chief.switchTo(async (url, init) => {
      if (uploads < 4 && init.method !== "POST") return noSignal(url, init);
      const response = await fetch(url, init);
      return init.method === "POST" && ++uploads < 4 ? noSignal(url, init) : response;
    });
    await chief.note(incident, "once");
    await chief.synced();
    expect(uploads).toBe(4);
    expect((await chief.onServer(incident)).slice(1)).toMatchObject([{ seq: 2, sig: expect.any(String) }]);
  });

  test.each<[string, () => Response]>([
    ["a 500", () => new Response("Oops", { status: 500 })],
    ["a captive portal", () => new Response("<html>", { headers: { "Content-Type": "text/html" } })],
    ["a proxy's 403", () => json({ code: "forbidden" }, 403)],
    ["a proxy's 401", () => new Response("", { status: 401 })],
    ["an empty 200", () => new Response("")],
    ["no results", () => json({ results: [] })],
    ["another event's result", () => json({ results: [{ id: newId(), status: "stored", seq: 2 }] })],
  ])("%s leaves the outbox as it was, across a reload", async (_name, answer) => {
    const { chief, incident } = await atScene(server);
    chief.link = onUpload(async () => answer());
    await chief.note(incident, "kept");
    await chief.boot();
    await eventually(() => expect(chief.device.sync.value.problem?.code).toBe("bad_answer"));
    expect(chief.device.sync.value).toMatchObject({ waiting: 1, rejected: 0, link: "offline" });
    chief.link = fetch;
    await chief.synced();
    expect(await chief.notesOnServer(incident)).toEqual(["kept"]);
  });

  test("a rejected entry is kept with its reason, leaves the scene, and holds back no other", async () => {
    const { chief, incident } = await atScene(server);
    chief.switchTo(noSignal);
    const honest = await chief.note(incident, "first");
    const altered = { ...honest, id: newId(), data: { text: "altered" } };
    await chief.device.store.add(incident, [altered]);
    await chief.note(incident, "last");
    chief.switchTo(fetch);
    await chief.synced();
    await chief.boot();
    expect(chief.device.scenes.of(incident).rejected.value).toMatchObject([
      { event: altered, code: "bad_signature", detail: expect.stringContaining("signature") },
    ]);
    expect(await chief.notes(incident)).toEqual(["first", "last"]);
    expect(await chief.notesOnServer(incident)).toEqual(["first", "last"]);
  });

  test("a backlog gets through a proxy that takes only small bodies, in order", async () => {
    const { chief, incident } = await atScene(server);
    chief.switchTo(noSignal);
    const texts = Array.from({ length: 30 }, (_, n) => `note ${n}`);
    for (const text of texts) await chief.note(incident, text);
    const tooLarge = (init: RequestInit) => String(init.body).length > 2_000;
    chief.switchTo(onUpload(async (url, init) => (tooLarge(init) ? json("", 413) : fetch(url, init))));
    await chief.synced();
    expect(await chief.notesOnServer(incident)).toEqual(texts);
  });

  test("a signed event that is handed to another device arrives under its true author", async () => {
    const { chief, incident } = await atScene(server);
    const crew = await tablet(server, "B-2");
    crew.switchTo(noSignal);
    await chief.device.store.add(incident, [await crew.note(incident, "relayed")]);
    await chief.synced();
    crew.switchTo(fetch);
    await crew.synced();
    expect((await chief.onServer(incident)).map((event) => event.call_sign)).toEqual(["J-1", "B-2"]);
  });

  test("a revoked device keeps logging, can save its outbox, and delivers it after joining again", async () => {
    const { chief, incident } = await atScene(server);
    const admin = await tablet(server, "Sala", { role: "admin" });
    const before = chief.device.me.value?.device;
    await admin.device.client.request(`/devices/${before}`, { method: "DELETE" });
    await eventually(() => expect(chief.device.sync.value.link).toBe("unauthorized"));
    const event = await chief.note(incident, "after");
    const saved = await (await unsentFile(chief.device)).text();
    expect(JSON.parse(saved).entries).toEqual([{ incident, event }]);
    expect(saved).not.toContain((await chief.device.store.db.setting("identity"))?.token);
    await chief.join("J-1 bis");
    await chief.synced();
    expect((await admin.onServer(incident)).slice(1)).toMatchObject([
      { id: event.id, at: event.at, call_sign: "J-1 bis", written_as: { device: before, call_sign: "J-1" } },
    ]);
  });

  test("joining again as a commander lends no command rights to a member's entries", async () => {
    const { incident } = await atScene(server);
    const admin = await tablet(server, "Sala", { role: "admin" });
    const crew = await tablet(server, "B-2", { role: "member" });
    await admin.device.client.request(`/devices/${crew.device.me.value?.device}`, { method: "DELETE" });
    await eventually(() => expect(crew.device.sync.value.link).toBe("unauthorized"));
    await crew.note(incident, "as a member");
    await crew.join("J-2", "commander");
    await crew.synced();
    expect(crew.device.rejections.value).toMatchObject([{ code: "author_revoked" }]);
  });
});

describe("downloading", () => {
  test("an open incident works offline though it was never on screen; a closed one comes when asked for", async () => {
    const { chief, incident } = await atScene(server);
    const closed = await chief.device.openIncident({ type: "water" });
    await chief.note(incident, "open");
    await chief.note(closed, "old");
    await chief.device.recorder.record(closed, "incident.closed", {});
    await chief.synced();
    const crew = await tablet(server, "B-2");
    await eventually(async () => {
      expect(await crew.device.store.events(incident)).toHaveLength(2);
      expect(await crew.device.store.members(incident)).toContainEqual(chief.device.me.value);
    });
    crew.link = noSignal;
    await crew.boot();
    expect(await crew.notes(incident)).toEqual(["open"]);
    expect(Object.keys((await crew.device.scenes.loaded(incident))?.rules ?? {})).toContain("valencia");
    expect(await crew.notes(closed)).toEqual([]);
    expect(crew.device.incidents.list.value).toContainEqual(
      expect.objectContaining({ id: closed, closed: true }),
    );
    crew.link = fetch;
    crew.device.scenes.of(closed).ledger.subscribe(() => {});
    await eventually(async () => expect(await crew.notes(closed)).toEqual(["old"]));
  });

  test("a live entry that skips one is shown at once, and the gap is then filled", async () => {
    const { chief, incident } = await atScene(server);
    const crew = await tablet(server, "B-2");
    await eventually(async () => expect(await crew.device.store.events(incident)).toHaveLength(1));
    crew.device.lead(false);
    for (const text of ["missed", "heard"]) await chief.note(incident, text);
    await chief.synced();
    const replica = new Replica(crew.device.store, HOME);
    const heard = (await chief.onServer(incident)).slice(2);
    expect(await replica.receive((await replica.state()).epoch as string, incident, heard, false)).toBe(1);
    expect(await crew.notes(incident)).toEqual(["heard"]);
    crew.device.lead(true);
    await eventually(async () => expect(await crew.notes(incident)).toEqual(["missed", "heard"]));
  });

  test("a stream that looks open but is dead is replaced", async () => {
    const { chief, incident } = await atScene(server);
    const crew = await tablet(server, "B-2");
    let streams = 0;
    crew.haste = 10;
    crew.switchTo(async (url, init) => {
      const response = await fetch(url, init);
      if (!isStream(url) || ++streams > 1) return response;
      const deaf = new TransformStream<Uint8Array, Uint8Array>({
        transform: (chunk, out) => void (Buffer.from(chunk).includes("entry") || out.enqueue(chunk)),
      });
      return new Response(response.body?.pipeThrough(deaf), response);
    });
    await eventually(() => expect(streams).toBe(2));
    await chief.note(incident, "alive");
    await eventually(async () => expect(await crew.notes(incident)).toEqual(["alive"]));
  });

  test("entries still arrive where no stream gets through", async () => {
    const { chief, incident } = await atScene(server);
    const crew = await tablet(server, "B-2");
    crew.switchTo((url, init) => (isStream(url) ? noSignal : fetch)(url, init));
    for (const text of ["one", "two"]) {
      await chief.note(incident, text);
      await eventually(async () => expect(await crew.notes(incident)).toContain(text));
    }
  });

  test("a live entry reaches the screen even with no room to keep it", async () => {
    const { chief, incident } = await atScene(server);
    const crew = await tablet(server, "B-2");
    await chief.note(incident, "before");
    await eventually(async () => expect(await crew.notes(incident)).toEqual(["before"]));
    vi.spyOn(crew.device.store.db, "write").mockRejectedValue(new Error("Full"));
    await chief.note(incident, "STOP");
    await eventually(async () => expect(await crew.notes(incident)).toEqual(["before", "STOP"]));
  });
});

describe("the scene", () => {
  const plan = (plan: string) => ({ victim: "v", plan });

  test("two quick taps follow each other; two tablets offline end with the same conflict", async () => {
    const { chief, incident } = await atScene(server);
    const other = await tablet(server, "J-2", { clockErrorMs: 86_400_000 });
    for (const each of [chief, other]) each.switchTo(noSignal);
    const choose = (who: typeof chief, which: string) =>
      who.device.recorder.record(incident, "plan.chosen", plan(which));
    const [first, second] = await Promise.all([choose(chief, "emergency"), choose(chief, "a")]);
    const rival = await choose(other, "b");
    expect(second.replaces).toEqual([first.id]);
    expect(Math.abs(Date.parse(rival.at) - Date.now())).toBeLessThan(60_000);
    for (const each of [chief, other]) each.switchTo(fetch);
    for (const { device } of [chief, other]) {
      await eventually(async () => {
        const conflicts = (await device.scenes.loaded(incident))?.conflicts ?? [];
        expect(conflicts.flatMap(({ current }) => current.map(({ id }) => id)).sort()).toEqual(
          [second.id, rival.id].sort(),
        );
      });
    }
  });

  test("invalid data is refused before anything is stored", async () => {
    const { chief, incident } = await atScene(server);
    await expect(chief.device.recorder.record(incident, "plan.chosen", plan("z"))).rejects.toThrow(/plan/);
    expect(await chief.device.store.events(incident)).toHaveLength(1);
  });

  test("joined incidents are folded together, and events keep their identity between folds", async () => {
    const { chief, incident } = await atScene(server);
    chief.switchTo(noSignal);
    const twin = await chief.device.openIncident({ type: "traffic", place: "A-7" });
    expect(chief.device.incidents.list.value[0]).toMatchObject({ id: twin, place: "A-7", last_seq: 0 });
    const { id } = await chief.note(incident, "here");
    const copy = async () => (await chief.device.scenes.loaded(incident))?.get(id)?.event as LogEvent;
    const before = await copy();
    await chief.note(twin, "there");
    await chief.device.recorder.record(twin, "incident.joined", { into: incident });
    await chief.device.load();
    for (const either of [incident, twin]) expect(await chief.notes(either)).toEqual(["here", "there"]);
    expect(await copy()).toBe(before);
  });

  test("a log that was dropped from memory comes back whole", async () => {
    const { chief, incident } = await atScene(server);
    chief.switchTo(noSignal);
    await chief.note(incident, "first");
    for (let count = 0; count < 6; count++) await chief.device.openIncident({ type: "traffic" });
    await chief.note(incident, "second");
    expect(await chief.notes(incident)).toEqual(["first", "second"]);
  });
});
