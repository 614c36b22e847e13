// How an estimator reads its input's vectors: row by row, or as a column for each slot.
import { setImmediate } from "node:timers/promises";
import * as core from "@errant/core";
import type { ActionOptions, DataFrame, Stage } from "@errant/core";
import type { Field, RecordBatch } from "apache-arrow";
import { nothingToFit } from "./learned.ts";
import { asList, valuesIn, vectorInputOf } from "./vectors.ts";

/** The event loop gets a turn after this long. */
const TURN_MILLISECONDS = 20;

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
