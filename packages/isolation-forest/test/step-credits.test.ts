import { expect, it } from "vitest";
import { type Forest, LEAF } from "../src/forest.ts";
import { StepCredits } from "../src/step-credits.ts";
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

function expectSameAsPlain(forest: Forest, rows: Float32Array[]): void {
  const savings = new Float32Array(randomColumns(1, forest.splitFeatures.length)[0]);
  const values = Float32Array.from(rows.flatMap((row) => [...row]));
  const credits = new StepCredits(forest, savings).of(values, rows[0].length);
  expect([...credits]).toEqual(rows.flatMap((row) => plainCredits(forest, savings, row)));
}

it.each([
  { width: 1, rowCount: 1 },
  { width: 10, rowCount: 400 },
  { width: 300, rowCount: 33 },
])("credits equal a plain walk's for $rowCount rows of $width features", async ({ width, rowCount }) => {
  const forest = await fit(randomColumns(width, 300), { numEstimators: 20 });
  const rows = randomColumns(rowCount, width, 2).map((row) => new Float32Array(row));
  expectSameAsPlain(forest, rows);
});

it("credits equal a plain walk's in bare and deep trees, on thresholds and on values that are not finite", () => {
  const rows = [NaN, Infinity, -Infinity, 0, 1, 30, 63.5].map((value) => Float32Array.of(value));
  expectSameAsPlain(forestOf([5, staircase(64), 5, staircase(1)]), rows);
});
