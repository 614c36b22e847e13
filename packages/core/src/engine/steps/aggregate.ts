// One row for each group.
import { DataType } from "apache-arrow";
import { field } from "../../arrow/types.ts";
import { ErrantError } from "../../errors.ts";
import type { Expression, ExpressionOf } from "../../frame/expression.ts";
import {
  type BoundColumn,
  fieldsIn,
  newColumns,
  once,
  type Relation,
  selectList,
  sqlOf,
  withColumns,
} from "../relation.ts";
import type { Run } from "../run.ts";
import { Compiler, type Groups } from "../sql/compiler.ts";
import { AGGREGATES } from "../sql/functions/aggregates.ts";
import { raise } from "../sql/quote.ts";
import type { Term } from "../sql/term.ts";
import { sqlType } from "../vectors/types.ts";
import { toColumn } from "./columns.ts";

/**
 * DuckDB keeps a vector for each step of each expression on each thread, and cannot spill those. An exact mean has
 * five states and some sixty steps, so this many fit in a thread's share of the memory.
 */
const STATES_PER_PASS = 400;

/** -0 and 0 fall in one group, which must not show whichever came first. */
function groupValue({ sql, type }: Term): string {
  return DataType.isFloat(type) ? `(${sql} + CAST(0 AS ${sqlType(type)}))` : sql;
}

interface Grouping {
  readonly keys: readonly Expression[];
  readonly aggregates: readonly Expression[];
}

/** The keys, and then as many of the aggregates as one pass has memory for. */
async function onePass(plan: Grouping, relation: Relation, run: Run, subject: string): Promise<Relation> {
  const rows = new Compiler(relation, run, subject);
  const idsBySql = new Map<string, string>();
  const ofRows = (sql: string): string => {
    if (!idsBySql.has(sql)) idsBySql.set(sql, run.session.newName());
    return idsBySql.get(sql) as string;
  };

  const keys: BoundColumn[] = [];
  for (const key of plan.keys) {
    const term = await rows.named(key);
    keys.push({
      field: field(term.label, term.type, term.metadata),
      id: ofRows(groupValue(term)),
      aliases: term.column?.aliases,
    });
  }
  const groupBy = [...idsBySql.values()];

  const compute = async (expression: ExpressionOf<"aggregate" | "sql">): Promise<Term> => {
    if (expression.kind === "sql") {
      const term = await rows.sqlText(expression.text);
      return { ...term, sql: ofRows(term.sql) };
    }
    const { args, site } = await rows.callSite(expression, expression.args);
    const summarize = AGGREGATES[expression.name];
    if (!summarize)
      throw new ErrantError(
        "INVALID_ARGUMENT",
        `${subject}: ${site.label} needs a window. Add .over(Window.orderBy(...)).`,
      );
    const result = summarize(args, {
      ...site,
      perRow: (sql) => rows.layers.add(sql),
      ofRows,
      position: () => rows.layers.position(),
      inFixedOrder: (values) => ` ORDER BY ${values}`,
    });
    return { ...result, label: site.label };
  };

  const from = async (): Promise<string> => {
    const list = selectList([...idsBySql].map(([sql, id]) => `${sql} AS ${id}`));
    const order = groupBy.map((id) => `${id} NULLS FIRST`).join(", ");
    const grouping = groupBy.length > 0 ? `GROUP BY ${groupBy.join(", ")} ORDER BY ${order}` : "GROUP BY ()";
    return `(SELECT ${list} FROM ${await rows.input().source.from()} ${grouping})`;
  };
  const groups: Groups = { rows: relation, compute };
  const compiler = new Compiler({ columns: keys, source: { from }, checksValues: true }, run, subject, { groups });
  const computed: BoundColumn[] = [];
  for (const expression of plan.aggregates) {
    computed.push(toColumn(await compiler.named(expression), run));
    if (idsBySql.size - groupBy.length >= STATES_PER_PASS) break;
  }
  return { ...compiler.input(), columns: [...keys, ...computed] };
}

/** Runs the passes one after another, and sets their results side by side. Each has the same keys first. */
function sideBySide(passes: readonly Relation[], keyCount: number, run: Run, subject: string): Relation {
  const stored = passes.map((pass) => newColumns(fieldsIn(pass), run));
  const [first, ...others] = stored;
  const from = once(async () => {
    const tables: string[] = [];
    for (const [index, pass] of passes.entries()) {
      const table = run.session.newName();
      const list = pass.columns.map((column, position) => `${sqlOf(column)} AS ${stored[index][position].id}`);
      run.defer(() => run.session.kept.drop(table));
      await run.execute(
        `CREATE TABLE ${table} AS SELECT ${list.join(", ")} FROM ${await pass.source.from()}`,
        "Grouping",
      );
      tables.push(table);
    }
    const agree = others.flatMap((columns) =>
      columns.slice(0, keyCount).map(({ id }, key) => `${id} IS NOT DISTINCT FROM ${first[key].id}`),
    );
    const advice = "So many aggregates take several passes over the rows. Call cache() first.";
    const failure = raise("BAD_VALUE", `${subject}: the groups changed while they were read. ${advice}`);
    const checked = `CASE WHEN ${["true", ...agree].join(" AND ")} THEN true ELSE ${failure} END`;
    return `(FROM ${tables.join(" POSITIONAL JOIN ")} WHERE ${checked})`;
  });
  const own = first.map((column, index) => ({ ...column, aliases: passes[0].columns[index].aliases }));
  const columns = [...own, ...others.flatMap((pass) => pass.slice(keyCount))];
  return { columns, source: { from }, checksValues: true };
}

/** The keys and then the aggregates, sorted by the keys. */
export async function aggregate(plan: Grouping, relation: Relation, run: Run, subject = "agg"): Promise<Relation> {
  const { keys } = plan;
  const passes: Relation[] = [];
  let { aggregates } = plan;
  do {
    const pass = await onePass({ keys, aggregates }, relation, run, subject);
    passes.push(pass);
    aggregates = aggregates.slice(pass.columns.length - keys.length);
  } while (aggregates.length > 0);
  const grouped = passes.length === 1 ? passes[0] : sideBySide(passes, keys.length, run, subject);
  return withColumns(grouped, grouped.columns, subject);
}
