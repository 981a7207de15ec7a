/** A real server on loopback, and devices that run the real log against it over a link that can fail. */
import "fake-indexeddb/auto";
import { type ChildProcess, execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { IDBFactory } from "fake-indexeddb";
import { expect, onTestFinished, vi } from "vitest";
import { Database } from "../../src/log/database";
import { Device } from "../../src/log/device";
import { systemTimers } from "../../src/log/types";
import type { LogEvent, Role } from "../../src/scene";

const PYTHON_ARGS = ["-m", "fieldapp"];

export const eventually = <T>(check: () => T | Promise<T>) =>
  vi.waitFor(check, { timeout: 55_000, interval: 50 });

export class Server {
  readonly folder = mkdtempSync(join(tmpdir(), "fieldapp-"));
  data = join(this.folder, "data");
  private port = 0;
  private process?: ChildProcess;
  private readonly codes = new Map<Role, string>();

  get base(): string {
    return `http://127.0.0.1:${this.port}/api/v1`;
  }

  get running(): boolean {
    return this.process?.exitCode === null && this.process.signalCode === null;
  }

  async start(): Promise<void> {
    this.port ||= await freePort();
    const args = [...PYTHON_ARGS, "serve", "--data", this.data, "--port", String(this.port)];
    this.process = spawn("python", args, { stdio: "ignore" });
    await eventually(async () => expect((await fetch(`${this.base}/health`)).ok).toBe(true));
  }

  async stop(): Promise<void> {
    if (this.running && this.process?.kill("SIGKILL")) await once(this.process, "exit");
  }

  async dispose(): Promise<void> {
    await this.stop();
    rmSync(this.folder, { recursive: true });
  }

  async command(name: string, ...args: string[]): Promise<string> {
    return (await promisify(execFile)("python", [...PYTHON_ARGS, name, "--data", this.data, ...args])).stdout;
  }

  async code(role: Role): Promise<string> {
    const invite = () => this.command("invite", "--service", "fire", "--role", role, "--json");
    if (!this.codes.has(role)) this.codes.set(role, JSON.parse(await invite()).code);
    return this.codes.get(role) as string;
  }
}

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), "close");
  return port;
}

export type Link = (url: string, init: RequestInit) => Promise<Response>;
export const noSignal: Link = () => Promise.reject(new TypeError("Failed to fetch"));

export class Tablet {
  device!: Device;
  /** Every request goes through this. Replace it to spoil the signal. */
  link: Link = fetch;
  clockErrorMs = 0;
  /** How much faster than real time the retries and watchdogs run. */
  haste = 1;
  /** The same for the retries alone, which never wait longer than six seconds. */
  retryHaste = 1;
  readonly disk = new IDBFactory();

  /** With no server, its address is one that nothing can be sent to. */
  constructor(private readonly server?: Server) {}

  /** Starts the app, or starts it again with nothing but what is in its storage. */
  async boot(): Promise<void> {
    this.device?.lead(false);
    this.device = new Device({
      base: this.server?.base ?? "nowhere",
      fetch: (url, init) => this.link(url as string, init ?? {}),
      db: new Database(() => this.disk),
      time: { wall: () => Date.now() + this.clockErrorMs, monotonic: () => performance.now() },
      timers: {
        ...systemTimers,
        setTimeout: (callback, ms) =>
          setTimeout(callback, ms / this.haste / (ms > 6_000 ? 1 : this.retryHaste)),
      },
      random: () => 0,
    });
    await this.device.load();
    this.device.lead(true);
  }

  async join(call_sign: string, role: Role = "commander"): Promise<void> {
    await this.device.join({ code: (await this.server?.code(role)) ?? "", call_sign });
  }

  /** Changes the link, and drops the connections that were open on the old one. */
  switchTo(link: Link): void {
    this.link = link;
    this.device.reconnect();
  }

  note(incident: string, text: string): Promise<LogEvent> {
    return this.device.recorder.record(incident, "note.added", { text });
  }

  async notes(incident: string): Promise<string[] | undefined> {
    return (await this.device.scenes.loaded(incident))?.of("note.added").map(({ data }) => data.text);
  }

  async synced(): Promise<void> {
    await eventually(async () => {
      expect(await this.device.outbox.entries("waiting")).toEqual([]);
      expect(this.device.sync.value).toMatchObject({ link: "online", waiting: 0, problem: null });
    });
  }

  /** The server's copy of a log, read over a sound link. */
  async onServer(incident: string, server = this.server): Promise<LogEvent[]> {
    const headers = { Authorization: `Bearer ${(await this.device.store.db.setting("identity"))?.token}` };
    const events: LogEvent[] = [];
    for (let more = true; more; ) {
      const url = `${server?.base}/incidents/${incident}/events?after=${events.length}`;
      const page = await (await fetch(url, { headers })).json();
      events.push(...(page.events ?? []));
      more = page.more;
    }
    return events;
  }

  async notesOnServer(incident: string): Promise<string[]> {
    return (await this.onServer(incident)).flatMap(({ data }) => (data as { text?: string }).text ?? []);
  }
}

/** Joins a device, which stops syncing when the running test ends. */
export async function tablet(
  server: Server,
  callSign: string,
  { role = "commander" as Role, clockErrorMs = 0 } = {},
): Promise<Tablet> {
  const made = Object.assign(new Tablet(server), { clockErrorMs });
  await made.boot();
  onTestFinished(() => made.device.lead(false));
  await made.join(callSign, role);
  await made.synced();
  return made;
}

/** A commander with an incident that is already on the server. */
export async function atScene(server: Server): Promise<{ chief: Tablet; incident: string }> {
  const chief = await tablet(server, "J-1");
  const incident = await chief.device.openIncident({ type: "traffic" });
  await chief.synced();
  return { chief, incident };
}
