// Steps that choose or order rows.
import type { RecordBatch } from "apache-arrow";
import { sliceBatch } from "../../arrow/batch.ts";
import type { PlanOf } from "../../frame/plan.ts";
import { type Relation, subquery } from "../relation.ts";
import type { Run } from "../run.ts";
import { batchSource } from "../spool.ts";
import { Compiler } from "../sql/compiler.ts";

/** A FROM clause whose rows know their position, which no thread count can change. */
export function numbered(from: string): string {
  return `(SELECT *, row_number() OVER () AS errant_row FROM ${from})`;
}

export async function filter(plan: PlanOf<"filter">, relation: Relation, run: Run): Promise<Relation> {
  const compiler = new Compiler(relation, run, "filter");
  const { sql } = await compiler.condition(plan.condition);
  return subquery(compiler.input(), (list, from) => `SELECT ${list} FROM ${from} WHERE ${sql}`);
}

export async function orderBy(plan: Pick<PlanOf<"orderBy">, "keys">, relation: Relation, run: Run): Promise<Relation> {
  const compiler = new Compiler(relation, run, "orderBy");
  const keys: string[] = [];
  for (const key of plan.keys) keys.push(await compiler.sortKey(key));
  return subquery(
    compiler.input(),
    (list, from) => `SELECT ${list} FROM ${numbered(from)} ORDER BY ${keys.join(", ")}, errant_row`,
  );
}

export function sample({ fraction, seed }: PlanOf<"sample">, relation: Relation): Relation {
  const draw = `(hash(xor(hash(errant_row), hash(hash(${seed}::BIGINT)))) >> 11) / ${2 ** 53}`;
  return subquery(
    relation,
    (list, from) => `SELECT ${list} FROM ${numbered(from)} WHERE ${draw} < '${fraction}'::DOUBLE`,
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
