// Rows of two frames side by side, in the left's order and then the right's.
import { missingColumn } from "../../arrow/schema.ts";
import { field, typeOf } from "../../arrow/types.ts";
import { ErrantError } from "../../errors.ts";
import type { JoinKind, PlanOf } from "../../frame/plan.ts";
import { type BoundColumn, fieldsIn, once, type Relation, selectList, sqlOf } from "../relation.ts";
import type { Run } from "../run.ts";
import { Compiler } from "../sql/compiler.ts";
import { unify } from "../sql/functions/arguments.ts";
import { comparable } from "../sql/functions/operators.ts";
import { numbered } from "../sql/layers.ts";
import { columnsNamed, namedItems, onlyOne } from "../sql/lookup.ts";
import type { Term } from "../sql/term.ts";

/** The same columns under new ids, so that a frame can meet itself. */
function withNewIds(relation: Relation, run: Run): Relation {
  const columns = relation.columns.map(({ field, id, aliases, formerIds = [] }) => ({
    field,
    id: run.session.newName(),
    aliases,
    formerIds: [...formerIds, id],
  }));
  const list = selectList(relation.columns.map((column, index) => `${sqlOf(column)} AS ${columns[index].id}`));
  return {
    ...relation,
    columns,
    source: { from: async () => `(SELECT ${list} FROM ${await relation.source.from()})` },
  };
}

export function alias({ name }: PlanOf<"alias">, relation: Relation, run: Run): Relation {
  const renewed = withNewIds(relation, run);
  return { ...renewed, columns: renewed.columns.map((column) => ({ ...column, aliases: [name] })) };
}

function keyColumn(name: string, side: Relation, subject: string): BoundColumn {
  const column = onlyOne(name, columnsNamed(name, side.columns), subject);
  if (column) return column;
  throw missingColumn(subject, name, fieldsIn(side));
}

/** A column that both sides have: the condition that it matches, and the one column that stands for both. */
function sharedKey(
  pair: readonly BoundColumn[],
  how: JoinKind,
  compiler: Compiler,
  run: Run,
): { condition: string; column: BoundColumn } {
  const [left, right] = pair;
  const terms = pair.map(({ id, field }, index): Term => {
    return { sql: id, type: typeOf(field), label: `the ${index === 0 ? "left" : "right"} frame's ${field.name}` };
  });
  const site = compiler.siteOf(`a match on "${left.field.name}"`, terms);
  const { values, type } = unify(comparable(terms, site), site);
  const condition = values.join(" = ");
  if (how === "full") {
    const definition = `coalesce(${values.join(", ")})`;
    return {
      condition,
      column: { field: field(left.field.name, type, left.field.metadata), id: run.session.newName(), definition },
    };
  }
  if (how !== "inner") return { condition, column: how === "right" ? right : left };
  const [aliases, formerIds] = [
    pair.flatMap((each) => each.aliases ?? []),
    pair.flatMap((each) => each.formerIds ?? []),
  ];
  return { condition, column: { ...left, aliases, formerIds } };
}

export async function join(
  plan: PlanOf<"join">,
  leftInput: Relation,
  rightInput: Relation,
  run: Run,
): Promise<Relation> {
  const [left, right] = [withNewIds(leftInput, run), withNewIds(rightInput, run)];
  const compiler = new Compiler({ ...left, columns: [...left.columns, ...right.columns] }, run, "join");
  const pairs = [...new Set(plan.names)].map((name) => [
    keyColumn(name, left, "join, in the left frame"),
    keyColumn(name, right, "join, in the right frame"),
  ]);
  const keys = pairs.map((pair) => sharedKey(pair, plan.how, compiler, run));
  const conditions = plan.condition
    ? [(await compiler.condition(plan.condition)).sql]
    : keys.map((key) => key.condition);
  if (!compiler.layers.isEmpty) {
    throw new ErrantError("INVALID_ARGUMENT", "join: a condition cannot hold a window. Add it as a column first.");
  }

  const onlyFilters = plan.how === "semi" || plan.how === "anti";
  const all = onlyFilters ? left.columns : [...left.columns, ...right.columns];
  const positions = (onlyFilters ? [left] : [left, right]).map(() => run.session.newName());
  const clause = async (side: Relation, position: string | undefined): Promise<string> => {
    const names = compiler.usesSqlText ? namedItems(side.columns, sqlOf) : [];
    const from = `(SELECT ${["*", ...names].join(", ")} FROM ${await side.source.from()})`;
    return position === undefined ? from : numbered(from, position);
  };
  const from = once(async () => {
    const sides = `${await clause(left, positions[0])} ${plan.how} JOIN ${await clause(right, positions[1])}`;
    const order = (plan.how === "right" ? positions.toReversed() : positions)
      .map((id) => `${id} NULLS LAST`)
      .join(", ");
    // Joining and sorting in one query would need the memory of both at once, so the pairs wait in a table.
    const table = run.session.newName();
    run.defer(() => run.session.kept.drop(table));
    const pairsOfRows = `SELECT ${[...all.map(sqlOf), ...positions].join(", ")} FROM ${sides} ON ${conditions.join(" AND ") || "true"}`;
    await run.execute(`CREATE TABLE ${table} AS ${pairsOfRows}`, "Joining");
    return `(SELECT ${selectList(all.map(sqlOf))} FROM ${table} ORDER BY ${order})`;
  });
  return {
    columns: [...keys.map((key) => key.column), ...all.filter((column) => !pairs.flat().includes(column))],
    source: { from },
    checksValues: left.checksValues || right.checksValues,
    partitions: left.partitions,
  };
}
