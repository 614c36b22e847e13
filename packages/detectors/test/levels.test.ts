import { describe, expect, it } from "vitest";
import { MultivariateScorer } from "../src/index.ts";
import { ALL_SENSORS, column, fit, Random, rowsOf, scoreAll, SENSORS, shareSet } from "./generated.ts";

const TRAINING_ROWS = 1500;
const FAULT_ROW = 2000;
const LENGTH = 3000;

function raise(values: Float64Array, amount: number, start: number, end: number): void {
  for (let row = start; row < end; row++) values[row] += amount;
}

/** A wave of amplitude 5 that crests at the fault's row, and steps up by 8 there for `rowCount` rows. */
function steppedWave(period: number, rowCount: number): Float64Array[] {
  const random = new Random(period);
  const wave = column(
    LENGTH,
    (row) => 5 * Math.cos((2 * Math.PI * (row - FAULT_ROW)) / period) + 0.3 * random.normal(),
  );
  raise(wave, 8, FAULT_ROW, FAULT_ROW + rowCount);
  return [wave, SENSORS.noisy(random, LENGTH)];
}

describe("a step in a wave, which its forecast follows", () => {
  it.each([24, 60, 125, 288])("is flagged while it lasts, troughs included, at a period of %i rows", (period) => {
    const columns = steppedWave(period, 180);
    const { isAnomaly } = scoreAll(fit(columns, TRAINING_ROWS), columns);
    expect(shareSet(isAnomaly, TRAINING_ROWS, FAULT_ROW)).toBe(0);
    expect(shareSet(isAnomaly, FAULT_ROW, FAULT_ROW + 180)).toBeGreaterThan(0.95);
    expect(shareSet(isAnomaly, FAULT_ROW + 220)).toBeLessThanOrEqual(0.005);
  });

  it("is blamed on the wave, which is expected inside its range", () => {
    const columns = steppedWave(288, 400);
    const blamed = scoreAll(fit(columns, TRAINING_ROWS), columns).interpretations.get(FAULT_ROW + 288)?.[0];
    expect(blamed?.variable).toBe(0);
    expect(blamed?.expected).toBeCloseTo(5, 0);
  });

  it("gives the same score from the scorer's own window as from all rows", () => {
    const columns = steppedWave(288, 400);
    const model = fit(columns, TRAINING_ROWS);
    const [scorer, { score }] = [new MultivariateScorer(model), scoreAll(model, columns)];
    for (let row = FAULT_ROW; row < FAULT_ROW + 450; row += 7) {
      const { values, times } = rowsOf(columns, row + 1 - scorer.scoreWindow, row + 1);
      expect(scorer.score(values, times, times.length - 1).score[0]).toBe(score[row]);
    }
  });
});

describe("the alarm for a large fault", () => {
  it.each(["noisy", "sluggish", "periodic", "seasonal"] as const)("ends soon after it in a %s sensor", (kind) => {
    const random = new Random(3);
    const columns = Array.from({ length: 3 }, () => ALL_SENSORS[kind](random, LENGTH));
    const end = FAULT_ROW + 100;
    raise(columns[0], 40, FAULT_ROW, end);
    const { isAnomaly } = scoreAll(fit(columns, TRAINING_ROWS), columns);
    expect(shareSet(isAnomaly, FAULT_ROW, end)).toBe(1);
    expect(shareSet(isAnomaly, end + 8, end + 100)).toBe(0);
  });
});

describe("blame over an interval", () => {
  function mostBlamed(columns: Float64Array[], start: number, end: number): number {
    const { values, times } = rowsOf(columns, 0, end);
    const totals = new Float64Array(columns.length);
    new MultivariateScorer(fit(columns, TRAINING_ROWS)).addBlame(values, times, start, totals);
    return totals.indexOf(Math.max(...totals));
  }
  const healthy = (): Float64Array[] => [1, 2, 3].map((seed) => SENSORS.noisy(new Random(seed), LENGTH));

  it("falls on a new fault rather than on a larger one that was there long before", () => {
    const columns = healthy();
    raise(columns[0], 8, TRAINING_ROWS, LENGTH);
    raise(columns[1], 6, FAULT_ROW, FAULT_ROW + 20);
    expect(mostBlamed(columns, FAULT_ROW, FAULT_ROW + 20)).toBe(1);
  });

  it("still falls on the old fault where there is no other", () => {
    const columns = healthy();
    raise(columns[2], 3, TRAINING_ROWS, LENGTH);
    expect(mostBlamed(columns, FAULT_ROW, FAULT_ROW + 20)).toBe(2);
  });
});
