// Any detector's output as one set of columns, with names that cannot clash with a user's.
import {
  col,
  type Column,
  type DataFrame,
  expr,
  lit,
  nanvl,
  type Row,
  typeOf,
  when,
  recordedSeries,
} from "@errant/core";
import * as stages from "@errant/stages";
import type { Field, Schema } from "apache-arrow";
import { type ReportOptions, SUBJECT } from "../options.ts";
import type { ModelFacts } from "./model-facts.ts";
import { findSensors, namedSensors } from "./sensors.ts";

const NO_NUMBER = lit(null).cast("double");

/** A univariate detector's results. */
export const MARGIN_FIELDS = ["expectedValue", "lowerMargin", "upperMargin"];

export interface Rows {
  /** Has place, flag, score, severity, the keys and the sensors, and whichever else the detector gives. */
  readonly frame: DataFrame;
  /** The name of the time column, if there is one. */
  readonly timestamp: string | undefined;
  readonly groups: readonly string[];
  /** The columns that hold the groups' values, as text. */
  readonly keys: readonly string[];
  readonly sensors: readonly string[];
  readonly hasScore: boolean;
  readonly hasSeverity: boolean;
  readonly hasSegment: boolean;
  readonly hasMargins: boolean;
  readonly contributors: Field | undefined;
  readonly window: number | undefined;
}

export function sensorColumn(index: number): string {
  return `sensor${index}`;
}

export function groupId({ keys }: Rows, row: Row): string {
  return JSON.stringify(keys.map((key) => row[key]));
}

/** Such as "machine m7", or just "m7" if one column makes the groups and its values are names. */
export function groupLabel({ keys, groups }: Rows, row: Row): string {
  const values = keys.map((key) => (row[key] as string | null) ?? "(none)");
  if (values.length === 1 && /^\p{L}/u.test(values[0])) return values[0];
  return values.map((value, index) => `${groups[index]} ${value}`).join(", ");
}

export function hasMember(struct: Field | undefined, name: string): boolean {
  const members: Field[] = (struct && typeOf(struct).children) ?? [];
  return members.some((member) => member.name === name);
}

function numberOrNull(field: Field | undefined, role: string): Column {
  return field ? nanvl(stages.numberOf(field, role, SUBJECT), NO_NUMBER) : NO_NUMBER;
}

/** Unflagged rows are spared theirs, but for SHAP's values, whose names a computed column would lose. */
function blameOf(contributors: Field, flag: Column): Column {
  return stages.explainedBy(contributors) ? col(contributors.name) : when(flag, col(contributors.name));
}

function findOutput(schema: Schema, options: ReportOptions): stages.DetectorColumns & { flag: Field } {
  const names = {
    result: options.resultCol,
    score: options.scoreCol,
    flag: options.predictionCol,
    severity: options.severityCol,
    contributors: options.contributorsCol,
  };
  const { flag, ...others } = stages.findDetectorColumns(schema, names, SUBJECT);
  if (!flag) throw stages.noDetectorOutput(schema, "set predictionCol to the column of flags", SUBJECT);
  return { flag, ...others };
}

export function rowsOf(df: DataFrame, schema: Schema, options: ReportOptions, facts: ModelFacts): Rows {
  const found = findOutput(schema, options);
  const { result, contributors, isLastingChange } = found;
  // A file may have lost what the detector noted on its results, and then the model knows better.
  const isKept = (name: string | undefined): boolean => schema.fields.some((field) => field.name === name);
  const told = {
    stageName: SUBJECT,
    getTimestampCol: () => options.timestampCol ?? (isKept(facts.timestampCol) ? facts.timestampCol : undefined),
    getGroupByCols: () => options.groupByCols ?? (facts.groupByCols?.every(isKept) ? facts.groupByCols : undefined),
    getSegmentCol: () => undefined,
  };
  const { timestamp, groups, segment, window } = stages.scoredSeriesOf(told, schema, found);
  const taken = new Set([...Object.values(found), timestamp, ...groups].flatMap((field) => field?.name ?? []));
  const sensors = options.sensorCols
    ? namedSensors(schema, options.sensorCols)
    : findSensors(schema, facts.inputCols ?? recordedSeries(result)?.inputCols, taken);
  const keys = groups.map((_, index) => `key${index}`);
  const flag = stages.detectorFlagOf(schema, found.flag, !found.score && !options.predictionCol, SUBJECT);
  const hasMargins = sensors.length === 1 && MARGIN_FIELDS.every((name) => hasMember(result, name));
  const frame = df.select(
    (timestamp ? stages.tryTimeOf(timestamp, SUBJECT) : expr("row_number() OVER ()").cast("double")).alias("place"),
    flag.alias("flag"),
    numberOrNull(found.score, "score column").alias("score"),
    numberOrNull(found.severity, "severity column").alias("severity"),
    (isLastingChange ? stages.flagOf(isLastingChange, "lasting change column", SUBJECT) : lit(false)).alias("lasting"),
    contributors ? blameOf(contributors, flag).alias("contributors") : [],
    segment?.alias("segment") ?? [],
    result && hasMargins ? MARGIN_FIELDS.map((name) => col(result.name).getField(name).cast("double").alias(name)) : [],
    groups.map(({ name }, index) => col(name).cast("string").alias(keys[index])),
    sensors.map(({ value }, index) => value.alias(sensorColumn(index))),
  );
  return {
    frame: frame.cache(),
    timestamp: timestamp?.name,
    groups: groups.map(({ name }) => name),
    keys,
    sensors: sensors.map(({ name }) => name),
    hasScore: found.score !== undefined,
    hasSeverity: found.severity !== undefined,
    hasSegment: segment !== undefined,
    hasMargins,
    contributors: contributors?.clone({ name: "contributors" }),
    window: window ?? facts.slidingWindow,
  };
}

/** The rows that can be drawn. */
export function placedRows({ frame }: Rows): DataFrame {
  return frame.filter(col("place").isNotNull());
}
