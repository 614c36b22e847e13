// Notices a column that takes turns between a few values, as the names of a fleet's machines do.
import type { Field, Schema } from "apache-arrow";
import { isText } from "./numbers.ts";
import { FEWEST_SERIES_ROWS } from "./repeats.ts";
import type { Sample } from "./sample.ts";

export function countChanges(values: readonly unknown[]): number {
  return values.filter((value, row) => row > 0 && value !== values[row - 1]).length;
}

function takesTurns(values: readonly unknown[]): boolean {
  return countChanges(values) > values.length / 2 && new Set(values).size * FEWEST_SERIES_ROWS <= values.length;
}

/** Whether readings lie much nearer to the last one under the same key than to the row before. */
function separates(keys: readonly number[], readings: readonly number[]): boolean {
  if (readings.length !== keys.length) return false;
  const latest = new Map<number, number>();
  let [within, across] = [0, 0];
  keys.forEach((key, row) => {
    const earlier = latest.get(key);
    latest.set(key, readings[row]);
    if (earlier === undefined) return;
    within += Math.abs(readings[row] - earlier);
    across += Math.abs(readings[row] - readings[row - 1]);
  });
  return within < across / 2;
}

/** A coarse sensor jitters between a few numbers too, so they must also tell another column's readings apart. */
export function numbersMachines(field: Field, { fields }: Schema, sample: Sample): boolean {
  const keys = sample.numbers(field);
  return takesTurns(keys) && fields.some((other) => other !== field && separates(keys, sample.numbers(other)));
}

/** The first such column among `labels`, with text before numbers. */
export function alternatingColumn(labels: readonly string[], schema: Schema, sample: Sample): string | undefined {
  const candidates = schema.fields.filter(({ name }) => labels.includes(name));
  const text = candidates.find((field) => isText(field) && takesTurns(sample.texts(field)));
  return (text ?? candidates.find((field) => numbersMachines(field, schema, sample)))?.name;
}
