// Tells what each of the input's columns is for.
import { ErrantError, isNumeric, requireColumn, typeOf } from "@errant/core";
import type { Field, Schema } from "apache-arrow";
import type { Context } from "../context.ts";
import { usageError } from "../failure.ts";
import type { InputFlags, TrainingFlags } from "../flags.ts";
import { chooseFeatures, type Features, reasonsToLeaveOut } from "./features.ts";
import { describeInput, type Input } from "./input.ts";
import { namedColumns } from "./names.ts";
import { isText } from "./numbers.ts";
import { readSample, type Sample } from "./sample.ts";
import { findTimestamp } from "./time/find.ts";
import { columnsOfTime, type Timestamp } from "./time/timestamp.ts";
import { alternatingColumn } from "./turns.ts";

export interface Columns {
  readonly timestamp: Timestamp | undefined;
  /** Where there is no timestamp, the columns that hold part of one, such as a time of day. */
  readonly timeParts: readonly string[];
  readonly features: Features;
  readonly groups: readonly string[];
  /** The groups, and the column that tells a series' stretches apart. */
  readonly keys: readonly string[];
  /** The other columns that might name a machine or a sensor. */
  readonly labels: readonly string[];
  /** A column that takes turns between a few values, as the names of a fleet's machines do. */
  readonly alternating: string | undefined;
}

export function groupColumns({ groupBy = [] }: Pick<TrainingFlags, "groupBy">, schema: Schema): string[] {
  return namedColumns(groupBy, schema, "--group-by").map(({ name }) => name);
}

function segmentColumn({ param = [] }: TrainingFlags, schema: Schema): string[] {
  const given = param.findLast(({ name }) => name.toLowerCase() === "segmentcol");
  return given ? [requireColumn(schema, given.text, "--param segmentCol").name] : [];
}

/** Text first, and then whole numbers. */
export function labelColumns({ fields }: Schema, sample: Sample, taken: readonly string[]): string[] {
  const isWhole = (field: Field): boolean => isNumeric(typeOf(field)) && sample.numbers(field).every(Number.isInteger);
  return [...fields.filter(isText), ...fields.filter(isWhole)]
    .map(({ name }) => name)
    .filter((name) => !taken.includes(name));
}

export async function chooseColumns(
  input: Input,
  flags: InputFlags & TrainingFlags,
  context: Context,
): Promise<Columns> {
  const { schema } = input;
  const sample = await readSample(input.frame, context, Math.max(input.paths.length, 1));
  if (sample.rows === 0) {
    throw new ErrantError("NOT_ENOUGH_DATA", `There are no rows in ${describeInput(input)}. Check the file.`);
  }
  const timestamp = findTimestamp(flags.timestamp, schema, sample);
  const groups = groupColumns(flags, schema);
  const segment = segmentColumn(flags, schema);
  const keys = [...new Set([...groups, ...segment])];
  const sensors = namedColumns(flags.columns ?? [], schema, "--columns").map(({ name }) => name);
  const both = sensors.find((name) => keys.includes(name));
  if (both) throw usageError(`"${both}" tells series apart, so it cannot be a sensor too. Leave it out of --columns.`);
  const taken = [...columnsOfTime(timestamp), ...keys];
  const excluded = namedColumns(flags.exclude ?? [], schema, "--exclude").map(({ name }) => name);
  const labels = labelColumns(schema, sample, [...taken, ...excluded, ...sensors]);
  const reasonFor = reasonsToLeaveOut(schema, sample);
  const timeParts = timestamp
    ? []
    : schema.fields.filter((field) => reasonFor(field) === "time").map(({ name }) => name);
  const alternating = alternatingColumn(labels, schema, sample);
  return {
    timestamp,
    timeParts,
    groups,
    keys,
    labels,
    alternating,
    features: chooseFeatures(flags, schema, sample, taken),
  };
}

/** Every column that learning may read. */
export function usedColumns({ timestamp, features, keys, labels }: Columns): string[] {
  return [...new Set([...columnsOfTime(timestamp), ...keys, ...labels, ...features.fields.map(({ name }) => name)])];
}
