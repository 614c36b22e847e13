import { addWeighted, gramMatrix, solveRidge } from "./matrix.ts";
import { pickRows } from "./series.ts";
import { plusMultiple } from "./statistics.ts";

export const FOLD_COUNT = 5;
/** The ridge penalty per row. It also keeps a sensor that sits at a new level from being forecast perfectly. */
const RIDGE = 0.03;
/** Keeps the ratio of two losses near 1 when both are next to nothing. */
const LEAST_LOSS = 1e-3;

export interface Regression {
  weights: Float64Array;
  /** For every row, the prediction of the weights that were fitted without that row's fold. */
  heldOut: Float64Array;
  /** Per fold, the mean squared error on the other folds and on itself. */
  trainLosses: Float64Array;
  validationLosses: Float64Array;
}

/** Ridge regression on `rows`, cross-validated over contiguous folds. */
export class FoldedRegression {
  readonly #regressors: Float64Array[];
  readonly #rows: Int32Array;
  readonly #foldGrams: Float64Array[];
  readonly #gram: Float64Array;
  /** Where each fold starts among `rows`, and where the last one ends. */
  readonly #edges: number[];

  constructor(regressors: Float64Array[], target: Float64Array, rows: Int32Array) {
    this.#regressors = regressors;
    this.#rows = rows;
    this.#edges = Array.from({ length: FOLD_COUNT + 1 }, (_, fold) => Math.floor((fold * rows.length) / FOLD_COUNT));
    const columns = [...regressors, target].map((column) => pickRows(column, rows));
    this.#foldGrams = this.#edges.slice(1).map((end, fold) => gramMatrix(columns, this.#edges[fold], end));
    this.#gram = this.#foldGrams.reduce((sum, gram) => plusMultiple(sum, 1, gram));
  }

  /**
   * How much worse each end of the rows is predicted by a fit on the other end than by a fit on itself,
   * with the first `size` regressors and beyond what chance explains. About 1 for a relation that holds over time.
   */
  drift(size: number): number {
    const stride = this.#regressors.length + 1;
    const endRows = (2 * this.#rows.length) / FOLD_COUNT;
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
    const stride = this.#regressors.length + 1;
    const rowCount = this.#rows.length;
    const ridge = RIDGE * rowCount;
    const heldOut = new Float64Array(this.#regressors[0].length);
    const trainLosses = new Float64Array(FOLD_COUNT);
    const validationLosses = new Float64Array(FOLD_COUNT);
    this.#foldGrams.forEach((foldGram, fold) => {
      const [start, end] = [this.#edges[fold], this.#edges[fold + 1]];
      const otherFolds = plusMultiple(this.#gram, -1, foldGram);
      const weights = solveRidge(otherFolds, stride, size, ridge);
      addWeighted(
        heldOut,
        this.#regressors,
        weights,
        fold === 0 ? 0 : this.#rows[start],
        this.#rows[end] ?? heldOut.length,
      );
      trainLosses[fold] = squaredError(otherFolds, stride, weights) / (rowCount - (end - start));
      validationLosses[fold] = squaredError(foldGram, stride, weights) / (end - start);
    });
    return { weights: solveRidge(this.#gram, stride, size, ridge), heldOut, trainLosses, validationLosses };
  }
}

/** ‖y − Xw‖², from the Gram matrix of X with y as its last column. */
function squaredError(gram: Float64Array, stride: number, weights: Float64Array): number {
  let sum = gram[stride * stride - 1];
  for (let i = 0; i < weights.length; i++) {
    sum += weights[i] * (weights[i] * gram[i * stride + i] - 2 * gram[(stride - 1) * stride + i]);
    for (let j = 0; j < i; j++) sum += 2 * weights[i] * weights[j] * gram[i * stride + j];
  }
  return Math.max(0, sum);
}
