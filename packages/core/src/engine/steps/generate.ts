import type { RecordBatch } from "apache-arrow";
import { addedBatch, splitBatch } from "../../arrow/batch.ts";
import type { PlanOf } from "../../frame/plan.ts";
import { functionFailure } from "../partitions.ts";
import { newColumns, type Relation, withColumns } from "../relation.ts";
import type { Run } from "../run.ts";
import { batchSource } from "../spool.ts";
import { CHUNK_ROWS } from "../vectors/types.ts";

/** Rows that a function makes, under the running action's signal and progress. */
export function generate({ name, fields, make }: PlanOf<"generate">, run: Run): Relation {
  async function* batches(): AsyncGenerator<RecordBatch> {
    try {
      for await (const values of make(run.innerOptions)) {
        const { length = 0 } = values[fields[0].name] ?? {};
        yield* splitBatch(addedBatch(fields, values, length), CHUNK_ROWS);
      }
    } catch (error) {
      throw functionFailure(name, error);
    }
  }
  const columns = newColumns(fields, run);
  return withColumns({ columns, source: batchSource(columns, batches, run), checksValues: false }, columns, name);
}
