import { featuresOf, SMOOTHING_ROWS, SPANS, standardise } from "./features.ts";
import { cholesky, dot, solveInPlace } from "./matrix.ts";
import type { MultivariateModel } from "./model.ts";

export interface TrainerOptions {
  variableCount: number;
  window: number;
}

export class NotEnoughRowsError extends Error {
  override readonly name = "NotEnoughRowsError";
  readonly needed: number;
  readonly given: number;

  constructor(needed: number, given: number) {
    super(`Training needs at least ${needed} rows, but ${given} were given.`);
    this.needed = needed;
    this.given = given;
  }
}

const KEPT_ROWS = 30_000;

/** Fits a ridge forecast of each row from the rows before it. */
export class MultivariateTrainer {
  readonly #options: TrainerOptions;
  readonly #segments: number[][] = [[]];
  #rowCount = 0;

  constructor(options: TrainerOptions) {
    this.#options = options;
  }

  get rowCount(): number {
    return this.#rowCount;
  }

  push(values: Float64Array, times: Float64Array): void {
    const room = Math.max(0, KEPT_ROWS - this.#rowCount) * this.#options.variableCount;
    for (const value of values.subarray(0, room)) this.#segments[this.#segments.length - 1].push(value);
    this.#rowCount += times.length;
  }

  startSegment(): void {
    this.#segments.push([]);
  }

  finish(): MultivariateModel {
    const { variableCount: width, window } = this.#options;
    if (this.#rowCount < window) throw new NotEnoughRowsError(window, this.#rowCount);
    const all = this.#segments.flat();
    const count = all.length / width;
    const center = new Float64Array(width);
    const scale = new Float64Array(width);
    all.forEach((value, i) => (center[i % width] += value / count));
    all.forEach((value, i) => (scale[i % width] += Math.abs(value - center[i % width]) / count));
    scale.forEach((spread, v) => (scale[v] = spread > 1e-9 * Math.abs(center[v]) ? spread : 1));

    const rows = this.#segments.flatMap((segment) => {
      const standard = standardise(Float64Array.from(segment), center, scale);
      return Array.from({ length: segment.length / width }, (_, row) => ({
        features: featuresOf(standard, width, row),
        target: standard.subarray(row * width, (row + 1) * width),
      }));
    });
    const size = SPANS.length * width;
    const gram = new Float64Array(size * size);
    const weights = new Float64Array(width * size);
    for (const { features, target } of rows) {
      for (let i = 0; i < size; i++) {
        for (let j = 0; j <= i; j++) gram[i * size + j] += features[i] * features[j];
        for (let v = 0; v < width; v++) weights[v * size + i] += target[v] * features[i];
      }
    }
    const lower = cholesky(gram, size, 0.03 * count);
    for (let v = 0; v < width; v++) solveInPlace(lower, weights.subarray(v * size, (v + 1) * size));

    const squares = rows.map(({ features, target }) =>
      target.map((value, v) => (value - dot(weights, v * size, features, 0, size)) ** 2),
    );
    const variance = center.map((_, v) => squares.reduce((sum, row) => sum + row[v], 0) / count);
    const errorScale = variance.map((value) => Math.sqrt(value + 0.02));
    const energies = squares.map((row) => row.reduce((sum, square, v) => sum + square / errorScale[v] ** 2, 0));
    const scores = Float64Array.from(energies, (_, row) => {
      const recent = energies.slice(Math.max(0, row + 1 - SMOOTHING_ROWS), row + 1);
      return Math.sqrt(recent.reduce((sum, energy) => sum + energy) / SMOOTHING_ROWS);
    }).sort();
    const losses = Float64Array.of(variance.reduce((sum, value) => sum + value) / width);
    const limit = Math.max(1, 1.3 * scores[Math.floor(0.99 * count)]);
    const shape = { variableCount: width, window, rowCount: this.#rowCount };
    return { ...shape, center, scale, weights, errorScale, limit, trainLosses: losses, validationLosses: losses };
  }
}
