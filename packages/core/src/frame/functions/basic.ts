import { parseDatePattern } from "../../date-pattern.ts";
import type { ErrorCode } from "../../errors.ts";
import {
  call,
  Column,
  columnExpression,
  type ColumnOrName,
  type ColumnOrValue,
  valueExpression,
  WhenColumn,
} from "../column.ts";

/** A column by name, or a field of a struct by its path. A column whose name holds a dot wins over a path. */
export function col(name: ColumnOrName): Column {
  return new Column(columnExpression(name));
}

export function lit(value: ColumnOrValue): Column {
  return new Column(valueExpression(value));
}

/** An expression in DuckDB's SQL. It is code: put users' values in `lit`, never in this text. */
export function expr(text: string): Column {
  return new Column({ kind: "sql", text });
}

export function when(condition: Column, value: ColumnOrValue): WhenColumn {
  return new WhenColumn([]).when(condition, value);
}

export function asc(column: ColumnOrName): Column {
  return col(column).asc();
}

export function desc(column: ColumnOrName): Column {
  return col(column).desc();
}

export function not(column: ColumnOrName): Column {
  return col(column).not();
}

export function isNull(column: ColumnOrName): Column {
  return col(column).isNull();
}

export function isNaN(column: ColumnOrName): Column {
  return col(column).isNaN();
}

export function and(...conditions: Column[]): Column {
  return call("and", true, ...conditions);
}

export function or(...conditions: Column[]): Column {
  return call("or", false, ...conditions);
}

/** Divides, and gives null where the divisor is zero. */
export function tryDivide(dividend: ColumnOrName, divisor: ColumnOrName): Column {
  return call("tryDivide", col(dividend), col(divisor));
}

/** Prints a time by one of Spark's patterns, in the engine's time zone. */
export function dateFormat(column: ColumnOrName, pattern: string): Column {
  parseDatePattern(pattern);
  return call("dateFormat", col(column), pattern);
}

/** A vector of doubles, whose slots take the columns' names. Reading only its slots never builds the vector. */
export function vector(...columns: ColumnOrName[]): Column {
  return new Column({ kind: "vector", slots: columns.map(columnExpression) });
}

/** The number of items in a list, vector or map. */
export function size(column: ColumnOrName): Column {
  return call("size", col(column));
}

/** Joins texts, or lists. It is null if any of them is. */
export function concat(...columns: ColumnOrName[]): Column {
  return call("concat", ...columns.map((column) => col(column)));
}

/** Fails the action on any row that reaches it, usually inside `when`. Columns in the message give their values. */
export function fail(code: ErrorCode, ...message: (string | Column)[]): Column {
  return new Column({
    kind: "fail",
    code,
    message: message.map((part) => (typeof part === "string" ? part : part.expression)),
  });
}
