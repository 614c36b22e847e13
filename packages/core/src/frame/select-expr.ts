import { checkArgument } from "../errors.ts";
import { Column } from "./column.ts";
import { col, expr } from "./functions/basic.ts";

const ALIASED = /^(.*\S)\s+as\s+(?:([\p{L}_][\p{L}\d_]*)|"((?:[^"]|"")+)")$/isu;
const QUOTED_NAME = /^"((?:[^"]|"")+)"$/;
const PATH = /^(?!(?:true|false|null|current_\w+)$)(?:[\p{L}_][\p{L}\d_]*\.)*(?:[\p{L}_][\p{L}\d_]*|\*)$/iu;

/** Every column, even where one of them is named "*". */
export const ALL_COLUMNS: Column = new Column({ kind: "column", name: "*", isAll: true });

function unquoted(name: string): string {
  return name.replaceAll('""', '"');
}

/** A plain name stays a column, so that it keeps its exact type and its metadata. */
function valueOf(text: string): Column {
  const [, quoted] = QUOTED_NAME.exec(text) ?? [];
  if (quoted) return col(unquoted(quoted));
  return PATH.test(text) ? col(text) : expr(text);
}

/** One item of a SELECT list, such as "a + 1 AS b". */
export function selectItem(text: string): Column {
  checkArgument(typeof text === "string", "Each argument of selectExpr", "SQL text", text);
  if (text.trim() === "*") return ALL_COLUMNS;
  const [, value, name, quoted] = ALIASED.exec(text.trim()) ?? [];
  return value ? valueOf(value).alias(name ?? unquoted(quoted)) : valueOf(text.trim());
}
