// Vector columns as rows of doubles, for the stages that learn from them and compute them.
import { setImmediate } from "node:timers/promises";
import * as core from "@errant/core";
import { type ActionOptions, col, type Column, type DataFrame, ErrantError, type Stage, typeOf } from "@errant/core";
import {
  type Data,
  DataType,
  Field,
  type FixedSizeList,
  Float64,
  makeData,
  type RecordBatch,
  type Schema,
} from "apache-arrow";
import { wrongType } from "../columns.ts";
import { outputColOf } from "./column-params.ts";

/** The event loop gets a turn after this long. */
const TURN_MILLISECONDS = 20;

/** A stage's inputCol: a vector, or a list of numbers. */
export function vectorInputOf(stage: Stage, schema: Schema): Field {
  const input = core.requireColumn(schema, stage.get("inputCol") as string, stage.stageName);
  const type = typeOf(input);
  if ((DataType.isFixedSizeList(type) || DataType.isList(type)) && core.isNumeric(typeOf(type.children[0])))
    return input;
  const advice = "Put a VectorAssembler before this stage, and set inputCol to the assembler's outputCol.";
  throw wrongType(input, "input column", advice, stage.stageName);
}

/** A vector, or without names a list of no fixed width. */
export function vectorOrList(name: string, slotNames: readonly string[] | undefined): Field {
  return slotNames ? core.vectorField(name, slotNames) : new Field(name, core.listOf(new Float64()), true);
}

/** The outputCol of a stage that keeps its input's slots. */
export function outputLike(stage: Stage, input: Field): Field {
  return vectorOrList(outputColOf(stage), core.slotNamesOf(input));
}

/** Rows that lie one after another in `values`, as a column of vectors or lists. */
export function vectorData(output: Field, values: Float64Array, length: number, nullBitmap?: Uint8Array): Data {
  const child = makeData({ type: new Float64(), data: values });
  const type = typeOf(output);
  if (!DataType.isList(type)) return makeData({ type: type as FixedSizeList, length, child, nullBitmap });
  const valueOffsets = Int32Array.from({ length: length + 1 }, (_, row) => row * (values.length / length));
  return makeData({ type, length, child, valueOffsets, nullBitmap });
}

function asList(input: Field): Column {
  return col(input.name).cast("array<double>");
}

function wrongWidth(stage: Stage, input: Field, found: number, width: number): ErrantError {
  const problem = `column "${input.name}" has a row of ${found} values, where ${width} are needed`;
  return new ErrantError("BAD_VALUE", `${stage.stageName}: ${problem}. Give every row the features it is fitted on.`);
}

/** The values of lists that all have `width` items, row after row. */
function valuesIn(lists: Data, width: number, stage: Stage, input: Field): Float64Array {
  const offsets = lists.valueOffsets as Int32Array;
  const items = lists.children[0].slice(offsets[0], offsets[lists.length] - offsets[0]);
  if (lists.nullCount > 0 || items.nullCount > 0) {
    const advice = 'Fill it in, filter such rows out, or assemble the vector with handleInvalid "skip" or "keep".';
    throw new ErrantError("BAD_VALUE", `${stage.stageName}: column "${input.name}" holds a null. ${advice}`);
  }
  for (let row = 0; row < lists.length; row++) {
    const found = offsets[row + 1] - offsets[row];
    if (found !== width) throw wrongWidth(stage, input, found, width);
  }
  return (items.values as Float64Array).subarray(0, items.length);
}

export function nothingToFit(stage: Stage, what = "no rows"): ErrantError {
  const advice = "Check the input, and any filter before this stage.";
  return new ErrantError("NOT_ENOUGH_DATA", `${stage.stageName}: there are ${what} to fit on. ${advice}`);
}

/** Learns from rows one by one, so that where batches end makes no difference. */
export interface RowLearner {
  add(values: Float64Array, start: number): void;
}

/** Streams a stage's input vectors, in order, through a learner that is made once their width is known. */
export async function learnFromVectors<Learner extends RowLearner>(
  stage: Stage,
  df: DataFrame,
  options: ActionOptions,
  createLearner: (width: number) => Learner,
): Promise<Learner> {
  const input = vectorInputOf(stage, await df.schema({ signal: options.signal }));
  let learner: Learner | undefined;
  let width = 0;
  for await (const batch of df.select(asList(input)).batches(core.asStep(options, `Fitting ${stage.stageName}`))) {
    const lists = batch.data.children[0];
    const offsets = lists.valueOffsets as Int32Array;
    if (!learner) width = offsets[1] - offsets[0];
    const values = valuesIn(lists, width, stage, input);
    if (width === 0) throw nothingToFit(stage, `no values in the first row of "${input.name}"`);
    learner ??= createLearner(width);
    let turnEnds = performance.now() + TURN_MILLISECONDS;
    for (let row = 0; row < lists.length; row++) {
      learner.add(values, row * width);
      if (row % 64 > 0 || performance.now() < turnEnds) continue;
      await setImmediate();
      core.throwIfAborted(options.signal);
      turnEnds = performance.now() + TURN_MILLISECONDS;
    }
  }
  if (!learner) throw nothingToFit(stage);
  return learner;
}

/** A frame with a column for each slot of the input's vectors. */
export async function slotColumns(
  stage: Stage,
  df: DataFrame,
  input: Field,
  options: ActionOptions,
): Promise<DataFrame> {
  const width = core.slotNamesOf(input)?.length ?? (await firstWidth(stage, df, input, options));
  const names = Array.from({ length: width }, (_, slot) => `slot${slot}`);
  const adds = Object.fromEntries(names.map((name) => [name, "double"]));
  const split = (batch: RecordBatch): core.AddedColumns => {
    const values = valuesIn(batch.data.children[0], width, stage, input);
    const slotOf = (slot: number): Float64Array =>
      new Float64Array(batch.numRows).map((_, row) => values[row * width + slot]);
    return Object.fromEntries(names.map((name, slot) => [name, slotOf(slot)]));
  };
  const lists = df.select(asList(input).alias("lists"));
  return lists.mapBatches({ name: stage.stageName, reads: ["lists"], adds, borrows: true }, split).select(names);
}

async function firstWidth(stage: Stage, df: DataFrame, input: Field, options: ActionOptions): Promise<number> {
  const [first] = await df.select(asList(input).alias("list")).na.drop().limit(1).collect(options);
  const width = (first?.list as number[] | undefined)?.length;
  if (!width) throw nothingToFit(stage, `no values in the first row of "${input.name}"`);
  return width;
}

export function describeSlot(input: Field, slot: number): string {
  return `slot "${core.slotNamesOf(input)?.[slot] ?? slot}" of "${input.name}"`;
}

export interface VectorMapping {
  readonly input: Field;
  /** The width that the model was fitted on. */
  readonly width: number;
  readonly output: Field;
  /** Gives the output's rows for the input's, both lying one after another. */
  readonly compute: (values: Float64Array) => Float64Array;
}

export function mapVectors(stage: Stage, df: DataFrame, schema: Schema, mapping: VectorMapping): DataFrame {
  const { input, width, output, compute } = mapping;
  const declared = core.slotNamesOf(input)?.length ?? width;
  if (declared !== width)
    throw wrongType(input, "input column", `The model was fitted on ${width} values a row.`, stage.stageName);
  core.appendColumns(schema, [output], stage.stageName);
  return df.mapBatches({ name: stage.stageName, reads: [asList(input)], adds: [output], borrows: true }, (batch) => ({
    [output.name]: vectorData(output, compute(valuesIn(batch.data.children[0], width, stage, input)), batch.numRows),
  }));
}
