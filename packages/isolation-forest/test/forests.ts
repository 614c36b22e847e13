import { readdirSync, readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { expect } from "vitest";
import { dataPath } from "../../../test/support/data.ts";
import { ForestBuilder } from "../src/forest-builder.ts";
import type { Forest } from "../src/forest.ts";
import { scoreRow } from "../src/plain-scorer.ts";
import { Random } from "../src/random.ts";
import { ForestSampler, type SamplerOptions } from "../src/sampler.ts";
import { trainForest } from "../src/train.ts";

/** A leaf's size, or a split. */
export type Tree = number | { feature: number; value: number; left: Tree; right: Tree };

export function forestOf(trees: Tree[], totalNumFeatures = 1, numSamples = 256): Forest {
  const builder = new ForestBuilder();
  function add(tree: Tree): void {
    if (typeof tree === "number") return builder.addLeaf(tree);
    const node = builder.addSplit(tree.feature, tree.value);
    add(tree.left);
    builder.setRightChild(node, builder.nodeCount);
    add(tree.right);
  }
  for (const tree of trees) {
    builder.startTree();
    add(tree);
  }
  return builder.build({ numSamples, numFeatures: totalNumFeatures, totalNumFeatures });
}

/** A tree that sends a value from k − 1 up to k to depth k. */
export function staircase(depth: number, step = 1): Tree {
  return step > depth ? 1 : { feature: 0, value: step, left: 1, right: staircase(depth, step + 1) };
}

export function samplerFor(featureCount: number, options: Partial<SamplerOptions> = {}): ForestSampler {
  return new ForestSampler({
    numEstimators: 100,
    sampleSize: 256,
    bootstrap: false,
    seed: 1,
    featureCount,
    ...options,
  });
}

export function fit(columns: Float64Array[], options: Partial<SamplerOptions> = {}): Promise<Forest> {
  const sampler = samplerFor(columns.length, options);
  sampler.push(columns);
  return trainForest(sampler, { featuresPerTree: columns.length, seed: sampler.options.seed });
}

/** Bell-shaped around 0, with long tails. */
export function randomColumns(featureCount: number, rowCount: number, seed = 1): Float64Array[] {
  const random = new Random(seed, "splits", 1e6);
  const draw = (): number => Math.log(random.fraction() / random.fraction());
  return Array.from({ length: featureCount }, () => new Float64Array(rowCount).map(draw));
}

export function plainScores(forest: Forest, columns: Float64Array[]): Float64Array {
  const rowAt = (row: number): number[] => columns.map((column) => column[row]);
  return columns[0].map((_, row) => scoreRow(forest, rowAt(row)));
}

/** Matches an ErrantError, for `toThrow`. */
export function failure(code: string, message: RegExp): Error {
  return expect.objectContaining({ name: "ErrantError", code, message: expect.stringMatching(message) });
}

/** The columns of a numeric CSV file in the public data, without its header and comments. */
export function readColumns(...path: string[]): Float64Array[] {
  const bytes = readFileSync(dataPath(...path));
  const text = (path.at(-1)?.endsWith(".gz") ? gunzipSync(bytes) : bytes).toString();
  const lines = text.split("\n").filter((line) => /^[-\d.]/.test(line));
  const columns = lines[0].split(",").map(() => new Float64Array(lines.length));
  lines.forEach((line, row) => line.split(",").forEach((cell, column) => (columns[column][row] = Number(cell))));
  return columns;
}

export function readSparkFiles(model: string): { metadata: Record<string, unknown>; avro: Buffer } {
  const [file] = readdirSync(dataPath("linkedin", model, "data"));
  return {
    metadata: JSON.parse(readFileSync(dataPath("linkedin", model, "metadata", "part-00000"), "utf8")),
    avro: readFileSync(dataPath("linkedin", model, "data", file)),
  };
}

/** The chance that an outlier scores above an inlier, with ties counting half. */
export function auroc(scores: Float64Array, labels: Float64Array): number {
  const inliers = scores.filter((_, row) => labels[row] === 0).sort();
  const outliers = scores.filter((_, row) => labels[row] === 1).sort();
  let below = 0;
  let notAbove = 0;
  let wins = 0;
  for (const score of outliers) {
    while (inliers[below] < score) below++;
    while (inliers[notAbove] <= score) notAbove++;
    wins += (below + notAbove) / 2;
  }
  return wins / inliers.length / outliers.length;
}
