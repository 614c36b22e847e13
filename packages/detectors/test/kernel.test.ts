import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { addWeighted, gramMatrix } from "../src/multivariate/matrix.ts";
import { standardise } from "../src/multivariate/scaling.ts";
import { mean, meanSquare, quantile } from "../src/multivariate/statistics.ts";
import { meansBefore, meansUpTo, totalsBefore } from "../src/multivariate/windows.ts";
import { copyColumn, newColumn, newIntegers, withWorkspace } from "../src/multivariate/workspace.ts";
import { column, fit, Random, scoreAll, SENSORS } from "./generated.ts";

const sum = (values: Float64Array): number => values.reduce((total, value) => total + value, 0);

/** Runs `check` on columns of small whole numbers, whose sums and products are exact in any order. */
function forAnyColumns(check: (columns: Float64Array[], random: Random) => void): void {
  const lengths = fc.oneof(fc.integer({ min: 1, max: 9 }), fc.integer({ min: 10, max: 700 }));
  fc.assert(
    fc.property(fc.nat(), fc.integer({ min: 1, max: 11 }), lengths, (seed, width, length) => {
      const random = new Random(seed);
      const newValues = (): Float64Array => copyColumn(column(length, () => random.below(41) - 20));
      withWorkspace(width, length, () => check(Array.from({ length: width }, newValues), random));
    }),
  );
}

describe("the kernel agrees with plain arithmetic", () => {
  it("on means and quantiles", () => {
    forAnyColumns(([values], random) => {
      const share = random.uniform();
      expect(mean(values)).toBe(sum(values) / values.length);
      expect(meanSquare(values)).toBe(sum(values.map((value) => value * value)) / values.length);
      expect(quantile(values, share)).toBe(values.toSorted()[Math.round(share * (values.length - 1))]);
    });
  });

  it("on products over any run of rows", () => {
    forAnyColumns((columns, random) => {
      const width = columns.length;
      const start = random.below(columns[0].length);
      const end = start + random.below(columns[0].length - start + 1);
      const first = random.below(width);
      const expected = column((width - first) * width, (place) => {
        const [a, b] = [first + Math.floor(place / width), place % width];
        return b > a ? 0 : sum(columns[a].map((value, row) => value * columns[b][row]).subarray(start, end));
      });
      expect(gramMatrix(columns, [{ start, end }], first).slice()).toEqual(expected);
    });
  });

  it("on weighted sums, and leaves other rows alone", () => {
    forAnyColumns((columns, random) => {
      const target = newColumn(columns[0].length);
      const start = random.below(target.length);
      const end = start + random.below(target.length - start + 1);
      const weights = column(columns.length, () => random.below(3));
      addWeighted(target, columns, weights, start, end);
      const weightedSum = (row: number): number => sum(weights.map((weight, i) => weight * columns[i][row]));
      expect(target.slice()).toEqual(
        column(target.length, (row) => (row >= start && row < end ? weightedSum(row) : 0)),
      );
    });
  });

  it("on moving means, which stop at the start of a segment", () => {
    forAnyColumns(([present], random) => {
      const { length } = present;
      const history = newIntegers(length);
      for (let row = 1; row < length; row++) history[row] = random.below(12) === 0 ? 0 : history[row - 1] + 1;
      const span = 1 + random.below(8);
      const totals = totalsBefore(present);
      const before = newColumn(length);
      meansBefore(before, totals, history, span);
      const upTo = meansUpTo(newColumn(length), { present, totals }, history, span);
      const errors = column(length, (row) => {
        const count = Math.min(span, history[row]);
        const meanBefore = sum(present.subarray(row - count, row)) / Math.max(1, count);
        const meanUpTo = sum(present.subarray(row - Math.min(span - 1, count), row + 1)) / span;
        return Math.abs(before[row] - meanBefore) + Math.abs(upTo[row] - meanUpTo);
      });
      expect(Math.max(...errors)).toBeLessThan(1e-12);
    });
  });

  it("on the logarithm of a wild value", () => {
    const values = column(999, (i) => (i % 2 ? -1000 : 1000) * 1.99 ** i);
    const standard = withWorkspace(1, values.length, () => standardise(copyColumn(values), 0, 1).slice());
    values.forEach((value, i) => {
      expect(standard[i]).toBeCloseTo(Math.sign(value) * 1000 * (1 + Math.log(Math.abs(value) / 1000)), 5);
    });
  });
});

describe("the workspace", () => {
  const columns = [SENSORS.sluggish(new Random(1), 701), SENSORS.periodic(new Random(2), 701)];

  it("leaves no trace of earlier work in a model or its scores", () => {
    const model = fit(columns, 501);
    const [copy, scores] = [structuredClone(model), scoreAll(model, columns)];
    withWorkspace(10, 1000, () => newColumn(250_000).fill(NaN));
    expect(model).toEqual(copy);
    expect(scoreAll(model, columns)).toEqual(scores);
    withWorkspace(10, 1000, () => newColumn(250_000).fill(NaN));
    expect(fit(columns, 501)).toEqual(copy);
  });

  it("refuses more variables than it can hold", () => {
    expect(() => withWorkspace(20_000, 2048, () => 0)).toThrow(/20000 variables are too many/);
  });
});
