import { expect, test } from "vitest";
import { densified } from "../src/ml/spark/linear-algebra.ts";

const shape = { numRows: 2, numCols: 3 };

test.each([
  { type: 1, isTransposed: false, values: [1, 0, 0, 3, 2, 0] },
  { type: 1, isTransposed: true, values: [1, 0, 2, 0, 3, 0] },
  { type: 0, isTransposed: false, colPtrs: [0, 1, 2, 3], rowIndices: [0, 1, 0], values: [1, 3, 2] },
  { type: 0, isTransposed: true, colPtrs: [0, 2, 3], rowIndices: [0, 2, 1], values: [1, 2, 3] },
])("a matrix of type $type, transposed $isTransposed, gives its rows", (matrix) => {
  expect(densified({ ...shape, ...matrix })).toEqual([
    [1, 0, 2],
    [0, 3, 0],
  ]);
});

test("a sparse vector gives its numbers, unless they do not fit", () => {
  expect(densified({ type: 0, size: 3, indices: [2], values: [5] })).toEqual([0, 0, 5]);
  expect(() => densified({ type: 0, size: 3, indices: [3], values: [5] })).toThrow("does not fit");
  expect(() => densified({ ...shape, type: 1, values: [1] })).toThrow("has 1 values");
});
