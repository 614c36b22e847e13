// Real noise has heavier tails than the normal law. What a series does all the time is no reason for an alarm.
import { median, tabulate } from "./robust.ts";

/** Normal noise seldom gets this far beyond its own limit. */
const LEAST_BAR = 1.1;
/** The bar rises while the band from here up to it is crowded. Outliers that stand apart do not raise it. */
const BAND = 1 / 1.3;
const RISE = 1.05;
/** The bar stands this far above peaks that recur. */
const HEADROOM = 1.5;

/** A count of stretches: a share of all, and no fewer than some. */
interface Count {
  readonly share: number;
  readonly least: number;
}

const CROWD: Count = { share: 0.005, least: 5 };
const RECURRING: Count = { share: 0.3, least: 40 };
/** A series that mostly holds still has no other noise than its blips. */
const RECURRING_BLIPS: Count = { share: 0.02, least: 10 };
const STILL = 1e-6;

/** The highest score of each stretch, in ascending order. By stretches, one long fault counts for little. */
function peaksOf(scores: Float64Array, stretch: number): Float64Array {
  return tabulate(Math.floor(scores.length / stretch), (index) => {
    let peak = 0;
    for (let i = index * stretch; i < (index + 1) * stretch; i++) if (scores[i] > peak) peak = scores[i];
    return peak;
  }).sort();
}

/** The score above which a point is unusual for this series. At 1, scores reach the limit of normal noise. */
export function routineBar(scores: Float64Array, stretch: number): number {
  const peaks = peaksOf(scores, stretch);
  const countOf = ({ share, least }: Count): number => Math.max(least, Math.ceil(share * peaks.length));
  const recurring = peaks.at(-countOf(median(scores) < STILL ? RECURRING_BLIPS : RECURRING)) ?? 0;
  const rankOf = (score: number): number => peaks.findLastIndex((peak) => peak <= score);
  let bar = Math.max(LEAST_BAR, HEADROOM * recurring);
  while (rankOf(bar) - rankOf(BAND * bar) > countOf(CROWD)) bar *= RISE;
  return bar;
}
