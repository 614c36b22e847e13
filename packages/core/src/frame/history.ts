import type { RecordBatch } from "apache-arrow";
import { concatBatches, sliceBatch, splitBatch } from "../arrow/batch.ts";
import { type Compute, partition, type SeriesCutter, type SeriesPosition } from "./batch-function.ts";

/** Gathers batches into ones of exactly `rows` rows, and a shorter last one. */
export async function* rebatch(batches: AsyncIterable<RecordBatch>, rows: number): AsyncGenerator<RecordBatch> {
  let held: RecordBatch[] = [];
  let count = 0;
  for await (const batch of batches) {
    held.push(batch);
    count += batch.numRows;
    if (count < rows) continue;
    const pieces = [...splitBatch(held.length === 1 ? batch : concatBatches(batch.schema.fields, held), rows)];
    count %= rows;
    held = count > 0 ? pieces.splice(-1) : [];
    yield* pieces;
  }
  if (count > 0) yield concatBatches(held[0].schema.fields, held);
}

/** Cuts a series into partitions that each begin with the rows before them. */
export function cutWithHistory(history: number, compute: Compute<[RecordBatch, SeriesPosition]>): SeriesCutter {
  return async function* ({ group, batches }, rowsPerPartition) {
    let earlier: RecordBatch | undefined;
    for await (const rows of rebatch(batches, rowsPerPartition)) {
      const batch: RecordBatch = earlier ? concatBatches(rows.schema.fields, [earlier, rows]) : rows;
      yield partition(rows.numRows, compute, batch, { group, historyRows: batch.numRows - rows.numRows });
      earlier = sliceBatch(batch, Math.max(0, batch.numRows - history), history);
    }
  };
}
