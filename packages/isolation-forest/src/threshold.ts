import { ErrantError } from "@errant/core";
import { withRoomFor } from "./grow.ts";
import { ScoreHistogram } from "./score-histogram.ts";

/** Up to here, sorting the scores costs less than the histogram's pages. */
const MAX_LISTED_SCORES = 2 ** 18;

/**
 * The 1-based ascending rank of the score that becomes the threshold.
 * The product is left in float64, as in Spark: 0.41 of 100 rows gives ceil(59.00000000000001), which is 60.
 */
export function thresholdRank(contamination: number, rowCount: number): number {
  return Math.ceil((1 - contamination) * rowCount);
}

/** Finds exact quantiles of a forest's scores in one pass and bounded memory. It is not for other numbers. */
export class ThresholdAccumulator {
  #listed = new Float64Array(0);
  #histogram: ScoreHistogram | undefined;
  #count = 0;

  get count(): number {
    return this.#count;
  }

  push(scores: Float64Array): void {
    const count = this.#count + scores.length;
    if (count <= MAX_LISTED_SCORES) {
      this.#listed = withRoomFor(this.#listed, count);
      this.#listed.set(scores, this.#count);
    } else {
      this.#histogram ??= this.#moveToHistogram();
      this.#histogram.add(scores);
    }
    this.#count = count;
  }

  /** The score at a 1-based rank, in ascending order. */
  valueAtRank(rank: number): number {
    if (!Number.isInteger(rank) || rank < 1 || rank > this.#count) {
      throw new ErrantError(
        "INVALID_ARGUMENT",
        `There is no rank ${rank} among ${this.#count} scores. Ask for a whole number from 1 to the number of scores.`,
      );
    }
    return this.#histogram?.valueAtRank(rank) ?? this.#listed.subarray(0, this.#count).sort()[rank - 1];
  }

  /** LinkedIn's threshold: rows that score this much or more are anomalies. */
  thresholdFor(contamination: number): number {
    return this.valueAtRank(thresholdRank(contamination, this.#count));
  }

  #moveToHistogram(): ScoreHistogram {
    const histogram = new ScoreHistogram();
    histogram.add(this.#listed.subarray(0, this.#count));
    this.#listed = new Float64Array(0);
    return histogram;
  }
}

/** The score at the threshold's rank. When ordinary rows tie, as an idle machine's do, that would flag every row. */
export function thresholdAbove(atRank: number, lowest: number): number {
  return atRank === lowest ? atRank * (1 + Number.EPSILON) : atRank;
}
