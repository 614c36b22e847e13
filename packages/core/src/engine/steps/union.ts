// The rows of one frame after those of another.
import { type Field, Null } from "apache-arrow";
import { namesOf } from "../../arrow/schema.ts";
import { field, typeName, typeOf } from "../../arrow/types.ts";
import { ErrantError } from "../../errors.ts";
import type { PlanOf } from "../../frame/plan.ts";
import { indexOfName, listNames } from "../../names.ts";
import { type BoundColumn, fieldsIn, newColumns, type Relation, selectList, sqlOf, withColumns } from "../relation.ts";
import type { Run } from "../run.ts";
import { cast } from "../sql/cast.ts";
import { commonType } from "../sql/common-type.ts";

/** A column of each frame, where it has one. */
type Pair = readonly (BoundColumn | undefined)[];

function byPosition(first: Relation, second: Relation): Pair[] {
  if (first.columns.length === second.columns.length)
    return first.columns.map((column, index) => [column, second.columns[index]]);
  const problem = `the first frame has ${first.columns.length} columns and the second has ${second.columns.length}`;
  const advice = "Select the same columns in both, or use unionByName with allowMissingColumns.";
  throw new ErrantError("INVALID_ARGUMENT", `union: ${problem}. ${advice}`);
}

function byName(first: Relation, second: Relation, allowsMissing: boolean): Pair[] {
  for (const side of [first, second]) withColumns(side, side.columns, "unionByName");
  const [firstNames, secondNames] = [first, second].map((side) => namesOf(fieldsIn(side)));
  const pairs: Pair[] = first.columns.map((column, position) => {
    const index = indexOfName(column.field.name, secondNames);
    return [
      column,
      index >= 0 && indexOfName(secondNames[index], firstNames) === position ? second.columns[index] : undefined,
    ];
  });
  const matched = new Set(pairs.map(([, column]) => column));
  pairs.push(...second.columns.filter((column) => !matched.has(column)).map((column) => [undefined, column]));
  const lonely = pairs
    .filter((pair) => pair.includes(undefined))
    .flatMap((pair) => pair.flatMap((column) => column?.field.name ?? []));
  if (allowsMissing || lonely.length === 0) return pairs;
  const advice = "Pass { allowMissingColumns: true } to fill in nulls.";
  throw new ErrantError("COLUMN_NOT_FOUND", `unionByName: only one of the frames has ${listNames(lonely)}. ${advice}`);
}

function commonField(pair: Pair, subject: string): Field {
  const fields = pair.flatMap((column) => column?.field ?? []);
  const [{ name, metadata }] = fields;
  const type = commonType(fields.map(typeOf));
  const agreed = [...metadata].filter(([key, value]) => fields.every((each) => each.metadata.get(key) === value));
  if (type) return field(name, type, new Map(agreed));
  const [first, second] = fields.map(typeOf).map(typeName);
  const problem = `the column "${name}" is of type ${first} in the first frame and ${second} in the second`;
  throw new ErrantError("WRONG_TYPE", `${subject}: ${problem}. Cast one of them.`);
}

/** The SELECTs that a union's source is made of, so that a long chain of unions stays flat. */
const branchesOf = new WeakMap<Relation, () => Promise<string>>();

export function union(plan: PlanOf<"union">, first: Relation, second: Relation, run: Run): Relation {
  const subject = plan.byName ? "unionByName" : "union";
  const pairs = plan.byName ? byName(first, second, plan.allowsMissing) : byPosition(first, second);
  const columns = newColumns(
    pairs.map((pair) => commonField(pair, subject)),
    run,
  );
  const values = [0, 1].map((side) =>
    pairs.map((pair, index) => {
      const [own, { field: common }] = [pair[side], columns[index]];
      const term = { sql: own ? sqlOf(own) : "NULL", type: own ? typeOf(own.field) : new Null(), label: common.name };
      return cast(term, typeOf(common), { timeZone: run.timeZone, subject }).sql;
    }),
  );
  const isUnchanged = values[0].join() === first.columns.map(sqlOf).join();
  const select = async (side: Relation, list: readonly string[]): Promise<string> =>
    `SELECT ${selectList(list)} FROM ${await side.source.from()}`;
  const earlier = isUnchanged ? branchesOf.get(first) : undefined;
  const branches = async (): Promise<string> =>
    `${await (earlier?.() ?? select(first, values[0]))} UNION ALL ${await select(second, values[1])}`;
  const from = async (): Promise<string> =>
    `(SELECT * FROM (${await branches()}) AS branches(${columns.map(({ id }) => id).join(", ") || "nothing"}))`;
  const relation = { columns, source: { from }, checksValues: true, partitions: first.partitions };
  branchesOf.set(relation, branches);
  return relation;
}
