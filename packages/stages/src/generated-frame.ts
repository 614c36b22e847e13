import { type ActionOptions, type DataFrame, type FieldsSpec, fromArrow, fromRows } from "@errant/core";
import type { RecordBatch } from "apache-arrow";

/** A frame whose rows are worked out only when an action needs them. Its schema costs nothing. */
export function generatedFrame(
  schema: FieldsSpec,
  make: (options: ActionOptions) => AsyncIterable<readonly object[]>,
): DataFrame {
  const batchesOf = async (rows: readonly object[]): Promise<RecordBatch[]> =>
    (await fromRows(rows, schema).toArrow()).batches;
  async function* batches(): AsyncGenerator<RecordBatch> {
    yield* await batchesOf([]);
    for await (const rows of make({})) if (rows.length > 0) yield* await batchesOf(rows);
  }
  return fromArrow(batches());
}
