/** The live stream: one connection for all incidents, watched for silence. */
import { createParser } from "eventsource-parser";
import type { LogEvent } from "../scene";
import { type Client, parse } from "./client";
import { isStoredEvent } from "./download";
import { ApiError } from "./errors";

export interface Ping {
  now: number;
  epoch: string;
}

interface Entry {
  incident: string;
  event: LogEvent;
}

export interface StreamListener {
  ping(ping: Ping, first: boolean): void;
  /** The next call waits for this one, and brings together all that has arrived meanwhile. */
  entries(epoch: string, incident: string, events: LogEvent[]): Promise<void>;
}

/** The server pings at once and every 15 s. A proxy that buffers, or a dead connection, lets none through. */
const FIRST_PING_MS = 8_000;
const NEXT_PING_MS = 22_000;

/** Never resolves: it throws when the stream ends, for whatever reason. */
export async function listen(client: Client, listener: StreamListener, signal: AbortSignal): Promise<never> {
  let epoch: string | undefined;
  const arrived = new Map<string, LogEvent[]>();
  let delivering = false;

  async function deliver(): Promise<void> {
    delivering = true;
    for (const [incident, events] of arrived) {
      arrived.delete(incident);
      if (epoch && !signal.aborted) await listener.entries(epoch, incident, events);
    }
    delivering = false;
  }

  const parser = createParser({
    onEvent({ event: type, data }) {
      if (type === "ping") {
        const first = !epoch;
        const ping = parse<Ping>(data, (body) => body.epoch);
        epoch = ping.epoch;
        listener.ping(ping, first);
      } else if (type === "entry") {
        const { incident, event } = parse<Entry>(data, (body) => body.incident && isStoredEvent(body.event));
        if (!arrived.get(incident)?.push(event)) arrived.set(incident, [event]);
      }
    },
  });

  function onText(text: string): void {
    parser.feed(text);
    if (!delivering) void deliver();
  }

  const init = { signal, headers: { Accept: "text/event-stream" } };
  await client.read("stream", init, onText, () => (epoch ? NEXT_PING_MS : FIRST_PING_MS));
  throw new ApiError("network", "The live stream ended.");
}
