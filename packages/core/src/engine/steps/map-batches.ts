import type { RecordBatch } from "apache-arrow";
import { type Partition, partition } from "../../frame/batch-function.ts";
import { rebatch } from "../../frame/history.ts";
import type { PlanOf } from "../../frame/plan.ts";
import { mapInQuery } from "../in-query.ts";
import { mapInPartitions, rowsPerPartition } from "../partitions.ts";
import { type Relation, type Source, sqlOf } from "../relation.ts";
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

/** Rows that a query gets in order anyway need not go out to JavaScript and back. Both relations have the same rows. */
function inQueryIfSerial(ordered: Relation, inQuery: Relation, input: Source): Relation {
  const from = async (): Promise<string> => {
    if (!(await input.isSerial?.())) return ordered.source.from();
    const list = inQuery.columns.map((column, index) => `${sqlOf(column)} AS ${ordered.columns[index].id}`);
    // The limit keeps a later filter from being moved to before the function, which must see every row.
    return `(SELECT ${list.join(", ")} FROM ${await inQuery.source.from()} LIMIT ${Number.MAX_SAFE_INTEGER})`;
  };
  return { ...ordered, source: { ...ordered.source, from } };
}

export async function mapBatches(plan: PlanOf<"mapBatches">, relation: Relation, run: Run): Promise<Relation> {
  const { input, computed } = await computeColumns(relation, plan.reads, run, plan.name);
  const onWorkers = workersPay(plan, input, run);
  if (!plan.ordered && !onWorkers) return mapInQuery(plan, input, computed, run);
  const rows = onWorkers ? rowsPerPartition(input, run) : (run.session.settings.batchSize ?? CHUNK_ROWS);
  async function* cut(batches: AsyncIterable<RecordBatch>): AsyncGenerator<Partition> {
    for await (const batch of rebatch(batches, rows)) yield partition(batch.numRows, plan.compute, batch);
  }
  const ordered = mapInPartitions(input, computed, plan, cut, run);
  // Only a function that borrows is sure not to return a promise.
  if (onWorkers || !plan.borrows || plan.compute.recipe) return ordered;
  return inQueryIfSerial(ordered, mapInQuery(plan, input, computed, run), input.source);
}
