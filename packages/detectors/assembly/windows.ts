// Each row of the result depends on the rows before it in its segment, of which `history` gives the count.

import { Column, get, getInteger, getPair, Integers, set, setPair, sumOfPair } from "./column";

/** Adding and subtracting this rounds to a multiple of 2⁻²⁰. */
const GRID = 6442450944.0;

export function totalsBefore(out: Column, column: Column, most: f64, length: i32): void {
  const grid = f64x2.splat(GRID);
  let total = 0.0;
  for (let row = 0; row < length; row += 2) {
    const bounded = f64x2.pmin(f64x2.splat(most), f64x2.pmax(f64x2.splat(-most), getPair(column, row)));
    const terms = f64x2.sub(f64x2.add(bounded, grid), grid);
    set(out, row, total);
    set(out, row + 1, total + f64x2.extract_lane(terms, 0));
    total += sumOfPair(terms);
  }
}

/** Whether this row and the next both have `span` rows before them, and so can go as a pair. */
function isSettledPair(history: Integers, row: i32, span: i32, length: i32): bool {
  return row + 1 < length && getInteger(history, row) >= span && getInteger(history, row + 1) >= span;
}

function sumsOfPair(totals: Column, row: i32, span: i32): v128 {
  return f64x2.sub(getPair(totals, row), getPair(totals, row - span));
}

export function meansBefore(out: Column, totals: Column, history: Integers, span: i32, length: i32): void {
  const shares = f64x2.splat(1 / f64(span));
  for (let row = 0; row < length; row++) {
    for (; inline.always(isSettledPair(history, row, span, length)); row += 2) {
      setPair(out, row, f64x2.mul(inline.always(sumsOfPair(totals, row, span)), shares));
    }
    if (row == length) return;
    const count = min(span, getInteger(history, row));
    if (count > 0) set(out, row, (get(totals, row) - get(totals, row - count)) * (1 / f64(count)));
  }
}

export function meansUpTo(
  out: Column,
  totals: Column,
  present: Column,
  history: Integers,
  span: i32,
  length: i32,
): void {
  const share = 1 / f64(span);
  const shares = f64x2.splat(share);
  for (let row = 0; row < length; row++) {
    for (; inline.always(isSettledPair(history, row, span - 1, length)); row += 2) {
      const sums = f64x2.add(inline.always(sumsOfPair(totals, row, span - 1)), getPair(present, row));
      setPair(out, row, f64x2.mul(sums, shares));
    }
    if (row == length) return;
    const count = min(span - 1, getInteger(history, row));
    set(out, row, (get(totals, row) - get(totals, row - count) + get(present, row)) * share);
  }
}

export function previousRows(out: Column, column: Column, history: Integers, length: i32): void {
  for (let row = 1; row < length; row++) if (getInteger(history, row) > 0) set(out, row, get(column, row - 1));
}

export function steps(out: Column, column: Column, history: Integers, length: i32): i32 {
  let count = 0;
  for (let row = 1; row < length; row++) {
    if (getInteger(history, row) > 0) set(out, count++, get(column, row) - get(column, row - 1));
  }
  return count;
}

export function fillEarlyRows(column: Column, value: f64, history: Integers, span: i32, length: i32): void {
  for (let row = 0; row < length; row++) if (getInteger(history, row) < span) set(column, row, value);
}

export function scaledErrors(
  out: Column,
  column: Column,
  forecast: Column,
  factor: f64,
  trust: Column,
  history: Integers,
  span: i32,
  length: i32,
): void {
  for (let row = 0; row < length; row++) {
    const earlier = getInteger(history, row);
    set(out, row, (earlier < span ? factor * get(trust, earlier) : factor) * (get(column, row) - get(forecast, row)));
  }
}

export function sumByHistory(sums: Column, column: Column, history: Integers, span: i32, length: i32): void {
  for (let row = 0; row < length; row++) {
    const earlier = getInteger(history, row);
    if (earlier < span) set(sums, earlier, get(sums, earlier) + get(column, row));
  }
}
