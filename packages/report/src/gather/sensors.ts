import { isDeepStrictEqual } from "node:util";
import { col, type Column, requireColumn, slotNamesOf, typeOf } from "@errant/core";
import { isQuantity, numberOf } from "@errant/stages";
import { DataType, type Field, type Schema } from "apache-arrow";
import { SUBJECT } from "../options.ts";

/** Columns that say which rows are anomalies, rather than measure something. */
const LABEL = /^(label|class|target|changepoint|(is_?)?(anomaly|outlier)|outlierScore|predictedLabel)$/i;

export interface SensorColumn {
  readonly name: string;
  readonly value: Column;
}

export function namedSensors(schema: Schema, names: readonly string[]): SensorColumn[] {
  return [...new Set(names.map((name) => requireColumn(schema, name, SUBJECT)))].map(sensorOf);
}

function sensorOf(field: Field): SensorColumn {
  // Stray text is a gap in the chart, and no reason to go without one.
  const isText = DataType.isUtf8(typeOf(field));
  return {
    name: field.name,
    value: isText ? col(field.name).tryCast("double") : numberOf(field, "sensor column", SUBJECT),
  };
}

/** The slots of the first vector that has these names. A later one may be scaled. */
function slotSensors(vectors: readonly Field[], names: readonly string[]): SensorColumn[] {
  const vector = vectors.find((field) => isDeepStrictEqual(slotNamesOf(field), names));
  return vector ? names.map((name, slot) => ({ name, value: col(vector.name).getItem(slot).cast("double") })) : [];
}

/**
 * The detector's inputs, or where none is a column, the numeric columns that are not `taken`.
 * Inputs that are only slots, such as categories and principal components, are charted too, since they can be blamed.
 */
export function findSensors(schema: Schema, inputs: readonly string[] | undefined, taken: Set<string>): SensorColumn[] {
  const vectors = schema.fields.filter((field) => slotNamesOf(field));
  const vector = vectors.find(({ name }) => name === "features") ?? vectors.at(-1);
  const names = inputs ?? (vector && slotNamesOf(vector)) ?? [];
  const kept = names.filter((name) => schema.names.includes(name));
  const slots = slotSensors(vectors, names).filter(({ name }) => !kept.includes(name));
  if (kept.length > 0) return [...namedSensors(schema, kept), ...slots];
  const numeric = schema.fields.filter(
    (field) => isQuantity(field) && !taken.has(field.name) && !LABEL.test(field.name),
  );
  const areInputs = inputs !== undefined || vector?.name === "features" || numeric.length === 0;
  return [...numeric.map(sensorOf), ...(areInputs ? slots : [])];
}
