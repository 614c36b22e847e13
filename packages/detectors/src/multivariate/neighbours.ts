import { dot, gramMatrix, stackRows } from "./matrix.ts";
import type { MultivariateModel } from "./model.ts";
import { standardise } from "./scaling.ts";
import { pickRows, thinRows } from "./series.ts";
import { mean, meanSquare, plusMultiple, standardDeviation } from "./statistics.ts";
import { stepsOf } from "./windows.ts";
import { withScratch } from "./workspace.ts";

const MOST_NEIGHBOURS = 7;
const ROWS_PER_NEIGHBOUR = 40;
/** Every pair of variables is compared, so the rows are capped. */
const MOST_ROWS = 4096;
/** This many columns stay in cache while all the others pass by. */
const BLOCK_COLUMNS = 16;
const LEAST_NOISE_CORRELATION = 0.15;

/** For each variable, the others that it is most correlated with, strongest first. */
export function findNeighbours(
  columns: Float64Array[],
  rows: Int32Array,
): Pick<MultivariateModel, "neighbourCount" | "neighbours" | "correlations"> {
  const width = columns.length;
  const neighbourCount = Math.min(MOST_NEIGHBOURS, width - 1, Math.ceil(rows.length / ROWS_PER_NEIGHBOUR));
  const sample = thinRows(rows, MOST_ROWS);
  const standard = columns.map((column) => {
    const picked = pickRows(column, sample);
    return standardise(picked, mean(picked), standardDeviation(picked) + 1e-9);
  });
  const strongest = columns.map((): { variable: number; correlation: number }[] => []);
  const offer = (to: number, variable: number, correlation: number): void => {
    const list = strongest[to];
    if (list.length === neighbourCount && Math.abs(correlation) <= Math.abs(list[neighbourCount - 1].correlation))
      return;
    const place = list.findLastIndex((kept) => Math.abs(kept.correlation) >= Math.abs(correlation)) + 1;
    list.splice(place, 0, { variable, correlation });
    list.splice(neighbourCount);
  };
  for (let first = 0; first < width; first += BLOCK_COLUMNS) {
    const end = Math.min(width, first + BLOCK_COLUMNS);
    withScratch(() => {
      const products = gramMatrix(standard.slice(0, end), [{ start: 0, end: sample.length }], first);
      for (let a = first; a < end; a++) {
        for (let b = 0; b < a; b++) {
          const correlation = products[(a - first) * end + b] / sample.length;
          offer(a, b, correlation);
          offer(b, a, correlation);
        }
      }
    });
  }
  return {
    neighbourCount,
    neighbours: stackRows(strongest.map((list) => list.map(({ variable }) => variable))),
    correlations: stackRows(strongest.map((list) => list.map(({ correlation }) => correlation))),
  };
}

/** Whether two columns jitter together from row to row, which sensors that only look alike do not. */
export function shareNoise(a: Float64Array, b: Float64Array, history: Int32Array): boolean {
  // Second differences take out the smooth part.
  const [first, second] = [a, b].map((column) => {
    const steps = stepsOf(column, history);
    return plusMultiple(steps.subarray(1), -1, steps);
  });
  const count = first.length;
  const covariance = dot(first, second) / count;
  const bar = LEAST_NOISE_CORRELATION + 3 / Math.sqrt(count);
  return Math.abs(covariance) > bar * Math.sqrt(meanSquare(first) * meanSquare(second));
}
