import { calibrate } from "./calibration.ts";
import { checkRows, checkWholeNumber } from "./checks.ts";
import { findFaults } from "./faults.ts";
import { fitForecast, type FittedForecast } from "./fit-forecast.ts";
import { LONGEST_WINDOW, SHORTEST_WINDOW, type MultivariateModel } from "./model.ts";
import { RowSample } from "./sample.ts";
import { keepRows, rowsWhere } from "./series.ts";
import { withScratch, withWorkspace } from "./workspace.ts";

export interface TrainerOptions {
  variableCount: number;
  /** The rows, its own included, that a row's result may depend on: 28 to 2880. */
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

/** Fits a model in one pass and bounded memory. How the rows are cut into pushes makes no difference. */
export class MultivariateTrainer {
  readonly #options: TrainerOptions;
  readonly #sample: RowSample;

  constructor({ variableCount, window }: TrainerOptions) {
    checkWholeNumber("variableCount", variableCount, 1);
    checkWholeNumber("window", window, SHORTEST_WINDOW, LONGEST_WINDOW);
    this.#options = { variableCount, window };
    this.#sample = new RowSample(variableCount);
  }

  get rowCount(): number {
    return this.#sample.rowCount;
  }

  /** Adds row-major finite values, with their times in epoch milliseconds, ascending. */
  push(values: Float64Array, times: Float64Array): void {
    checkRows(values, times, this.#options.variableCount);
    this.#sample.push(values, times);
  }

  /** Says that the next row does not follow on from the last. */
  startSegment(): void {
    this.#sample.startSegment();
  }

  /** @throws NotEnoughRowsError with fewer rows, over all segments, than the window. */
  finish(): MultivariateModel {
    const { variableCount, window } = this.#options;
    if (this.rowCount < window) throw new NotEnoughRowsError(window, this.rowCount);
    const modelOf = (fitted: FittedForecast): MultivariateModel => ({
      ...fitted.model,
      ...calibrate(fitted),
      rowCount: this.rowCount,
    });
    return withWorkspace(variableCount, this.#sample.keptRowCount, () => {
      const series = this.#sample.toSeries();
      // A first fit that finds faults gives its memory back before the second.
      const outcome = withScratch(() => {
        const fitted = fitForecast(series, window);
        return findFaults(fitted) ?? modelOf(fitted);
      });
      if (!(outcome instanceof Uint8Array)) return outcome;
      const healthyRows = rowsWhere(outcome.length, (row) => !outcome[row]);
      return modelOf(fitForecast(keepRows(series, healthyRows), window));
    });
  }
}
