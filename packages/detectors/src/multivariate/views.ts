import type { Errors, Inputs } from "./forecast.ts";
import { gapsOf, type GapSettings } from "./gaps.ts";
import type { MultivariateModel } from "./model.ts";
import { newColumn, withScratch } from "./scratch.ts";
import { LARGEST_SUMMAND, onGrid, totalsBefore } from "./series.ts";
import { spansOf, type Spans } from "./spans.ts";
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
  const spans = spansOf(model);
  const column = (): Float64Array => newColumn(history.length);
  const views = {
    sudden: column(),
    brief: column(),
    burst: column(),
    bias: column(),
    stillness: column(),
    gap: column(),
    rowGap: column(),
  };
  withScratch(() => {
    viewErrors(views, errors[variable], history, spans);
    viewGaps(views, gapsOf(model, errors, variable), history, spans);
    viewStillness(views, tracks[variable].actual, history, spans.slow);
  });
  return views;
}

/** Each mean is over the rows that end with the present one. Rows that are not there count as free of error. */
function viewErrors(views: Views, { present, past }: Errors, history: Int32Array, spans: Spans): void {
  const { sudden, brief, burst, bias } = views;
  const sizes = totalsBefore(magnitudes(past));
  const signed = totalsBefore(past);
  for (let row = 0; row < present.length; row++) {
    const earlier = history[row];
    const size = Math.abs(present[row]);
    const total = sizes[row];
    sudden[row] = (total - sizes[row - Math.min(earlier, spans.sudden - 1)] + size) / spans.sudden;
    brief[row] = (total - sizes[row - Math.min(earlier, spans.brief - 1)] + size) / spans.brief;
    burst[row] = (total - sizes[row - Math.min(earlier, spans.burst - 1)] + size) / spans.burst;
    bias[row] = Math.abs(signed[row] - signed[row - Math.min(earlier, spans.slow - 1)] + present[row]) / spans.slow;
  }
}

/** The slow mean is held near a quick one, so that it falls as soon as its cause is over. */
function viewGaps({ gap, rowGap }: Views, { present, past }: Errors, history: Int32Array, spans: Spans): void {
  const totals = totalsBefore(past);
  rowGap.set(present);
  for (let row = 0; row < present.length; row++) {
    const slow = (totals[row] - totals[row - Math.min(history[row], spans.slow - 1)] + present[row]) / spans.slow;
    const quick = (totals[row] - totals[row - Math.min(history[row], spans.brief - 1)] + present[row]) / spans.brief;
    gap[row] = Math.min(slow, MOST_LAG * quick);
  }
}

/**
 * Minus the logarithm of the mean step. A frozen sensor is forecast very well, so its errors would never show it.
 * A row with too little history to tell counts as anything but still.
 */
function viewStillness({ stillness }: Views, actual: Float64Array, history: Int32Array, span: number): void {
  const travelled = newColumn(actual.length);
  for (let row = 0; row < actual.length; row++) {
    if (row > 0) travelled[row] = travelled[row - 1] + onGrid(Math.abs(actual[row] - actual[row - 1]));
    stillness[row] =
      history[row] < span ? NOT_STILL : -Math.log((travelled[row] - travelled[row - span]) / span + LEAST_MOVEMENT);
  }
}
