import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { checkForest } from "../src/check-forest.ts";
import { type Forest } from "../src/forest.ts";
import { scoreRow } from "../src/plain-scorer.ts";
import { Random } from "../src/random.ts";
import { SimdScorer } from "../src/simd-scorer.ts";
import { failure, fit, forestOf, plainScores, randomColumns, staircase, type Tree } from "./forests.ts";

const FLOAT32_MAX = 3.4028234663852886e38;
const EDGES = [0, 5e-324, 1e-45, 7e-46, 1e-39, 0.1, Math.fround(0.1), 1, 1 + 2 ** -24, FLOAT32_MAX, 1e39, Infinity];
const anyThreshold = fc.oneof(
  fc.constantFrom(...EDGES, ...EDGES.map((edge) => -edge)),
  fc.double({ noNaN: true }),
  fc.float({ noNaN: true }),
  fc.integer({ min: -1000, max: 1000 }).map((step) => 1 + step * 2 ** -25),
  fc.integer({ min: -50, max: 50 }),
);

function expectSameAsPlain(forest: Forest, columns: Float64Array[], scorer = new SimdScorer(forest)): void {
  const scores = scorer.score(columns, columns[0].length);
  expect(scores).toHaveLength(columns[0].length);
  expect(plainScores(forest, columns).findIndex((score, row) => score !== scores[row])).toBe(-1);
}

