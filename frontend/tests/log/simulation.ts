/**
 * Twenty devices on the real sync code, one real server, and everything going wrong at once.
 *
 * The seed fixes the script and each device's run of faults. The interleaving is the machine's own.
 */
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { expect } from "vitest";
import { readFile, sceneFile } from "../../src/log/exchange/files";
import { type Ledger, stateOf } from "../../src/scene";
import { eventually, type Server, Tablet } from "./field";
import { count, Dice, type Tally, Weather } from "./weather";

const DEVICES = 20;
const STEPS = 100;
const HOUR_MS = 3_600_000;

interface Responder {
  tablet: Tablet;
  weather: Weather;
}

export class Simulation {
  private readonly dice: Dice;
  private readonly crew: Responder[] = [];
  /** For each incident, the author of every tap that a screen showed as done, by event id. */
  private readonly taps = new Map<string, Map<string, string>>();

  constructor(
    private readonly server: Server,
    private readonly seed: number,
    private readonly tally: Tally,
  ) {
    this.dice = new Dice(seed);
  }

  async run(): Promise<void> {
    try {
      for (let n = 0; n < DEVICES; n++) await this.enrol(n);
      for (const { weather } of this.crew) weather.badness = this.dice.pick([0, 0.2, 0.6]);
      for (let n = 0; n < 2; n++) await this.openIncident();
      await Promise.all([this.script(), this.troubleServer()]);
      for (const { weather } of this.crew) {
        weather.badness = 0;
        weather.mend();
      }
      for (const incident of this.taps.keys()) await this.checkAgreement(incident);
      await this.closeIncidents();
    } finally {
      for (const { tablet } of this.crew) tablet.device.lead(false);
    }
  }

  private async enrol(n: number): Promise<void> {
    const weather = new Weather(new Dice(this.dice.below(2 ** 32)), this.tally);
    const tablet = Object.assign(new Tablet(this.server), { link: weather.link, retryHaste: 4 });
    if (n % 4 === 0) tablet.clockErrorMs = (this.dice.below(49) - 24) * HOUR_MS;
    this.crew.push({ tablet, weather });
    await tablet.boot();
    await tablet.join(`B-${n}`, n < 6 ? "commander" : "member");
  }

  private async openIncident(): Promise<void> {
    const { device } = this.dice.pick(this.crew).tablet;
    const incident = await device.openIncident({ type: "traffic" });
    const opening = (await device.store.events(incident)).map(({ id, device }) => [id, device] as const);
    this.taps.set(incident, new Map(opening));
    count(this.tally, "taps");
  }

  private async script(): Promise<void> {
    const { dice } = this;
    const mishaps: Record<string, (who: Responder) => unknown> = {
      partitions: ({ weather }) => weather.cut(),
      recoveries: ({ weather }) => weather.mend(),
      reloads: ({ tablet }) => tablet.boot(),
      "clock changes": ({ tablet }) => {
        tablet.clockErrorMs += dice.pick([-24, -1, 1, 24]) * HOUR_MS;
      },
      "files handed over": async ({ tablet }) => {
        const [taker, incident] = [dice.pick(this.crew), dice.pick([...this.taps.keys()])];
        const { refused } = await readFile(taker.tablet.device, await sceneFile(tablet.device, incident));
        expect(refused).toEqual([]);
      },
    };
    for (let step = 0; step < STEPS; step++) {
      const who = dice.pick(this.crew);
      const [name, action] = dice.next() < 0.5 ? ["taps", this.tap] : dice.pick(Object.entries(mishaps));
      count(this.tally, name);
      await action(who);
      await sleep(dice.below(20));
    }
  }

  private readonly tap = async ({ tablet }: Responder): Promise<void> => {
    const { dice } = this;
    const victim = dice.pick(["v1", "v2"]);
    const [kind, data] = dice.pick<[string, object]>([
      ["note.added", { text: `Nota ${dice.below(1000)}` }],
      ["zones.set", { hot_m: 2 + dice.below(4), warm_m: 6 + dice.below(5) }],
      ["plan.chosen", { victim, plan: dice.pick(["emergency", "a", "b"]) }],
      ["order.issued", { to: [dice.pick(this.crew).tablet.device.me.value?.device], text: "Calzar" }],
      ["stop.called", {}],
    ]);
    const [incident, taps] = dice.pick([...this.taps]);
    const { id, device } = await tablet.device.recorder.record(incident, kind, data);
    taps.set(id, device);
  };

  /** Every second seed kills the server. Every sixth also takes it back to a backup. */
  private async troubleServer(): Promise<void> {
    if (this.seed % 2) return;
    const { server } = this;
    const backup = this.seed % 6 === 0 && join(server.folder, `backup-${this.seed}`);
    if (backup) await server.command("backup", backup);
    await this.afterTaps(10 + new Dice(~this.seed).below(20));
    await server.stop();
    if (backup) await server.command("restore", "--overwrite", backup);
    await server.start();
    count(this.tally, backup ? "restores" : "server kills");
  }

  private afterTaps(taps: number): Promise<unknown> {
    return eventually(() =>
      expect([...this.taps.values()].flatMap((each) => [...each]).length).toBeGreaterThan(taps),
    );
  }

  private async checkAgreement(incident: string): Promise<void> {
    const { tablet: witness } = this.crew[0] as Responder;
    const tapped = [...(this.taps.get(incident) ?? [])].sort();
    for (const { tablet } of this.crew) await tablet.synced();
    const log = await eventually(async () => {
      const events = await witness.onServer(incident);
      expect(events.map(({ id, device }) => [id, device]).sort()).toEqual(tapped);
      return events;
    });
    const state = await (await witness.device.client.request(`incidents/${incident}/state`)).json();
    for (const { tablet } of this.crew) {
      await eventually(async () => {
        const ledger = (await tablet.device.scenes.loaded(incident)) as Ledger;
        const held = ledger.entries.map(({ event }) => event).sort((a, b) => Number(a.seq) - Number(b.seq));
        expect(held).toEqual(log);
        expect(JSON.parse(JSON.stringify(stateOf(ledger)))).toEqual(state);
      });
      expect(tablet.device.sync.value.rejected).toBe(0);
    }
  }

  /** So that the devices of the next seed have no reason to download them. */
  private async closeIncidents(): Promise<void> {
    const [chief, ...others] = this.crew.map(({ tablet }) => tablet) as [Tablet, ...Tablet[]];
    for (const { device } of others) device.lead(false);
    for (const incident of this.taps.keys())
      await chief.device.recorder.record(incident, "incident.closed", {});
    await chief.synced();
  }
}
