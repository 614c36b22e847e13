import { addWeighted, gramMatrix, solveRidge, squaredError } from "./matrix.ts";
import { runsOf, type Run } from "./series.ts";
import { plusMultiple } from "./statistics.ts";

export const FOLD_COUNT = 5;
/** The ridge penalty per row. It also keeps a sensor that sits at a new level from being forecast perfectly. */
const RIDGE = 0.03;
/** Keeps the ratio of two losses near 1 when both are next to nothing. */
const LEAST_LOSS = 1e-3;

/** It holds nothing of the workspace. */
export interface Regression {
  weights: Float64Array;
  /** Per fold, the weights that were fitted without it. */
  foldWeights: Float64Array[];
  /** Per fold, the mean squared error on the other folds and on itself. */
  trainLosses: Float64Array;
  validationLosses: Float64Array;
  /** The mean of the validation losses. */
  variance: number;
}

/** The training rows, cut into contiguous folds. */
export class Folds {
  readonly rows: Int32Array[];
  readonly runs: Run[][];

  constructor(rows: Int32Array) {
    const edge = (fold: number): number => Math.floor((fold * rows.length) / FOLD_COUNT);
    this.rows = Array.from({ length: FOLD_COUNT }, (_, fold) => rows.subarray(edge(fold), edge(fold + 1)));
    this.runs = this.rows.map(runsOf);
  }

  /** Adds to each row of `target` the prediction of the weights that were fitted without that row's fold. */
  addHeldOut(target: Float64Array, regressors: Float64Array[], { foldWeights }: Regression): void {
    const starts = [0, ...this.rows.slice(1).map(([first]) => first), target.length];
    foldWeights.forEach((weights, fold) => addWeighted(target, regressors, weights, starts[fold], starts[fold + 1]));
  }
}

/** Ridge regression, cross-validated over the folds. */
export class FoldedRegression {
  readonly #stride: number;
  readonly #foldSizes: number[];
  readonly #rowCount: number;
  readonly #foldGrams: Float64Array[];
  readonly #gram: Float64Array;

  constructor(regressors: Float64Array[], target: Float64Array, folds: Folds) {
    this.#stride = regressors.length + 1;
    this.#foldSizes = folds.rows.map(({ length }) => length);
    this.#rowCount = this.#foldSizes.reduce((sum, size) => sum + size);
    this.#foldGrams = folds.runs.map((runs) => gramMatrix([...regressors, target], runs));
    this.#gram = this.#foldGrams.reduce((sum, gram) => plusMultiple(sum, 1, gram));
  }

  /**
   * How much worse each end of the rows is predicted by a fit on the other end than by a fit on itself,
   * with the first `size` regressors and beyond what chance explains. About 1 for a relation that holds over time.
   */
  drift(size: number): number {
    const stride = this.#stride;
    const endRows = (2 * this.#rowCount) / FOLD_COUNT;
    const ridge = RIDGE * endRows;
    const [first, second, , fourth, fifth] = this.#foldGrams;
    const ends = [plusMultiple(first, 1, second), plusMultiple(fourth, 1, fifth)];
    const [early, late] = ends.map((gram) => solveRidge(gram, stride, size, ridge));
    const loss = (onEarly: Float64Array, onLate: Float64Array): number =>
      squaredError(ends[0], stride, onEarly) + squaredError(ends[1], stride, onLate) + LEAST_LOSS * endRows;
    return loss(late, early) / loss(early, late) / (1 + (2 * size) / endRows);
  }

  /** Fits the first `size` regressors. */
  fit(size: number): Regression {
    const stride = this.#stride;
    const rowCount = this.#rowCount;
    const ridge = RIDGE * rowCount;
    const trainLosses = new Float64Array(FOLD_COUNT);
    const validationLosses = new Float64Array(FOLD_COUNT);
    const foldWeights = this.#foldGrams.map((foldGram, fold) => {
      const otherFolds = plusMultiple(this.#gram, -1, foldGram);
      const weights = solveRidge(otherFolds, stride, size, ridge);
      trainLosses[fold] = squaredError(otherFolds, stride, weights) / (rowCount - this.#foldSizes[fold]);
      validationLosses[fold] = squaredError(foldGram, stride, weights) / this.#foldSizes[fold];
      return weights.slice();
    });
    const weights = solveRidge(this.#gram, stride, size, ridge).slice();
    const variance = validationLosses.reduce((sum, loss) => sum + loss) / FOLD_COUNT;
    return { weights, foldWeights, trainLosses, validationLosses, variance };
  }
}
