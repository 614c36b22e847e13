import { clockColumns } from "./clock.ts";
import { addWeighted, matrixRow } from "./matrix.ts";
import type { MultivariateModel } from "./model.ts";
import type { Series } from "./series.ts";
import { spansOf } from "./spans.ts";
import { bridgeSpikes } from "./spikes.ts";
import { plusMultiple } from "./statistics.ts";
import { meansBefore, previousRows, totalsBefore } from "./windows.ts";
import { at, copyColumn, kernel, newColumn, newIntegers, withScratch } from "./workspace.ts";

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
  /** The earlier rows that there are to go by: none from before the start of the segment, or the end of a large fault. */
  history: Int32Array;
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
  /**
   * The error as later rows remember it: without spikes, so that the alarm ends when the spike does.
   * With no spikes, it is `present` itself.
   */
  past: Float64Array;
}

export type InputSettings = Pick<MultivariateModel, "window" | "memory" | "spikeSize" | "wanders" | "harmonicCount">;

const isCalibrated = (model: InputSettings): model is MultivariateModel => "lowestMean" in model;

/** A constant larger than the other regressors is hardly shrunk by the ridge penalty. */
const INTERCEPT = 3;

export function inputsOf(model: InputSettings, { columns, times, history }: Series): Inputs {
  const zeros = newColumn(times.length);
  const tracks = columns.map((actual, variable) => {
    const track = trackOf(model, variable, actual, zeros, history);
    return model.wanders[variable] ? fromRecentMean(track) : track;
  });
  const shared = [newColumn(times.length).fill(INTERCEPT), ...clockColumns(times, model.harmonicCount)];
  return { tracks, shared, history };
}

function trackOf(
  model: InputSettings,
  variable: number,
  actual: Float64Array,
  base: Float64Array,
  history: Int32Array,
): Track {
  const { length } = actual;
  const spans = spansOf(model);
  const jump = model.spikeSize[variable];
  const bridged = bridgeSpikes(actual, history, jump);
  const [lately, recent] = [newColumn(length), newColumn(length)];
  const ownHistory = newIntegers(length);
  ownHistory.set(history);
  withScratch(() => {
    const totals = totalsBefore(bridged);
    meansBefore(lately, totals, history, spans.lately);
    meansBefore(recent, totals, history, spans.memory);
    if (!isCalibrated(model)) return;
    // A large fault that is over would stay in the means, and keep its alarm going for as long.
    const [low, high] = [model.lowestMean[variable], model.highestMean[variable]];
    const [lowestBack, highestBack] = [
      Math.min(low, model.lowestLevel[variable]),
      Math.max(high, model.highestLevel[variable]),
    ];
    kernel().forgetFaults(
      at(recent),
      at(lately),
      at(ownHistory),
      at(bridged),
      at(totals),
      low,
      high,
      lowestBack,
      highestBack,
      jump,
      spans.memory,
      spans.lately,
      length,
    );
  });
  return { actual, bridged, base, previous: previousRows(bridged, history), lately, recent, history: ownHistory };
}

/** Makes the recent mean the base of a track whose base is 0. */
function fromRecentMean(track: Track): Track {
  for (const column of [track.previous, track.lately]) plusMultiple(column, -1, track.recent, column);
  return { ...track, base: track.recent, recent: track.base };
}

export const REGRESSORS_PER_NEIGHBOUR = 2;

/** How many of a variable's regressors, from the first, owe nothing to other variables. */
export const ownRegressorCount = (harmonicCount: number): number => 4 + 2 * harmonicCount;

export function regressorsOf({ tracks, shared }: Inputs, neighbours: Float64Array, variable: number): Float64Array[] {
  const own = tracks[variable];
  const regressors = [...shared, own.lately, own.previous, own.recent];
  for (const neighbour of matrixRow(neighbours, tracks.length, variable)) {
    regressors.push(tracks[neighbour].previous, tracks[neighbour].recent);
  }
  return regressors;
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
  { tracks }: Inputs,
  forecasts: Float64Array[],
  errorScale: Float64Array,
  warmUp: Float64Array,
): Errors[] {
  return tracks.map(({ actual, bridged, history }, variable) => {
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
  const { length } = column;
  const errors = newColumn(length);
  withScratch(() => {
    const trusts = at(copyColumn(trust));
    kernel().scaledErrors(
      at(errors),
      at(column),
      at(forecast),
      inverseScale,
      trusts,
      at(history),
      trust.length,
      length,
    );
  });
  return errors;
}
