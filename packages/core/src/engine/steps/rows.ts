// Steps that choose or order rows.
import type { RecordBatch } from "apache-arrow";
import { sliceBatch } from "../../arrow/batch.ts";
import type { PlanOf } from "../../frame/plan.ts";
import { type Relation, subquery } from "../relation.ts";
import type { Run } from "../run.ts";
import { batchSource } from "../spool.ts";
import { Compiler } from "../sql/compiler.ts";
import { numbered } from "../sql/layers.ts";

export async function filter(plan: PlanOf<"filter">, relation: Relation, run: Run): Promise<Relation> {
  const compiler = new Compiler(relation, run, "filter");
  const { sql } = await compiler.condition(plan.condition);
  const input = compiler.input();
  const kept = subquery(input, (list, from) => `SELECT ${list} FROM ${from} WHERE ${sql}`);
  return { ...kept, source: { ...kept.source, isSerial: input.source.isSerial } };
}

export async function orderBy(plan: Pick<PlanOf<"orderBy">, "keys">, relation: Relation, run: Run): Promise<Relation> {
  const compiler = new Compiler(relation, run, "orderBy");
  const keys: string[] = [];
  for (const key of plan.keys) {
    const { term, direction } = await compiler.sortKey(key);
    keys.push(`${term.sql} ${direction}`);
  }
  return subquery(
    compiler.input(),
    (list, from) => `SELECT ${list} FROM ${numbered(from)} ORDER BY ${keys.join(", ")}, errant_row`,
  );
}

export async function dropDuplicates(plan: PlanOf<"dropDuplicates">, relation: Relation, run: Run): Promise<Relation> {
  const plain = subquery(relation);
  const compiler = new Compiler(plain, run, "dropDuplicates");
  const keys =
    plan.keys.length > 0
      ? (await compiler.compileAll(plan.keys)).map(({ sql }) => sql)
      : plain.columns.map(({ id }) => id);
  // A window spills to disk, where an aggregate that holds text could not; and DuckDB would make one of row_number.
  const previous = `lag(errant_row) OVER (PARTITION BY ${keys.join(", ") || "NULL"} ORDER BY errant_row)`;
  return subquery(
    compiler.input(),
    (list, from) => `SELECT ${list} FROM ${numbered(from)} QUALIFY ${previous} IS NULL ORDER BY errant_row`,
  );
}

export function sample({ from: lowest, to: highest, seed }: PlanOf<"sample">, relation: Relation): Relation {
  const draw = `(hash(xor(hash(errant_row), hash(hash(${seed}::BIGINT)))) >> 11) / ${2 ** 53}`;
  return subquery(
    relation,
    (list, from) =>
      `SELECT ${list} FROM ${numbered(from)} WHERE ${draw} >= '${lowest}'::DOUBLE AND ${draw} < '${highest}'::DOUBLE`,
  );
}

async function* firstRows(batches: AsyncIterable<RecordBatch>, count: number): AsyncGenerator<RecordBatch> {
  if (count === 0) return;
  let left = count;
  for await (const batch of batches) {
    yield sliceBatch(batch, 0, left);
    left -= batch.numRows;
    if (left <= 0) return;
  }
}

export function limit({ count }: PlanOf<"limit">, relation: Relation, run: Run): Relation {
  const { direct } = relation.source;
  if (!direct) return subquery(relation, (list, from) => `SELECT ${list} FROM ${from} LIMIT ${count}`);
  // Stopping JavaScript early saves spooling rows that nobody will see.
  return { ...relation, source: batchSource(direct.columns, () => firstRows(direct.batches(), count), run) };
}
