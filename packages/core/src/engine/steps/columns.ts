// Steps that change only the columns. They add no SQL unless a value is computed.
import { DataType } from "apache-arrow";
import { namesOf } from "../../arrow/schema.ts";
import { field } from "../../arrow/types.ts";
import type { Expression } from "../../frame/expression.ts";
import type { PlanOf } from "../../frame/plan.ts";
import { indexOfName } from "../../names.ts";
import { type BoundColumn, fieldsIn, type Relation, withColumns } from "../relation.ts";
import type { Run } from "../run.ts";
import { Compiler } from "../sql/compiler.ts";
import type { Term } from "../sql/term.ts";

function positionOf(name: string, relation: Relation): number {
  return indexOfName(name, namesOf(fieldsIn(relation)));
}

function toColumn(term: Term, run: Run): BoundColumn {
  const named = field(term.label, term.type, term.metadata);
  const computed = (column: BoundColumn): BoundColumn => ({ field: column.field, id: column.id });
  if (term.column) return { field: named, id: term.column.id, slots: term.column.slots?.map(computed) };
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
): Promise<{ input: Relation; computed: BoundColumn[] }> {
  const compiler = new Compiler(relation, run, subject);
  const computed: BoundColumn[] = [];
  for (const expression of expressions) computed.push(toColumn(await compiler.value(expression), run));
  const checksValues = relation.checksValues || computed.some((column) => column.definition);
  return { input: { ...compiler.input(), checksValues }, computed };
}

async function expandStar(expression: Expression, relation: Relation, run: Run): Promise<Expression[]> {
  if (
    expression.kind !== "column" ||
    !/(^|\.)\*$/.test(expression.name) ||
    positionOf(expression.name, relation) >= 0
  ) {
    return [expression];
  }
  if (expression.name === "*") return namesOf(fieldsIn(relation)).map((name) => ({ kind: "column", name }));
  const input: Expression = { kind: "column", name: expression.name.slice(0, -2) };
  const { type } = await new Compiler(relation, run, "select").compile(input);
  return DataType.isStruct(type) ? namesOf(type.children).map((key) => ({ kind: "item", input, key })) : [expression];
}

export async function select(plan: PlanOf<"select">, relation: Relation, run: Run): Promise<Relation> {
  const expressions = await Promise.all(plan.columns.map((expression) => expandStar(expression, relation, run)));
  const { input, computed } = await computeColumns(relation, expressions.flat(), run, "select");
  return withColumns(input, computed, "select");
}

export async function withColumn(
  { name, value }: PlanOf<"withColumn">,
  relation: Relation,
  run: Run,
): Promise<Relation> {
  const { input, computed } = await computeColumns(
    relation,
    [{ kind: "alias", input: value, name }],
    run,
    "withColumn",
  );
  const position = positionOf(name, relation);
  return {
    ...input,
    columns: position < 0 ? [...input.columns, ...computed] : input.columns.with(position, computed[0]),
  };
}

export function rename({ from, to }: PlanOf<"rename">, relation: Relation): Relation {
  const position = positionOf(from, relation);
  if (position < 0) return relation;
  const column = relation.columns[position];
  const renamed = { ...column, field: column.field.clone({ name: to }) };
  return withColumns(relation, relation.columns.with(position, renamed), "withColumnRenamed");
}

export function drop({ names }: PlanOf<"drop">, relation: Relation): Relation {
  const dropped = new Set(names.map((name) => positionOf(name, relation)));
  return { ...relation, columns: relation.columns.filter((_, position) => !dropped.has(position)) };
}
