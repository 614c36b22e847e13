// Splits a series into trend, season and noise.
import { interpolated } from "./gaps.ts";
import { idlePhases } from "./idle.ts";
import {
  clippedSpread,
  differences,
  median,
  medianSpread,
  minus,
  tabulate,
  winsorized,
  withoutGaps,
} from "./robust.ts";
import { fitSeason, medianSeason } from "./season.ts";
import { levelOfNeighbours, movingAverage, resistantLine, usualError } from "./smoothing.ts";
import { mean, quantile } from "./statistics.ts";

/** The trend passes over an excursion of up to this many points, or half a cycle if that is more. */
const LEAST_REACH = 12;
const MOST_REACH = 768;
/** A trend that bends more must cut the error to this share. */
const BENDING_GAIN = 0.8;
/** And so must logarithms. */
const LOGARITHM_GAIN = 0.85;
/** Without a season, logarithms are tried only on a level that grows or shrinks this many times over. */
const LEAST_GROWTH = 2;

interface Trend {
  readonly trend: Float64Array;
  /** The points on either side that the trend goes by. */
  readonly reach: number;
}

export interface Decomposition extends Trend {
  /** Whether the parts are logarithms, as suits a season or noise that grows with the level. */
  readonly isLogarithmic: boolean;
  readonly season: Float64Array;
  /** The values less the season. */
  readonly adjusted: Float64Array;
  readonly isIdle: (point: number) => boolean;
}

/** The stiffest trend that fits: one line, or else a running median. */
function fitTrend(adjusted: Float64Array, period: number): Trend {
  const values = interpolated(adjusted);
  const line = tabulate(values.length, resistantLine(values));
  const around = minus(values, line);
  const reaches: number[] = [];
  const least = Math.min(MOST_REACH, Math.max(Math.min(LEAST_REACH, Math.floor(values.length / 3)), period >> 1));
  for (let reach = least; reach <= Math.min(MOST_REACH, values.length / 3); reach *= 4) reaches.unshift(reach);

  let best = { trend: line, reach: values.length, error: usualError(adjusted, line) };
  for (const reach of reaches) {
    const bends = levelOfNeighbours(around, reach);
    const trend = tabulate(values.length, (i) => line[i] + bends[i]);
    const error = usualError(adjusted, trend);
    if (error < BENDING_GAIN * best.error) best = { trend, reach, error };
  }
  return best;
}

function split(grid: Float64Array, period: number, isLogarithmic: boolean): Decomposition {
  let season: Float64Array = new Float64Array(grid.length);
  if (period > 1) {
    const roughTrend = movingAverage(winsorized(interpolated(grid)), period);
    const roughSeason = medianSeason(minus(grid, roughTrend), period);
    season = fitSeason(minus(grid, fitTrend(minus(grid, roughSeason), period).trend), period);
  }
  const adjusted = minus(grid, season);
  const { trend, reach } = fitTrend(adjusted, period);
  return { trend, reach, season, adjusted, isLogarithmic, isIdle: idlePhases(grid, period) };
}

/** Whether the level is far from where it began, and the noise has followed it more than half of the way. */
function noiseFollowsLevel(values: Float64Array): boolean {
  const third = Math.floor(values.length / 3);
  const [first, last] = [values.subarray(0, third), values.subarray(-third)];
  const roughness = (part: Float64Array): number => medianSpread(differences(differences(part)));
  const growth = Math.log(median(last) / median(first));
  return Math.abs(growth) > Math.log(LEAST_GROWTH) && Math.log(roughness(last) / roughness(first)) / growth > 0.5;
}

/** With a period, the grid must hold more than two cycles. */
export function decompose(grid: Float64Array, period: number): Decomposition {
  const plain = split(grid, period, false);
  const values = withoutGaps(grid);
  const lowest = quantile(values, 0.05);
  if (lowest <= 0 || quantile(values, 0.95) < 1.5 * lowest) return plain;
  if (period < 2 && !noiseFollowsLevel(values)) return plain;

  // A rare drop to zero or below has no logarithm, and is an outlier all the same.
  const logarithms = tabulate(grid.length, (i) => Math.log(Math.max(grid[i], lowest / 1000)));
  const logarithmic = split(logarithms, period, true);
  const noiseOf = ({ adjusted, trend }: Decomposition): number => clippedSpread(minus(adjusted, trend), 4);
  const usualValue = Math.exp(mean(winsorized(withoutGaps(logarithms))));
  return usualValue * noiseOf(logarithmic) < LOGARITHM_GAIN * noiseOf(plain) ? logarithmic : plain;
}

/** Turns a sum of parts back into the series' own units. */
export function restored({ isLogarithmic }: Decomposition, value: number): number {
  return isLogarithmic ? Math.exp(value) : value;
}

/** The values less a season that is fitted around another trend, which is in the series' own units. */
export function adjustedAround(parts: Decomposition, trend: Float64Array, period: number): Float64Array {
  const { adjusted, season, isLogarithmic } = parts;
  if (period < 2) return adjusted;
  const values = tabulate(adjusted.length, (i) => adjusted[i] + season[i]);
  const levels = isLogarithmic
    ? tabulate(trend.length, (i) => (trend[i] > 0 ? Math.log(trend[i]) : parts.trend[i]))
    : trend;
  return minus(values, fitSeason(minus(values, levels), period));
}
