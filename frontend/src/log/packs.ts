/** The procedures on this device: the current version of each, and the versions that incidents pin. */
import { batch, computed, signal } from "@preact/signals";
import type { Pack, Rulebook } from "../scene";
import type { Client } from "./client";
import { LogError } from "./errors";
import type { Store } from "./store";
import type { Catalogue } from "./types";

type Pins = Record<string, string>;

export class Packs {
  readonly catalogue = signal<Catalogue | null>(null);
  private readonly loaded = signal<readonly Pack[]>([]);
  /** Versions that a scene has asked for, which are loaded as soon as they are stored. */
  private readonly wanted = new Map<string, [string, string]>();

  /** Of every pack, held or not: any may come into use after an incident opens. */
  readonly currentPins = computed(() => pinsOf(this.catalogue.value?.packs));
  readonly rulebook = computed(() => this.pick(this.currentPins.value));

  constructor(
    private readonly store: Store,
    private readonly client: Client,
  ) {}

  /** The current version stands in for a pinned one that has not arrived yet. */
  under(pins: Pins): Rulebook {
    return { ...this.rulebook.value, ...this.pick(pins) };
  }

  /** Reads from storage the current packs, and from now on these versions too. */
  async load(pins: Pins = {}): Promise<void> {
    const catalogue = (await this.store.db.setting("catalogue")) ?? null;
    for (const pin of Object.entries(pins)) this.wanted.set(pin.join("/"), pin);
    const keys = [...Object.entries(pinsOf(catalogue?.packs)), ...this.wanted.values()];
    const missing = keys.filter(([name, version]) => !find(this.loaded.peek(), name, version));
    const found = await this.store.db.read(["packs"], (tx) =>
      Promise.all(missing.map((key) => tx.objectStore("packs").get(key))),
    );
    const packs = found.filter((pack) => pack !== undefined);
    batch(() => {
      if (packs.length > 0) this.loaded.value = [...this.loaded.peek(), ...packs];
      if (JSON.stringify(catalogue) !== JSON.stringify(this.catalogue.peek()))
        this.catalogue.value = catalogue;
    });
  }

  /** Switches to the server's catalogue, but only once every pack in use is stored in its new version. */
  async refresh(signal?: AbortSignal): Promise<void> {
    const catalogue = await this.client.json<Catalogue>(
      "packs",
      ({ packs }) => packs.every(({ name, version }) => name && version),
      { signal },
    );
    const inUse = catalogue.packs.filter(({ name, core }) => core || this.rulebook.peek()[name]);
    await Promise.all(inUse.map(({ name, version }) => this.download(name, version, signal)));
    if (JSON.stringify(catalogue) === JSON.stringify(this.catalogue.peek())) return;
    await this.store.db.save("catalogue", catalogue);
    this.store.announce({ type: "packs" });
  }

  async download(name: string, version: string, signal?: AbortSignal, client = this.client): Promise<void> {
    const { db } = this.store;
    if (await db.read(["packs"], (tx) => tx.objectStore("packs").getKey([name, version]))) return;
    const pack = await client.json<Pack>(
      `packs/${encodeURIComponent(name)}/${encodeURIComponent(version)}`,
      (body) => body.name === name && body.version === version && body.lists,
      { signal },
    );
    await db.write(["packs"], (tx) => tx.objectStore("packs").put(pack));
    this.store.announce({ type: "packs" });
  }

  /** Whether the server offers a pack that this device has had no use for. */
  isUnused(name: string): boolean {
    const offered = this.catalogue.peek()?.packs.find((pack) => pack.name === name);
    return !!offered && !offered.core && !this.rulebook.peek()[name];
  }

  /** A pack that is not among the core ones. Once fetched, it is kept and kept current. */
  async ensure(name: string): Promise<Pack> {
    if (!this.rulebook.peek()[name]) {
      await this.refresh();
      await this.load();
      const version = pinsOf(this.catalogue.peek()?.packs)[name];
      if (!version) throw new LogError("unknown_pack", `The server has no pack named ${name}.`);
      // An incident's own version goes first, so that it is never shown under the current one meanwhile.
      for (const pin of this.wanted.values())
        if (pin[0] === name) await this.download(...pin).catch(() => {});
      await this.download(name, version);
      await this.load();
    }
    return this.rulebook.peek()[name] as Pack;
  }

  private pick(pins: Pins): Rulebook {
    const packs = Object.entries(pins).flatMap(
      ([name, version]) => find(this.loaded.value, name, version) ?? [],
    );
    return Object.fromEntries(packs.map((pack) => [pack.name, pack]));
  }
}

function find(packs: readonly Pack[], name: string, version: string): Pack | undefined {
  return packs.find((pack) => pack.name === name && pack.version === version);
}

function pinsOf(packs: Catalogue["packs"] = []): Pins {
  return Object.fromEntries(packs.map(({ name, version }) => [name, version]));
}
