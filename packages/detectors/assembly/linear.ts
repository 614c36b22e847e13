// Matrices are row-major. A list of columns is a list of their addresses.

import { Column, get, getInteger, getPair, Integers, plusProduct, set, setPair, sumOfPair } from "./column";

export function dot(a: Column, b: Column, length: i32): f64 {
  let sums = f64x2.splat(0);
  for (let row = 0; row + 1 < length; row += 2) sums = plusProduct(sums, getPair(a, row), getPair(b, row));
  return sumOfPair(sums) + (length & 1 ? get(a, length - 1) * get(b, length - 1) : 0);
}

/** Past the end of the list, its last column stands in. */
function columnAt(columns: Integers, count: i32, index: i32): Column {
  return getInteger(columns, min(index, count - 1));
}

export function addProducts(sums: Column, columns: Integers, first: i32, count: i32, start: i32, end: i32): void {
  const pairedEnd = end - ((end - start) & 1);
  // Blocks of two columns by four need six loads for eight products, and just fit the registers.
  for (let j = 0; j < count; j += 4) {
    const a = columnAt(columns, count, j);
    const b = columnAt(columns, count, j + 1);
    const c = columnAt(columns, count, j + 2);
    const d = columnAt(columns, count, j + 3);
    for (let i = max(first, j); i < count; i += 2) {
      const x = columnAt(columns, count, i);
      const y = columnAt(columns, count, i + 1);
      const zero = f64x2.splat(0);
      let xa = zero,
        xb = zero,
        xc = zero,
        xd = zero,
        ya = zero,
        yb = zero,
        yc = zero,
        yd = zero;
      for (let row = start; row < pairedEnd; row += 2) {
        const xs = getPair(x, row);
        const ys = getPair(y, row);
        let other = getPair(a, row);
        xa = plusProduct(xa, xs, other);
        ya = plusProduct(ya, ys, other);
        other = getPair(b, row);
        xb = plusProduct(xb, xs, other);
        yb = plusProduct(yb, ys, other);
        other = getPair(c, row);
        xc = plusProduct(xc, xs, other);
        yc = plusProduct(yc, ys, other);
        other = getPair(d, row);
        xd = plusProduct(xd, xs, other);
        yd = plusProduct(yd, ys, other);
      }
      const place = sums + (((i - first) * count + j) << 3);
      addSums(place, i + 1 - j, xa, xb, xc, xd);
      if (i + 1 < count) addSums(place + (count << 3), i + 2 - j, ya, yb, yc, yd);
    }
  }
  if (pairedEnd < end) addRowProducts(sums, columns, first, count, pairedEnd);
}

/** Only the first `count` lie in the lower triangle. */
function addSums(sums: Column, count: i32, a: v128, b: v128, c: v128, d: v128): void {
  set(sums, 0, get(sums, 0) + sumOfPair(a));
  if (count > 1) set(sums, 1, get(sums, 1) + sumOfPair(b));
  if (count > 2) set(sums, 2, get(sums, 2) + sumOfPair(c));
  if (count > 3) set(sums, 3, get(sums, 3) + sumOfPair(d));
}

function addRowProducts(sums: Column, columns: Integers, first: i32, count: i32, row: i32): void {
  for (let i = first; i < count; i++) {
    for (let j = 0; j <= i; j++) {
      const place = (i - first) * count + j;
      set(sums, place, get(sums, place) + get(getInteger(columns, i), row) * get(getInteger(columns, j), row));
    }
  }
}

export function addWeighted(
  target: Column,
  columns: Integers,
  weights: Column,
  count: i32,
  start: i32,
  end: i32,
): void {
  // Four columns a pass saves most of the loads and stores of `target`.
  for (let i = 0; i < count; i += 4) {
    const a = columnAt(columns, count, i);
    const b = columnAt(columns, count, i + 1);
    const c = columnAt(columns, count, i + 2);
    const d = columnAt(columns, count, i + 3);
    const wa = f64x2.splat(get(weights, i));
    const wb = f64x2.splat(i + 1 < count ? get(weights, i + 1) : 0);
    const wc = f64x2.splat(i + 2 < count ? get(weights, i + 2) : 0);
    const wd = f64x2.splat(i + 3 < count ? get(weights, i + 3) : 0);
    if (!v128.any_true(v128.or(v128.or(wa, wb), v128.or(wc, wd)))) continue;
    for (let row = start; row < end; row += 2) {
      const firstHalf = plusProduct(f64x2.mul(wa, getPair(a, row)), wb, getPair(b, row));
      const secondHalf = plusProduct(f64x2.mul(wc, getPair(c, row)), wd, getPair(d, row));
      const sums = f64x2.add(getPair(target, row), f64x2.add(firstHalf, secondHalf));
      if (row + 1 < end) setPair(target, row, sums);
      else set(target, row, f64x2.extract_lane(sums, 0));
    }
  }
}

/** By Cholesky's method, whose factor goes into `lower`. */
export function solveRidge(x: Column, lower: Column, gram: Column, stride: i32, size: i32, ridge: f64): void {
  for (let i = 0; i < size; i++) {
    const factors = lower + ((i * size) << 3);
    for (let j = 0; j <= i; j++) {
      const rest = get(gram, i * stride + j) - dot(factors, lower + ((j * size) << 3), j);
      set(factors, j, i == j ? sqrt(max(rest, 0) + ridge) : rest / get(lower, j * size + j));
    }
    set(x, i, (get(gram, (stride - 1) * stride + i) - dot(factors, x, i)) / get(factors, i));
  }
  for (let i = size - 1; i >= 0; i--) {
    set(x, i, get(x, i) / get(lower, i * size + i));
    for (let j = 0; j < i; j++) set(x, j, get(x, j) - get(lower, i * size + j) * get(x, i));
  }
}

export function squaredError(gram: Column, stride: i32, weights: Column, size: i32): f64 {
  let sum = get(gram, stride * stride - 1);
  for (let i = 0; i < size; i++) {
    const products = gram + ((i * stride) << 3);
    const others = dot(products, weights, i) - get(gram, (stride - 1) * stride + i);
    sum += get(weights, i) * (get(weights, i) * get(products, i) + 2 * others);
  }
  return max(0, sum);
}
