// Functions of arrays, maps and structs.
import { checkArgument } from "../../errors.ts";
import { call, Column, columnExpression, type ColumnOrName, type ColumnOrValue, type Columns } from "../column.ts";
import { col } from "./basic.ts";

export function array(...columns: Columns): Column {
  return call("array", ...columns.flat().map(col));
}

/** A struct whose fields take the columns' names or aliases. */
export function struct(...columns: Columns): Column {
  checkArgument(columns.flat().length > 0, "struct's arguments", "at least one column", columns);
  return new Column({ kind: "struct", fields: columns.flat().map(columnExpression) });
}

/** An array's item, counted from 1 or from the end if negative, or a map's value. A position past the end fails. */
export function elementAt(column: ColumnOrName, key: ColumnOrValue): Column {
  return call("elementAt", col(column), key);
}

export function arrayContains(column: ColumnOrName, value: ColumnOrValue): Column {
  return call("arrayContains", col(column), value);
}

/** Sorts an array. Nulls come first when ascending, and last otherwise. */
export function sortArray(column: ColumnOrName, ascending = true): Column {
  return call("sortArray", col(column), ascending);
}

/** Up to `count` items from `start`, which counts from 1, or from the end if it is negative. */
export function slice(column: ColumnOrName, start: number, count: number): Column {
  checkArgument(Number.isSafeInteger(start) && start !== 0, "slice's start", "a whole number other than 0", start);
  checkArgument(Number.isSafeInteger(count) && count >= 0, "slice's count", "a whole number from 0", count);
  return call("slice", col(column), start, count);
}

/** The whole numbers from `start` to `stop`, both included. The default step is 1, or -1 if `stop` is lower. */
export function sequence(start: ColumnOrName, stop: ColumnOrName, step?: ColumnOrName): Column {
  return call("sequence", col(start), col(stop), ...(step === undefined ? [] : [col(step)]));
}

function exploded(column: ColumnOrName, outer: boolean, numbered: boolean): Column {
  return new Column({ kind: "explode", input: columnExpression(column), outer, numbered });
}

/** A row for each item of an array, as "col", or each entry of a map, as "key" and "value". */
export function explode(column: ColumnOrName): Column {
  return exploded(column, false, false);
}

/** Like `explode`, but a null or empty array gives one row of null. */
export function explodeOuter(column: ColumnOrName): Column {
  return exploded(column, true, false);
}

/** Like `explode`, with each item's position from 0 in a first column, "pos". */
export function posexplode(column: ColumnOrName): Column {
  return exploded(column, false, true);
}

export function posexplodeOuter(column: ColumnOrName): Column {
  return exploded(column, true, true);
}
