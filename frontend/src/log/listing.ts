/** A server's list of incidents. It grows for years and is read every two minutes, so only changes are asked for. */
import type { IncidentList } from "../generated/api";
import type { Client } from "./client";

function ask(client: Client, query: string, signal: AbortSignal): Promise<IncidentList> {
  return client.json<IncidentList>(
    `incidents${query}`,
    (body) => body.epoch && body.incidents.every(({ id, last_seq }) => id && Number.isInteger(last_seq)),
    { signal },
  );
}

/** Null unless the result adds up to the server's totals, as after a purge or with its clock set back. */
function merged(before: IncidentList, changes: IncidentList): IncidentList | null {
  const changed = new Set(changes.incidents.map(({ id }) => id));
  const incidents = [...changes.incidents, ...before.incidents.filter(({ id }) => !changed.has(id))];
  const whole =
    changes.epoch === before.epoch &&
    changes.total_incidents === incidents.length &&
    changes.total_events === incidents.reduce((sum, { last_seq }) => sum + last_seq, 0);
  return whole ? { ...changes, incidents } : null;
}

export class Listing {
  private last: IncidentList | null = null;

  async read(client: Client, signal: AbortSignal): Promise<IncidentList> {
    const before = this.last;
    const since = before?.incidents[0]?.updated_at;
    const updated = since && merged(before, await ask(client, `?since=${encodeURIComponent(since)}`, signal));
    this.last = updated || (await ask(client, "", signal));
    return this.last;
  }
}
