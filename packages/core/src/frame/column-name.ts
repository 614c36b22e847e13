// The names that Spark gives to columns that have no alias.
import { describeExpression, type Expression, INFIX, type WindowDefinition } from "./expression.ts";

/** Functions whose name in Spark is not just ours in snake case. */
const SPELLINGS: Readonly<Record<string, string | undefined>> = {
  ceil: "CEIL",
  dayOfMonth: "dayofmonth",
  dayOfWeek: "dayofweek",
  dayOfYear: "dayofyear",
  exp: "EXP",
  floor: "FLOOR",
  isNaN: "isnan",
  log: "LOG",
  log10: "LOG10",
  log2: "LOG2",
  pow: "POWER",
  signum: "SIGNUM",
  sqrt: "SQRT",
  weekOfYear: "weekofyear",
};

/** Functions that Spark does not print as a name and its arguments. */
const FORMS: Readonly<Record<string, ((args: string[]) => string) | undefined>> = {
  "!=": ([left, right]) => `(NOT (${left} = ${right}))`,
  not: ([value]) => `(NOT ${value})`,
  isNull: ([value]) => `(${value} IS NULL)`,
  isNotNull: ([value]) => `(${value} IS NOT NULL)`,
  isIn: ([value, ...list]) => `(${value} IN (${list.join(", ")}))`,
  like: ([value, pattern]) => `${value} LIKE ${pattern}`,
  regexpReplace: (args) => `regexp_replace(${args.join(", ")}, 1)`,
  countDistinct: (args) => `count(DISTINCT ${args.join(", ")})`,
  first: ([value]) => `first(${value})`,
  last: ([value]) => `last(${value})`,
  percentile: (args) => `percentile(${args.join(", ")}, 1)`,
  percentileApprox: (args) => `percentile_approx(${args.join(", ")}, 10000)`,
};

function callName(name: string, args: string[]): string {
  const form = FORMS[name];
  if (form) return form(args);
  if (INFIX.test(name)) return `(${args.join(` ${name.toUpperCase()} `)})`;
  return `${SPELLINGS[name] ?? name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`)}(${args.join(", ")})`;
}

function windowName({ partitionBy, orderBy, frame }: WindowDefinition): string {
  const clause = (words: string, keys: readonly Expression[]): string =>
    keys.length > 0 ? `${words} ${keys.map(columnName).join(", ")}` : "";
  const bounds = frame ? `${frame.unit.toUpperCase()} BETWEEN ${frame.start} AND ${frame.end}` : "";
  return [clause("PARTITION BY", partitionBy), clause("ORDER BY", orderBy), bounds].filter(Boolean).join(" ");
}

export function columnName(expression: Expression): string {
  switch (expression.kind) {
    case "literal":
      if (expression.value === null) return "NULL";
      return typeof expression.value === "string" ? expression.value : describeExpression(expression);
    case "call":
    case "aggregate":
      return callName(expression.name, expression.args.map(columnName));
    case "window":
      return `${columnName(expression.input)} OVER (${windowName(expression.window)})`;
    case "when": {
      const { branches, otherwise } = expression;
      const cases = branches.map(({ condition, value }) => `WHEN ${columnName(condition)} THEN ${columnName(value)}`);
      const isOpen = otherwise.kind === "literal" && otherwise.value === null;
      return `CASE ${cases.join(" ")}${isOpen ? "" : ` ELSE ${columnName(otherwise)}`} END`;
    }
    default:
      return describeExpression(expression);
  }
}
