import type { FittedForecast } from "./fit-forecast.ts";
import { pickRows, type Run } from "./series.ts";
import { spansOf } from "./spans.ts";
import { magnitudes, meanSquare, quantile, rowsAbove } from "./statistics.ts";
import { meansBefore, stepsOf, totalsBefore } from "./windows.ts";
import { at, kernel, newColumn, withScratch } from "./workspace.ts";

/** A sensor is upset when its errors are this many times their 90th percentile. */
const UPSET_RATIO = 2;
/** A sensor that is upset more often than this is restless by nature. */
const MOST_EPISODES = 2;
/** Upsets nearer to each other than this are one episode. */
const EPISODE_GAP_ROWS = 100;
/** An episode with this share of the rows would move the percentiles that set the limits. */
const LONG_SHARE = 0.01;
const MOST_FAULTY_SHARE = 0.2;

/** 1 for each training row in a fault that would distort the model; undefined if there are none, or too many. */
export function findFaults(fitted: FittedForecast): Uint8Array | undefined {
  const episodes = fitted.errors.flatMap((_, variable) => withScratch(() => faultsOf(fitted, variable)));
  if (episodes.length === 0) return undefined;
  const isFaulty = new Uint8Array(fitted.inputs.history.length);
  for (const { start, end } of episodes) isFaulty.fill(1, start, end);
  const count = isFaulty.reduce((sum, flag) => sum + flag, 0);
  return count <= MOST_FAULTY_SHARE * isFaulty.length ? isFaulty : undefined;
}

/** The rare episodes of an otherwise steady sensor that are long, or that hold a third of its squared errors. */
function faultsOf({ model, inputs, errors, rows }: FittedForecast, variable: number): Run[] {
  const { burst, slow } = spansOf(model);
  const { past } = errors[variable];
  const sizes = newColumn(past.length);
  meansBefore(sizes, totalsBefore(magnitudes(past)), inputs.history, burst);
  kernel().fillEarlyRows(at(sizes), 0, at(inputs.history), burst, sizes.length);
  const episodes = episodesAbove(sizes, UPSET_RATIO * quantile(pickRows(sizes, rows), 0.9), burst);
  if (episodes.length === 0 || episodes.length > MOST_EPISODES) return [];
  // For a sensor that mostly stands still, its rare episodes are the only measure of how far it can move.
  if (quantile(magnitudes(stepsOf(inputs.tracks[variable].actual, inputs.history)), 0.5) === 0) return [];
  const squares = (start: number, end: number): number => (end - start) * meanSquare(past.subarray(start, end));
  const isLong = (length: number): boolean => length > Math.max(slow + burst, LONG_SHARE * past.length);
  return episodes.filter(({ start, end }) => isLong(end - start) || squares(start, end) > squares(0, past.length) / 3);
}

/** `means` each cover the `span` rows before their own. */
function episodesAbove(means: Float64Array, bar: number, span: number): Run[] {
  const episodes: Run[] = [];
  for (const row of rowsAbove(means, bar)) {
    const last = episodes.at(-1);
    if (last && row - last.end < EPISODE_GAP_ROWS) last.end = row;
    else episodes.push({ start: Math.max(0, row - span), end: row });
  }
  return episodes;
}
