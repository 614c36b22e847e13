import { type DataType, Null } from "apache-arrow";
import { inferType } from "../../arrow/infer.ts";
import { DOUBLE, INT, LONG, toType } from "../../arrow/types.ts";
import type { Literal } from "../../frame/expression.ts";
import { sqlType } from "../vectors/types.ts";
import { text } from "./quote.ts";

function untyped(value: Literal): string {
  if (value === null) return "NULL";
  if (value instanceof Date) return `make_timestamptz(${BigInt(value.getTime()) * 1000n})`;
  if (typeof value === "object") return `[${value.map(untyped).join(", ")}]`;
  // As text, so that NaN, the infinities, -0 and every last digit survive.
  return text(Object.is(value, -0) ? "-0.0" : String(value));
}

function literalType(value: Literal): DataType {
  if (value === null) return new Null();
  if (typeof value === "bigint") return BigInt.asIntN(64, value) === value ? LONG : toType("decimal(38,0)");
  if (typeof value !== "number") return inferType("lit", [value]);
  if (!Number.isSafeInteger(value) || Object.is(value, -0)) return DOUBLE;
  return Math.abs(value) < 2 ** 31 ? INT : LONG;
}

/** A null has no type yet, so that it fits beside any other value. */
export function literal(value: Literal): { sql: string; type: DataType } {
  const type = literalType(value);
  return { sql: value === null ? "NULL" : `CAST(${untyped(value)} AS ${sqlType(type)})`, type };
}