describe("SimdScorer equals the plain scorer", () => {
  it("on any trees, with values on and beside the thresholds", () => {
    const shapes = fc.record({
      seed: fc.integer(),
      treeCount: fc.integer({ min: 1, max: 13 }),
      depth: fc.integer({ min: 0, max: 20 }),
      featureCount: fc.oneof(fc.integer({ min: 1, max: 3 }), fc.integer({ min: 1, max: 40 })),
      rowCount: fc.oneof(fc.integer({ min: 0, max: 1100 }), fc.constantFrom(0, 1, 511, 512, 513, 2049)),
      thresholds: fc.array(anyThreshold, { minLength: 1, maxLength: 150, size: "max" }),
    });
    const property = fc.property(shapes, ({ seed, treeCount, depth, featureCount, rowCount, thresholds }) => {
      const random = new Random(seed, "splits", 0);
      const pick = (values: number[]): number => values[random.below(values.length)];
      function grow(levels: number, mustGoOn: boolean): Tree {
        if (levels === 0 || (!mustGoOn && random.fraction() < 0.45)) return 1 + random.below(256);
        const side = random.below(2);
        const [left, right] = [0, 1].map((child) => grow(levels - 1, mustGoOn && child === side));
        return { feature: random.below(featureCount), value: pick(thresholds), left, right };
      }
      const trees = Array.from({ length: treeCount }, (_, tree) => grow(depth, tree % 3 === 0));
      const forest = forestOf(trees, featureCount);
      checkForest(forest);
      const values = [NaN, -NaN, ...EDGES, ...thresholds].flatMap((x) => [x, -x, x * (1 + 1e-7), x * (1 - 1e-7)]);
      const columns = Array.from({ length: featureCount }, () => new Float64Array(rowCount).map(() => pick(values)));
      expectSameAsPlain(forest, columns);
    });
    fc.assert(property, { numRuns: 400, seed: 1 });
  });

  it("on trained forests, at any scale and offset", async () => {
    const shapes = fc.record({
      seed: fc.integer(),
      numEstimators: fc.integer({ min: 1, max: 60 }),
      sampleSize: fc.integer({ min: 2, max: 1200 }),
      featureCount: fc.integer({ min: 1, max: 12 }),
      scale: fc.constantFrom(1e-43, 1e-6, 1, 1e20, 1e38),
      offset: fc.constantFrom(0, -3, 1e6),
      power: fc.constantFrom(1, 7),
    });
    const property = fc.asyncProperty(shapes, async ({ featureCount, scale, offset, power, ...options }) => {
      const columns = randomColumns(featureCount, 1200, options.seed).map((column) =>
        column.map((value) => (value ** power + offset) * scale),
      );
      expectSameAsPlain(await fit(columns, options), columns);
    });
    await fc.assert(property, { numRuns: 60, seed: 1 });
  });

  it.each([
    { name: "many trees", featureCount: 4, numEstimators: 1501, sampleSize: 256, usesKernel: true },
    { name: "many features", featureCount: 1500, numEstimators: 50, sampleSize: 256, usesKernel: true },
    { name: "large trees", featureCount: 2, numEstimators: 6, sampleSize: 65_536, usesKernel: true },
    { name: "very large trees", featureCount: 2, numEstimators: 3, sampleSize: 70_000, usesKernel: false },
  ])("with $name", async ({ featureCount, usesKernel, ...options }) => {
    const forest = await fit(randomColumns(featureCount, options.sampleSize + 100), options);
    const scorer = new SimdScorer(forest);
    expect(scorer.usesKernel).toBe(usesKernel);
    expectSameAsPlain(forest, randomColumns(featureCount, 2100, 2), scorer);
  });

  it.each([0, 1, 7, 8, 9, 15, 16, 17, 64])("down to the last leaf at depth %i", (depth) => {
    expectSameAsPlain(forestOf([staircase(depth)]), [Float64Array.from({ length: 70 }, (_, row) => row)]);
  });

  it.each([1, 2, 3, 4, 15, 16, 255, 256, 257, 1023, 1024])("at every rank among %i thresholds", (count) => {
    const stumps = Array.from({ length: count }, (_, value) => ({ feature: 0, value, left: 1, right: 9 }));
    expectSameAsPlain(forestOf(stumps), [Float64Array.from({ length: count + 1 }, (_, rank) => rank - 1)]);
  });

  it("when the leaves below a split have one path length", () => {
    const pair = (value: number, right = 1): Tree => ({ feature: 0, value, left: 1, right });
    const above = (left: Tree, right: Tree): Tree => ({ feature: 0, value: 2, left, right });
    const trees = [pair(1), above(pair(1), pair(3)), above(pair(1), pair(3, 7)), above(1, pair(3))];
    expectSameAsPlain(forestOf(trees), [Float64Array.of(0, 1, 2, 3)]);
  });

  it("when path ratios reach past the table of powers", () => {
    const forest = forestOf([staircase(8)], 1, 3);
    const inTable = Array.from({ length: 512 }, (_, row) => row % 4);
    expectSameAsPlain(forest, [Float64Array.of(...inTable, 0, 3, 4, 5, 8)]);
  });

  it("with a full tree of the kernel's greatest depth", () => {
    const full = (low: number, high: number, middle = (low + high) / 2): Tree =>
      high - low === 1
        ? 1 + (low % 251)
        : { feature: 0, value: middle, left: full(low, middle), right: full(middle, high) };
    expectSameAsPlain(forestOf([full(0, 65_536)]), [Float64Array.from({ length: 65_536 }, (_, row) => row)]);
  });

  it("when the leaf tables would be too large", () => {
    const forest = forestOf(Array.from({ length: 2000 }, () => staircase(16)));
    const scorer = new SimdScorer(forest);
    expect(scorer.usesKernel).toBe(false);
    expectSameAsPlain(forest, [Float64Array.of(0, 5, 20)], scorer);
  });

  it("when a thousand scorers take turns", async () => {
    const columns = randomColumns(3, 40);
    const forests = await Promise.all(
      Array.from({ length: 1000 }, (_, seed) => fit(columns, { seed, numEstimators: 3 })),
    );
    const scorers = forests.map((forest) => new SimdScorer(forest));
    for (const at of [...scorers.keys(), ...scorers.keys()]) expectSameAsPlain(forests[at], columns, scorers[at]);
  });
});

describe("SimdScorer", () => {
  const forest = forestOf([{ feature: 1, value: 0, left: 1, right: 9 }], 2);

  it("scores only the first rows of longer columns", () => {
    const scores = new SimdScorer(forest).score([new Float64Array(3), Float64Array.of(-1, 1, 1)], 2);
    expect([...scores]).toEqual([scoreRow(forest, [0, -1]), scoreRow(forest, [0, 1])]);
  });

  it("refuses too few features or values", () => {
    const scorer = new SimdScorer(forest);
    const column = new Float64Array(2);
    expect(() => scorer.score([column], 2)).toThrow(failure("BAD_VALUE", /at least 2 features.* have 1/));
    expect(() => scorer.score([column, column], 3)).toThrow(failure("INVALID_ARGUMENT", /2 values for 3 rows/));
  });
});
