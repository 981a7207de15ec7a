import "fake-indexeddb/auto";
import { forceCloseDatabase, IDBFactory } from "fake-indexeddb";
import { unwrap, wrap } from "idb";
import { expect, test, vi } from "vitest";
import { Database } from "../../src/log/database";

function fresh() {
  const factory = new IDBFactory();
  return { factory, db: new Database(() => factory) };
}

test("a connection that the browser dropped is opened again", async () => {
  const { db } = fresh();
  await db.save("stamp", 1);
  forceCloseDatabase((await db.read(["kv"], async (tx) => unwrap(tx).db)) as never);
  expect(await Promise.all([db.setting("stamp"), db.setting("stamp")])).toEqual([1, 1]);
});

test("a write that runs out of room leaves nothing behind, and says why", async () => {
  const { db } = fresh();
  const write = db.write(["settings"], async (tx) => {
    await tx.objectStore("settings").put(1, "stamp");
    throw new DOMException("No room", "QuotaExceededError");
  });
  await expect(write).rejects.toMatchObject({ code: "storage_full" });
  expect(await db.setting("stamp")).toBeUndefined();
});

test("a browser that refuses storage is named as the cause", async () => {
  const db = new Database(() => {
    throw new DOMException("Blocked", "SecurityError");
  });
  await expect(db.save("stamp", 1)).rejects.toMatchObject({ code: "storage_unavailable" });
});

test("an old page lets a newer one migrate, and goes on working", async () => {
  const { db, factory } = fresh();
  await db.save("stamp", 1);
  await wrap(factory.open("fieldapp", 99));
  expect(await db.setting("stamp")).toBe(1);
});

test("storage cleared under a running page is noticed", async () => {
  const { db, factory } = fresh();
  db.onWiped = vi.fn();
  await db.save("stamp", 1);
  await wrap(factory.deleteDatabase("fieldapp"));
  expect(await db.setting("stamp")).toBeUndefined();
  expect(db.onWiped).toHaveBeenCalledOnce();
});
