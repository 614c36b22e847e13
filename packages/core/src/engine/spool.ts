// Rows from JavaScript wait in a table, which DuckDB moves to disk past the memory limit.
import { setImmediate } from "node:timers/promises";
import duckdb, { type Appender, type DataChunk } from "@duckdb/node-bindings";
import type { Field, RecordBatch } from "apache-arrow";
import { columnsOf, splitBatch } from "../arrow/batch.ts";
import { BOOLEAN, typeOf } from "../arrow/types.ts";
import { native, withConnection } from "./database.ts";
import { type BoundColumn, once, selectList, type Source } from "./relation.ts";
import type { Run } from "./run.ts";
import { CHUNK_ROWS, logicalType, sqlType } from "./vectors/types.ts";
import { writeVector } from "./vectors/write.ts";

/** Flushing blocks the event loop, so it is done often. */
const VALUES_PER_FLUSH = 500_000;

export async function createTable(fields: readonly Field[], run: Run): Promise<string> {
  const name = run.session.newName();
  const columns = fields.map((column, index) => `c${index} ${sqlType(typeOf(column))}`);
  await run.execute(`CREATE TABLE ${name} (${columns.join(", ") || "nothing BOOLEAN"})`);
  return name;
}

function appendChunk(appender: Appender, chunk: DataChunk, rows: RecordBatch): void {
  duckdb.data_chunk_reset(chunk);
  duckdb.data_chunk_set_size(chunk, rows.numRows);
  columnsOf(rows).forEach((data, index) => writeVector(duckdb.data_chunk_get_vector(chunk, index), data));
  duckdb.append_data_chunk(appender, chunk);
}

/** Appends every batch whole. Only the source can stop it. */
export async function appendBatches(
  table: string,
  fields: readonly Field[],
  batches: AsyncIterable<RecordBatch>,
  run: Run,
): Promise<void> {
  const types = fields.length > 0 ? fields.map(typeOf) : [BOOLEAN];
  const chunk = duckdb.create_data_chunk(types.map(logicalType));
  await withConnection(await run.session.database(), async (connection) => {
    const appender = duckdb.appender_create(connection, null, table);
    let unflushed = 0;
    try {
      for await (const batch of batches) {
        for (const rows of splitBatch(batch, CHUNK_ROWS)) {
          await native(() => appendChunk(appender, chunk, rows));
          unflushed += rows.numRows * types.length;
          if (unflushed < VALUES_PER_FLUSH) continue;
          await native(() => duckdb.appender_flush_sync(appender));
          unflushed = 0;
          await setImmediate();
        }
      }
    } finally {
      await native(() => duckdb.appender_close_sync(appender));
    }
  });
}

export function tableClause(table: string, columns: readonly BoundColumn[]): string {
  const values = columns.map(({ field, id }, index) =>
    // A cache may hold doubles as integers.
    sqlType(typeOf(field)) === "DOUBLE" ? `CAST(c${index} AS DOUBLE) AS ${id}` : `c${index} AS ${id}`,
  );
  return `(SELECT ${selectList(values)} FROM ${table})`;
}

/** A source whose rows JavaScript makes. A query reads them through a feed, or from a table if no feed is free. */
export function batchSource(columns: readonly BoundColumn[], make: () => AsyncIterable<RecordBatch>, run: Run): Source {
  async function* batches(): AsyncGenerator<RecordBatch> {
    for await (const batch of make()) {
      run.check();
      yield batch;
    }
  }
  const fields = columns.map((column) => column.field);
  const openFeed = once(() => run.session.feeds.open({ run, fields, batches }));
  const from = once(async () => {
    const feed = await openFeed();
    if (feed) return tableClause(feed, columns);
    const table = await createTable(fields, run);
    run.defer(() => run.session.kept.drop(table));
    await appendBatches(table, fields, batches(), run);
    return tableClause(table, columns);
  });
  return { from, isSerial: async () => (await openFeed()) !== undefined, direct: { columns, batches } };
}
