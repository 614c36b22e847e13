import { checkArgument } from "../../errors.ts";
import { call, type Column, type ColumnOrName } from "../column.ts";
import { col } from "./basic.ts";

function checkText(value: string, subject: string): void {
  checkArgument(typeof value === "string", subject, "text", value);
}

export function lower(column: ColumnOrName): Column {
  return call("lower", col(column));
}

export function upper(column: ColumnOrName): Column {
  return call("upper", col(column));
}

/** Removes spaces from both ends. Tabs and line breaks stay. */
export function trim(column: ColumnOrName): Column {
  return call("trim", col(column));
}

export function ltrim(column: ColumnOrName): Column {
  return call("ltrim", col(column));
}

export function rtrim(column: ColumnOrName): Column {
  return call("rtrim", col(column));
}

/** The number of characters, or of bytes in a binary value. */
export function length(column: ColumnOrName): Column {
  return call("length", col(column));
}

/** Up to `count` characters from `position`, which counts from 1, or from the end if it is negative. */
export function substring(column: ColumnOrName, position: number | Column, count: number | Column): Column {
  return col(column).substr(position, count);
}

/** Joins texts and arrays of texts with a separator, passing over nulls. */
export function concatWs(separator: string, ...columns: ColumnOrName[]): Column {
  checkText(separator, "concatWs's separator");
  return call("concatWs", separator, ...columns.map(col));
}

/** Splits at a regular expression. With a positive `limit`, the last of that many pieces holds the rest. */
export function split(column: ColumnOrName, pattern: string, limit = -1): Column {
  checkText(pattern, "split's pattern");
  checkArgument(Number.isSafeInteger(limit), "split's limit", "a whole number", limit);
  return call("split", col(column), pattern, limit);
}

/** A group of the first match, with 0 for all of it. It is empty text where nothing matches. */
export function regexpExtract(column: ColumnOrName, pattern: string, group = 1): Column {
  checkText(pattern, "regexpExtract's pattern");
  checkArgument(Number.isInteger(group) && group >= 0 && group <= 9, "regexpExtract's group", "from 0 to 9", group);
  return call("regexpExtract", col(column), pattern, group);
}

/** Replaces every match. In the replacement, $1 is the first group, and a backslash makes the next character plain. */
export function regexpReplace(column: ColumnOrName, pattern: string, replacement: string): Column {
  checkText(pattern, "regexpReplace's pattern");
  checkText(replacement, "regexpReplace's replacement");
  return call("regexpReplace", col(column), pattern, replacement);
}
