import type { MultivariateModel } from "./model.ts";
import { spansOf } from "./spans.ts";

const SPAN = 32;
/** Multiples of this add up exactly, so that the running sum holds no trace of rows that have left it. */
const GRID = 2 ** -20;
/** The weight of the recent rows' strangeness beside the row's own. */
const RECENT_WEIGHT = 0.5;

/** The rows, a row's own included, whose strangeness goes into its score. */
export function recentRowsOf(model: MultivariateModel): number {
  return Math.min(SPAN, spansOf(model).lookback);
}

/** Follows consecutive rows, and makes a row stranger if those before it were strange too, as faults tend to last. */
export class Persistence {
  /** A ring over the recent rows. Rows not yet seen count as 0. */
  readonly #recent: Float64Array;
  readonly #usualBlend: number;
  #sum = 0;
  #slot = 0;

  constructor(model: MultivariateModel) {
    this.#recent = new Float64Array(recentRowsOf(model));
    this.#usualBlend = 1 + RECENT_WEIGHT * model.usualStrangeness[0];
  }

  /** Takes the next row's own strangeness, and returns it in the light of the recent rows. */
  next(strangeness: number): number {
    // Capped at the threshold, so that earlier rows alone never keep an alarm going.
    const capped = Math.round(Math.min(1, strangeness) / GRID) * GRID;
    this.#slot = (this.#slot + 1) % this.#recent.length;
    this.#sum += capped - this.#recent[this.#slot];
    this.#recent[this.#slot] = capped;
    // A window with no room for the whole span gets less of a lift: the mean of a few rows is mostly chance.
    const blend = (strangeness + (RECENT_WEIGHT * this.#sum) / SPAN) / this.#usualBlend;
    return Math.max(strangeness, blend);
  }
}
