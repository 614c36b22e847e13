import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { averagePathLength } from "../src/path-length.ts";
import { scoreRow } from "../src/plain-scorer.ts";
import { ratioOfScore, scoreOfRatio } from "../src/score.ts";
import { forestOf } from "./forests.ts";

describe("scoreRow", () => {
  const left = 2 ** -(1 / 10.244771);
  const right = 2 ** -((1 + 1.2073923) / 10.244771);

  it.each([
    [0.5, 0.4, left],
    [0.5, 0.5, right],
    [0.5, 0.5 - 1e-12, right],
    [0.1, 0.1 - 1e-12, right],
    [0.7, 0.7, left],
    [0, -0, right],
    [0.5, NaN, right],
    [0.5, -Infinity, left],
    [1e300, 1e39, right],
  ])("compares a split at %d with %d rounded to float32", (value, feature, expected) => {
    expect(scoreRow(forestOf([{ feature: 0, value, left: 1, right: 3 }]), [feature])).toBeCloseTo(expected, 7);
  });
});

it("averagePathLength has LinkedIn's values", () => {
  expect([0, 1, 2, 3, 256].map(averagePathLength)).toEqual([0, 0, 0.15443134, 1.2073923, 10.244771].map(Math.fround));
});

describe("scoreOfRatio", () => {
  const ratios = fc.oneof(
    fc.integer({ min: 0, max: 5e6 }).map((millionths) => Math.fround(millionths / 1e6)),
    fc.float({ min: 2 ** -25, max: 700, noNaN: true }),
  );

  it("is 2 to the minus ratio, to the last bit or so", () => {
    const property = fc.property(ratios, (ratio) => Math.abs(scoreOfRatio(ratio) / 2 ** -ratio - 1) <= Number.EPSILON);
    fc.assert(property, { numRuns: 20_000, seed: 1 });
    expect([0, 0.5, 1, 3].map(scoreOfRatio)).toEqual([1, Math.SQRT1_2, 0.5, 0.125]);
  });

  it("is undone exactly by ratioOfScore", () => {
    const property = fc.property(ratios, (ratio) => Object.is(ratioOfScore(scoreOfRatio(ratio)), ratio));
    fc.assert(property, { numRuns: 20_000, seed: 1, examples: [[0]] });
  });
});
