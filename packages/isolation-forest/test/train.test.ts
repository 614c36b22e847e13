import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { checkForest } from "../src/check-forest.ts";
import { type Forest, LEAF } from "../src/forest.ts";
import { trainForest } from "../src/train.ts";
import { failure, fit, plainScores, randomColumns, samplerFor } from "./forests.ts";

/** Sends the training rows down a tree, and checks each node against the rows that reach it. */
function expectTreeFits(forest: Forest, node: number, rows: number[][], levelsLeft: number): void {
  const finiteValues = (feature: number): number[] => rows.map((row) => row[feature]).filter(Number.isFinite);
  const feature = forest.splitFeatures[node];
  if (feature === LEAF) {
    expect(forest.leafSizes[node]).toBe(rows.length);
    if (levelsLeft > 0) expect(rows[0].some((_, other) => new Set(finiteValues(other)).size > 1)).toBe(false);
    return;
  }
  const value = forest.splitValues[node];
  expect(levelsLeft).toBeGreaterThan(0);
  expect(value).toBeGreaterThan(Math.min(...finiteValues(feature)));
  expect(value).toBeLessThanOrEqual(Math.max(...finiteValues(feature)));
  const [left, right] = [true, false].map((side) => rows.filter((row) => row[feature] < value === side));
  expectTreeFits(forest, node + 1, left, levelsLeft - 1);
  expectTreeFits(forest, forest.rightChildren[node], right, levelsLeft - 1);
}

describe("trainForest", () => {
  it("follows the split and leaf rules on any numbers", async () => {
    const value = fc.oneof(fc.double(), fc.float(), fc.constantFrom(NaN, Infinity, -Infinity, 1e39, 0, -0, 1));
    const table = fc.array(fc.tuple(value, value, fc.constant(7)), { minLength: 2, maxLength: 70, size: "max" });
    const property = fc.asyncProperty(table, fc.maxSafeInteger(), async (rows, seed) => {
      const columns = [0, 1, 2].map((feature) => Float64Array.from(rows, (row) => row[feature]));
      const forest = await fit(columns, { seed, numEstimators: 2 });
      checkForest(forest);
      expect(forest.numSamples).toBe(rows.length);
      const rounded = rows.map((row) => row.map(Math.fround));
      expectTreeFits(forest, forest.treeStarts[1], rounded, Math.ceil(Math.log2(rows.length)));
    });
    await fc.assert(property, { numRuns: 200, seed: 1 });
  });

  it("scores constant data 0.5", async () => {
    const columns = [new Float64Array(300).fill(4)];
    expect(plainScores(await fit(columns), columns)[0]).toBeCloseTo(0.5, 5);
  });

  it("draws a subset of the features for each tree", async () => {
    const sampler = samplerFor(6);
    sampler.push(randomColumns(6, 300));
    const { treeStarts, splitFeatures } = await trainForest(sampler, { featuresPerTree: 2, seed: 0 });
    const subsets = [...treeStarts.subarray(1)].map((end, tree) =>
      [...new Set(splitFeatures.subarray(treeStarts[tree], end))].filter((feature) => feature !== LEAF).sort(),
    );
    expect(subsets.every((subset) => subset.length === 2)).toBe(true);
    expect(new Set(subsets.map(String)).size).toBe(15);
  });

  it.each([0, 1])("refuses %i rows", async (rowCount) => {
    await expect(fit([new Float64Array(rowCount)])).rejects.toThrow(
      failure("NOT_ENOUGH_DATA", RegExp(`has ${rowCount}`)),
    );
  });

  it.each([0, 3])("refuses %i features per tree out of 2", async (featuresPerTree) => {
    const sampler = samplerFor(2);
    sampler.push(randomColumns(2, 10));
    await expect(trainForest(sampler, { featuresPerTree, seed: 1 })).rejects.toThrow(
      failure("INVALID_PARAM", /maxFeatures.*between 1 and 2/),
    );
  });

  it("lets the event loop cancel a long fit", async () => {
    const sampler = samplerFor(1, { numEstimators: 1000, sampleSize: Infinity });
    sampler.push(randomColumns(1, 50_000));
    const controller = new AbortController();
    setImmediate(() => controller.abort());
    await expect(trainForest(sampler, { featuresPerTree: 1, seed: 1, signal: controller.signal })).rejects.toThrow(
      failure("ABORTED", /cancelled/),
    );
  });
});
