// Chooses the columns to learn from.
import { ErrantError, isNumeric, isTemporal, typeOf } from "@errant/core";
import { DataType, type Field, type Schema } from "apache-arrow";
import { usageError } from "../failure.ts";
import type { TrainingFlags } from "../flags.ts";
import { earlierResults } from "../output/results.ts";
import { quoteNames } from "../wording.ts";
import { reasonToLeaveOut } from "./column-roles.ts";
import { namedColumns, namesIn } from "./names.ts";
import type { Sample } from "./sample.ts";
import { numbersMachines } from "./turns.ts";

export interface Features {
  readonly fields: readonly Field[];
  /** What was left out unasked and why, or "" if nothing was. */
  readonly leftOut: string;
}

/** Gives a function that tells why a column is no feature, if there is a reason. */
export function reasonsToLeaveOut(schema: Schema, sample: Sample): (field: Field) => string | undefined {
  const results = earlierResults(namesIn(schema));
  const { rows: sampleRows, files } = sample;
  return (field) => {
    if (results.has(field.name)) return "earlier results";
    const type = typeOf(field);
    if (isTemporal(type) || DataType.isTime(type)) return "time";
    if (!isNumeric(type)) return sample.values(field).length === 0 ? "empty" : "not numeric";
    const isLast = field === schema.fields.at(-1);
    const takesTurns = (): boolean => numbersMachines(field, schema, sample);
    return reasonToLeaveOut({ name: field.name, values: sample.numbers(field), sampleRows, files, isLast, takesTurns });
  };
}

function guessFeatures(candidates: readonly Field[], schema: Schema, sample: Sample): Features {
  const reasonFor = reasonsToLeaveOut(schema, sample);
  const fields: Field[] = [];
  const namesByReason = new Map<string, string[]>();
  for (const field of candidates) {
    const reason = reasonFor(field);
    if (reason) namesByReason.set(reason, [...(namesByReason.get(reason) ?? []), field.name]);
    else fields.push(field);
  }
  return {
    fields,
    leftOut: [...namesByReason].map(([reason, names]) => `${quoteNames(names)} (${reason})`).join("; "),
  };
}

/** `taken` are the columns of the time and the groups. */
export function chooseFeatures(
  flags: TrainingFlags,
  schema: Schema,
  sample: Sample,
  taken: readonly string[],
): Features {
  const excluded = namedColumns(flags.exclude ?? [], schema, "--exclude");
  if (flags.columns) {
    const fields = namedColumns(flags.columns, schema, "--columns").filter((field) => !excluded.includes(field));
    if (fields.length > 0) return { fields, leftOut: "" };
    throw usageError("--exclude leaves out every column that --columns names. Keep at least one.");
  }
  const candidates = schema.fields.filter((field) => !excluded.includes(field) && !taken.includes(field.name));
  const features = guessFeatures(candidates, schema, sample);
  if (features.fields.length > 0) return features;
  const found = features.leftOut ? `Left out: ${features.leftOut}` : `The columns are ${quoteNames(namesIn(schema))}`;
  const advice = "Name some with --columns, or correct how the file is read with --option.";
  throw new ErrantError("NOT_ENOUGH_DATA", `There is no numeric column to learn from. ${found}. ${advice}`);
}
