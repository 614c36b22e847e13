// From the values of a row's coalitions to its features' shares.
import { setImmediate } from "node:timers/promises";
import { throwIfAborted } from "@errant/core";
import type { Coalitions } from "./coalitions.ts";

/** The model's mean output for one row and target. */
export interface Game {
  /** With none of the row's features. */
  readonly base: number;
  /** With all of them. */
  readonly full: number;
  /** With those of each coalition. */
  readonly values: Float64Array;
}

export type Solver = (game: Game) => number[];

type Solve = (sums: number[]) => number[];

const PRODUCTS_BETWEEN_PAUSES = 5_000_000;

function sizesOf({ width, members, weights }: Coalitions): Int32Array {
  const sizes = new Int32Array(weights.length);
  members.forEach((flag, at) => (sizes[Math.floor(at / width)] += flag));
  return sizes;
}

/** The matrix of the normal equations, over members less their mean. Adding 1 / width makes it invertible. */
async function normalMatrix(coalitions: Coalitions, sizes: Int32Array, signal?: AbortSignal): Promise<Float64Array[]> {
  const { width, members, weights } = coalitions;
  const matrix = Array.from({ length: width }, () => new Float64Array(width).fill(1 / width));
  const centred = new Float64Array(width);
  const pauseEvery = Math.ceil(PRODUCTS_BETWEEN_PAUSES / width ** 2);
  for (let index = 0; index < weights.length; index++) {
    for (let slot = 0; slot < width; slot++) centred[slot] = members[index * width + slot] - sizes[index] / width;
    matrix.forEach((row, slot) => {
      const factor = weights[index] * centred[slot];
      for (let other = 0; other <= slot; other++) row[other] += factor * centred[other];
    });
    if ((index + 1) % pauseEvery > 0) continue;
    await setImmediate();
    throwIfAborted(signal);
  }
  matrix.forEach((row, slot) => row.subarray(0, slot).forEach((value, other) => (matrix[other][slot] = value)));
  return matrix;
}

async function inverseOf(coalitions: Coalitions, sizes: Int32Array, signal?: AbortSignal): Promise<Solve> {
  const { width } = coalitions;
  // Over all coalitions the matrix is this multiple of the identity, and the fit is Shapley's formula.
  if (coalitions.areAll) return (sums) => (width === 1 ? sums : sums.map((sum) => (sum * width) / (width - 1)));
  const { CholeskyDecomposition, Matrix } = await import("ml-matrix");
  const factors = new CholeskyDecomposition(new Matrix(await normalMatrix(coalitions, sizes, signal)));
  return (sums) => factors.solve(Matrix.columnVector(sums)).getColumn(0);
}

/**
 * Weighted least squares under the rule that the shares sum to `full - base`. Each feature starts from an equal part
 * of that, and the fit finds departures that sum to 0. Its matrix is the same for every row, so it is factored once.
 */
export async function solverFor(coalitions: Coalitions, signal?: AbortSignal): Promise<Solver> {
  const { width, members, weights } = coalitions;
  const sizes = sizesOf(coalitions);
  const solve = await inverseOf(coalitions, sizes, signal);
  return ({ base, full, values }) => {
    const equalPart = (full - base) / width;
    const sums = new Array<number>(width).fill(0);
    for (let index = 0; index < weights.length; index++) {
      const departure = weights[index] * (values[index] - base - sizes[index] * equalPart);
      const mean = sizes[index] / width;
      for (let slot = 0; slot < width; slot++) sums[slot] += departure * (members[index * width + slot] - mean);
    }
    return solve(sums).map((departure) => equalPart + departure);
  };
}

/** The weighted R² of the shares, where the empty and the full coalition each weigh `endWeight`. */
export function fitOf(coalitions: Coalitions, game: Game, shares: readonly number[], endWeight: number): number {
  const { width, members, weights } = coalitions;
  const gain = game.full - game.base;
  let [weight, sum, squares, errors] = [2 * endWeight, endWeight * gain, endWeight * gain ** 2, 0];
  for (let index = 0; index < weights.length; index++) {
    const value = game.values[index] - game.base;
    let error = value;
    for (let slot = 0; slot < width; slot++) error -= members[index * width + slot] * shares[slot];
    weight += weights[index];
    sum += weights[index] * value;
    squares += weights[index] * value ** 2;
    errors += weights[index] * error ** 2;
  }
  const spread = squares - sum ** 2 / weight;
  // A model that ignores the features leaves only rounding to explain.
  const rounding = (1e-12 * game.base) ** 2 * weight;
  return spread > rounding ? 1 - errors / spread : 1;
}
