import { dot } from "./matrix.ts";
import { copyColumn, newColumn, withScratch } from "./scratch.ts";

export function clamp(value: number, low: number, high: number): number {
  return value < low ? low : value > high ? high : value;
}

export function mean(values: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += values[i];
  return sum / Math.max(1, values.length);
}

export function meanSquare(values: Float64Array): number {
  return dot(values, 0, values, 0, values.length) / Math.max(1, values.length);
}

export function standardDeviation(values: Float64Array): number {
  const center = mean(values);
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += (values[i] - center) ** 2;
  return Math.sqrt(sum / Math.max(1, values.length));
}

/** About zero, not about the mean. NaN if all values are zero. */
export function kurtosis(values: Float64Array): number {
  const squares = newColumn(values.length);
  for (let i = 0; i < values.length; i++) squares[i] = values[i] * values[i];
  return meanSquare(squares) / mean(squares) ** 2;
}

export function magnitudes(values: Float64Array): Float64Array {
  const result = newColumn(values.length);
  for (let i = 0; i < values.length; i++) result[i] = Math.abs(values[i]);
  return result;
}

/** `a + factor × b`, element by element. */
export function plusMultiple(a: Float64Array, factor: number, b: Float64Array): Float64Array {
  const result = newColumn(a.length);
  for (let i = 0; i < a.length; i++) result[i] = a[i] + factor * b[i];
  return result;
}

/** The value with `share` of the others below it; 0 if there are none. */
export function quantile(values: Float64Array, share: number): number {
  if (values.length === 0) return 0;
  const rank = Math.round(share * (values.length - 1));
  return withScratch(() => select(copyColumn(values), rank, 0, values.length - 1));
}

/** Fewer items than this are not worth sampling for a pivot. */
const FEWEST_SAMPLED = 500;

/** Floyd and Rivest's selection: reorders items `low` to `high` so that the one at `rank` is in its sorted place. */
function select(items: Float64Array, rank: number, low: number, high: number): number {
  while (low < high) {
    if (high - low > FEWEST_SAMPLED) {
      // A pivot of the same rank in a tenth of the items leaves little for the next round.
      select(items, rank, rank - Math.floor((rank - low) / 10), rank + Math.floor((high - rank) / 10));
    }
    const pivot = items[rank];
    let left = low;
    let right = high;
    while (left <= right) {
      while (items[left] < pivot) left++;
      while (items[right] > pivot) right--;
      if (left > right) break;
      const swapped = items[left];
      items[left++] = items[right];
      items[right--] = swapped;
    }
    if (right < rank) low = left;
    if (rank < left) high = right;
  }
  return items[rank];
}
