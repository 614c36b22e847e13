// Steps that change only the columns. They add no SQL unless a value is computed.
import { DataType } from "apache-arrow";
import { namesOf } from "../../arrow/schema.ts";
import { field } from "../../arrow/types.ts";
import { checkArgument } from "../../errors.ts";
import type { Expression } from "../../frame/expression.ts";
import type { PlanOf } from "../../frame/plan.ts";
import { type BoundColumn, type Relation, withColumns } from "../relation.ts";
import type { Run } from "../run.ts";
import { type Allowed, Compiler } from "../sql/compiler.ts";
import { columnsFrom, columnsNamed, columnsUnder, findColumn, onlyOne } from "../sql/lookup.ts";
import type { Term } from "../sql/term.ts";

export function toColumn(term: Term, run: Run): BoundColumn {
  const named = field(term.label, term.type, term.metadata);
  const computed = (column: BoundColumn): BoundColumn => ({ field: column.field, id: column.id });
  if (term.column)
    return { ...term.column, field: named, definition: undefined, slots: term.column.slots?.map(computed) };
  return {
    field: named,
    id: run.session.newName(),
    definition: term.sql,
    slots: term.slots?.map((slot) => toColumn(slot, run)),
  };
}

/** Computes expressions as columns. `input` has the earlier columns, over the same source. */
export async function computeColumns(
  relation: Relation,
  expressions: readonly Expression[],
  run: Run,
  subject: string,
  allowed?: Allowed,
): Promise<{ input: Relation; computed: BoundColumn[] }> {
  const compiler = new Compiler(relation, run, subject, allowed);
  const computed: BoundColumn[] = [];
  for (const expression of expressions) computed.push(toColumn(await compiler.named(expression), run));
  const checksValues = relation.checksValues || computed.some((column) => column.definition);
  return { input: { ...compiler.input(), checksValues }, computed };
}

/** What one argument of `select` stands for: a star or an explode may give several columns. */
async function expand(expression: Expression, relation: Relation, run: Run): Promise<(Expression | BoundColumn)[]> {
  const typeOfPart = async (part: Expression): Promise<DataType> =>
    (await new Compiler(relation, run, "select", { explode: true }).compile(part)).type;
  const fieldsOf = async (input: Expression): Promise<Expression[]> => {
    const type = await typeOfPart(input);
    return DataType.isStruct(type) ? namesOf(type.children).map((key) => ({ kind: "item", input, key })) : [expression];
  };
  if (expression.kind === "explode") {
    return expression.numbered || DataType.isMap(await typeOfPart(expression.input))
      ? fieldsOf(expression)
      : [expression];
  }
  if (expression.kind !== "column" || !/(^|\.)\*$/.test(expression.name)) return [expression];
  if (!expression.isAll && columnsNamed(expression.name, relation.columns).length > 0) return [expression];
  if (expression.name === "*") return [...(await columnsFrom(expression, relation, run))];
  const name = expression.name.slice(0, -2);
  const aliased = columnsUnder(name, relation.columns);
  return aliased.length > 0 ? aliased : fieldsOf({ ...expression, name });
}

/** Only a join may leave two columns with one name, until a later step drops or renames one. */
function withoutNewRepeats(before: Relation, after: Relation, subject: string): Relation {
  const counts = new Map<string, number>();
  for (const { field } of before.columns) counts.set(field.name, (counts.get(field.name) ?? 0) + 1);
  withColumns(
    after,
    after.columns.filter(({ field }) => (counts.get(field.name) ?? 0) < 2),
    subject,
  );
  return after;
}

export async function select(plan: PlanOf<"select">, relation: Relation, run: Run): Promise<Relation> {
  const parts = (await Promise.all(plan.columns.map((expression) => expand(expression, relation, run)))).flat();
  const expressions = parts.filter((part) => "kind" in part);
  const { input, computed } = await computeColumns(relation, expressions, run, "select", { explode: true });
  const columns = parts.map((part) =>
    "kind" in part ? (computed.shift() as BoundColumn) : input.columns[relation.columns.indexOf(part)],
  );
  return withoutNewRepeats(relation, { ...input, columns }, "select");
}

export async function addColumns(plan: PlanOf<"withColumns">, relation: Relation, run: Run): Promise<Relation> {
  const { input, computed } = await computeColumns(relation, plan.columns, run, "withColumn", { explode: true });
  const columns = [...input.columns];
  for (const column of computed) {
    const { name } = column.field;
    const replaced = onlyOne(name, columnsNamed(name, input.columns), "withColumn");
    columns[replaced ? input.columns.indexOf(replaced) : columns.length] = column;
  }
  return { ...input, columns };
}

function renamed(column: BoundColumn, name: string): BoundColumn {
  return { ...column, field: column.field.clone({ name }) };
}

export function rename({ from, to }: PlanOf<"rename">, relation: Relation): Relation {
  const chosen = onlyOne(from, columnsNamed(from, relation.columns), "withColumnRenamed");
  const columns = relation.columns.map((column) => (column === chosen ? renamed(column, to) : column));
  return withoutNewRepeats(relation, { ...relation, columns }, "withColumnRenamed");
}

export function toDF({ names }: PlanOf<"toDF">, relation: Relation): Relation {
  const { length } = relation.columns;
  checkArgument(!names || names.length === length, "toDF's names", `one for each of the ${length} columns`, names);
  return withColumns(
    relation,
    relation.columns.map((column, index) => renamed(column, names?.[index] ?? `_c${index}`)),
    "toDF",
  );
}

export async function drop(plan: PlanOf<"drop">, relation: Relation, run: Run): Promise<Relation> {
  const dropped = new Set<BoundColumn>();
  for (const expression of plan.columns) {
    if (expression.kind !== "column") continue;
    const named = expression.frame ? [] : columnsNamed(expression.name, relation.columns);
    for (const column of named) dropped.add(column);
    const found = named.length > 0 ? undefined : await findColumn(expression, relation, run, "drop");
    if (found?.path.length === 0) dropped.add(found.column);
  }
  return { ...relation, columns: relation.columns.filter((column) => !dropped.has(column)) };
}
