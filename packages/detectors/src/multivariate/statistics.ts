import { dot } from "./matrix.ts";
import { newColumn } from "./scratch.ts";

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

/** The value with `share` of the others below it, found by quickselect; 0 if there are none. */
export function quantile(values: Float64Array, share: number): number {
  if (values.length === 0) return 0;
  const items = values.slice();
  const rank = Math.round(share * (items.length - 1));
  let [low, high] = [0, items.length - 1];
  while (low < high) {
    const pivot = items[rank];
    let [left, right] = [low, high];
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
