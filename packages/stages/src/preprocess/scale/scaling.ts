// What the three scalers share: each slot is computed from that slot alone, and keeps its name.
import { appendColumns, type DataFrame, type Stage } from "@errant/core";
import type { Schema } from "apache-arrow";
import { checkFitted } from "../learned.ts";
import { mapVectors, outputLike, vectorInputOf } from "../vectors.ts";

export function scaledSchema(scaler: Stage, schema: Schema): Schema {
  return appendColumns(schema, [outputLike(scaler, vectorInputOf(scaler, schema))], scaler.stageName);
}

export function scaleSlots(
  model: Stage,
  df: DataFrame,
  schema: Schema,
  width: number,
  scale: (value: number, slot: number) => number,
): DataFrame {
  checkFitted(model, width);
  const input = vectorInputOf(model, schema);
  const compute = (values: Float64Array): Float64Array => {
    const scaled = new Float64Array(values.length);
    for (let start = 0; start < values.length; start += width) {
      for (let slot = 0; slot < width; slot++) scaled[start + slot] = scale(values[start + slot], slot);
    }
    return scaled;
  };
  return mapVectors(model, df, schema, { input, width, output: outputLike(model, input), compute });
}

/** As in Spark, a slot that never varied is scaled to 0. */
export function inverseOf(spread: number): number {
  return spread === 0 ? 0 : 1 / spread;
}
