// The repeating part of a series that has no trend. Gaps are passed over.
import { clamp } from "../clamp.ts";
import { interpolated } from "./gaps.ts";
import { clippedSpread, differences, median, minus, tabulate, withoutGaps } from "./robust.ts";
import { medianOfNeighbours, movingAverage } from "./smoothing.ts";

/** A point's season comes from this many cycles around it, so the pattern may change slowly. */
const NEARBY_CYCLES = 13;
const OUTLIER_DEVIATIONS = 3.5;

/** The median of each phase, laid out along the series. */
export function medianSeason(detrended: Float64Array, period: number): Float64Array {
  const smooth = medianOfNeighbours(interpolated(detrended), 2);
  const profile = tabulate(period, (phase) => {
    const cycles = Math.ceil((detrended.length - phase) / period);
    const votes = withoutGaps(tabulate(cycles, (cycle) => detrended[phase + cycle * period]));
    if (votes.length === 0) return NaN;
    if (votes.length % 2 === 1) return median(votes);
    // Of two middle values one may be an outlier, so the neighbouring phases get the casting vote.
    return median(Float64Array.of(...votes.sort().subarray(votes.length / 2 - 1, votes.length / 2 + 1), smooth[phase]));
  });
  const whole = interpolated(profile);
  return tabulate(detrended.length, (i) => whole[i % period]);
}

/** For each point, the mean of its phase in the nearby cycles, less its own. */
function meanOfOtherCycles(values: Float64Array, period: number, fallback: Float64Array): Float64Array {
  const result = new Float64Array(values.length);
  for (let i = 0; i < values.length; i++) {
    const cyclesAfter = Math.floor((values.length - 1 - i) / period);
    const back = clamp(NEARBY_CYCLES - 1 - Math.min(cyclesAfter, NEARBY_CYCLES >> 1), 0, Math.floor(i / period));
    const end = Math.min(values.length, i + (NEARBY_CYCLES - back) * period);
    let [sum, count] = [0, 0];
    for (let other = i - back * period; other < end; other += period) {
      if (other === i || Number.isNaN(values[other])) continue;
      sum += values[other];
      count++;
    }
    result[i] = count > 0 ? sum / count : fallback[i];
  }
  return result;
}

/** A long cycle that was seen only a few times is noisy. Neighbouring phases are averaged while that predicts better. */
function smoothed(season: Float64Array, values: Float64Array, period: number): Float64Array {
  const errorOf = (fit: Float64Array): number => withoutGaps(minus(values, fit)).reduce((sum, e) => sum + e * e, 0);
  let [best, least] = [season, errorOf(season)];
  for (let width = 3; width <= period / 6; width = 2 * width + 1) {
    const fit = movingAverage(season, width);
    const error = errorOf(fit);
    if (error >= least) break;
    [best, least] = [fit, error];
  }
  return best;
}

/** What the other cycles say of each point, once their outliers are set aside. */
export function fitSeason(detrended: Float64Array, period: number): Float64Array {
  const usual = medianSeason(detrended, period);
  const limit = (OUTLIER_DEVIATIONS * clippedSpread(differences(detrended, period), OUTLIER_DEVIATIONS)) / Math.SQRT2;
  const clean = tabulate(usual.length, (i) => (Math.abs(detrended[i] - usual[i]) <= limit ? detrended[i] : NaN));
  return smoothed(meanOfOtherCycles(clean, period, usual), clean, period);
}
