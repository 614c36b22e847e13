// Functions that choose among their arguments. Text names a column here: put constants in `lit`.
import { checkArgument } from "../../errors.ts";
import { call, type Column, type ColumnOrName } from "../column.ts";
import { col } from "./basic.ts";

function among(name: string, columns: readonly ColumnOrName[]): Column {
  checkArgument(columns.length > 0, `${name}'s arguments`, "at least one column", columns);
  return call(name, ...columns.map(col));
}

/** The first value that is not null. */
export function coalesce(...columns: ColumnOrName[]): Column {
  return among("coalesce", columns);
}

/** The largest value that is not null. NaN counts as larger than any number. */
export function greatest(...columns: ColumnOrName[]): Column {
  return among("greatest", columns);
}

/** The smallest value that is not null. */
export function least(...columns: ColumnOrName[]): Column {
  return among("least", columns);
}

/** The first value, or the second where the first is NaN. */
export function nanvl(column: ColumnOrName, otherwise: ColumnOrName): Column {
  return among("nanvl", [column, otherwise]);
}
