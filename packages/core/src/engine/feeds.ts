// Lets a query read rows while JavaScript is still making them, so that they need not wait on disk.
import { isMainThread } from "node:worker_threads";
import duckdb, { type DataChunk, type TableFunctionBindInfo, type TableFunctionInfo } from "@duckdb/node-bindings";
import type { Field, RecordBatch } from "apache-arrow";
import { columnsOf, concatBatches, splitBatch } from "../arrow/batch.ts";
import { BOOLEAN, typeOf } from "../arrow/types.ts";
import { POOL_THREADS, withConnection } from "./database.ts";
import type { Run } from "./run.ts";
import type { Session } from "./session.ts";
import { CHUNK_ROWS, logicalType } from "./vectors/types.ts";
import { writeVector } from "./vectors/write.ts";

const VALUES_AHEAD = 1_000_000;

interface Feed {
  readonly run: Run;
  readonly fields: readonly Field[];
  batches(): AsyncIterable<RecordBatch>;
}

/** One pass over a feed. It stays a little ahead of the query. */
class Pump {
  private readonly feed: Feed;
  private readonly ready: RecordBatch[] = [];
  private readyRows = 0;
  private isDone = false;
  private resume = (): void => {};

  constructor(feed: Feed) {
    this.feed = feed;
    feed.run.defer(() => this.resume());
    void this.fill();
  }

  /** The next rows, "wait" if none are ready, or "end". */
  take(): RecordBatch | "wait" | "end" {
    const { run, fields } = this.feed;
    run.check();
    if (run.feedFailure) throw run.feedFailure.error;
    const taken: RecordBatch[] = [];
    for (let rows = 0; this.ready.length > 0 && rows + this.ready[0].numRows <= CHUNK_ROWS;) {
      rows += this.ready[0].numRows;
      this.readyRows -= this.ready[0].numRows;
      taken.push(...this.ready.splice(0, 1));
    }
    this.resume();
    if (taken.length === 0) return this.isDone ? "end" : "wait";
    return taken.length === 1 ? taken[0] : concatBatches(fields, taken);
  }

  private async fill(): Promise<void> {
    const { run, fields } = this.feed;
    try {
      for await (const batch of this.feed.batches()) {
        this.ready.push(...splitBatch(batch, CHUNK_ROWS));
        this.readyRows += batch.numRows;
        while (this.readyRows * Math.max(fields.length, 16) > VALUES_AHEAD) {
          run.check();
          await new Promise<void>((resolve) => (this.resume = resolve));
        }
      }
      this.isDone = true;
    } catch (error) {
      run.feedFailure ??= { error };
    }
  }
}

/**
 * A query that waits for a feed holds a pool thread, and one must stay free for the queries that fill feeds. Worker
 * threads share the pool but not this count, so they get no feeds.
 */
let freeFeeds = isMainThread ? POOL_THREADS - 1 : 0;

export class Feeds {
  private readonly session: Session;
  private readonly feeds = new Map<number, Feed>();
  // DuckDB may hold its objects long after the action, so they are only keys.
  private readonly pumps = new Map<object, Pump>();
  private lastFeed = 0;
  private functionName: Promise<string> | undefined;

  constructor(session: Session) {
    this.session = session;
  }

  /** A FROM clause with the columns c0, c1 and so on, or undefined if too many feeds are open. Each scan starts anew. */
  async open(feed: Feed): Promise<string | undefined> {
    feed.run.check();
    if (freeFeeds === 0) return undefined;
    freeFeeds--;
    const id = ++this.lastFeed;
    this.feeds.set(id, feed);
    feed.run.defer(() => {
      freeFeeds++;
      this.feeds.delete(id);
    });
    const name = await (this.functionName ??= this.register());
    // A table function cannot wait, and an empty chunk would end it. So it gives a filler row, on which the query
    // sleeps. The limit keeps later filters from being moved down to where they would see such rows.
    const isReal = "CASE WHEN is_real THEN true ELSE sleep_ms(5) IS NOT NULL END";
    return `(FROM ${name}(${id}) WHERE ${isReal} LIMIT ${Number.MAX_SAFE_INTEGER})`;
  }

  private readonly bind = (info: TableFunctionBindInfo): void => {
    const id = duckdb.get_double(duckdb.bind_get_parameter(info, 0));
    const feed = this.feeds.get(id);
    if (!feed) return duckdb.bind_set_error(info, "The action has ended.");
    feed.fields.forEach((column, index) =>
      duckdb.bind_add_result_column(info, `c${index}`, logicalType(typeOf(column))),
    );
    duckdb.bind_add_result_column(info, "is_real", logicalType(BOOLEAN));
    duckdb.bind_set_bind_data(info, { id });
  };

  private readonly scan = (info: TableFunctionInfo, output: DataChunk): void => {
    const feed = this.feeds.get((duckdb.function_get_bind_data(info) as { id: number }).id);
    const pass = duckdb.function_get_init_data(info) as object;
    try {
      if (!feed) throw new Error("The action has ended.");
      if (!this.pumps.has(pass)) feed.run.defer(() => void this.pumps.delete(pass));
      const pump = this.pumps.get(pass) ?? new Pump(feed);
      this.pumps.set(pass, pump);
      writeChunk(output, pump, feed.fields.length);
    } catch (error) {
      if (feed) feed.run.feedFailure ??= { error };
      duckdb.function_set_error(info, "An earlier step failed.");
    }
  };

  private async register(): Promise<string> {
    const name = this.session.newName();
    await withConnection(await this.session.database(), (connection) => {
      const table = duckdb.create_table_function();
      duckdb.table_function_set_name(table, name);
      duckdb.table_function_add_parameter(table, duckdb.create_logical_type(duckdb.Type.DOUBLE));
      duckdb.table_function_set_bind(table, this.bind);
      duckdb.table_function_set_init(table, (info) => duckdb.init_set_init_data(info, {}));
      duckdb.table_function_set_function(table, this.scan);
      duckdb.register_table_function(connection, table);
      duckdb.destroy_table_function_sync(table);
      return Promise.resolve();
    });
    return name;
  }
}

function writeChunk(output: DataChunk, pump: Pump, width: number): void {
  const rows = pump.take();
  if (rows === "end") return duckdb.data_chunk_set_size(output, 0);
  const count = rows === "wait" ? 1 : rows.numRows;
  // Nothing reads the other values of a filler row, and writing a thousand of them would starve the feed.
  if (rows !== "wait")
    columnsOf(rows).forEach((data, index) => writeVector(duckdb.data_chunk_get_vector(output, index), data));
  const isReal = new Uint8Array(count).fill(Number(rows !== "wait"));
  duckdb.copy_data_to_vector(duckdb.data_chunk_get_vector(output, width), 0, isReal.buffer, 0, count);
  duckdb.data_chunk_set_size(output, count);
}
