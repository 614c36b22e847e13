// Users' SQL, over whole frames.
import type { Field } from "apache-arrow";
import { isVector, typeOf } from "../../arrow/types.ts";
import { ErrantError } from "../../errors.ts";
import type { Expression } from "../../frame/expression.ts";
import type { PlanOf } from "../../frame/plan.ts";
import { listNames, suggestNames } from "../../names.ts";
import { QueryFailure } from "../database.ts";
import { plainReason } from "../failures.ts";
import { type BoundColumn, fieldsIn, newColumns, type Relation, selectList, sqlOf, withColumns } from "../relation.ts";
import type { Run } from "../run.ts";
import { cast } from "../sql/cast.ts";
import { namedItems } from "../sql/lookup.ts";
import { aliasesIn, checkConfined, foldCase, losesOrder, parseQuery } from "../sql/query-tree.ts";
import { identifier } from "../sql/quote.ts";
import { sqlType } from "../vectors/types.ts";

function nullOf({ field }: BoundColumn): string {
  return `CAST(NULL AS ${sqlType(typeOf(field))})`;
}

function checkNames(names: readonly string[], plural: string): void {
  const folded = names.map(foldCase);
  const alike = names.filter((_, index) => folded.indexOf(folded[index]) !== folded.lastIndexOf(folded[index]));
  if (alike.length === 0) return;
  throw new ErrantError(
    "COLUMN_EXISTS",
    `sql: SQL cannot tell the ${plural} ${listNames(alike)} apart. Rename all but one.`,
  );
}

function unreadable(message: string, tables: readonly string[], columns: readonly string[]): ErrantError {
  const reason = plainReason(message);
  const [, column] = /^Referenced column "(.*)" (?:was )?not found/.exec(reason) ?? [];
  if (column)
    return new ErrantError(
      "COLUMN_NOT_FOUND",
      `sql: there is no column "${column}". ${suggestNames(column, columns, "columns")}`,
    );
  const [, table] = /^Table with name (.*) does not exist/.exec(reason) ?? [];
  const problem = table ? `there is no frame "${table}". ${suggestNames(table, tables, "frames")}` : `${reason}.`;
  return new ErrantError("INVALID_ARGUMENT", `sql: ${problem}`);
}

export async function sql(plan: PlanOf<"sql">, inputs: readonly Relation[], run: Run): Promise<Relation> {
  const tables = plan.tables.map(({ name }) => name);
  const given = inputs.flatMap(fieldsIn);
  checkNames(tables, "frames");
  for (const input of inputs)
    checkNames(
      fieldsIn(input).map(({ name }) => name),
      "columns",
    );
  const tree = await parseQuery(plan.text, run);
  if (plan.confined) checkConfined(tree, tables);

  const withFrames = (valueOf: (column: BoundColumn) => string, froms: readonly string[]): string => {
    const definitions = inputs.map(({ columns }, index) => {
      const list = selectList(columns.map((column) => `${valueOf(column)} AS ${identifier(column.field.name)}`));
      return `${identifier(tables[index])} AS NOT MATERIALIZED (SELECT ${list} FROM ${froms[index]})`;
    });
    // The line break ends any comment in the text.
    const query = plan.text.replace(/;[;\s]*(?:--[^\n']*\s*)*$/, "");
    return `WITH ${definitions.join(", ")} SELECT * FROM (${query}\n)${losesOrder(tree) ? " ORDER BY ALL NULLS FIRST" : ""}`;
  };
  const found = await run
    .describe(
      withFrames(
        nullOf,
        inputs.map(() => "(SELECT 1)"),
      ),
    )
    .catch((error: unknown) => {
      throw error instanceof QueryFailure
        ? unreadable(
            error.message,
            tables,
            given.map(({ name }) => name),
          )
        : error;
    });

  // SQL knows no vectors and no metadata, so a column that only passes through gets its own back.
  const aliases = aliasesIn(tree);
  const original = (result: Field): Field => {
    const sources = given.filter(({ name }) => name === result.name);
    const passes = sources.length === 1 && !aliases.includes(foldCase(result.name));
    return passes && sqlType(typeOf(sources[0])) === sqlType(typeOf(result)) ? sources[0] : result;
  };
  const columns = newColumns(found.map(original), run);
  const list = columns.map(({ field, id }, index) => {
    const type = typeOf(found[index]);
    const term = { sql: `CAST(#${index + 1} AS ${sqlType(type)})`, type, label: field.name };
    return `${(isVector(typeOf(field)) ? cast(term, typeOf(field), { timeZone: run.timeZone, subject: "sql" }) : term).sql} AS ${id}`;
  });
  const from = async (): Promise<string> => {
    const froms: string[] = [];
    for (const input of inputs) froms.push(await input.source.from());
    return `(SELECT ${list.join(", ")} FROM (${withFrames(sqlOf, froms)}))`;
  };
  return withColumns({ columns, source: { from }, checksValues: true }, columns, "sql");
}

/** Whether any of these is SQL text that sums up all rows. Only DuckDB can tell, by refusing a plain column beside it. */
export async function holdsSqlAggregate(
  expressions: readonly Expression[],
  relation: Relation,
  run: Run,
): Promise<boolean> {
  const texts = expressions
    .map((expression) => (expression.kind === "alias" ? expression.input : expression))
    .flatMap((expression) => (expression.kind === "sql" ? `(${expression.text}\n)` : []));
  if (texts.length === 0) return false;
  const row = ["1 AS errant_plain", ...namedItems(relation.columns, nullOf)].join(", ");
  return run.describe(`SELECT errant_plain, ${texts.join(", ")} FROM (SELECT ${row})`).then(
    () => false,
    (error: unknown) => error instanceof QueryFailure && error.message.includes("must appear in the GROUP BY"),
  );
}
