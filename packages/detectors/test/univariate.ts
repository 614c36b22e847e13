// Generated series for the univariate detectors.
import { column, Random } from "./generated.ts";

/** Cycles of a height of about 10, by the phase from 0 to 1. */
export const SHAPES = {
  wave: (phase: number) => 10 * Math.sin(2 * Math.PI * phase),
  humps: (phase: number) => 7 * Math.sin(2 * Math.PI * phase) + 5 * Math.cos(4 * Math.PI * phase + 1),
  shifts: (phase: number) => (phase >= 0.3 && phase < 0.7 ? 10 : -10),
};

interface Seasonal {
  readonly length: number;
  readonly period: number;
  readonly shape?: keyof typeof SHAPES;
  readonly slope?: number;
}

/** A cycle around 100, with noise whose standard deviation is 1. */
export function seasonal(seed: number, { length, period, shape = "wave", slope = 0 }: Seasonal): Float64Array {
  const random = new Random(seed);
  const start = random.below(period);
  return column(length, (i) => 100 + slope * i + SHAPES[shape](((start + i) % period) / period) + random.normal());
}

export function shifted(values: Float64Array, from: number, by: number, to = values.length): Float64Array {
  return values.map((value, i) => (i >= from && i < to ? value + by : value));
}

export function placesOf(marks: ArrayLike<unknown>): number[] {
  return Array.from(marks).flatMap((mark, i) => (mark ? [i] : []));
}
