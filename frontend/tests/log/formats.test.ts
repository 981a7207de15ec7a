/** A stored copy of each version of the IndexedDB format, which every later version must still open. */
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { type IDBPDatabase, wrap } from "idb";
import { expect, onTestFinished, test } from "vitest";
import { MIGRATIONS } from "../../src/log/schema";
import { makeKey, newId } from "../../src/log/signing";
import { eventually, noSignal, Server, Tablet, tablet } from "./field";

interface StoredStore {
  keyPath: string | string[] | null;
  indexes: Record<string, string | string[]>;
  rows: [IDBValidKey, Record<string, unknown>][];
}

const FOLDER = new URL("formats/", import.meta.url);
const fileOf = (version: number) => new URL(`indexeddb-${version}.json`, FOLDER);
const stored = (version: number): Record<string, StoredStore> =>
  JSON.parse(readFileSync(fileOf(version), "utf8"));

async function dump(disk: IDBFactory): Promise<Record<string, StoredStore>> {
  const db = (await wrap(disk.open("fieldapp"))) as IDBPDatabase;
  const stores: Record<string, StoredStore> = {};
  for (const name of db.objectStoreNames) {
    const { store } = db.transaction(name);
    const indexes = Object.fromEntries(
      [...store.indexNames].map((index) => [index, store.index(index).keyPath]),
    );
    const [keys, values] = await Promise.all([store.getAllKeys(), store.getAll()]);
    stores[name] = { keyPath: store.keyPath, indexes, rows: keys.map((key, n) => [key, values[n]]) };
  }
  return stores;
}

/** Builds the database as that version left it, with none of today's code. A key cannot be written to a file. */
async function install(disk: IDBFactory, version: number): Promise<void> {
  const key = (await makeKey())?.key;
  const request = disk.open("fieldapp", version);
  request.onupgradeneeded = () => {
    for (const [name, { keyPath, indexes, rows }] of Object.entries(stored(version))) {
      const store = request.result.createObjectStore(name, { keyPath });
      for (const [index, path] of Object.entries(indexes)) store.createIndex(index, path);
      for (const [id, value] of rows)
        store.put(id === "identity" ? { ...value, key } : value, keyPath ? undefined : id);
    }
  };
  ((await wrap(request)) as IDBPDatabase).close();
}

/** One note on the server, one that it rejected, and one that waits. */
async function storeThisVersion(): Promise<void> {
  const server = new Server();
  onTestFinished(() => server.dispose());
  await server.start();
  const chief = await tablet(server, "J-1");
  const incident = await chief.device.openIncident({ type: "traffic", place: "A-7 km 312" });
  const sent = await chief.note(incident, "Enviada");
  await chief.device.store.add(incident, [{ ...sent, id: newId(), data: { text: "Rechazada" } }]);
  await chief.synced();
  await eventually(async () => expect(await chief.device.store.members(incident)).toHaveLength(1));
  chief.switchTo(noSignal);
  await chief.note(incident, "En espera");
  await chief.device.store.db.save("identity", {
    ...chief.device.requireIdentity(),
    token: "void",
    key: null,
  });
  const stores = await dump(chief.disk);
  // The procedures are large, and have a format of their own.
  (stores.packs as StoredStore).rows = [];
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(fileOf(MIGRATIONS.length), JSON.stringify(stores));
}

test("today's stores and indexes are those of the latest stored copy", async () => {
  if (!existsSync(fileOf(MIGRATIONS.length))) {
    await storeThisVersion();
    expect.fail("This version of the format had no stored copy. One has been written: commit it.");
  }
  const fresh = new Tablet();
  await fresh.boot();
  const shape = (stores: Record<string, StoredStore>) =>
    Object.entries(stores).map(([name, { keyPath, indexes }]) => [name, keyPath, indexes]);
  expect(shape(await dump(fresh.disk))).toEqual(shape(stored(MIGRATIONS.length)));
});

test.each(MIGRATIONS.map((_, index) => index + 1))(
  "a device left at version %i opens offline and goes on",
  async (version) => {
    const chief = Object.assign(new Tablet(), { link: noSignal });
    await install(chief.disk, version);
    await chief.boot();
    onTestFinished(() => chief.device.lead(false));
    expect(chief.device.me.value).toMatchObject({ call_sign: "J-1", role: "commander" });
    const [{ id, ...listed }] = chief.device.incidents.list.value as [{ id: string }];
    expect(listed).toMatchObject({ type: "traffic", place: "A-7 km 312", closed: false });
    expect(chief.device.rejections.value).toMatchObject([
      { code: "bad_signature", event: { data: { text: "Rechazada" } } },
    ]);
    await chief.note(id, "Nueva");
    expect(await chief.notes(id)).toEqual(["Enviada", "En espera", "Nueva"]);
    expect(await chief.device.outbox.entries("waiting")).toHaveLength(2);
  },
);
