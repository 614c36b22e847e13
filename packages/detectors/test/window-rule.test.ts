import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { MultivariateScorer, MultivariateTrainer, type ScoredRows } from "../src/index.ts";
import { column, fit, interpolate, MINUTE, Random, rowsOf, SENSORS } from "./generated.ts";

const TRAINING_ROWS = 600;
const LENGTH = 2400;

/** Related sensors on an irregular clock that spans days, with spikes, wild values, outages and a lasting shift. */
function troubledPlant(
  seed: number,
  width: number,
  window: number,
): { scorer: MultivariateScorer; columns: Float64Array[]; times: Float64Array } {
  const random = new Random(seed);
  const load = SENSORS.periodic(random, LENGTH);
  const columns = Array.from({ length: width }, (_, variable) =>
    load.map((value, row) => value + 0.3 * random.normal() + (variable === 2 ? row / 50 : 0)),
  );
  const troubledRow = (): number => TRAINING_ROWS + random.below(LENGTH - TRAINING_ROWS);
  for (let i = 0; i < 60; i++) columns[random.below(width)][troubledRow()] += 10;
  for (let i = 0; i < 10; i++) interpolate(columns[random.below(width)], troubledRow() - 50, 2 + random.below(40));
  columns[0].fill(1e200, 900, 903);
  for (let row = 1200; row < 1900; row++) columns[0][row] += 6;
  const times = column(LENGTH, (row) => (row + random.uniform()) * 15 * MINUTE);
  const trainer = new MultivariateTrainer({ variableCount: width, window });
  trainer.push(rowsOf(columns, 0, TRAINING_ROWS).values, times.subarray(0, TRAINING_ROWS));
  return { scorer: new MultivariateScorer(trainer.finish()), columns, times };
}

const resultAt = (rows: ScoredRows, index: number): unknown[] => [
  rows.score[index],
  rows.severity[index],
  rows.isAnomaly[index],
  rows.isLastingChange[index],
  rows.interpretations.get(index),
];

const plants = fc.record({
  seed: fc.nat(),
  width: fc.integer({ min: 1, max: 5 }),
  window: fc.integer({ min: 28, max: 400 }),
});
const rowNumbers = fc.noBias(fc.integer({ min: 0, max: LENGTH - 1 }));

describe("a row's result depends only on the window that ends with it", () => {
  it("is the same to the bit in a batch and from that window alone", () => {
    fc.assert(
      fc.property(plants, fc.array(rowNumbers, { minLength: 40, maxLength: 40 }), ({ seed, width, window }, rows) => {
        const { scorer, columns, times } = troubledPlant(seed, width, window);
        const whole = scorer.score(rowsOf(columns).values, times, 0);
        // The rows where a lasting change begins or ends are the ones that turn on the oldest row of the window.
        const edges = [...whole.isLastingChange.keys()].filter(
          (row) => whole.isLastingChange[row] !== whole.isLastingChange[row - 1],
        );
        for (const row of [...rows, ...edges]) {
          const start = Math.max(0, row + 1 - window);
          const alone = scorer.score(
            rowsOf(columns, start, row + 1).values,
            times.subarray(start, row + 1),
            row - start,
          );
          expect(resultAt(alone, 0)).toEqual(resultAt(whole, row));
        }
      }),
      { numRuns: 40 },
    );
  });

  it("is the same to the bit in any sub-range, and blame adds up over pieces", () => {
    fc.assert(
      fc.property(plants, rowNumbers, rowNumbers, ({ seed, width, window }, a, b) => {
        const { scorer, columns, times } = troubledPlant(seed, width, window);
        const { values } = rowsOf(columns);
        const piece = (first: number, end: number): [Float64Array, Float64Array, number] => {
          const start = Math.max(0, first + 1 - window);
          return [values.subarray(start * width, end * width), times.subarray(start, end), first - start];
        };
        const [first, end] = [Math.min(a, b), Math.max(a, b)];
        const [whole, part] = [scorer.score(values, times, 0), scorer.score(...piece(first, end))];
        const indices = [...part.score.keys()];
        expect(indices.map((i) => resultAt(part, i))).toEqual(indices.map((i) => resultAt(whole, first + i)));

        const [atOnce, inPieces] = [new Float64Array(width), new Float64Array(width)];
        scorer.addBlame(values, times, first, atOnce);
        scorer.addBlame(...piece(first, end), inPieces);
        scorer.addBlame(...piece(end, LENGTH), inPieces);
        expect(inPieces).toEqual(atOnce);
      }),
      { numRuns: 25 },
    );
  });
});

describe("the model does not depend on how the rows were pushed", () => {
  it.each([1000, 70_000])("with %i rows", (length) => {
    const random = new Random(1);
    const columns = [SENSORS.sluggish(random, length), SENSORS.periodic(random, length)];
    const atOnce = fit(columns, length);
    fc.assert(
      fc.property(fc.array(fc.noBias(fc.nat(length)), { minLength: 1 }), (cuts) => {
        const trainer = new MultivariateTrainer({ variableCount: 2, window: 300 });
        [0, ...cuts, length]
          .sort((a, b) => a - b)
          .forEach((start, i, edges) => {
            const { values, times } = rowsOf(columns, start, edges[i + 1] ?? length);
            trainer.push(values, times);
          });
        expect(trainer.finish()).toEqual(atOnce);
      }),
      { numRuns: 5 },
    );
  });
});
