import { describe, expect, it } from "vitest";
import { scoreOfRatio } from "../src/score.ts";
import { ThresholdAccumulator, thresholdRank } from "../src/threshold.ts";
import { failure, randomColumns } from "./forests.ts";

function accumulate(scores: Float64Array, batchRows: number): ThresholdAccumulator {
  const accumulator = new ThresholdAccumulator();
  for (let at = 0; at < scores.length; at += batchRows) accumulator.push(scores.subarray(at, at + batchRows));
  return accumulator;
}

function randomScores(count: number): Float64Array {
  return randomColumns(1, count)[0].map((value) => scoreOfRatio(Math.fround(Math.exp(value / 8))));
}

describe("ThresholdAccumulator", () => {
  it.each([
    [1, 1],
    [1000, 7],
    [2 ** 18, 2048],
    [2 ** 18 + 1, 2048],
    [400_000, 400_000],
  ])("agrees with sorting %i scores pushed %i at a time", (count, batchRows) => {
    const scores = randomScores(count);
    const accumulator = accumulate(scores, batchRows);
    const sorted = scores.toSorted();
    for (const rank of [1, Math.ceil(count / 3), count]) expect(accumulator.valueAtRank(rank)).toBe(sorted[rank - 1]);
    expect(accumulator.thresholdFor(0.021)).toBe(sorted[Math.ceil(0.979 * count) - 1]);
  });

  it("counts more ties than a 16-bit counter holds", () => {
    const scores = new Float64Array(300_000)
      .fill(0.25)
      .fill(0.5, 2 ** 17)
      .fill(1, 299_999);
    const accumulator = accumulate(scores, 2048);
    const ranks = [2 ** 17, 2 ** 17 + 1, 299_999, 300_000];
    expect(ranks.map((rank) => accumulator.valueAtRank(rank))).toEqual([0.25, 0.5, 0.5, 1]);
  });

  it("refuses a rank that is not there", () => {
    expect(() => new ThresholdAccumulator().thresholdFor(0.1)).toThrow(failure("INVALID_ARGUMENT", /among 0 scores/));
    expect(() => accumulate(randomScores(3), 3).valueAtRank(4)).toThrow(failure("INVALID_ARGUMENT", /no rank 4/));
  });
});

it.each([
  [0.0232, 11_183, 10_924],
  [0.1, 1000, 900],
  [0.07, 100, 93],
  [0.41, 100, 60],
  [1e-30, 10, 10],
  [0.49, 1, 1],
])("thresholdRank of %d in %i rows is Spark's %i", (contamination, rows, rank) => {
  expect(thresholdRank(contamination, rows)).toBe(rank);
});
