import { checkArgument } from "../../errors.ts";
import { call, type Column, type ColumnOrName } from "../column.ts";
import { col } from "./basic.ts";

function operand(value: ColumnOrName | number): Column | number {
  return typeof value === "number" ? value : col(value);
}

export function abs(column: ColumnOrName): Column {
  return call("abs", col(column));
}

/** -1, 0 or 1, as a double. */
export function signum(column: ColumnOrName): Column {
  return call("signum", col(column));
}

/** Rounds to `scale` decimal places, or to tens and so on if it is negative. Halves go away from zero. */
export function round(column: ColumnOrName, scale = 0): Column {
  checkArgument(
    Number.isInteger(scale) && Math.abs(scale) <= 38,
    "round's scale",
    "a whole number from -38 to 38",
    scale,
  );
  return call("round", col(column), scale);
}

/** Rounds down to a long. */
export function floor(column: ColumnOrName): Column {
  return call("floor", col(column));
}

/** Rounds up to a long. */
export function ceil(column: ColumnOrName): Column {
  return call("ceil", col(column));
}

/** NaN below zero. */
export function sqrt(column: ColumnOrName): Column {
  return call("sqrt", col(column));
}

export function exp(column: ColumnOrName): Column {
  return call("exp", col(column));
}

/** The natural logarithm, or the logarithm to a base. It is null at zero and below. */
export function log(column: ColumnOrName): Column;
export function log(base: number, column: ColumnOrName): Column;
export function log(first: ColumnOrName | number, column?: ColumnOrName): Column {
  return column === undefined ? call("ln", operand(first)) : call("log", operand(first), col(column));
}

export function log10(column: ColumnOrName): Column {
  return call("log10", col(column));
}

export function log2(column: ColumnOrName): Column {
  return call("log2", col(column));
}

export function pow(base: ColumnOrName | number, exponent: ColumnOrName | number): Column {
  return call("pow", operand(base), operand(exponent));
}
