// One row for each group.
import { DataType } from "apache-arrow";
import { field } from "../../arrow/types.ts";
import { ErrantError } from "../../errors.ts";
import type { Expression, ExpressionOf } from "../../frame/expression.ts";
import { type BoundColumn, type Relation, selectList, withColumns } from "../relation.ts";
import type { Run } from "../run.ts";
import { Compiler, type Groups } from "../sql/compiler.ts";
import { AGGREGATES } from "../sql/functions/aggregates.ts";
import type { Term } from "../sql/term.ts";
import { sqlType } from "../vectors/types.ts";
import { toColumn } from "./columns.ts";

/** -0 and 0 fall in one group, which must not show whichever came first. */
function groupValue({ sql, type }: Term): string {
  return DataType.isFloat(type) ? `(${sql} + CAST(0 AS ${sqlType(type)}))` : sql;
}

/** The keys and then the aggregates, sorted by the keys. */
export async function aggregate(
  plan: { readonly keys: readonly Expression[]; readonly aggregates: readonly Expression[] },
  relation: Relation,
  run: Run,
  subject = "agg",
): Promise<Relation> {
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
  for (const expression of plan.aggregates) computed.push(toColumn(await compiler.named(expression), run));
  return withColumns(compiler.input(), [...keys, ...computed], subject);
}
