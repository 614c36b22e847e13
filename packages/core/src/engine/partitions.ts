// The ordered path: partitions run side by side, and their results rejoin the rows that they belong to.
import { setImmediate } from "node:timers/promises";
import type { RecordBatch } from "apache-arrow";
import pLimit from "p-limit";
import { addedBatch, columnsOf, makeBatch, sliceBatch } from "../arrow/batch.ts";
import { ErrantError, messageOf } from "../errors.ts";
import type { Partition } from "../frame/batch-function.ts";
import type { Mapping } from "../frame/plan.ts";
import { fieldsIn, newColumns, type Relation, streamRelation, withColumns } from "./relation.ts";
import type { Run } from "./run.ts";
import { batchSource } from "./spool.ts";
import { CHUNK_ROWS } from "./vectors/types.ts";
import { WORKER_START_MILLISECONDS } from "./worker-pool.ts";

/** A partition that takes less is not worth sending anywhere. */
const SENDING_MILLISECONDS = 8;
const VALUES_PER_PARTITION = 500_000;

export function functionFailure(name: string, cause: unknown): ErrantError {
  if (cause instanceof ErrantError) return cause;
  return new ErrantError("FUNCTION_FAILED", `The function of ${name} failed: ${messageOf(cause)}`, { cause });
}

export function rowsPerPartition(relation: Relation, run: Run): number {
  const chunks = Math.round(VALUES_PER_PARTITION / CHUNK_ROWS / Math.max(relation.columns.length, 16));
  return run.session.settings.batchSize ?? Math.max(chunks, 1) * CHUNK_ROWS;
}

async function* computeInOrder(
  partitions: AsyncIterable<Partition>,
  mapping: Mapping,
  asked: number | undefined,
  run: Run,
): AsyncGenerator<RecordBatch> {
  const { threads } = run.session.settings;
  const width = mapping.concurrency ?? asked ?? threads;
  const inTurn = pLimit(width);
  const here = { milliseconds: 0, rows: 0 };
  const workersPay = ({ rowCount }: Partition): boolean =>
    asked !== undefined ||
    (here.milliseconds > WORKER_START_MILLISECONDS &&
      (rowCount * here.milliseconds) / here.rows > SENDING_MILLISECONDS);

  const compute = async (partition: Partition): Promise<RecordBatch> => {
    // Lets the event loop turn between partitions.
    await setImmediate();
    run.check();
    const { recipe } = partition.compute;
    if (recipe && Math.min(width, threads) > 1 && workersPay(partition))
      return run.session.workers.compute(recipe, partition, mapping.adds);
    const started = performance.now();
    const added = partition.compute(...(partition.inputs as never[]));
    here.milliseconds += performance.now() - started;
    here.rows += partition.rowCount;
    return addedBatch(mapping.adds, await added, partition.rowCount);
  };

  const underWay: Promise<RecordBatch>[] = [];
  for await (const partition of partitions) {
    const result = inTurn(compute, partition).catch((error: unknown) =>
      Promise.reject(functionFailure(mapping.name, error)),
    );
    // A failure counts only if its turn comes.
    result.catch(() => undefined);
    underWay.push(result);
    if (underWay.length > width) yield await run.unlessStopped(underWay.shift() as Promise<RecordBatch>);
  }
  for (const result of underWay) yield await run.unlessStopped(result);
}

/**
 * Adds a mapping's columns to `input`. `extra` has the columns that `cut` needs, over the same source; `cut` gets
 * batches of those, and gives partitions that cover their rows.
 */
export function mapInPartitions(
  input: Relation,
  extra: Relation["columns"],
  mapping: Mapping,
  cut: (batches: AsyncIterable<RecordBatch>) => AsyncIterable<Partition>,
  run: Run,
): Relation {
  const fields = [...fieldsIn(input), ...mapping.adds];
  const ids = input.columns.map((column) => column.id);
  // A column that both passes through and is read is fetched once.
  const fetched = [...input.columns, ...extra.filter((column) => !ids.includes(column.id))];
  const positions = extra.map(({ id }) => fetched.findIndex((column) => column.id === id));
  const extraFields = extra.map((column) => column.field);
  const miscount = (): ErrantError =>
    new ErrantError(
      "FUNCTION_FAILED",
      `The partitions of ${mapping.name} must cover each row once, and only after reading it.`,
    );

  async function* batches(): AsyncGenerator<RecordBatch> {
    const waiting: RecordBatch[] = [];
    async function* read(): AsyncGenerator<RecordBatch> {
      for await (const batch of streamRelation({ ...input, columns: fetched }, run, mapping.name)) {
        waiting.push(batch);
        yield makeBatch(
          extraFields,
          positions.map((position) => columnsOf(batch)[position]),
          batch.numRows,
        );
      }
    }
    let done = 0;
    for await (const added of computeInOrder(cut(read()), mapping, input.partitions, run)) {
      for (let start = 0; start < added.numRows;) {
        if (waiting.length === 0) throw miscount();
        const count = Math.min(waiting[0].numRows - done, added.numRows - start);
        const kept = columnsOf(sliceBatch(waiting[0], done, count)).slice(0, ids.length);
        yield makeBatch(fields, [...kept, ...columnsOf(sliceBatch(added, start, count))], count);
        start += count;
        done = (done + count) % waiting[0].numRows;
        if (done === 0) waiting.shift();
      }
    }
    if (waiting.length > 0) throw miscount();
  }

  const columns = newColumns(fields, run);
  return withColumns(
    { ...input, source: batchSource(columns, batches, run), checksValues: true },
    columns,
    mapping.name,
  );
}
