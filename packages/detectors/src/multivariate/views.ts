import type { Errors, Inputs } from "./forecast.ts";
import { gapsOf, type GapSettings } from "./gaps.ts";
import type { MultivariateModel } from "./model.ts";
import { newColumn } from "./scratch.ts";
import { LARGEST_SUMMAND, sumsBefore } from "./series.ts";
import { spansOf } from "./spans.ts";
import { magnitudes } from "./statistics.ts";

/**
 * The ways of looking at a variable's recent rows. In each, higher is stranger.
 * - sudden, brief, burst: the mean size of its errors, over more and more rows.
 * - bias: the size of their mean, which shows a shift too small to see in any one row.
 * - stillness: how little it moves.
 * - gap: how far its errors part from its neighbours'.
 */
export const VIEWS = ["sudden", "brief", "burst", "bias", "stillness", "gap"] as const;
export type Views = Record<(typeof VIEWS)[number], Float64Array> & {
  /** The gap of each row by itself. */
  rowGap: Float64Array;
};

type ViewSettings = GapSettings & Pick<MultivariateModel, "window" | "memory">;

/** Movement per row, in standard units, below which a sensor is as good as frozen. */
const LEAST_MOVEMENT = 0.005;
/** The stillness of a sensor that does not move at all. */
export const FROZEN = -Math.log(LEAST_MOVEMENT);
/** The stillness of a sensor whose movement is not known. */
export const NOT_STILL = -LARGEST_SUMMAND;

/** A slow mean of gaps may be this many times the quick one. */
const MOST_LAG = 1.5;

export function viewsOf(model: ViewSettings, { tracks, history }: Inputs, errors: Errors[], variable: number): Views {
  const { sudden, brief, burst, slow } = spansOf(model);
  const signed = errors[variable];
  const sizes = { present: magnitudes(signed.present), past: magnitudes(signed.past) };
  const gaps = gapsOf(model, errors, variable);
  return {
    sudden: recentMeans(sizes, history, sudden),
    brief: recentMeans(sizes, history, brief),
    burst: recentMeans(sizes, history, burst),
    bias: magnitudes(recentMeans(signed, history, slow)),
    stillness: stillness(tracks[variable].actual, history, slow),
    rowGap: gaps.present,
    gap: whileItLasts(recentMeans(gaps, history, slow), recentMeans(gaps, history, brief)),
  };
}

/** The mean over the `span` rows that end with each row. Rows that are not there count as free of error. */
function recentMeans({ present, past }: Errors, history: Int32Array, span: number): Float64Array {
  const means = sumsBefore(past, history, span - 1);
  const share = 1 / span;
  for (let row = 0; row < means.length; row++) means[row] = (means[row] + present[row]) * share;
  return means;
}

/** Holds a slow mean near a quick one, so that it falls as soon as its cause is over. */
function whileItLasts(slow: Float64Array, quick: Float64Array): Float64Array {
  for (let row = 0; row < slow.length; row++) slow[row] = Math.min(slow[row], MOST_LAG * quick[row]);
  return slow;
}

/**
 * Minus the logarithm of the mean step. A frozen sensor is forecast very well, so its errors would never show it.
 * A row with too little history to tell counts as anything but still.
 */
function stillness(actual: Float64Array, history: Int32Array, span: number): Float64Array {
  const steps = newColumn(actual.length);
  for (let row = 1; row < actual.length; row++)
    if (history[row] > 0) steps[row] = Math.abs(actual[row] - actual[row - 1]);
  const result = recentMeans({ present: steps, past: steps }, history, span);
  for (let row = 0; row < result.length; row++)
    result[row] = history[row] < span ? NOT_STILL : -Math.log(result[row] + LEAST_MOVEMENT);
  return result;
}
