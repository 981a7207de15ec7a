/** Catches up with a server: its epoch, its incidents, and the logs that must be at hand offline. */
import type { EventPage } from "../generated/api";
import type { LogEvent } from "../scene";
import { mayDeliver } from "./authorship";
import type { Client } from "./client";
import type { Clock } from "./clock";
import { ApiError, isPurged } from "./errors";
import { Listing } from "./listing";
import type { Outbox } from "./outbox";
import { dropIncident } from "./purge";
import type { Replica } from "./replica";
import type { Identity } from "./schema";
import type { IncidentSummary } from "./types";

type Page = Omit<EventPage, "events"> & { events: LogEvent[] };

export function isStoredEvent(event: LogEvent): boolean {
  return typeof event.id === "string" && typeof event.kind === "string" && Number.isInteger(event.seq);
}

/** Open incidents, those already held, and any that is joined to one of them. The latest come first. */
function worthKeeping(incidents: IncidentSummary[], followed: Set<string>): IncidentSummary[] {
  const kept = new Set([...followed, ...incidents.filter(({ closed }) => !closed).map(({ id }) => id)]);
  for (let size = -1; size !== kept.size; ) {
    size = kept.size;
    for (const { id, joined_into } of incidents) {
      if (joined_into && (kept.has(id) || kept.has(joined_into))) kept.add(id).add(joined_into);
    }
  }
  const updated = (incident: IncidentSummary) => Date.parse(incident.updated_at ?? "") || 0;
  return incidents.filter(({ id }) => kept.has(id)).sort((a, b) => updated(b) - updated(a));
}

export class Downloader {
  /** The incident on screen, which goes before the others. */
  urgent: string | null = null;
  /** Unlisted incidents that the server has said it did not purge, so that it is asked only once. */
  private readonly notPurged = new Set<string>();
  private readonly listing = new Listing();

  constructor(
    private readonly client: Client,
    private readonly replica: Replica,
    private readonly outbox: Outbox,
    private readonly clock: Clock,
    private readonly identity: () => Identity,
  ) {}

  /** Lists the incidents, and returns those whose logs the device keeps. */
  async survey(signal: AbortSignal): Promise<IncidentSummary[]> {
    // Read first: a live entry may move a cursor past the listing while that is on its way.
    const cursors = await this.replica.cursors();
    const { incidents, epoch } = await this.listing.read(this.client, signal);
    // A data folder that was copied back by hand keeps its epoch, but its logs have shrunk.
    const shrunk = incidents.some(({ id, last_seq }) => last_seq < (cursors.get(id) ?? 0));
    const vanished = this.replica.isHome && (await this.askAboutUnlisted(incidents, cursors, signal));
    if (shrunk || vanished || epoch !== (await this.replica.state()).epoch)
      await this.replica.beginEpoch(epoch);
    await this.replica.saveListing(incidents, this.clock.now());
    const rows = await this.replica.store.incidents();
    const purged = new Set(rows.filter((row) => row.purged).map((row) => row.id));
    const followed = new Set(rows.filter((row) => row.followed).map((row) => row.id));
    return worthKeeping(incidents, followed).filter(({ id }) => !purged.has(id));
  }

  /**
   * Drops the incidents that the server says it has purged; absence alone never drops one.
   * Resolves true if the server no longer knows of a log that the device has read from it.
   */
  private async askAboutUnlisted(
    listing: IncidentSummary[],
    cursors: Map<string, number>,
    signal: AbortSignal,
  ) {
    const listed = new Set(listing.map(({ id }) => id));
    for (const id of listed) this.notPurged.delete(id);
    const unlisted = (await this.replica.store.incidents()).filter(
      ({ id, followed, purged }) => followed && !purged && !listed.has(id),
    );
    let vanished = false;
    for (const { id } of unlisted) {
      if (this.notPurged.has(id) && !cursors.get(id)) continue;
      try {
        await this.client.json(`incidents/${encodeURIComponent(id)}/events?limit=1`, () => true, { signal });
      } catch (error) {
        if (isPurged(error)) await dropIncident(this.replica.store, id);
        else if (!(error instanceof ApiError && error.fromServer && [403, 404].includes(error.status)))
          throw error;
        else {
          this.notPurged.add(id);
          vanished ||= error.status === 404 && Boolean(cursors.get(id));
        }
      }
    }
    return vanished;
  }

  /** Reads each log to its end, a page at a time, then queues whatever the server turns out to have lost. */
  async catchUp(incidents: IncidentSummary[], signal: AbortSignal): Promise<void> {
    const cursors = await this.replica.cursors();
    const behind = new Set(incidents.filter((i) => i.last_seq > (cursors.get(i.id) ?? 0)).map((i) => i.id));
    const troubled = new Map<string, unknown>();
    while (behind.size > 0) {
      const id = this.urgent && behind.has(this.urgent) ? this.urgent : ([...behind][0] as string);
      try {
        const { cursor, more } = await this.readPage(id, cursors.get(id) ?? 0, signal);
        cursors.set(id, cursor);
        if (!more) behind.delete(id);
      } catch (error) {
        if (!(error instanceof ApiError) || [0, 401, 429].includes(error.status)) throw error;
        troubled.set(id, error);
        behind.delete(id);
      }
    }
    for (const id of new Set((await this.outbox.entries("unconfirmed")).map(({ incident }) => incident))) {
      if (!troubled.has(id)) await this.outbox.requeueLost(id, (event) => mayDeliver(this.identity(), event));
    }
    for (const error of troubled.values()) throw error;
  }

  private async readPage(incident: string, after: number, signal: AbortSignal) {
    const { events, more, epoch } = await this.client.json<Page>(
      `incidents/${encodeURIComponent(incident)}/events?after=${after}`,
      (page) => page.epoch && page.events.every(isStoredEvent),
      { signal },
    );
    const cursor = await this.replica.receive(epoch, incident, events, true);
    if (cursor === null) throw new ApiError("epoch_changed", "The server was restored while being read.");
    return { cursor, more: more && cursor > after };
  }
}
