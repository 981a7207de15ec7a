/** Empties the outbox. Only the API's own verdict on an event takes it out of the queue. */
import type { BatchResults, EventResult as Result } from "../generated/api";
import type { LogEvent } from "../scene";
import { adopt, isOwn, mayAdopt } from "./authorship";
import type { Client } from "./client";
import { ApiError, isPurged, reasonOf } from "./errors";
import type { Outbox, Outcome } from "./outbox";
import { dropIncident } from "./purge";
import type { Replica } from "./replica";
import type { Identity } from "./schema";
import { asAuthored } from "./signing";
import type { Reason } from "./types";

const LARGEST_BATCH = 200;
/** Refusals of a whole request that no retry will change: of one event in it, or of its incident. */
const BAD_CONTENT = [400, 413, 422];
const NO_ACCESS = [403, 404, 410];

function isVerdict(result: Result | undefined, event: LogEvent): boolean {
  if (!result) return false;
  if (result.status === "rejected") return !result.id || result.id === event.id;
  return result.id === event.id && ["stored", "duplicate"].includes(result.status) && Number(result.seq) > 0;
}

function reasonIn({ error }: Result): Reason {
  if (typeof error === "object" && error) return { code: error.code, detail: error.detail };
  return { code: "rejected", detail: error ?? "" };
}

export class Uploader {
  private batch = LARGEST_BATCH;

  constructor(
    private readonly client: Client,
    private readonly replica: Replica,
    private readonly outbox: Outbox,
    private readonly identity: () => Identity,
  ) {}

  /** Sends all that waits. One incident's trouble does not hold back another's entries. */
  async run(signal: AbortSignal): Promise<void> {
    const troubled = new Map<string, unknown>();
    while (!signal.aborted) {
      const waiting = (await this.outbox.entries("waiting")).filter(
        ({ incident }) => !troubled.has(incident),
      );
      // The incident of the latest tap is the one that somebody is working on.
      const incident = waiting.at(-1)?.incident;
      if (!incident) break;
      const entries = waiting.filter((entry) => entry.incident === incident).slice(0, this.batch);
      try {
        await this.send(incident, await this.outbox.eventsOf(entries), signal);
        this.batch = Math.min(this.batch * 2, LARGEST_BATCH);
      } catch (error) {
        if (isPurged(error)) {
          await dropIncident(this.replica.store, incident);
          continue;
        }
        // A large batch may be more than a weak signal can carry before the time-out.
        if (entries.length > 20 && !signal.aborted) this.batch = Math.ceil(entries.length / 2);
        if (!(error instanceof ApiError) || [0, 401, 429].includes(error.status)) throw error;
        troubled.set(incident, error);
      }
    }
    for (const error of troubled.values()) throw error;
  }

  private async send(incident: string, events: LogEvent[], signal: AbortSignal): Promise<void> {
    const { epoch } = await this.replica.state();
    const identity = this.identity();
    const results = await this.post(incident, events, signal);
    const outcomes: Outcome[] = [];
    const adopted: LogEvent[] = [];
    for (const [index, event] of events.entries()) {
      const result = results[index] as Result;
      const state = isOwn(identity, event) ? "rejected" : "undeliverable";
      if (result.status !== "rejected") outcomes.push({ id: event.id, seq: result.seq as number });
      else if (this.replica.isHome && mayAdopt(identity, event))
        adopted.push(await adopt(identity, incident, event));
      else outcomes.push({ id: event.id, state, reason: reasonIn(result) });
    }
    await this.outbox.settle(epoch, incident, outcomes);
    if (adopted.length > 0) await this.outbox.replace(incident, adopted);
  }

  /** One result for each event, in order. A batch that is refused whole is halved to find the culprit. */
  private async post(incident: string, events: LogEvent[], signal: AbortSignal): Promise<Result[]> {
    // A server that was restored may never have heard of an author, but knows its own signature.
    const relayed = events.filter(({ device }) => device !== this.identity().membership.device);
    const memberships = relayed.length > 0 ? await this.replica.store.membershipsOf(relayed) : undefined;
    try {
      const { results } = await this.client.json<BatchResults>(
        `incidents/${encodeURIComponent(incident)}/events`,
        ({ results }) => events.every((event, index) => isVerdict(results[index], event)),
        { method: "POST", body: JSON.stringify({ events: events.map(asAuthored), memberships }), signal },
      );
      return results.slice(0, events.length);
    } catch (error) {
      // A truck that has purged an incident is only tidying up: the device keeps its copy.
      if (!(error instanceof ApiError) || (isPurged(error) && this.replica.isHome)) throw error;
      const badContent = error.fromServer && BAD_CONTENT.includes(error.status);
      if (events.length > 1 && (badContent || error.status === 413)) {
        const half = Math.ceil(events.length / 2);
        const first = await this.post(incident, events.slice(0, half), signal);
        return [...first, ...(await this.post(incident, events.slice(half), signal))];
      }
      if (!badContent && !(error.fromServer && NO_ACCESS.includes(error.status))) throw error;
      return events.map(({ id }) => ({ id, status: "rejected", error: reasonOf(error) }));
    }
  }
}
