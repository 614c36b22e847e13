import { calibrate } from "./calibration.ts";
import { checkRows, checkWholeNumber } from "./checks.ts";
import { withoutFaults } from "./faults.ts";
import { fitForecast } from "./fit-forecast.ts";
import { LONGEST_WINDOW, SHORTEST_WINDOW, type MultivariateModel } from "./model.ts";
import { RowSample } from "./sample.ts";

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
    const { window } = this.#options;
    if (this.rowCount < window) throw new NotEnoughRowsError(window, this.rowCount);
    const series = this.#sample.toSeries();
    let fitted = fitForecast(series, window);
    const healthy = withoutFaults(series, fitted);
    if (healthy) fitted = fitForecast(healthy, window);
    return { ...fitted.model, ...calibrate(fitted), rowCount: this.rowCount };
  }
}
