import duckdb, { type Database } from "@duckdb/node-bindings";
import { ErrantError } from "../errors.ts";
import { openDatabase } from "./database.ts";
import { Feeds } from "./feeds.ts";
import { KeptTables } from "./kept-tables.ts";
import { ScalarFunctions } from "./scalar-functions.ts";
import { type EngineOptions, type Settings, toSettings } from "./settings.ts";
import { WorkerPool } from "./worker-pool.ts";

interface Stoppable {
  stop(reason: ErrantError): Promise<void>;
}

function closedError(): ErrantError {
  return new ErrantError("ENGINE_CLOSED", "The engine has been closed. Finish actions first, or create another.");
}

/** What an engine holds between actions. */
export class Session {
  readonly settings: Settings;
  readonly kept: KeptTables = new KeptTables(this);
  readonly functions: ScalarFunctions = new ScalarFunctions(this);
  readonly feeds: Feeds = new Feeds(this);
  readonly workers: WorkerPool;
  readonly runs = new Set<Stoppable>();
  private opening: Promise<Database> | undefined;
  private closing: Promise<void> | undefined;
  private lastId = 0;

  constructor(options: EngineOptions) {
    this.settings = toSettings(options);
    this.workers = new WorkerPool(this.settings.threads);
  }

  get isClosed(): boolean {
    return this.closing !== undefined;
  }

  checkOpen(): void {
    if (this.isClosed) throw closedError();
  }

  async database(): Promise<Database> {
    this.checkOpen();
    return (this.opening ??= openDatabase(this.settings).catch((error: unknown) => {
      this.opening = undefined;
      throw error;
    }));
  }

  /** A fresh SQL name. Users' column names appear in SQL only where files are read and written. */
  newName(): string {
    return `errant_${++this.lastId}`;
  }

  close(): Promise<void> {
    return (this.closing ??= this.shutDown());
  }

  private async shutDown(): Promise<void> {
    await Promise.all([...this.runs].map((run) => run.stop(closedError())));
    await this.workers.close();
    const database = await this.opening?.catch(() => undefined);
    if (database) duckdb.close_sync(database);
  }
}
