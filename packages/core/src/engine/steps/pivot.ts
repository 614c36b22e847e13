// A column for each value of another. The rows are grouped by that column too, and then laid side by side.
import { STRING, typeOf } from "../../arrow/types.ts";
import { ErrantError } from "../../errors.ts";
import { valueExpression } from "../../frame/column.ts";
import { columnName } from "../../frame/column-name.ts";
import type { Pivot, PlanOf } from "../../frame/plan.ts";
import { type BoundColumn, type Relation, selectList, subquery, withColumns } from "../relation.ts";
import type { Run } from "../run.ts";
import { cast } from "../sql/cast.ts";
import { Compiler } from "../sql/compiler.ts";
import { literal } from "../sql/literal.ts";
import { aggregate } from "./aggregate.ts";

const MAX_VALUES = 10_000;

/** The start of some columns' names, and the condition for the group that fills them. */
interface Heading {
  readonly name: string;
  readonly condition: string;
}

/** Every value that occurs, in order. They are told apart by their text, which loses no digits on the way here. */
async function foundHeadings(pivot: Pivot, key: BoundColumn, relation: Relation, run: Run): Promise<Heading[]> {
  const values = await aggregate({ keys: [pivot.column], aggregates: [] }, relation, run, "pivot");
  const textOf = ({ id, field }: BoundColumn): string =>
    cast({ sql: id, type: typeOf(field), label: field.name, metadata: field.metadata }, STRING, {
      timeZone: run.timeZone,
      subject: "pivot",
    }).sql;
  const query = `SELECT ${textOf(values.columns[0])} AS name FROM ${await values.source.from()} LIMIT ${MAX_VALUES + 1}`;
  const names = (await run.rows(query, "Finding the pivot's values")).map((row) => row.name as string | null);
  if (names.length > MAX_VALUES) {
    const problem = `"${columnName(pivot.column)}" has more than ${MAX_VALUES} different values`;
    throw new ErrantError("LIMIT_EXCEEDED", `pivot: ${problem}. List those that you want as pivot's second argument.`);
  }
  return names.map((name) => ({
    name: name ?? "null",
    condition: `${textOf(key)} IS NOT DISTINCT FROM ${literal(name).sql}`,
  }));
}

async function givenHeadings(pivot: Pivot, key: BoundColumn, grouped: Relation, run: Run): Promise<Heading[]> {
  const compiler = new Compiler({ ...grouped, columns: [key] }, run, "pivot");
  const headings: Heading[] = [];
  for (const value of pivot.values ?? []) {
    const args = [{ kind: "column", name: key.field.name } as const, valueExpression(value)];
    const { sql } = await compiler.condition({ kind: "call", name: "<=>", args });
    headings.push({ name: value === null ? "null" : columnName(args[1]), condition: sql });
  }
  return headings;
}

export async function pivot(
  { keys, aggregates }: PlanOf<"aggregate">,
  by: Pivot,
  relation: Relation,
  run: Run,
): Promise<Relation> {
  // The pivot's column may be among the keys too, so it goes by another name.
  const hidden = { kind: "alias", input: by.column, name: `pivot(${columnName(by.column)})` } as const;
  const grouped = subquery(await aggregate({ keys: [...keys, hidden], aggregates }, relation, run, "pivot"));
  const [kept, key, results] = [
    grouped.columns.slice(0, keys.length),
    grouped.columns[keys.length],
    grouped.columns.slice(keys.length + 1),
  ];
  const headings = await (by.values ? givenHeadings(by, key, grouped, run) : foundHeadings(by, key, relation, run));
  const cells = headings.flatMap(({ name, condition }) =>
    results.map(({ field, id }) => ({
      field: field.clone({ name: results.length > 1 ? `${name}_${field.name}` : name }),
      id: run.session.newName(),
      sql: `any_value(CASE WHEN ${condition} THEN ${id} END)`,
    })),
  );
  const ids = [...new Set(kept.map(({ id }) => id))];
  const list = selectList([...ids, ...cells.map(({ sql, id }) => `${sql} AS ${id}`)]);
  const grouping =
    ids.length > 0
      ? `GROUP BY ${ids.join(", ")} ORDER BY ${ids.map((id) => `${id} NULLS FIRST`).join(", ")}`
      : "GROUP BY ()";
  const from = async (): Promise<string> => `(SELECT ${list} FROM ${await grouped.source.from()} ${grouping})`;
  return withColumns(
    { ...grouped, source: { from } },
    [...kept, ...cells.map(({ field, id }) => ({ field, id }))],
    "pivot",
  );
}
