// A category's label is its value as text. An index column carries its labels, so that one-hot slots get names.
import * as core from "@errant/core";
import { DataType, Field, Float64, type RecordBatch } from "apache-arrow";

/** Field metadata that holds the label of each index, as a JSON array. */
const LABELS = "errant.labels";

export function indexField(name: string, labels: readonly string[]): Field {
  return new Field(name, new Float64(), true, new Map([[LABELS, JSON.stringify(labels)]]));
}

export function labelsOf(column: Field): string[] | undefined {
  try {
    const labels: unknown = JSON.parse(column.metadata.get(LABELS) ?? "null");
    return Array.isArray(labels) ? labels.map(String) : undefined;
  } catch {
    // Metadata comes from files too, and the indices are of use without it.
    return undefined;
  }
}

/** Respells a float as Java prints it, so that labels are Spark's. NaN has no label. */
function floatLabel(text: string): string | null {
  // A CSV file's whole numbers keep their spelling, whether they were read as integers or as doubles.
  if (/^-?\d+$/.test(text)) return text;
  if (text.endsWith("nan")) return null;
  if (text.endsWith("inf")) return text.replace("inf", "Infinity");
  const size = Math.abs(Number(text));
  if (size === 0 || (size >= 1e-3 && size < 1e7)) return text;
  const [digits, exponent] = Number(text).toExponential().split("e");
  return `${digits.includes(".") ? digits : `${digits}.0`}E${Number(exponent)}`;
}

/** A whole number's label as a double's, and the reverse. Other labels stay as they are. */
export function otherSpelling(label: string): string {
  if (/^-?\d+$/.test(label)) return Number.isSafeInteger(Number(label)) ? (floatLabel(`${label}.0`) ?? label) : label;
  return /^-?\d+\.\d+(E\d+)?$/.test(label) && Number.isSafeInteger(Number(label)) ? String(Number(label)) : label;
}

/** What to read for `labelsIn`. */
export function asTexts(inputs: readonly Field[]): core.Column[] {
  return inputs.map((input, index) => core.col(input.name).cast("string").alias(`text${index}`));
}

export function labelsIn(batch: RecordBatch, inputs: readonly Field[], index: number): (string | null)[] {
  const texts = core.columnValues(batch, index) as (string | null)[];
  return DataType.isFloat(core.typeOf(inputs[index])) ? texts.map((text) => text && floatLabel(text)) : texts;
}
