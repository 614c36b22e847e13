import type { DataFrame, Engine } from "@errant/core";
import type { RecordBatch, Table } from "apache-arrow";

/** What an operation works with. */
export interface Job {
  readonly engine: Engine;
  /** A folder that is removed with the process. */
  readonly scratch: string;
  /** The rows from Spark. Each table is asked for only once the one before has been dealt with. */
  readonly input: AsyncIterable<Table>;
  /** Sends rows to Spark. */
  readonly emit: (rows: DataFrame) => Promise<void>;
}

/** All the input as one frame, which spills to disk. */
export async function wholeInput({ engine, input }: Job): Promise<DataFrame> {
  async function* batches(): AsyncGenerator<RecordBatch> {
    for await (const table of input) yield* table.batches;
  }
  const rows = engine.fromArrow(batches());
  // A stage that stopped reading early would leave a request for more rows unanswered.
  await rows.count();
  return rows;
}
