import type { RowLearner } from "../vector-fitting.ts";

/** The sample covariance by Welford's method, in which a large offset costs no digits. */
export class Covariance implements RowLearner {
  readonly width: number;
  count = 0;
  private readonly mean: Float64Array;
  private readonly steps: Float64Array;
  /** The lower triangle, row after row. */
  private readonly products: Float64Array;

  constructor(width: number) {
    this.width = width;
    this.mean = new Float64Array(width);
    this.steps = new Float64Array(width);
    this.products = new Float64Array((width * (width + 1)) / 2);
  }

  add(values: Float64Array, start: number): void {
    const { width, mean, steps, products } = this;
    const count = ++this.count;
    for (let i = 0, first = 0; i < width; first += ++i) {
      steps[i] = values[start + i] - mean[i];
      mean[i] += steps[i] / count;
      const rest = values[start + i] - mean[i];
      for (let j = 0; j <= i; j++) products[first + j] += rest * steps[j];
    }
  }

  matrix(): Float64Array[] {
    const { width, products, count } = this;
    const at = (high: number, low: number): number => products[(high * (high + 1)) / 2 + low] / (count - 1);
    return Array.from({ length: width }, (_, i) =>
      new Float64Array(width).map((_, j) => (i > j ? at(i, j) : at(j, i))),
    );
  }
}
