import { Binary, type DataType, type Field } from "apache-arrow";
import { describeValue, ErrantError } from "../errors.ts";
import { isArrayLike, ownValue } from "./build.ts";
import { BOOLEAN, DOUBLE, field, listOf, LONG, mapOf, STRING, structOf, TIMESTAMP } from "./types.ts";
import type { Row } from "./values.ts";

export const MAX_NESTING = 64;

function isWhole(value: unknown): boolean {
  return typeof value === "bigint" || (Number.isSafeInteger(value) && !Object.is(value, -0));
}

/** The type that holds these values. The first decides the kind; building then refuses any of another kind. */
export function inferType(name: string, values: readonly unknown[], depth = 0): DataType {
  if (depth > MAX_NESTING) {
    const problem = `is nested more than ${MAX_NESTING} deep, or holds itself`;
    throw new ErrantError("LIMIT_EXCEEDED", `Column "${name}" ${problem}. Flatten it, or store it as text.`);
  }
  const first = values.find((value) => value !== null && value !== undefined);
  if (first === undefined || typeof first === "string") return STRING;
  if (typeof first === "boolean") return BOOLEAN;
  if (typeof first === "number" || typeof first === "bigint") {
    return values.every((value) => value === null || value === undefined || isWhole(value)) ? LONG : DOUBLE;
  }
  if (first instanceof Date) return TIMESTAMP;
  if (first instanceof Uint8Array) return new Binary();
  const inner = (items: unknown[]): DataType => inferType(name, items, depth + 1);
  if (isArrayLike(first)) return listOf(inner(values.filter(isArrayLike).flatMap((list) => Array.from(list))));
  if (first instanceof Map) {
    const maps = values.filter((value): value is Map<unknown, unknown> => value instanceof Map);
    return mapOf(inner(maps.flatMap((map) => [...map.keys()])), inner(maps.flatMap((map) => [...map.values()])));
  }
  const objects = values.filter((value): value is Row => typeof value === "object" && value !== null);
  const fields = inferFields(objects, [], depth + 1, name);
  if (fields.length > 0) return structOf(fields);
  throw new ErrantError(
    "BAD_VALUE",
    `Column "${name}" holds ${describeValue(first)} with no data in it. Leave it out.`,
  );
}

export function inferFields(rows: readonly Row[], except: readonly string[] = [], depth = 0, parent?: string): Field[] {
  const names = new Set<string>();
  for (const row of rows) for (const name of Object.keys(row)) names.add(name);
  for (const name of except) names.delete(name);
  return [...names].map((name) => {
    const values = rows.map((row) => ownValue(row, name));
    return field(name, inferType(parent ?? name, values, depth));
  });
}
