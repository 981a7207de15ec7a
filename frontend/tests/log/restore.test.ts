import { cpSync } from "node:fs";
import { join } from "node:path";
import { afterEach, beforeEach, expect, test } from "vitest";
import { readFile, sceneFile } from "../../src/log/exchange/files";
import { atScene, eventually, noSignal, Server, tablet } from "./field";

let server: Server;
beforeEach(() => {
  server = new Server();
  return server.start();
}, 60_000);
afterEach(() => server.dispose());

test("after a restore, one device resends what was lost, under its true authors, and misses nothing new", async () => {
  const { chief, incident } = await atScene(server);
  const [crew, late] = [await tablet(server, "B-2"), await tablet(server, "B-3")];
  late.device.lead(false);
  const backup = join(server.folder, "backup");
  await server.command("backup", backup);
  await crew.note(incident, "lost");
  const newer = await chief.device.openIncident({ type: "water" });
  await eventually(async () => expect(await chief.notes(incident)).toEqual(["lost"]));
  await chief.synced();
  for (const each of [chief, crew]) each.switchTo(noSignal);

  await server.stop();
  server.data = join(server.folder, "restored");
  await server.command("restore", backup);
  await server.start();
  // This one takes the number that the lost entry had, which the chief's cursor has already passed.
  late.device.lead(true);
  await late.note(incident, "new");
  await late.synced();
  chief.switchTo(fetch);

  await eventually(async () => {
    expect((await chief.onServer(incident)).map((event) => event.call_sign)).toEqual(["J-1", "B-3", "B-2"]);
    expect(await chief.onServer(newer)).toHaveLength(1);
    for (const each of [chief, late]) expect(await each.notes(incident)).toEqual(["lost", "new"]);
  });
}, 120_000);

test("a data folder that was copied back by hand is noticed too", async () => {
  const { chief, incident } = await atScene(server);
  await server.stop();
  cpSync(server.data, join(server.folder, "copy"), { recursive: true });
  await server.start();
  await chief.note(incident, "lost");
  await chief.synced();
  chief.switchTo(fetch);
  await eventually(async () =>
    expect((await chief.device.store.events(incident)).every((e) => e.hash)).toBe(true),
  );
  await server.stop();
  server.data = join(server.folder, "copy");
  await server.start();
  await eventually(async () => expect(await chief.notesOnServer(incident)).toEqual(["lost"]));
}, 120_000);

test("a server that has lost a whole incident under the same epoch is sent it again", async () => {
  const chief = await tablet(server, "J-1");
  await server.stop();
  cpSync(server.data, join(server.folder, "copy"), { recursive: true });
  await server.start();
  const incident = await chief.device.openIncident({ type: "traffic" });
  await eventually(async () => expect((await chief.device.store.events(incident))[0]?.hash).toBeDefined());
  await server.stop();
  server.data = join(server.folder, "copy");
  await server.start();
  await eventually(async () => expect(await chief.onServer(incident)).toHaveLength(1));
}, 120_000);

test("entries of a device that joined after the backup are delivered by another, with its membership", async () => {
  const { chief, incident } = await atScene(server);
  const backup = join(server.folder, "backup");
  await server.command("backup", backup);
  const crew = await tablet(server, "B-2");
  const { device } = await crew.note(incident, "lost");
  await eventually(async () => expect((await chief.device.store.authors([device])).size).toBe(1));
  await server.stop();
  server.data = join(server.folder, "restored");
  await server.command("restore", backup);
  await server.start();
  await eventually(async () =>
    expect((await chief.onServer(incident)).map((e) => e.call_sign)).toEqual(["J-1", "B-2"]),
  );
}, 120_000);

test("a purged incident leaves every device, and neither an outbox nor a file brings it back", async () => {
  const { chief, incident } = await atScene(server);
  const [away, listener] = [await tablet(server, "B-2"), await tablet(server, "B-3")];
  const kept = await chief.device.openIncident({ type: "water" });
  await chief.note(incident, "private");
  await chief.device.recorder.record(incident, "incident.closed", {});
  await chief.synced();
  for (const each of [away, listener])
    await eventually(async () => expect(await each.notes(incident)).toEqual(["private"]));
  const newcomer = await tablet(server, "B-4");
  away.switchTo(noSignal);
  await away.note(incident, "late");
  const file = await sceneFile(away.device, incident);
  const { db } = chief.device.store;
  for (const id of [incident, kept])
    await db.write(["kv"], (tx) => tx.objectStore("kv").put("jpeg", `photo:${id}:1`));

  await server.command("purge", "--older-than", "0", "--yes");
  for (const each of [chief, away, listener, newcomer]) {
    each.switchTo(fetch);
    await eventually(async () => {
      expect(each.device.incidents.list.value.map(({ id }) => id)).toEqual([kept]);
      expect(await each.device.store.events(incident)).toEqual([]);
      expect(await each.notes(incident)).toEqual([]);
      expect(each.device.sync.value).toMatchObject({ waiting: 0, rejected: 0, problem: null });
    });
  }
  expect(await db.read(["kv"], (tx) => tx.objectStore("kv").getAllKeys())).toEqual([`photo:${kept}:1`]);
  expect((await readFile(chief.device, file)).added.size).toBe(0);
  await expect(chief.note(incident, "again")).rejects.toMatchObject({ code: "incident_purged" });
  expect(await chief.onServer(incident)).toEqual([]);
}, 120_000);
