/** Dense row-major linear algebra on Float64Array. */
import { newColumn } from "./scratch.ts";

export function dot(a: Float64Array, aStart: number, b: Float64Array, bStart: number, length: number): number {
  // Four sums, so that each addition need not wait for the one before.
  let sum0 = 0;
  let sum1 = 0;
  let sum2 = 0;
  let sum3 = 0;
  let i = 0;
  for (; i + 3 < length; i += 4) {
    sum0 += a[aStart + i] * b[bStart + i];
    sum1 += a[aStart + i + 1] * b[bStart + i + 1];
    sum2 += a[aStart + i + 2] * b[bStart + i + 2];
    sum3 += a[aStart + i + 3] * b[bStart + i + 3];
  }
  for (; i < length; i++) sum0 += a[aStart + i] * b[bStart + i];
  return sum0 + sum1 + sum2 + sum3;
}

/** The x that solves (A + ridge × I) x = b, by Cholesky. A is the leading block of `gram`, whose last row is b. */
export function solveRidge(gram: Float64Array, stride: number, size: number, ridge: number): Float64Array {
  const lower = newColumn(size * size);
  const x = gram.slice((stride - 1) * stride, (stride - 1) * stride + size);
  for (let i = 0; i < size; i++) {
    for (let j = 0; j <= i; j++) {
      const rest = gram[i * stride + j] - dot(lower, i * size, lower, j * size, j);
      lower[i * size + j] = i === j ? Math.sqrt(Math.max(rest, 0) + ridge) : rest / lower[j * size + j];
    }
    x[i] = (x[i] - dot(lower, i * size, x, 0, i)) / lower[i * size + i];
  }
  for (let i = size - 1; i >= 0; i--) {
    x[i] /= lower[i * size + i];
    for (let j = 0; j < i; j++) x[j] -= lower[i * size + j] * x[i];
  }
  return x;
}

/** Adds to each of `sums` the product of `column` and one of the `others`, over rows `start` up to `end`. */
export function addProducts(
  sums: Float64Array,
  column: Float64Array,
  others: Float64Array[],
  start: number,
  end: number,
): void {
  let i = 0;
  // Four others a pass saves most of the loads of `column`.
  for (; i + 3 < others.length; i += 4) {
    const a = others[i];
    const b = others[i + 1];
    const c = others[i + 2];
    const d = others[i + 3];
    let sumA = 0;
    let sumB = 0;
    let sumC = 0;
    let sumD = 0;
    for (let row = start; row < end; row++) {
      const value = column[row];
      sumA += value * a[row];
      sumB += value * b[row];
      sumC += value * c[row];
      sumD += value * d[row];
    }
    sums[i] += sumA;
    sums[i + 1] += sumB;
    sums[i + 2] += sumC;
    sums[i + 3] += sumD;
  }
  for (; i < others.length; i++) sums[i] += dot(column, start, others[i], start, end - start);
}

/** Adds the weighted sum of the columns to rows `start` up to `end` of `target`. */
export function addWeighted(
  target: Float64Array,
  columns: Float64Array[],
  weights: Float64Array,
  start = 0,
  end = target.length,
): void {
  // Four columns a pass saves most of the loads and stores of `target`. The last pass is padded with zero weights.
  for (let i = 0; i < weights.length; i += 4) {
    const last = weights.length - 1;
    const a = columns[i];
    const b = columns[Math.min(last, i + 1)];
    const c = columns[Math.min(last, i + 2)];
    const d = columns[Math.min(last, i + 3)];
    const wa = weights[i];
    const wb = i + 1 > last ? 0 : weights[i + 1];
    const wc = i + 2 > last ? 0 : weights[i + 2];
    const wd = i + 3 > last ? 0 : weights[i + 3];
    if (wa === 0 && wb === 0 && wc === 0 && wd === 0) continue;
    for (let row = start; row < end; row++) target[row] += wa * a[row] + wb * b[row] + wc * c[row] + wd * d[row];
  }
}

/** One of the `rowCount` rows of a matrix, as a view. */
export function matrixRow(matrix: Float64Array, rowCount: number, row: number): Float64Array {
  const width = matrix.length / rowCount;
  return matrix.subarray(row * width, (row + 1) * width);
}

export function stackRows(rows: ArrayLike<number>[]): Float64Array {
  const matrix = new Float64Array(rows.length * rows[0].length);
  rows.forEach((row, i) => matrix.set(row, i * row.length));
  return matrix;
}
