import { DataType } from "apache-arrow";
import { BOOLEAN, DOUBLE, isList, isNumeric, isTemporal, TIMESTAMP, typeName } from "../../../arrow/types.ts";
import { raise } from "../quote.ts";
import type { Term } from "../term.ts";
import { asDouble, unify } from "./arguments.ts";
import type { CallSite, SqlFunction } from "./function.ts";

/** Brings two values to types that compare. As in Spark, text takes the other's type. */
export function comparable([left, right]: readonly Term[], site: CallSite): [Term, Term] {
  const meet = (term: Term, other: Term): Term => {
    if (DataType.isNull(term.type) || DataType.isNull(other.type)) return term;
    if (isTemporal(term.type) || isTemporal(other.type)) {
      if (isNumeric(term.type)) site.refuse();
      return typeName(term.type) === typeName(other.type) ? term : site.cast(term, TIMESTAMP);
    }
    if (!DataType.isUtf8(term.type) || isList(other.type)) return term;
    return site.cast(term, isNumeric(other.type) ? DOUBLE : other.type);
  };
  return [meet(left, right), meet(right, left)];
}

function comparison(operator: string): SqlFunction {
  return (args, site) => {
    const [left, right] = comparable(args, site);
    const sql = `(${left.sql} ${operator} ${right.sql})`;
    return isNumeric(left.type) && isNumeric(right.type) ? { sql, type: BOOLEAN } : { sql };
  };
}

function operand(term: Term, site: CallSite): Term {
  return DataType.isUtf8(term.type) || DataType.isNull(term.type) ? site.cast(term, DOUBLE) : term;
}

const WIDENING = ["byte", "short", "int", "long", "float", "double"];

/** Asking DuckDB for the type of every partial sum makes a long sum very slow, so the plain cases are known here. */
function resultType(left: Term, right: Term): DataType | undefined {
  const [first, second] = [left, right].map(({ type }) => WIDENING.indexOf(typeName(type)));
  if (first < 0 || second < 0) return undefined;
  const wider = first >= second ? left : right;
  // DuckDB may fit a constant to the other side's type.
  const isFirm = wider.constant === undefined || [left, right].every(({ type }) => typeName(type) === "double");
  return isFirm ? wider.type : undefined;
}

function arithmetic(operator: string): SqlFunction {
  return (args, site) => {
    const [left, right] = args.map((term) => operand(term, site));
    return { sql: `(${left.sql} ${operator} ${right.sql})`, type: resultType(left, right) };
  };
}

function nonZero(divisor: string, dividend: Term, site: CallSite): string {
  const advice = "Use tryDivide to get null there, or filter such rows out.";
  const failure = raise("BAD_VALUE", `${site.subject}: ${site.label} divides `, dividend, ` by zero. ${advice}`);
  return `CASE WHEN ${divisor} = 0 AND ${dividend.sql} IS NOT NULL THEN ${failure} ELSE ${divisor} END`;
}

function isSafeDivisor({ constant }: Term): boolean {
  return typeof constant === "number" && constant !== 0;
}

function logical(join: (operands: string[]) => string): SqlFunction {
  return (args, site) => {
    if (!args.every(({ type }) => DataType.isBool(type) || DataType.isNull(type))) site.refuse();
    return { sql: `(${join(args.map((term) => site.cast(term, BOOLEAN).sql))})`, type: BOOLEAN };
  };
}

/** DuckDB runs a long IN as a join, which would lose the rows' order. */
const isIn: SqlFunction = ([term, ...list], site) => {
  if (list.length === 0) return { sql: "false", type: BOOLEAN };
  const [value, ...options] = unify([term, ...list], site).values;
  const all = `[${options.join(", ")}]`;
  const isKnown = `list_count(${all}) = ${options.length}`;
  return { sql: `(list_contains(${all}, ${value}) OR CASE WHEN ${isKnown} THEN false END)`, type: BOOLEAN };
};

export const OPERATORS: Record<string, SqlFunction> = {
  ...Object.fromEntries(["=", "!=", "<", "<=", ">", ">="].map((operator) => [operator, comparison(operator)])),
  ...Object.fromEntries(["+", "-", "*"].map((operator) => [operator, arithmetic(operator)])),
  "<=>": comparison("IS NOT DISTINCT FROM"),
  "/": ([left, right], site) => {
    const divisor = isSafeDivisor(right) ? asDouble(right, site) : nonZero(asDouble(right, site), left, site);
    return { sql: `(${asDouble(left, site)} / ${divisor})`, type: DOUBLE };
  },
  "%": ([left, right], site) => {
    const divisor = isSafeDivisor(right) ? right.sql : nonZero(operand(right, site).sql, left, site);
    return { sql: `(${operand(left, site).sql} % ${divisor})` };
  },
  tryDivide: ([left, right], site) => ({
    sql: `(${asDouble(left, site)} / nullif(${asDouble(right, site)}, 0))`,
    type: DOUBLE,
  }),
  and: logical((operands) => operands.join(" AND ")),
  or: logical((operands) => operands.join(" OR ")),
  not: logical(([condition]) => `NOT ${condition}`),
  isIn,
  isNull: ([term]) => ({ sql: `(${term.sql} IS NULL)`, type: BOOLEAN }),
  isNotNull: ([term]) => ({ sql: `(${term.sql} IS NOT NULL)`, type: BOOLEAN }),
  isNaN: ([term], site) => ({ sql: `(${asDouble(term, site)} IS NOT DISTINCT FROM 'NaN'::DOUBLE)`, type: BOOLEAN }),
};
