/** What a log needs beside it to be read offline: the packs that it pins, and who its members are. */
import type { MemberList } from "../generated/api";
import type { LogEvent } from "../scene";
import type { Client } from "./client";
import { ApiError } from "./errors";
import type { Packs } from "./packs";
import type { Store } from "./store";
import type { IncidentSummary } from "./types";

const TACTICS = "euskadi";

export class References {
  private catalogueStale = true;
  private incidents: IncidentSummary[] = [];
  private readonly membersStale = new Set<string>();
  private readonly membersReadAt = new Map<string, number>();

  constructor(
    private readonly client: Client,
    private readonly store: Store,
    private readonly packs: Packs,
    /** Reads what only the home server decides: its packs, and the trucks that are paired with it. */
    private readonly readCatalogue?: (signal: AbortSignal) => Promise<void>,
  ) {}

  doubtCatalogue(): void {
    this.catalogueStale = true;
  }

  doubtMembers(incident: string): void {
    this.membersStale.add(incident);
  }

  surveyed(incidents: IncidentSummary[]): void {
    this.incidents = incidents;
    for (const { id, last_seq } of incidents)
      if (this.membersReadAt.get(id) !== last_seq) this.doubtMembers(id);
  }

  /** Whether these live events come from someone who is not yet among the incident's members. */
  async noticed(incident: string, events: LogEvent[]): Promise<boolean> {
    const members = (await this.store.members(incident).catch(() => [])) ?? [];
    const stranger = events.some(({ device }) => !members.some((member) => member.device === device));
    if (stranger) this.doubtMembers(incident);
    return stranger;
  }

  async refresh(signal: AbortSignal): Promise<void> {
    if (this.catalogueStale) {
      await this.readCatalogue?.(signal).catch(unlessMissing);
      this.catalogueStale = false;
      await this.packs.load();
    }
    for (const { id, packs, tactic, last_seq } of this.incidents) {
      for (const [name, version] of Object.entries(packs ?? {})) {
        if (this.packs.isUnused(name) && !(tactic && name === TACTICS)) continue;
        await this.packs.download(name, version, signal, this.client).catch(unlessMissing);
      }
      if (!this.membersStale.delete(id)) continue;
      await this.readMembers(id, signal).catch((error) => {
        this.doubtMembers(id);
        unlessMissing(error);
      });
      this.membersReadAt.set(id, last_seq);
    }
  }

  private async readMembers(incident: string, signal: AbortSignal): Promise<void> {
    const { members, revoked } = await this.client.json<MemberList>(
      `incidents/${encodeURIComponent(incident)}/members`,
      (body) => body.members.every(({ device }) => device),
      { signal },
    );
    await this.store.addMembers(incident, members, revoked);
  }
}

/** What the server does not have must not keep the rest from being fetched. */
function unlessMissing(error: unknown): void {
  if (!(error instanceof ApiError && error.fromServer && [400, 403, 404, 410].includes(error.status)))
    throw error;
}
