import type { FittedForecast } from "./fit-forecast.ts";
import { dot } from "./matrix.ts";
import { newColumn, withScratch } from "./scratch.ts";
import { pickRows, rowsWhere, totalsBefore, type Run, type Series } from "./series.ts";
import { spansOf } from "./spans.ts";
import { stepsOf } from "./spikes.ts";
import { magnitudes, quantile } from "./statistics.ts";

/** A sensor is upset when its errors are this many times their 90th percentile. */
const UPSET_RATIO = 2;
/** A sensor that is upset more often than this is restless by nature. */
const MOST_EPISODES = 2;
/** Upsets nearer to each other than this are one episode. */
const EPISODE_GAP_ROWS = 100;
/** An episode with this share of the rows would move the percentiles that set the limits. */
const LONG_SHARE = 0.01;
const MOST_FAULTY_SHARE = 0.2;

/** The training rows without the faults that would distort the model; undefined if there are none. */
export function withoutFaults({ columns, times, history }: Series, fitted: FittedForecast): Series | undefined {
  const isFaulty = new Uint8Array(history.length);
  for (const variable of columns.keys()) {
    for (const { start, end } of withScratch(() => faultsOf(fitted, variable))) isFaulty.fill(1, start, end);
  }
  const kept = rowsWhere(history.length, (row) => !isFaulty[row]);
  if (kept.length === history.length || kept.length < (1 - MOST_FAULTY_SHARE) * history.length) return undefined;
  const keptHistory = new Int32Array(kept.length);
  for (let i = 1; i < kept.length; i++) {
    if (kept[i] === kept[i - 1] + 1 && history[kept[i]] > 0) keptHistory[i] = keptHistory[i - 1] + 1;
  }
  return {
    columns: columns.map((column) => pickRows(column, kept)),
    times: pickRows(times, kept),
    history: keptHistory,
  };
}

/** The rare episodes of an otherwise steady sensor that are long, or that hold a third of its squared errors. */
function faultsOf({ model, inputs, errors, rows }: FittedForecast, variable: number): Run[] {
  const { burst, slow } = spansOf(model);
  const { past } = errors[variable];
  const sums = sumsBefore(magnitudes(past), inputs.history, burst);
  const episodes = episodesAbove(sums, UPSET_RATIO * quantile(pickRows(sums, rows), 0.9), burst);
  if (episodes.length === 0 || episodes.length > MOST_EPISODES) return [];
  // For a sensor that mostly stands still, its rare episodes are the only measure of how far it can move.
  if (quantile(magnitudes(stepsOf(inputs.tracks[variable].actual, inputs.history)), 0.5) === 0) return [];
  const squares = (start: number, end: number): number => dot(past, start, past, start, end - start);
  const isLong = (length: number): boolean => length > Math.max(slow + burst, LONG_SHARE * past.length);
  return episodes.filter(({ start, end }) => isLong(end - start) || squares(start, end) > squares(0, past.length) / 3);
}

/** For each row, the sum of up to `span` rows before it in its segment. */
function sumsBefore(column: Float64Array, history: Int32Array, span: number): Float64Array {
  const totals = totalsBefore(column);
  const sums = newColumn(column.length);
  for (let row = 0; row < sums.length; row++) sums[row] = totals[row] - totals[row - Math.min(span, history[row])];
  return sums;
}

/** `sums` each cover the `span` rows before their own. */
function episodesAbove(sums: Float64Array, bar: number, span: number): Run[] {
  const episodes: Run[] = [];
  for (let row = 0; row < sums.length; row++) {
    if (sums[row] <= bar) continue;
    const last = episodes.at(-1);
    if (last && row - last.end < EPISODE_GAP_ROWS) last.end = row;
    else episodes.push({ start: Math.max(0, row - span), end: row });
  }
  return episodes;
}
