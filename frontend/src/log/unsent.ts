/** A way out for entries that the server will not take, as when the device has been revoked. */
import { localTime } from "./clock";
import type { Device } from "./device";

/** Every waiting or rejected entry, signature included, as JSON. It holds no token and no key. */
export async function unsentFile({ outbox, store, clock, me }: Device): Promise<File> {
  const entries = [...(await outbox.entries("waiting")), ...(await outbox.entries("rejected"))];
  const events = await outbox.eventsOf(entries);
  const saved_at = localTime(clock.now());
  const content = {
    format: "fieldapp-unsent",
    version: 1,
    saved_at,
    membership: me.peek(),
    memberships: await store.membershipsOf(events),
    entries: entries.map(({ incident, reason }, index) => ({
      incident,
      event: events[index],
      rejected: reason,
    })),
  };
  const name = `fieldapp-${saved_at.slice(0, 19).replaceAll(":", "")}.json`;
  return new File([JSON.stringify(content, null, 2)], name, { type: "application/json" });
}
