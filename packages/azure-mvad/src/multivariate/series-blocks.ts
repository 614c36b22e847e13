// From the batches of `seriesColumns` to aligned rows and blocks.
import { columnValues, numbersOf } from "@errant/core";
import type { RecordBatch } from "apache-arrow";
import { fromSeconds } from "../time.ts";
import type { AlignedRows } from "./aligned-rows.ts";
import { Aligner, type AlignRules, type InputColumns } from "./aligner.ts";
import { type Block, historyAfter, NO_HISTORY, toBlock } from "./block.ts";

export function timesOf(batch: RecordBatch): Float64Array {
  const seconds = numbersOf(batch, 0);
  const times = new Float64Array(seconds.length);
  for (let row = 0; row < times.length; row++) times[row] = fromSeconds(seconds[row]);
  return times;
}

function inputOf(batch: RecordBatch, width: number): InputColumns {
  return {
    times: timesOf(batch),
    sensors: Array.from({ length: width }, (_, sensor) => numbersOf(batch, 1 + sensor)),
    segments: batch.numCols > 1 + width ? columnValues(batch, 1 + width) : undefined,
  };
}

/** Aligns a series, and gives what is ready after every `rowsAtOnce` input rows, however they were batched. */
export async function* alignedRowsOf(
  batches: AsyncIterable<RecordBatch>,
  rules: AlignRules,
  rowsAtOnce: number,
): AsyncGenerator<AlignedRows> {
  const aligner = new Aligner(rules);
  let pushed = 0;
  for await (const batch of batches) {
    const input = inputOf(batch, rules.width);
    for (let start = 0; start < batch.numRows;) {
      const count = Math.min(batch.numRows - start, rowsAtOnce - pushed);
      aligner.pushColumns(input, start, start + count);
      start += count;
      pushed = (pushed + count) % rowsAtOnce;
      const ready = pushed === 0 ? aligner.take() : undefined;
      if (ready?.times.length) yield ready;
    }
  }
  yield aligner.finish();
}

/** Cuts a series into blocks that each begin with their history. */
export async function* blocksOf(
  batches: AsyncIterable<RecordBatch>,
  rules: AlignRules & { readonly window: number },
  rowsAtOnce: number,
): AsyncGenerator<Block> {
  let history = NO_HISTORY;
  for await (const rows of alignedRowsOf(batches, rules, rowsAtOnce)) {
    const block = toBlock(history, rows, rules.width);
    history = historyAfter(block, rules.window);
    yield block;
  }
}

/** A block size for work that the engine does not cut. */
export function rowsPerBlock(width: number): number {
  return Math.ceil(250_000 / width);
}
