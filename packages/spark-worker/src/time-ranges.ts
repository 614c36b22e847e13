// A window counts rows, but a detector merges rows of one time, and fills or drops those that lack a sensor.
// So the overlap of time ranges is found from marks on the rows: spark/src/errant_spark/_overlap.py.
import { MultivariateAnomalyModel } from "@errant/azure-mvad";
import * as core from "@errant/core";
import { col, type Column, type DataFrame, lit, requireColumn, stagesOf, type Transformer, typeOf } from "@errant/core";
import { DataType, type Field } from "apache-arrow";
import type { Job } from "./job.ts";
import { type Packed, unpack } from "./packing.ts";
import { appends, isBuiltIn, positionsOf } from "./traits.ts";

interface WindowInputs {
  readonly time: string;
  /** A row that lacks one of these takes no place in the window. */
  readonly required: readonly string[];
  /** A gap in one of these is filled from its last reading, however old. */
  readonly carried: readonly string[];
}

export interface RangeSplit {
  readonly kind: "ranges";
  /** What `markTimes` reads. */
  readonly reads: number[];
  readonly history: number;
  readonly carriedCount: number;
}

function windowInputs(stage: Transformer): WindowInputs {
  const time = stage.reach.kind === "window" ? stage.reach.orderBy : "";
  if (!(stage instanceof MultivariateAnomalyModel)) return { time, required: [], carried: [] };
  const sensors = stage.isSet("inputCols") ? stage.getInputCols() : stage.training.inputCols;
  return stage.getAlignMode() === "Inner"
    ? { time, required: sensors, carried: [] }
    : { time, required: [], carried: sensors };
}

/** Undefined if the stage cannot run in time ranges. */
export async function rangeSplit(stage: Transformer, empty: DataFrame): Promise<RangeSplit | undefined> {
  const [schema, { reach }] = [await empty.schema(), stage];
  if (reach.kind !== "window" || !appends(schema, await stage.transform(empty).schema())) return undefined;
  const { time, required, carried } = windowInputs(stage);
  const positions = positionsOf([time, ...required, ...carried], schema, stage);
  // How a user's stage orders text or numbers is not known.
  if (!isBuiltIn(stage) && !core.isTemporal(typeOf(schema.fields[positions[0]]))) return undefined;
  return { kind: "ranges", reads: [...new Set(positions)], history: reach.rows, carriedCount: carried.length };
}

function timeOf(field: Field): Column {
  const [given, type] = [col(field.name), typeOf(field)];
  return core.isTemporal(type) ? given.cast("timestamp") : core.timeRules.readTimes(given, DataType.isUtf8(type));
}

function isFinite(field: Field): Column {
  const value = col(field.name).tryCast("double");
  return core.coalesce(value.gt(-Infinity).and(value.lt(Infinity)), lit(false));
}

/** Gives each row's time in microseconds, whether it counts for the window, and whether it has each carried sensor. */
export async function markTimes(request: { stage: Packed }, job: Job): Promise<void> {
  const [stage] = stagesOf(await unpack(request.stage, job));
  const inputs = windowInputs(stage);
  for await (const table of job.input) {
    const find = (name: string): Field => requireColumn(table.schema, name, stage.stageName);
    const time = timeOf(find(inputs.time));
    const marks = [
      core.unixMicros(time),
      core.and(time.isNotNull(), ...inputs.required.map(find).map(isFinite)),
      ...inputs.carried.map(find).map(isFinite),
    ];
    await job.emit(job.engine.fromArrow(table).select(marks.map((mark, index) => mark.alias(`mark${index}`))));
  }
}
