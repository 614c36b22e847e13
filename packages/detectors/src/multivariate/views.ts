import type { Errors, Inputs } from "./forecast.ts";
import { gapsOf, type GapSettings } from "./gaps.ts";
import type { MultivariateModel } from "./model.ts";
import { spansOf, type Spans } from "./spans.ts";
import { distances, magnitudes } from "./statistics.ts";
import { meansUpTo, previousRows, totalsBefore } from "./windows.ts";
import { at, kernel, newColumn, withScratch } from "./workspace.ts";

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
export const NOT_STILL = -1e6;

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
    viewErrors(views, errors[variable], tracks[variable].history, spans);
    viewGaps(views, gapsOf(model, errors, variable), tracks[variable].history, spans);
    viewStillness(views, tracks[variable].actual, history, spans.slow);
  });
  return views;
}

function viewErrors(views: Views, { present, past }: Errors, history: Int32Array, spans: Spans): void {
  const sizes = { present: magnitudes(present), totals: totalsBefore(magnitudes(past)) };
  meansUpTo(views.sudden, sizes, history, spans.sudden);
  meansUpTo(views.brief, sizes, history, spans.brief);
  meansUpTo(views.burst, sizes, history, spans.burst);
  meansUpTo(views.bias, { present, totals: totalsBefore(past) }, history, spans.slow);
  kernel().magnitudes(at(views.bias), at(views.bias), history.length);
}

/** The slow mean is held near a quick one, so that it falls as soon as its cause is over. */
function viewGaps({ gap, rowGap }: Views, { present, past }: Errors, history: Int32Array, spans: Spans): void {
  const gaps = { present, totals: totalsBefore(past) };
  rowGap.set(present);
  meansUpTo(gap, gaps, history, spans.slow);
  const quick = meansUpTo(newColumn(gap.length), gaps, history, spans.brief);
  kernel().lowerTo(at(gap), 0, MOST_LAG, at(quick), gap.length);
}

/**
 * Minus the logarithm of the mean step. A frozen sensor is forecast very well, so its errors would never show it.
 * A row with too little history to tell counts as anything but still.
 */
function viewStillness({ stillness }: Views, actual: Float64Array, history: Int32Array, span: number): void {
  const steps = distances(actual, previousRows(actual, history));
  meansUpTo(stillness, { present: steps, totals: totalsBefore(steps) }, history, span);
  kernel().negativeLogarithms(at(stillness), LEAST_MOVEMENT, stillness.length);
  kernel().fillEarlyRows(at(stillness), NOT_STILL, at(history), span, stillness.length);
}
