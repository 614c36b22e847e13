import type { FieldsSpec } from "../arrow/types.ts";
import { checkArgument } from "../errors.ts";
import type { DataFrame } from "./data-frame.ts";
import { type Engine, fromRows } from "./engine.ts";
import type { DanfoFrame } from "./to-danfo.ts";

export interface FromDanfoOptions {
  /** The columns' types. Without it, they follow the values, as in `fromRows`. */
  readonly schema?: FieldsSpec;
  readonly engine?: Engine;
}

function isMissing(value: unknown): boolean {
  return value === null || value === undefined || Number.isNaN(value);
}

/** A copy of a Danfo.js DataFrame, without its index. */
export function fromDanfo(frame: DanfoFrame, { schema, engine }: FromDanfoOptions = {}): DataFrame {
  const isFrame = Array.isArray(frame?.columns) && Array.isArray(frame.values) && frame.values.every(Array.isArray);
  checkArgument(isFrame, "fromDanfo's argument", "a Danfo.js DataFrame", frame);
  const names = frame.columns.map(String);
  checkArgument(new Set(names).size === names.length, "The columns given to fromDanfo", "named differently", names);
  const values = frame.values as readonly unknown[][];
  // Danfo.js marks a gap with NaN in a column of any type.
  const isNumeric = names.map((_, index) =>
    values.every((row) => isMissing(row[index]) || typeof row[index] === "number"),
  );
  const rows = values.map((row) =>
    Object.fromEntries(
      names.map((name, index) => [name, !isNumeric[index] && isMissing(row[index]) ? null : row[index]]),
    ),
  );
  const types = schema ?? (rows.length === 0 ? Object.fromEntries(names.map((name) => [name, "string"])) : undefined);
  return engine ? engine.fromRows(rows, types) : fromRows(rows, types);
}
