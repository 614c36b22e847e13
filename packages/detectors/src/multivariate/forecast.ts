import { clockColumns } from "./clock.ts";
import { addWeighted, matrixRow } from "./matrix.ts";
import type { MultivariateModel } from "./model.ts";
import { copyColumn, newColumn, withScratch } from "./scratch.ts";
import { LARGEST_SUMMAND, totalsBefore, type Series } from "./series.ts";
import { spansOf, type Spans } from "./spans.ts";
import { bridgeSpikes } from "./spikes.ts";
import { clamp } from "./statistics.ts";

/** What a forecast is made from, for each row of one variable, in standard units. */
export interface Track {
  actual: Float64Array;
  /** `actual` with its spikes bridged. Only later rows may use it, as it looks one row ahead. */
  bridged: Float64Array;
  /** What the forecast starts from: the recent mean of a wandering sensor, and 0 for any other. */
  base: Float64Array;
  /** The previous row, and the means over a few rows and over the whole memory, each less the base. */
  previous: Float64Array;
  lately: Float64Array;
  recent: Float64Array;
}

export interface Inputs {
  tracks: Track[];
  /** Regressors that every variable has: a constant and the time of day. */
  shared: Float64Array[];
  history: Int32Array;
}

/** One variable's forecast errors. */
export interface Errors {
  /** The error of the row being scored. */
  present: Float64Array;
  /** The error as later rows remember it: without spikes, so that the alarm ends when the spike does. With no spikes, it is `present` itself. */
  past: Float64Array;
}

export type InputSettings = Pick<MultivariateModel, "window" | "memory" | "spikeSize" | "wanders" | "harmonicCount">;

/** A constant larger than the other regressors is hardly shrunk by the ridge penalty. */
const INTERCEPT = 3;

export function inputsOf(model: InputSettings, { columns, times, history }: Series): Inputs {
  const spans = spansOf(model);
  const tracks = columns.map((actual, variable) => {
    const bridged = bridgeSpikes(actual, history, model.spikeSize[variable]);
    return trackOf(actual, bridged, history, spans, model.wanders[variable]);
  });
  const shared = [newColumn(times.length).fill(INTERCEPT), ...clockColumns(times, model.harmonicCount)];
  return { tracks, shared, history };
}

function trackOf(
  actual: Float64Array,
  bridged: Float64Array,
  history: Int32Array,
  spans: Spans,
  wanders: number,
): Track {
  const { length } = actual;
  const track = {
    actual,
    bridged,
    base: newColumn(length),
    previous: newColumn(length),
    lately: newColumn(length),
    recent: newColumn(length),
  };
  withScratch(() => fillTrack(track, totalsBefore(bridged), history, spans, wanders));
  return track;
}

function fillTrack(track: Track, totals: Float64Array, history: Int32Array, spans: Spans, wanders: number): void {
  const { bridged, base, previous, lately, recent } = track;
  for (let row = 1; row < bridged.length; row++) {
    if (history[row] === 0) continue;
    const recentRows = Math.min(spans.memory, history[row]);
    const latelyRows = Math.min(spans.lately, history[row]);
    const level = (totals[row] - totals[row - recentRows]) / recentRows;
    const start = wanders * level;
    base[row] = start;
    previous[row] = bridged[row - 1] - start;
    lately[row] = (totals[row] - totals[row - latelyRows]) / latelyRows - start;
    recent[row] = level - start;
  }
}

export const REGRESSORS_PER_NEIGHBOUR = 2;

/** How many of a variable's regressors, from the first, owe nothing to other variables. */
export const ownRegressorCount = (harmonicCount: number): number => 4 + 2 * harmonicCount;

export function regressorsOf({ tracks, shared }: Inputs, neighbours: Float64Array, variable: number): Float64Array[] {
  const sources = [variable, ...matrixRow(neighbours, tracks.length, variable)];
  return [
    ...shared,
    tracks[variable].lately,
    ...sources.flatMap((source) => [tracks[source].previous, tracks[source].recent]),
  ];
}

/** Each variable's forecast, by `weights` that cover either all its regressors or only its own. */
export function forecastsOf(inputs: Inputs, neighbours: Float64Array, weights: Float64Array): Float64Array[] {
  return inputs.tracks.map(({ base }, variable) => {
    const forecast = copyColumn(base);
    addWeighted(
      forecast,
      regressorsOf(inputs, neighbours, variable),
      matrixRow(weights, inputs.tracks.length, variable),
    );
    return forecast;
  });
}

/** Errors in units of `errorScale`, played down on rows whose forecast had too little history. */
export function errorsOf(
  { tracks, history }: Inputs,
  forecasts: Float64Array[],
  errorScale: Float64Array,
  warmUp: Float64Array,
): Errors[] {
  return tracks.map(({ actual, bridged }, variable) => {
    const trust = matrixRow(warmUp, tracks.length, variable);
    const errorsIn = (column: Float64Array): Float64Array =>
      scaledErrors(column, forecasts[variable], 1 / errorScale[variable], trust, history);
    const present = errorsIn(actual);
    return { present, past: bridged === actual ? present : errorsIn(bridged) };
  });
}

function scaledErrors(
  column: Float64Array,
  forecast: Float64Array,
  inverseScale: number,
  trust: Float64Array,
  history: Int32Array,
): Float64Array {
  const errors = newColumn(column.length);
  for (let row = 0; row < column.length; row++) {
    const factor = history[row] < trust.length ? trust[history[row]] * inverseScale : inverseScale;
    errors[row] = clamp(factor * (column[row] - forecast[row]), -LARGEST_SUMMAND, LARGEST_SUMMAND);
  }
  return errors;
}
