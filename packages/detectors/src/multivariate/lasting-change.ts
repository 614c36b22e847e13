import type { Inputs } from "./forecast.ts";
import type { MultivariateModel } from "./model.ts";
import { spansOf } from "./spans.ts";
import { at, kernel, newColumn } from "./workspace.ts";

const AWAY_SHARE = 0.75;
/** The limit rises by up to this during a lasting change: a mild one stops raising alarms, and a severe one does not. */
const LASTING_FACTOR = 1.75;

/** Follows consecutive rows, and tells a lasting change from an incident. */
export class ChangeTracker {
  /** A ring over the rows that the window allows. Rows not yet seen count as normal. */
  readonly #isAway: Uint8Array;
  readonly #lastingCount: number;
  readonly #awayStrangeness: number;
  #awayCount = 0;
  #slot = 0;

  constructor(model: MultivariateModel) {
    const { lookback } = spansOf(model);
    // Under the threshold, so that a change that hovers around it is not reported as many incidents,
    // and over what is usual, which lies nearer to the threshold the more sensors there are.
    this.#awayStrangeness = Math.min(1, (1 + model.usualStrangeness[0]) / 2);
    this.#isAway = new Uint8Array(lookback);
    this.#lastingCount = Math.max(model.window / 2, AWAY_SHARE * lookback);
  }

  /** Whether the series has been away from its trained behaviour for most of the window. */
  get isLasting(): boolean {
    return this.#awayCount > this.#lastingCount;
  }

  /** The factor on the limit. It rises by degrees, so that a long incident is not cut short at once. */
  get limitFactor(): number {
    const progress = (this.#awayCount - this.#lastingCount) / (this.#isAway.length - this.#lastingCount);
    return 1 + (LASTING_FACTOR - 1) * Math.max(0, progress);
  }

  push(strangeness: number, isOutOfRange: boolean): void {
    const isAway = Number(strangeness > this.#awayStrangeness || isOutOfRange);
    this.#slot = (this.#slot + 1) % this.#isAway.length;
    this.#awayCount += isAway - this.#isAway[this.#slot];
    this.#isAway[this.#slot] = isAway;
  }
}

/** 1 on each row with a sensor whose recent mean or level is outside its trained range, however well it is forecast. */
export function markOutOfRange(model: MultivariateModel, { tracks, history }: Inputs): Float64Array {
  const marks = newColumn(history.length);
  const mark = (column: Float64Array, low: number, high: number): void =>
    kernel().markOutside(at(marks), at(column), low, high, marks.length);
  tracks.forEach(({ recent, lately }, variable) => {
    if (model.wanders[variable]) return;
    const margin = model.levelMargin[variable];
    mark(recent, model.lowestMean[variable], model.highestMean[variable]);
    mark(lately, model.lowestLevel[variable] - margin, model.highestLevel[variable] + margin);
  });
  return marks;
}
