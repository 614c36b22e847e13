import { Column, get, getPair, plusProduct, set, sumOfPair } from "./column";

export function sum(column: Column, length: i32): f64 {
  let even = f64x2.splat(0);
  let odd = even;
  let row = 0;
  for (; row + 3 < length; row += 4) {
    even = f64x2.add(even, getPair(column, row));
    odd = f64x2.add(odd, getPair(column, row + 2));
  }
  let total = sumOfPair(f64x2.add(even, odd));
  for (; row < length; row++) total += get(column, row);
  return total;
}

export function sumOfSquares(column: Column, center: f64, length: i32): f64 {
  let sums = f64x2.splat(0);
  for (let row = 0; row + 1 < length; row += 2) {
    const pair = f64x2.sub(getPair(column, row), f64x2.splat(center));
    sums = plusProduct(sums, pair, pair);
  }
  const last = length & 1 ? get(column, length - 1) - center : 0;
  return sumOfPair(sums) + last * last;
}

export function largestMagnitude(column: Column, length: i32): f64 {
  let largest = 0.0;
  for (let row = 0; row < length; row++) if (abs(get(column, row)) > largest) largest = abs(get(column, row));
  return largest;
}

export function firstAbove(column: Column, bar: f64, start: i32, length: i32): i32 {
  let row = start;
  while (row < length && get(column, row) <= bar) row++;
  return row;
}

/** Fewer items than this are not worth sampling for a pivot. */
const FEWEST_SAMPLED = 200;

/** Floyd and Rivest's selection. */
export function selectRank(items: Column, rank: i32, low: i32, high: i32): f64 {
  while (low < high) {
    // A pivot of the same rank in a tenth of the items leaves little for the next round.
    if (high - low > FEWEST_SAMPLED) selectRank(items, rank, rank - (rank - low) / 10, rank + (high - rank) / 10);
    const pivot = get(items, rank);
    let left = low;
    let right = high;
    while (left <= right) {
      while (get(items, left) < pivot) left++;
      while (get(items, right) > pivot) right--;
      if (left > right) break;
      const swapped = get(items, left);
      set(items, left++, get(items, right));
      set(items, right--, swapped);
    }
    if (right < rank) low = left;
    if (rank < left) high = right;
  }
  return get(items, rank);
}
