// Each row of the result depends on that row alone.

import { Column, get, getInteger, getPair, Integers, plusProduct, set, setPair } from "./column";
import { logarithms } from "./logarithm";

export function takeEvery(out: Column, values: Column, stride: i32, length: i32): void {
  for (let row = 0; row < length; row++) set(out, row, get(values, row * stride));
}

export function pick(out: Column, column: Column, rows: Integers, length: i32): void {
  for (let i = 0; i < length; i++) set(out, i, get(column, getInteger(rows, i)));
}

export function plusMultiple(out: Column, a: Column, factor: f64, b: Column, length: i32): void {
  const factors = f64x2.splat(factor);
  for (let row = 0; row < length; row += 2) setPair(out, row, plusProduct(getPair(a, row), factors, getPair(b, row)));
}

export function magnitudes(out: Column, column: Column, length: i32): void {
  for (let row = 0; row < length; row += 2) setPair(out, row, f64x2.abs(getPair(column, row)));
}

export function addSquares(sums: Column, column: Column, length: i32): void {
  for (let row = 0; row < length; row += 2) {
    const pair = getPair(column, row);
    setPair(sums, row, plusProduct(getPair(sums, row), pair, pair));
  }
}

export function takeRoots(column: Column, length: i32): void {
  for (let row = 0; row < length; row += 2) setPair(column, row, f64x2.sqrt(getPair(column, row)));
}

export function raiseTo(column: Column, factor: f64, other: Column, length: i32): void {
  const factors = f64x2.splat(factor);
  for (let row = 0; row < length; row += 2) {
    setPair(column, row, f64x2.pmax(getPair(column, row), f64x2.mul(factors, f64x2.abs(getPair(other, row)))));
  }
}

export function lowerTo(column: Column, offset: f64, factor: f64, other: Column, length: i32): void {
  const offsets = f64x2.splat(offset);
  const factors = f64x2.splat(factor);
  for (let row = 0; row < length; row += 2) {
    setPair(column, row, f64x2.pmin(getPair(column, row), plusProduct(offsets, factors, getPair(other, row))));
  }
}

export function clamp(column: Column, low: f64, high: f64, length: i32): void {
  const lows = f64x2.splat(low);
  const highs = f64x2.splat(high);
  for (let row = 0; row < length; row += 2)
    setPair(column, row, f64x2.pmin(highs, f64x2.pmax(lows, getPair(column, row))));
}

export function excess(out: Column, column: Column, center: f64, spread: f64, length: i32): void {
  const centers = f64x2.splat(center);
  const factors = f64x2.splat(1 / spread);
  for (let row = 0; row < length; row += 2) {
    setPair(out, row, f64x2.pmax(f64x2.splat(0), f64x2.mul(f64x2.sub(getPair(column, row), centers), factors)));
  }
}

export function distances(out: Column, a: Column, b: Column, factor: f64, length: i32): void {
  const factors = f64x2.splat(factor);
  for (let row = 0; row < length; row += 2) {
    const distance = f64x2.abs(f64x2.sub(getPair(a, row), getPair(b, row)));
    setPair(out, row, f64x2.mul(distance, factors));
  }
}

export function markOutside(marks: Column, column: Column, low: f64, high: f64, length: i32): void {
  for (let row = 0; row < length; row++) if (get(column, row) < low || get(column, row) > high) set(marks, row, 1);
}

export function standardise(out: Column, column: Column, center: f64, scale: f64, knee: f64, length: i32): void {
  const knees = f64x2.splat(knee);
  for (let row = 0; row < length; row += 2) {
    let pair = f64x2.div(f64x2.sub(getPair(column, row), f64x2.splat(center)), f64x2.splat(scale));
    const isBeyond = f64x2.gt(f64x2.abs(pair), knees);
    if (v128.any_true(isBeyond)) {
      const ratio = f64x2.div(f64x2.pmin(f64x2.abs(pair), f64x2.splat(f64.MAX_VALUE)), knees);
      const size = plusProduct(knees, knees, logarithms(ratio));
      pair = v128.bitselect(v128.bitselect(pair, size, f64x2.splat(-0.0)), pair, isBeyond);
    }
    setPair(out, row, pair);
  }
}

export function negativeLogarithms(column: Column, offset: f64, length: i32): void {
  for (let row = 0; row < length; row += 2) {
    setPair(column, row, f64x2.neg(inline.always(logarithms(f64x2.add(getPair(column, row), f64x2.splat(offset))))));
  }
}
