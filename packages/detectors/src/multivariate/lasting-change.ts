import type { Inputs } from "./forecast.ts";
import type { MultivariateModel } from "./model.ts";
import { spansOf } from "./spans.ts";

const AWAY_SHARE = 0.75;

/** Follows consecutive rows, and tells a lasting change from an incident. */
export class ChangeTracker {
  readonly #model: MultivariateModel;
  /** A ring over the rows that the window allows. Rows not yet seen count as normal. */
  readonly #isAway: Uint8Array;
  readonly #lastingCount: number;
  readonly #awayStrangeness: number;
  #awayCount = 0;
  #slot = 0;

  constructor(model: MultivariateModel) {
    const { lookback } = spansOf(model);
    this.#model = model;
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

  push(strangeness: number, inputs: Inputs, row: number): void {
    const isAway = Number(strangeness > this.#awayStrangeness || this.#isOutOfRange(inputs, row));
    this.#slot = (this.#slot + 1) % this.#isAway.length;
    this.#awayCount += isAway - this.#isAway[this.#slot];
    this.#isAway[this.#slot] = isAway;
  }

  /** The forecast of a slow sensor follows it to a new level, so that the errors alone would go quiet. */
  #isOutOfRange({ tracks }: Inputs, row: number): boolean {
    const { lowestLevel, highestLevel } = this.#model;
    for (let variable = 0; variable < tracks.length; variable++) {
      const level = tracks[variable].recent[row];
      if (level < lowestLevel[variable] || level > highestLevel[variable]) return true;
    }
    return false;
  }
}
