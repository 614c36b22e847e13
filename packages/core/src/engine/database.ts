import { mkdir } from "node:fs/promises";
import { join } from "node:path";
import duckdb, { type Connection, type Database } from "@duckdb/node-bindings";
import pLimit from "p-limit";
import { messageOf } from "../errors.ts";
import { ioFailure } from "../storage/io-failure.ts";
import { ownedName, sweep } from "../storage/leftovers.ts";
import { BYTES_PER_THREAD, type Settings } from "./settings.ts";
import { text } from "./sql/quote.ts";

/** An error in DuckDB's own words. The action that meets it translates it. */
export class QueryFailure extends Error {}

// A running query holds one of libuv's four threads. One is left for the host's files and sockets.
export const POOL_THREADS = 3;
const poolThreads = pLimit(POOL_THREADS);

export async function native<T>(call: () => Promise<T> | T): Promise<T> {
  try {
    return await call();
  } catch (error) {
    throw error instanceof Error && error.name !== "Error" ? error : new QueryFailure(messageOf(error));
  }
}

/** For calls that may run long. */
export function nativeInTurn<T>(call: () => Promise<T>): Promise<T> {
  return poolThreads(() => native(call));
}

export async function withConnection<T>(database: Database, use: (connection: Connection) => Promise<T>): Promise<T> {
  const connection = await duckdb.connect(database);
  try {
    return await use(connection);
  } finally {
    duckdb.disconnect_sync(connection);
  }
}

export async function openDatabase({ threads, memoryBytes, tempDir, timeZone }: Settings): Promise<Database> {
  await mkdir(tempDir, { recursive: true }).catch(ioFailure("use the temporary folder", tempDir));
  await sweep(tempDir);
  const config = duckdb.create_config();
  const settings = {
    threads: String(Math.min(threads, Math.floor(memoryBytes / BYTES_PER_THREAD))),
    memory_limit: `${memoryBytes}B`,
    // DuckDB makes this folder only when it spills, and removes it on closing.
    temp_directory: join(tempDir, ownedName()),
    autoinstall_known_extensions: "false",
    autoload_known_extensions: "false",
    // It would fill the whole memory limit with pages of files that are read once.
    enable_external_file_cache: "false",
    // It would turn a long IN list into a join, which keeps no order.
    disabled_optimizers: "in_clause",
    // Each flush would move a partition's last rows to the end of its file. Until then they spill as usual.
    partitioned_write_flush_threshold: String(Number.MAX_SAFE_INTEGER),
  };
  for (const [name, value] of Object.entries(settings)) duckdb.set_config(config, name, value);
  const database = await native(() => duckdb.open(":memory:", config));
  // Both would otherwise follow the machine's locale.
  const setUp = `SET GLOBAL TimeZone = ${text(timeZone)}; SET GLOBAL Calendar = 'gregorian'`;
  await withConnection(database, (connection) => native(() => duckdb.query(connection, setUp)));
  return database;
}
