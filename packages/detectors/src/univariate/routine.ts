// Real noise has heavier tails than the normal law. What a series does all the time is no reason for an alarm.
import { median, tabulate } from "./robust.ts";

/** Normal noise seldom gets this far beyond its own limit. */
const LEAST_BAR = 1.1;
/** The bar rises while the band from here up to it is crowded. Outliers that stand apart do not raise it. */
const BAND = 1 / 1.3;
const RISE = 1.05;
/** The bar stands this far above peaks that recur. */
const HEADROOM = 1.5;

/** A count of stretches or rows: a share of all, and no fewer than some. */
interface Count {
  readonly share: number;
  readonly least: number;
}

const CROWD: Count = { share: 0.005, least: 5 };
const RECURRING: Count = { share: 0.3, least: 40 };
/** A series that mostly holds still has no other noise than its blips. */
const RECURRING_BLIPS: Count = { share: 0.02, least: 10 };
const STILL = 1e-6;
/** Sparse counts: so many of the rows begin a blip that blips are what the series is made of. */
const FREQUENT_BLIPS: Count = { share: 0.03, least: 4 };
/** Where most blips are a count of 1, a 2 is to be expected. */
const BLIP_HEADROOM = 2.5;

function countOf({ share, least }: Count, all: number): number {
  return Math.max(least, Math.ceil(share * all));
}

/** The highest score of each stretch, in ascending order. By stretches, one long fault counts for little. */
function peaksOf(scores: Float64Array, stretch: number): Float64Array {
  return tabulate(Math.floor(scores.length / stretch), (index) => {
    let peak = 0;
    for (let i = index * stretch; i < (index + 1) * stretch; i++) if (scores[i] > peak) peak = scores[i];
    return peak;
  }).sort();
}

/** The usual height of a still series' blips, or 0 if they are rare. A blip counts once, however long it lasts. */
function frequentBlip(scores: Float64Array): number {
  const heights: number[] = [];
  scores.forEach((score, i) => {
    if (score > 1) heights.push(scores[i - 1] > 1 ? Math.max(score, heights.pop() ?? 0) : score);
  });
  return heights.length >= countOf(FREQUENT_BLIPS, scores.length) ? median(Float64Array.from(heights)) : 0;
}

/** The score above which a point is unusual for this series. At 1, scores reach the limit of normal noise. */
export function routineBar(scores: Float64Array, stretch: number): number {
  const peaks = peaksOf(scores, stretch);
  const isStill = median(scores) < STILL;
  const recurring = peaks.at(-countOf(isStill ? RECURRING_BLIPS : RECURRING, peaks.length)) ?? 0;
  const rankOf = (score: number): number => peaks.findLastIndex((peak) => peak <= score);
  let bar = Math.max(LEAST_BAR, HEADROOM * recurring, isStill ? BLIP_HEADROOM * frequentBlip(scores) : 0);
  while (rankOf(bar) - rankOf(BAND * bar) > countOf(CROWD, peaks.length)) bar *= RISE;
  return bar;
}
