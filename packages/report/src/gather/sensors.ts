import { col, type Column, elementAt, requireColumn, slotNamesOf, typeOf } from "@errant/core";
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

/** The inputs that a detector has noted on its column of results. */
export function recordedInputs(result: Field | undefined): string[] | undefined {
  try {
    const { inputCols } = JSON.parse(result?.metadata.get("errant.series") ?? "{}") as { inputCols?: unknown };
    return Array.isArray(inputCols) ? inputCols.map(String) : undefined;
  } catch {
    // Metadata may come from a file.
    return undefined;
  }
}

/** The detector's inputs if they are known, or else the numeric columns that are not `taken`, or else a vector's slots. */
export function findSensors(schema: Schema, inputs: readonly string[] | undefined, taken: Set<string>): SensorColumn[] {
  const vector = schema.fields.findLast((field) => slotNamesOf(field));
  const slots = (vector && slotNamesOf(vector)) ?? [];
  const kept = (inputs ?? slots).filter((name) => schema.names.includes(name));
  if (kept.length > 0) return namedSensors(schema, kept);
  const numeric = schema.fields.filter(
    (field) => isQuantity(field) && !taken.has(field.name) && !LABEL.test(field.name),
  );
  if (numeric.length > 0 || !vector) return numeric.map(sensorOf);
  return slots.map((name, slot) => ({ name, value: elementAt(col(vector.name).cast("array<double>"), slot + 1) }));
}
