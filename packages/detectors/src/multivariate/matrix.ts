/** Dense row-major linear algebra on Float64Array. */

export function dot(a: Float64Array, aStart: number, b: Float64Array, bStart: number, length: number): number {
  let sum = 0;
  for (let i = 0; i < length; i++) sum += a[aStart + i] * b[bStart + i];
  return sum;
}

/** The lower triangular L with L Lᵀ = matrix + ridge × I. */
export function cholesky(matrix: Float64Array, size: number, ridge: number): Float64Array {
  const lower = new Float64Array(size * size);
  for (let i = 0; i < size; i++) {
    for (let j = 0; j <= i; j++) {
      const rest = matrix[i * size + j] - dot(lower, i * size, lower, j * size, j);
      lower[i * size + j] = i === j ? Math.sqrt(Math.max(rest, 0) + ridge) : rest / lower[j * size + j];
    }
  }
  return lower;
}

/** Replaces `vector` with the x that solves L Lᵀ x = vector. */
export function solveInPlace(lower: Float64Array, vector: Float64Array): void {
  const size = vector.length;
  for (let i = 0; i < size; i++) vector[i] = (vector[i] - dot(lower, i * size, vector, 0, i)) / lower[i * size + i];
  for (let i = size - 1; i >= 0; i--) {
    const solved = (vector[i] /= lower[i * size + i]);
    for (let j = 0; j < i; j++) vector[j] -= lower[i * size + j] * solved;
  }
}
