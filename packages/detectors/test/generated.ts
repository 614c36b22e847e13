import {
  MultivariateScorer,
  MultivariateTrainer,
  type MultivariateModel,
  type ScoredRows,
  type ScorerOptions,
} from "../src/index.ts";

export const MINUTE = 60_000;

/** Seeded uniform and normal numbers. */
export class Random {
  #state: number;

  constructor(seed: number) {
    this.#state = Math.imul(seed + 1, 0x2c1b3c6d);
  }

  uniform(): number {
    let bits = (this.#state = (this.#state + 0x9e3779b9) | 0);
    bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return (((bits ^ (bits >>> 16)) >>> 0) + 0.5) / 2 ** 32;
  }

  normal(): number {
    return Math.sqrt(-2 * Math.log(this.uniform())) * Math.cos(2 * Math.PI * this.uniform());
  }

  below(bound: number): number {
    return Math.floor(this.uniform() * bound);
  }
}

export const column = (length: number, valueAt: (row: number) => number): Float64Array =>
  new Float64Array(length).map((_, row) => valueAt(row));

function autoregressive(random: Random, length: number, memory: number): Float64Array {
  let value = random.normal();
  return column(length, () => (value = memory * value + Math.sqrt(1 - memory ** 2) * random.normal()));
}

function wave(random: Random, length: number, period: number): Float64Array {
  const phase = 2 * Math.PI * random.uniform();
  return column(length, (row) => 1.4 * Math.sin((2 * Math.PI * row) / period + phase) + 0.14 * random.normal());
}

/** Kinds of healthy sensor, each with mean 0 and standard deviation 1. */
export const SENSORS = {
  noisy: (random: Random, length: number) => autoregressive(random, length, 0),
  sluggish: (random: Random, length: number) => autoregressive(random, length, 0.9),
  periodic: (random: Random, length: number) => wave(random, length, 20 + 130 * random.uniform()),
};

/** Those, and kinds that take long to show their whole range. */
export const ALL_SENSORS = {
  ...SENSORS,
  slow: (random: Random, length: number) => autoregressive(random, length, 0.97),
  seasonal: (random: Random, length: number) => wave(random, length, 75 + 300 * random.uniform()),
};

/** Replaces `count` rows with a straight line, as the filling of an outage does. */
export function interpolate(values: Float64Array, start: number, count: number): void {
  const [from, to] = [values[start - 1], values[start + count]];
  values.set(
    column(count, (row) => from + ((to - from) * (row + 1)) / (count + 1)),
    start,
  );
}

export interface Rows {
  values: Float64Array;
  times: Float64Array;
}

/** Rows `start` up to `end` of the columns, a minute apart. */
export function rowsOf(columns: Float64Array[], start = 0, end = columns[0].length): Rows {
  const width = columns.length;
  return {
    values: column((end - start) * width, (i) => columns[i % width][start + Math.floor(i / width)]),
    times: column(end - start, (row) => (start + row) * MINUTE),
  };
}

export function fit(columns: Float64Array[], trainingRows: number, window = 300): MultivariateModel {
  const trainer = new MultivariateTrainer({ variableCount: columns.length, window });
  const { values, times } = rowsOf(columns, 0, trainingRows);
  trainer.push(values, times);
  return trainer.finish();
}

/** Scores every row, so that an index into the result is a row of the columns. */
export function scoreAll(model: MultivariateModel, columns: Float64Array[], options?: ScorerOptions): ScoredRows {
  const { values, times } = rowsOf(columns);
  return new MultivariateScorer(model, options).score(values, times, 0);
}

export function shareSet(flags: Uint8Array, start = 0, end = flags.length): number {
  return flags.subarray(start, end).reduce((sum, flag) => sum + flag, 0) / (end - start);
}
