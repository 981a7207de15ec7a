/** One IndexedDB connection that outlives the browser dropping it, as iOS does after a resume. */
import { type IDBPDatabase, wrap } from "idb";
import { StorageError } from "./errors";
import { MIGRATIONS, type Reading, type Schema, type Settings, type StoreName, type Writing } from "./schema";

type Connection = IDBPDatabase<Schema>;

export class Database {
  private connection: Promise<Connection> | null = null;
  /** The browser cleared the site's storage under a running page. */
  onWiped: () => void = () => {};
  private existed = false;

  constructor(
    private readonly factory: () => IDBFactory = () => indexedDB,
    private readonly name = "fieldapp",
  ) {}

  read<T>(stores: StoreName[], work: (tx: Reading) => Promise<T>): Promise<T> {
    return this.attempt((db) => finish(db.transaction(stores), work));
  }

  /** Resolves once the change is on disk. `work` may run twice, so it must only touch the transaction. */
  write<T>(stores: StoreName[], work: (tx: Writing) => Promise<T>): Promise<T> {
    return this.attempt((db) => finish(db.transaction(stores, "readwrite", { durability: "strict" }), work));
  }

  setting<K extends keyof Settings>(key: K): Promise<Settings[K] | undefined> {
    return this.read(["settings"], (tx) => tx.objectStore("settings").get(key) as Promise<Settings[K]>);
  }

  async save<K extends keyof Settings>(key: K, value: Settings[K]): Promise<void> {
    await this.write(["settings"], (tx) => tx.objectStore("settings").put(value, key));
  }

  /** Lets go of the connection. Transactions under way finish, and the next one opens another. */
  close(): void {
    this.connection?.then((db) => db.close()).catch(() => {});
    this.connection = null;
  }

  private async attempt<T>(run: (db: Connection) => Promise<T>): Promise<T> {
    for (let retried = false; ; retried = true) {
      this.connection ??= this.open();
      const { connection } = this;
      try {
        return await run(await connection);
      } catch (cause) {
        const error = new StorageError(cause);
        if (error.code === "storage_full") throw error;
        if (this.connection === connection) this.close();
        if (retried) throw error;
      }
    }
  }

  private async open(version: number | null = MIGRATIONS.length): Promise<Connection> {
    const request = version ? this.factory().open(this.name, version) : this.factory().open(this.name);
    let created = false;
    request.onupgradeneeded = ({ oldVersion }) => {
      created = oldVersion === 0;
      for (const migrate of MIGRATIONS.slice(oldVersion)) migrate(wrap(request.result) as Connection);
    };
    let db: Connection;
    try {
      db = (await wrap(request)) as Connection;
    } catch (error) {
      // A newer tab has migrated it. Migrations only add, so this page can go on logging.
      if (version && (error as Error).name === "VersionError") return this.open(null);
      throw error;
    }
    db.addEventListener("versionchange", () => db.close());
    if (created && this.existed) this.onWiped();
    this.existed = true;
    return db;
  }
}

async function finish<Tx extends Reading | Writing, T>(tx: Tx, work: (tx: Tx) => Promise<T>): Promise<T> {
  try {
    const [result] = await Promise.all([work(tx), tx.done]);
    return result;
  } catch (error) {
    try {
      tx.abort();
    } catch {
      // It had ended already.
    }
    // A request only learns that it was aborted; the transaction knows why.
    throw tx.error ?? error;
  }
}
