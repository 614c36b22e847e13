import { fromRows } from "@errant/core";
import { SimpleFitMultivariateAnomaly } from "../src/index.ts";

export const SENSORS = ["a", "b", "c"];
export const WINDOW = 28;

export const minute = (index) => new Date(Date.UTC(2024, 0, 1) + index * 60_000);

/** Seeded draws from the standard normal distribution. */
export function normals(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  const uniform = () => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return (((mixed ^ (mixed >>> 14)) >>> 0) + 0.5) / 2 ** 32;
  };
  return () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
}

/** A row a minute. Each sensor has a standard deviation of 1, and a and b correlate at 0.95. */
export function plantRows(count, seed = 1, extra = {}) {
  const normal = normals(seed);
  return Array.from({ length: count }, (_, index) => {
    const shared = normal();
    const b = 20 + 0.95 * shared + Math.sqrt(1 - 0.95 ** 2) * normal();
    return { timestamp: minute(index), a: 10 + shared, b, c: normal() - 5, ...extra };
  });
}

/** A copy of the rows with some cells replaced, as in `{ 40: { a: null } }`. */
export const changed = (rows, changes) => rows.map((row, index) => ({ ...row, ...changes[index] }));

export const estimator = (params = {}) =>
  new SimpleFitMultivariateAnomaly({ inputCols: SENSORS, slidingWindow: WINDOW, ...params });

export const fitPlant = (params = {}, rows = plantRows(400)) => estimator(params).fit(fromRows(rows));

export const scored = (model, rows) => model.transform(fromRows(rows)).collect();

/** The three added columns. */
export const outcome = ({ results, errors, isAnomaly }) => ({ results, errors, isAnomaly });

export const codeOf = (row) => row.errors?.[0].code ?? null;
