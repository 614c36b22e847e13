// How a cache's columns lie in its table.
import type { Field } from "apache-arrow";
import { isNested, typeOf } from "../arrow/types.ts";
import { selectList } from "./relation.ts";
import { sqlType } from "./vectors/types.ts";

/** While it stores a table, each thread holds half a megabyte for each column, and cannot spill that. */
const MOST_COLUMNS = 128;
/** A list costs as much as two columns. */
const MOST_LISTS = MOST_COLUMNS / 4;

/** The columns' positions. In a wide table, plain columns of one type share lists. */
function bundlesOf(fields: readonly Field[]): number[][] {
  const size = fields.length > MOST_COLUMNS ? Math.ceil(fields.length / MOST_LISTS) : 1;
  const bundles: number[][] = [];
  const unfilled = new Map<string, number[]>();
  fields.map(typeOf).forEach((type, position) => {
    const bundle = isNested(type) ? undefined : unfilled.get(sqlType(type));
    if (bundle && bundle.length < size) bundle.push(position);
    else unfilled.set(sqlType(type), bundles[bundles.push([position]) - 1]);
  });
  return bundles;
}

/** A query of one struct column. For plain columns DuckDB would count distinct values, in a fifth of the storing time. */
export function packed(fields: readonly Field[], values: readonly string[], from: string): string {
  const stored = bundlesOf(fields).map((bundle, index) => {
    const items = bundle.map((position) => values[position]).join(", ");
    return `${bundle.length > 1 ? `[${items}]` : items} AS b${index}`;
  });
  return `SELECT packed FROM (SELECT ${selectList(stored)} FROM ${from}) packed`;
}

/** A FROM clause with the columns c0, c1 and so on. */
export function unpacked(fields: readonly Field[], table: string): string {
  const values = bundlesOf(fields).flatMap((bundle, index) =>
    bundle.map((position, item) => `b${index}${bundle.length > 1 ? `[${item + 1}]` : ""} AS c${position}`),
  );
  return `(SELECT ${selectList(values)} FROM (SELECT packed.* FROM ${table}))`;
}
