// The steps that choose and compute columns.
import { checkArgument } from "../errors.ts";
import { checkName } from "./arguments.ts";
import { Column, columnExpression, type Columns, valueExpression } from "./column.ts";
import { col, expr } from "./functions/basic.ts";
import type { Step } from "./plan.ts";

const ALIASED = /^(.*\S)\s+as\s+(?:([\p{L}_][\p{L}\d_]*)|"((?:[^"]|"")+)")$/isu;
const QUOTED_NAME = /^"((?:[^"]|"")+)"$/;
const PATH = /^(?!(?:true|false|null|current_\w+)$)(?:[\p{L}_][\p{L}\d_]*\.)*(?:[\p{L}_][\p{L}\d_]*|\*)$/iu;

/** Every column, even where one of them is named "*". */
const ALL_COLUMNS = new Column({ kind: "column", name: "*", isAll: true });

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

export function selectStep(columns: Columns): Step {
  const items = columns.flatMap((item) => (item === "*" ? ALL_COLUMNS : item));
  return { kind: "select", columns: items.map(columnExpression) };
}

export function withColumnsStep(columns: Readonly<Record<string, Column>>): Step {
  const isRecord =
    typeof columns === "object" && columns !== null && !Array.isArray(columns) && !(columns instanceof Column);
  checkArgument(isRecord, "withColumns's argument", 'like { b: col("a").plus(1) }', columns);
  const named = Object.entries(columns).map(([name, value]) => {
    checkName(name);
    return { kind: "alias", name, input: valueExpression(value) } as const;
  });
  return { kind: "withColumns", columns: named };
}
