import { expect, it } from "vitest";
import { type Forest, LEAF } from "../src/forest.ts";
import { ShareKernel } from "../src/share-kernel.ts";
import { fit, forestOf, randomColumns, staircase } from "./forests.ts";

function plainCredits(forest: Forest, savings: Float32Array, row: Float32Array): number[] {
  const credits = new Float32Array(row.length);
  for (let node of forest.treeStarts.subarray(0, -1)) {
    while (forest.splitFeatures[node] !== LEAF) {
      const feature = forest.splitFeatures[node];
      node = row[feature] < forest.splitValues[node] ? node + 1 : forest.rightChildren[node];
      credits[feature] += savings[node];
    }
  }
  return [...credits];
}

function plainShares(credits: number[]): number[][] {
  const gains = credits.map((credit) => Math.max(credit, 0));
  const total = gains.reduce((sum, gain) => sum + gain);
  return gains.map((gain, slot) => [slot, total > 0 ? gain / total : 1 / gains.length]).sort((a, b) => b[1] - a[1]);
}

function expectSameAsPlain(forest: Forest, rows: Float32Array[]): void {
  // Of both signs, so that some features get no share.
  const savings = Float32Array.from(forest.splitFeatures, (_, node) => Math.sin(node));
  const columns = Array.from(rows[0], (_, slot) => rows.map((row) => row[slot]));
  const chosen = Int32Array.from(rows.keys()).filter((row) => row % 9 !== 8);
  const { positions, values } = new ShareKernel(forest, savings, [], columns.length).rank(columns, chosen);
  expect(Array.from(positions, (slot, at) => [slot, values[at]])).toEqual(
    [...chosen].flatMap((row) => plainShares(plainCredits(forest, savings, rows[row]))),
  );
}

it.each([
  { width: 1, rowCount: 1 },
  { width: 10, rowCount: 400 },
  { width: 300, rowCount: 33 },
])("shares equal a plain walk's for $rowCount rows of $width features", async ({ width, rowCount }) => {
  const forest = await fit(randomColumns(width, 300), { numEstimators: 20 });
  const rows = randomColumns(rowCount, width, 2).map((row) => new Float32Array(row));
  expectSameAsPlain(forest, rows);
});

it("shares equal a plain walk's in bare and deep trees, on thresholds and on values that are not finite", () => {
  const rows = [NaN, Infinity, -Infinity, 0, 1, 30, 63.5].map((value) => Float32Array.of(value, 0, 1));
  const others = [1, 2].flatMap((feature) => [0.5, 0.5, 0.5].map((value) => ({ feature, value, left: 1, right: 1 })));
  expectSameAsPlain(forestOf([5, staircase(64), 5, staircase(1), ...others], 3), rows);
});

it("a value beyond its feature's splits gets more of the levels at stake the further out it is", () => {
  const forest = forestOf([5], 3);
  const ranges = [0, 1].map((feature) => ({ feature, low: 0, high: 2, levelsAtStake: 12 }));
  const kernel = new ShareKernel(forest, new Float32Array(1), ranges, 3);
  // Out by 1 and by 4, which earn a third and two thirds. The last feature has no splits.
  const { positions, values } = kernel.rank([[-1], [6], [Infinity]], Int32Array.of(0));
  expect([[...positions], [...values]]).toEqual([
    [1, 0, 2],
    [2 / 3, 1 / 3, 0],
  ]);
});
