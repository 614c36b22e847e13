// How a cache's columns lie in its table.
import { isNested, typeOf } from "../arrow/types.ts";
import { type BoundColumn, selectList, sqlOf } from "./relation.ts";
import { sqlType } from "./vectors/types.ts";

/** While it stores a table, each thread holds half a megabyte for each column, and cannot spill that. */
const MOST_COLUMNS = 128;
/** A list costs as much as two columns. */
const MOST_LISTS = MOST_COLUMNS / 4;

/** The columns' positions. In a wide table, plain columns of one type share lists. */
function bundlesOf(columns: readonly BoundColumn[]): number[][] {
  const size = columns.length > MOST_COLUMNS ? Math.ceil(columns.length / MOST_LISTS) : 1;
  const bundles: number[][] = [];
  const unfilled = new Map<string, number[]>();
  columns.forEach(({ field }, position) => {
    const type = typeOf(field);
    const bundle = isNested(type) ? undefined : unfilled.get(sqlType(type));
    if (bundle && bundle.length < size) bundle.push(position);
    else unfilled.set(sqlType(type), bundles[bundles.push([position]) - 1]);
  });
  return bundles;
}

/** A query of one struct column. For plain columns DuckDB would count distinct values, in a fifth of the storing time. */
export function packed(columns: readonly BoundColumn[], from: string): string {
  const stored = bundlesOf(columns).map((bundle, index) => {
    const items = bundle.map((position) => sqlOf(columns[position])).join(", ");
    return `${bundle.length > 1 ? `[${items}]` : items} AS b${index}`;
  });
  return `SELECT packed FROM (SELECT ${selectList(stored)} FROM ${from}) packed`;
}

/** A FROM clause with the columns c0, c1 and so on. */
export function unpacked(columns: readonly BoundColumn[], table: string): string {
  const values = bundlesOf(columns).flatMap((bundle, index) =>
    bundle.map((position, item) => `b${index}${bundle.length > 1 ? `[${item + 1}]` : ""} AS c${position}`),
  );
  return `(SELECT ${selectList(values)} FROM (SELECT packed.* FROM ${table}))`;
}
