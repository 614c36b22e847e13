// Rows by group, then time.
import type { RecordBatch } from "apache-arrow";
import { columnsOf, makeBatch, sliceBatch } from "../../arrow/batch.ts";
import { getBit } from "../../arrow/bits.ts";
import { BOOLEAN, field } from "../../arrow/types.ts";
import { type Row, valuesOf } from "../../arrow/values.ts";
import type { Partition, Series } from "../../frame/batch-function.ts";
import type { Expression } from "../../frame/expression.ts";
import type { PlanOf, SeriesOrder } from "../../frame/plan.ts";
import { functionFailure, mapInPartitions, rowsPerPartition } from "../partitions.ts";
import { type BoundColumn, once, type Relation, subquery } from "../relation.ts";
import type { Run } from "../run.ts";
import { QueryFailure } from "../database.ts";
import { numbered } from "../sql/layers.ts";
import { computeColumns } from "./columns.ts";

/** Each input of a joined partition is an argument, and may bring a model with it. */
const MOST_JOINED = 256;

export interface OrderedSeries {
  readonly input: Relation;
  /** Columns over the same source, which `splitSeries` needs. */
  readonly extra: readonly BoundColumn[];
}

/** Looking costs one pass over one column, and ends at the first row out of place. Sorting costs far more. */
async function isInOrder(from: string, time: string, run: Run): Promise<boolean> {
  const pairs = `SELECT ${time} AS later, lag(${time}) OVER () AS earlier FROM ${from}`;
  const misplaced = `SELECT true FROM (${pairs}) WHERE later < earlier OR (later IS NULL AND earlier IS NOT NULL) LIMIT 1`;
  for await (const batch of run.stream(misplaced, [field("misplaced", BOOLEAN)], "Checking the order"))
    if (batch.numRows > 0) return false;
  return true;
}

/** Batches hold the columns read, the keys, and then a flag on each row whose keys differ from the last row's. */
async function* runsOfOneGroup(
  batches: AsyncIterable<RecordBatch>,
  reads: number,
  keys: number,
): AsyncGenerator<{ group: Row; rows: RecordBatch }> {
  let group: Row | undefined;
  for await (const batch of batches) {
    const columns = columnsOf(batch);
    const flags = columns.at(reads + keys);
    const startsGroup = (row: number): boolean =>
      flags !== undefined && getBit(flags.values as Uint8Array, flags.offset + row);
    const keyAt = (row: number): Row =>
      Object.fromEntries(
        batch.schema.fields
          .slice(reads, reads + keys)
          .map(({ name }, index) => [name, valuesOf(columns[reads + index].slice(row, 1))[0]]),
      );
    const read = makeBatch(batch.schema.fields.slice(0, reads), columns.slice(0, reads), batch.numRows);
    for (let start = 0, end = 1; start < batch.numRows; start = end++) {
      while (end < batch.numRows && !startsGroup(end)) end++;
      if (!group || startsGroup(start)) group = keyAt(start);
      yield { group, rows: sliceBatch(read, start, end - start) };
    }
  }
}

export async function* splitSeries(
  batches: AsyncIterable<RecordBatch>,
  reads: number,
  keys: number,
): AsyncGenerator<Series> {
  const runs = runsOfOneGroup(batches, reads, keys);
  try {
    let next = await runs.next();
    while (!next.done) {
      const { group } = next.value;
      const rowsOfGroup = async function* (): AsyncGenerator<RecordBatch> {
        for (; !next.done && next.value.group === group; next = await runs.next()) yield next.value.rows;
      };
      yield { group, batches: rowsOfGroup() };
      while (!next.done && next.value.group === group) next = await runs.next();
    }
  } finally {
    await runs.return(undefined);
  }
}

export async function orderSeries(
  relation: Relation,
  order: SeriesOrder,
  reads: readonly Expression[],
  run: Run,
  subject: string,
): Promise<OrderedSeries> {
  const { input, computed } = await computeColumns(relation, [...reads, ...order.groupBy, order.orderBy], run, subject);
  const all = subquery({ ...input, columns: [...input.columns, ...computed] });
  const own = all.columns.slice(input.columns.length);
  const [read, keys, time] = [own.slice(0, reads.length), own.slice(reads.length, -1), own[own.length - 1]];
  const flags = keys.length > 0 ? [{ field: field("startsGroup", BOOLEAN), id: run.session.newName() }] : [];

  const from = once(async () => {
    const unsorted = await all.source.from();
    if (keys.length === 0 && (await isInOrder(unsorted, time.id, run))) return unsorted;
    const sortKeys = [...keys, time].map(({ id }) => `${id} NULLS FIRST`).join(", ");
    const sorted = `(SELECT * EXCLUDE (errant_row) FROM ${numbered(unsorted)} ORDER BY ${sortKeys}, errant_row)`;
    const changed = keys.map(({ id }) => `${id} IS DISTINCT FROM lag(${id}) OVER ()`).join(" OR ");
    return keys.length > 0 ? `(SELECT *, ${changed} AS ${flags[0].id} FROM ${sorted})` : sorted;
  });

  return {
    input: { ...all, columns: all.columns.slice(0, input.columns.length), source: { from } },
    extra: [...read, ...keys, ...flags],
  };
}

/** A partition costs the same however few rows it has, so those of short series are joined where they allow it. */
async function* joinSmall(partitions: AsyncIterable<Partition>, rows: number): AsyncGenerator<Partition> {
  let held: (Partition & { rowCount: number; inputs: unknown[] }) | undefined;
  for await (const next of partitions) {
    if (held && next.canJoin && next.compute === held.compute && held.rowCount + next.rowCount <= rows) {
      held.rowCount += next.rowCount;
      held.inputs.push(...next.inputs);
    } else {
      if (held) yield held;
      held = { ...next, inputs: [...next.inputs] };
    }
    if (held.canJoin && 2 * held.rowCount < rows && held.inputs.length < MOST_JOINED) continue;
    yield held;
    held = undefined;
  }
  if (held) yield held;
}

export async function mapSeries(plan: PlanOf<"mapSeries">, relation: Relation, run: Run): Promise<Relation> {
  const { input, extra } = await orderSeries(relation, plan, plan.reads, run, plan.name);
  const rows = rowsPerPartition(input, run);
  async function* cut(batches: AsyncIterable<RecordBatch>): AsyncGenerator<Partition> {
    try {
      for await (const series of splitSeries(batches, plan.reads.length, plan.groupBy.length))
        yield* plan.cut(series, rows);
    } catch (error) {
      throw error instanceof QueryFailure ? error : functionFailure(plan.name, error);
    }
  }
  return mapInPartitions(input, extra, plan, (batches) => joinSmall(cut(batches), rows), run);
}
