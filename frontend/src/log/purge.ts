/** Dropping an incident that the home server has purged. Only its id is left, so that nothing brings it back. */
import { under } from "./schema";
import { LOG_STORES, type Store } from "./store";

export async function dropIncident(store: Store, incident: string): Promise<void> {
  // An id holds only letters, digits, dashes and underscores, so it needs no escaping.
  const namesIt = new RegExp(`(^|[^a-z\\d])${incident}($|[^a-z\\d])`, "i");
  await store.db.write([...LOG_STORES, "members", "kv"], async (tx) => {
    const servers = await tx.objectStore("servers").getAllKeys();
    const keys = (await tx.objectStore("kv").getAllKeys()).filter((key) => namesIt.test(key));
    await Promise.all([
      tx.objectStore("events").delete(under(incident)),
      tx.objectStore("members").delete(incident),
      tx.objectStore("incidents").put({ id: incident, marks: [], followed: false, purged: true }),
      ...servers.map((server) => tx.objectStore("outbox").delete(under(server, incident))),
      ...servers.map((server) => tx.objectStore("cursors").delete([server, incident])),
      ...keys.map((key) => tx.objectStore("kv").delete(key)),
    ]);
  });
  store.announce({ type: "purged", incident });
  store.announce({ type: "incidents" });
  store.announce({ type: "outbox" });
}
