// Finds the points that noise does not explain: far from the trend, or a jump from the point before.
import type { Decomposition } from "./decomposition.ts";
import { clippedSpread, differences, median, medianSpread, minus, sizesOf, tabulate } from "./robust.ts";
import { quantile } from "./statistics.ts";

/** The chance that a series of pure noise has an outlier. */
const ALPHA = 0.05;
/** Three quarters of normal noise lies within this many deviations. */
const UPPER_QUARTILE = 1.15;

export interface Outliers {
  /** What was expected of each point, less its season. */
  readonly levels: Float64Array;
  /** The furthest from its level that noise takes each point. */
  readonly limits: Float64Array;
  /** A point's distance from what was expected, over the most that noise explains. An outlier has more than 1. */
  readonly scores: Float64Array;
  /** The standard deviation of the steps from point to point. */
  readonly stepNoise: number;
}

/** The deviations that the largest of `count` normal errors stays within, as in the ESD test. */
export function criticalValue(count: number): number {
  const tail = -2 * Math.log(ALPHA / (2 * count));
  const normal = Math.sqrt(tail - Math.log(2 * Math.PI * tail));
  // Student's correction, since the deviation is itself an estimate.
  return normal * (1 + (normal * normal + 1) / (4 * count));
}

/** What is too small to matter: rounding, and a thousandth of the season. */
export function resolutionOf({ trend, season }: Decomposition): number {
  return 1e-12 * quantile(sizesOf(trend), 1) + 1e-3 * quantile(sizesOf(season), 0.9) + 1e-150;
}

/** The standard deviations of the errors, and of the steps from point to point. */
function noiseOf(
  errors: Float64Array,
  steps: Float64Array,
  limit: number,
  resolution: number,
): { noise: number; stepNoise: number } {
  // Counts and rounded readings often have a median error of zero, and yet flicker.
  const flicker = Math.min(quantile(sizesOf(errors), 0.75), quantile(sizesOf(steps), 0.75)) / UPPER_QUARTILE;
  const least = Math.max(flicker / Math.SQRT2, resolution);
  const usualStep = medianSpread(steps);
  return {
    noise: clippedSpread(errors, limit, Math.max(medianSpread(errors), usualStep / Math.SQRT2, least)),
    stepNoise: clippedSpread(steps, limit, Math.max(usualStep, least)),
  };
}

/** `strictness` multiplies the limit of noise. */
export function findOutliers(parts: Decomposition, strictness = 1): Outliers {
  const { adjusted, trend, reach } = parts;
  const { length } = adjusted;
  const errors = minus(adjusted, trend);
  const moves = differences(adjusted);
  const drift = median(differences(trend));
  const steps = tabulate(length, (i) => (i === 0 ? NaN : moves[i - 1] - drift));
  const limit = strictness * criticalValue(sizesOf(errors).length);

  const whileBusy = (all: Float64Array): Float64Array => tabulate(length, (i) => (parts.isIdle(i) ? NaN : all[i]));
  const { noise, stepNoise } = noiseOf(whileBusy(errors), whileBusy(steps), limit, resolutionOf(parts));
  // Near an end the trend is seen from one side, which costs the more, the more the series wanders.
  const wander = Math.max(0, 1 - stepNoise / (Math.SQRT2 * noise));
  const doubtAt = (i: number): number => 1 + wander * Math.max(0, 1 - Math.min(i, length - 1 - i) / reach);

  const levels = trend.slice();
  const limits = tabulate(length, (i) => limit * noise * doubtAt(i));
  const scores = tabulate(length, (i) => Math.abs(errors[i]) / limits[i]);
  for (let i = 1; i < length; i++) {
    const jump = Math.abs(steps[i]) / (limit * stepNoise);
    // The way back from an outlier is no second one.
    const isReturn = scores[i - 1] > 1 || (Math.abs(errors[i - 1]) > Math.abs(steps[i]) / 2 && stepNoise > noise);
    if (!(jump > 1) || scores[i] > 1 || isReturn) continue;
    scores[i] = jump;
    levels[i] = adjusted[i] - steps[i];
    limits[i] = limit * stepNoise;
  }
  return { levels, limits, scores, stepNoise };
}
