import type { RecordBatch } from "apache-arrow";
import { addedBatch, concatBatches, splitBatch } from "../../arrow/batch.ts";
import { type Partition, partition } from "../../frame/batch-function.ts";
import { rebatch } from "../../frame/history.ts";
import type { PlanOf } from "../../frame/plan.ts";
import { functionFailure, mapInPartitions, rowsPerPartition } from "../partitions.ts";
import { type BoundColumn, newColumns, once, type Relation, sqlOf, subquery, withColumns } from "../relation.ts";
import type { Run } from "../run.ts";
import { CHUNK_ROWS } from "../vectors/types.ts";
import { computeColumns } from "./columns.ts";

/** About what the ordered path costs: every column goes out to JavaScript and back. */
const ORDERED_MICROSECONDS_PER_ROW = 1.5;

function workersPay({ compute, microsecondsPerRow }: PlanOf<"mapBatches">, input: Relation, run: Run): boolean {
  const width = Math.min(run.session.settings.threads, input.partitions ?? Infinity);
  if (!compute.recipe || width === 1) return false;
  return input.partitions !== undefined || microsecondsPerRow * (1 - 1 / width) > ORDERED_MICROSECONDS_PER_ROW;
}

function computeNow(plan: PlanOf<"mapBatches">, batch: RecordBatch): RecordBatch {
  try {
    const added = plan.compute(batch);
    if (!(added instanceof Promise)) return addedBatch(plan.adds, added, batch.numRows);
    added.catch(() => undefined);
    throw new Error("it returned a promise. Declare it with the word async, or set concurrency.");
  } catch (error) {
    throw functionFailure(plan.name, error);
  }
}

/** Calls the function from inside the query, so that other columns never leave DuckDB. */
function mapInQuery(plan: PlanOf<"mapBatches">, input: Relation, reads: readonly BoundColumn[], run: Run): Relation {
  const { batchSize = CHUNK_ROWS } = run.session.settings;
  const compute = (batch: RecordBatch): RecordBatch => {
    const parts = [...splitBatch(batch, batchSize)].map((part) => computeNow(plan, part));
    return parts.length === 1 ? parts[0] : concatBatches(plan.adds, parts);
  };
  const job = { run, reads: reads.map((column) => column.field), adds: plan.adds, borrows: plan.borrows, compute };
  const result = run.session.newName();
  const from = once(async () => {
    const call = await run.session.functions.callOf(job, reads.map(sqlOf));
    return subquery(input, (list, source) => `SELECT ${list}, ${call} AS ${result} FROM ${source}`).source.from();
  });
  const added = newColumns(plan.adds, run).map((column, index) => ({ ...column, definition: `${result}.f${index}` }));
  return withColumns(
    { ...input, source: { from }, checksValues: true },
    [...subquery(input).columns, ...added],
    plan.name,
  );
}

export async function mapBatches(plan: PlanOf<"mapBatches">, relation: Relation, run: Run): Promise<Relation> {
  const { input, computed } = await computeColumns(relation, plan.reads, run, plan.name);
  const onWorkers = workersPay(plan, input, run);
  if (!plan.ordered && !onWorkers) return mapInQuery(plan, input, computed, run);
  const rows = onWorkers ? rowsPerPartition(input, run) : (run.session.settings.batchSize ?? CHUNK_ROWS);
  async function* cut(batches: AsyncIterable<RecordBatch>): AsyncGenerator<Partition> {
    for await (const batch of rebatch(batches, rows)) yield partition(batch.numRows, plan.compute, batch);
  }
  return mapInPartitions(input, computed, plan, cut, run);
}
