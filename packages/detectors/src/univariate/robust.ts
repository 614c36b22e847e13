// Statistics that a few wild values do not move.
import { clamp } from "../clamp.ts";
import { quantile } from "./statistics.ts";

/** The standard deviation of normal noise, for each unit of its median size. */
const DEVIATIONS_PER_MEDIAN = 1.4826;
const CLIPPING_ROUNDS = 10;

/** A typed array's own `map` is several times slower. */
export function tabulate(length: number, valueAt: (index: number) => number): Float64Array {
  const result = new Float64Array(length);
  for (let i = 0; i < length; i++) result[i] = valueAt(i);
  return result;
}

export function minus(a: Float64Array, b: Float64Array): Float64Array {
  const result = new Float64Array(a.length);
  for (let i = 0; i < a.length; i++) result[i] = a[i] - b[i];
  return result;
}

/** Each value less the one `lag` before it. */
export function differences(values: Float64Array, lag = 1): Float64Array {
  return minus(values.subarray(lag), values);
}

export function withoutGaps(values: Float64Array): Float64Array {
  const result = new Float64Array(values.length);
  let count = 0;
  for (let i = 0; i < values.length; i++) if (!Number.isNaN(values[i])) result[count++] = values[i];
  return result.subarray(0, count);
}

/** The absolute values, gaps left out. */
export function sizesOf(values: Float64Array): Float64Array {
  const sizes = withoutGaps(values);
  for (let i = 0; i < sizes.length; i++) sizes[i] = Math.abs(sizes[i]);
  return sizes;
}

export function median(values: Float64Array): number {
  return quantile(values, 0.5);
}

/** The standard deviation of errors around zero, going by their median size. */
export function medianSpread(errors: Float64Array): number {
  return DEVIATIONS_PER_MEDIAN * median(sizesOf(errors));
}

/**
 * The standard deviation of the errors that lie within `limit` deviations. It grows from `start` for as long as more
 * come within reach, so a heavy tail counts as noise and outliers that stand apart do not.
 */
export function clippedSpread(errors: Float64Array, limit: number, start = medianSpread(errors)): number {
  let spread = start;
  for (let round = 0; round < CLIPPING_ROUNDS; round++) {
    let [sum, count] = [0, 0];
    for (let i = 0; i < errors.length; i++) {
      if (!(Math.abs(errors[i]) <= limit * spread)) continue;
      sum += errors[i] * errors[i];
      count++;
    }
    const wider = Math.sqrt(sum / count);
    if (!(wider > spread)) break;
    spread = wider;
  }
  return spread;
}

/** Pulls in what lies far beyond the bulk, which is all but a hundredth at either end. */
export function winsorized(values: Float64Array): Float64Array {
  const share = Math.max(0.01, 1 / values.length);
  const [low, high] = [quantile(values, share), quantile(values, 1 - share)];
  const room = (high - low) / 10;
  const result = new Float64Array(values.length);
  for (let i = 0; i < values.length; i++) result[i] = clamp(values[i], low - room, high + room);
  return result;
}

/** How far each value follows the one before it, from 0 to just under 1. */
export function persistenceOf(errors: Float64Array): number {
  let [products, squares] = [0, 0];
  for (let i = 1; i < errors.length; i++) {
    products += errors[i] * errors[i - 1];
    squares += errors[i] * errors[i];
  }
  return squares > 0 ? clamp(products / squares, 0, 0.99) : 0;
}
