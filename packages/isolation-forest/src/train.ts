import { setImmediate as nextTurn } from "node:timers/promises";
import { ErrantError } from "@errant/core";
import { growExtendedTree } from "./extended/grow-tree.ts";
import { ForestBuilder } from "./forest-builder.ts";
import { type Forest, MAX_NODES, MAX_WEIGHTS } from "./forest.ts";
import { indicesBelow, Random } from "./random.ts";
import type { ForestSampler } from "./sampler.ts";

const MILLISECONDS_PER_TURN = 20;

export interface TrainOptions {
  /** How many of the features each tree may split on. */
  readonly featuresPerTree: number;
  /** For an extended forest: how many of those each split combines. */
  readonly planeSize?: number | undefined;
  /** Any safe integer. */
  readonly seed: number;
  readonly signal?: AbortSignal | undefined;
}

/** Grows a tree from each of the sampler's samples, by the rules of LinkedIn's library. */
export async function trainForest(sampler: ForestSampler, options: TrainOptions): Promise<Forest> {
  const { featuresPerTree, planeSize, seed, signal } = options;
  const { numEstimators, featureCount } = sampler.options;
  checkTrainable(sampler, featuresPerTree);

  const builder = new ForestBuilder(planeSize);
  const maxNodes = Math.min(MAX_NODES, Math.floor(MAX_WEIGHTS / (planeSize ?? 1)));
  let turnStart = performance.now();
  for (let tree = 0; tree < numEstimators; tree++) {
    if (performance.now() - turnStart > MILLISECONDS_PER_TURN) {
      await nextTurn();
      turnStart = performance.now();
    }
    if (signal?.aborted) {
      throw new ErrantError("ABORTED", "Training the isolation forest was cancelled.", { cause: signal.reason });
    }
    const random = new Random(seed, "splits", tree);
    const features = chooseFeatures(featureCount, featuresPerTree, random);
    const grow = planeSize === undefined ? growTree : growExtendedTree;
    grow(builder, sampler.keptColumns, sampler.sampleOf(tree), features, random);
    if (builder.nodeCount > maxNodes) {
      throw new ErrantError(
        "LIMIT_EXCEEDED",
        `The forest passed the limit of ${maxNodes} nodes at tree ${tree + 1} of ${numEstimators}. Lower maxSamples or numEstimators.`,
      );
    }
  }
  return builder.build({
    numSamples: sampler.rowsPerTree,
    numFeatures: featuresPerTree,
    totalNumFeatures: featureCount,
  });
}

function checkTrainable({ rowCount, options: { featureCount } }: ForestSampler, featuresPerTree: number): void {
  if (rowCount < 2) {
    throw new ErrantError(
      "NOT_ENOUGH_DATA",
      `An isolation forest needs at least 2 rows to fit, but the data has ${rowCount}. Check the source and any filter before it.`,
    );
  }
  if (!Number.isInteger(featuresPerTree) || featuresPerTree < 1 || featuresPerTree > featureCount) {
    throw new ErrantError(
      "INVALID_PARAM",
      `maxFeatures comes to ${featuresPerTree} features per tree, and the rows have ${featureCount}. Set it so that it comes to between 1 and ${featureCount}.`,
    );
  }
}

function chooseFeatures(featureCount: number, count: number, random: Random): Int32Array {
  const features = indicesBelow(featureCount);
  for (let position = 0; position < count; position++) random.drawInto(features, position);
  return features.subarray(0, count);
}

function growTree(
  builder: ForestBuilder,
  columns: readonly Float32Array[],
  rows: Int32Array,
  features: Int32Array,
  random: Random,
): void {
  const depthLimit = 32 - Math.clz32(rows.length - 1); // ceil(log2(rows))

  function grow(start: number, end: number, depth: number): void {
    const maySplit = depth < depthLimit && end - start > 1;
    for (let tried = 0; maySplit && tried < features.length; tried++) {
      const feature = random.drawInto(features, tried);
      const value = drawSplitValue(columns[feature], rows, start, end, random);
      if (value === undefined) continue;
      const middle = partition(columns[feature], rows, start, end, value);
      const node = builder.addSplit(feature, value);
      grow(start, middle, depth + 1);
      builder.setRightChild(node, builder.nodeCount);
      grow(middle, end, depth + 1);
      return;
    }
    builder.addLeaf(end - start);
  }

  builder.startTree();
  grow(0, rows.length, 0);
}

/** A uniform point in the range of the rows' finite values, unless those are all the same. */
function drawSplitValue(
  column: Float32Array,
  rows: Int32Array,
  start: number,
  end: number,
  random: Random,
): number | undefined {
  let min = Infinity;
  let max = -Infinity;
  for (let at = start; at < end; at++) {
    const value = column[rows[at]];
    if (value < min && value > -Infinity) min = value;
    if (value > max && value < Infinity) max = value;
  }
  if (min >= max) return undefined;
  const value = min + random.fraction() * (max - min);
  // Rounding can land on min, which would leave the left child empty.
  return value > min ? value : max;
}

/** Moves the rows that go left to the front, and returns where the others begin. */
function partition(column: Float32Array, rows: Int32Array, start: number, end: number, splitValue: number): number {
  let middle = start;
  for (let at = start; at < end; at++) {
    // Swapping every row saves a branch that the processor could not predict.
    const row = rows[at];
    rows[at] = rows[middle];
    rows[middle] = row;
    middle += Number(column[row] < splitValue);
  }
  return middle;
}
