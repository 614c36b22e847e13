import type { Errors } from "./forecast.ts";
import { addWeighted } from "./matrix.ts";
import type { MultivariateModel } from "./model.ts";
import { copyColumn, newColumn, withScratch } from "./scratch.ts";
import { VIEWS, type Views } from "./views.ts";

/** Each is a view pooled over the variables, except `total`: the plain sum of their brief errors. */
export const AVERAGED_SIGNALS = ["sudden", "total", "burst", "bias", "stillness"] as const;
/** The last two raise an alarm alone, since one sensor among a hundred would be lost in an average. */
export const SIGNALS = [...AVERAGED_SIGNALS, "gap", "spike"] as const;
export type Signals = Record<(typeof SIGNALS)[number], Float64Array>;

/** A slow view may be this many times as strange as the last few rows, so that an alarm ends soon after its cause. */
const MOST_LINGERING = 3;

type Baselines = Pick<MultivariateModel, "viewCenter" | "viewSpread" | "spikeLimit" | "gapLimit">;

/**
 * Turns one variable's views into its evidence: how many training deviations each lies above its training mean.
 * Overwrites the views.
 */
export function evidenceOf(model: Baselines, views: Views, { present }: Errors, variable: number): Signals {
  const total = copyColumn(views.brief);
  VIEWS.forEach((name, i) => {
    const at = variable * VIEWS.length + i;
    toExcess(views[name], model.viewCenter[at], model.viewSpread[at]);
  });
  const { sudden, brief, burst, bias, stillness, gap, rowGap: spike } = views;
  const inverseLimit = 1 / model.spikeLimit[variable];
  const inverseGapLimit = 1 / model.gapLimit[variable];
  for (let row = 0; row < spike.length; row++) {
    const ceiling = MOST_LINGERING * (1 + brief[row]);
    if (burst[row] > ceiling) burst[row] = ceiling;
    if (bias[row] > ceiling) bias[row] = ceiling;
    spike[row] = Math.max(Math.abs(present[row]) * inverseLimit, spike[row] * inverseGapLimit);
  }
  return { sudden, total, burst, bias, stillness, gap, spike };
}

function toExcess(view: Float64Array, center: number, spread: number): void {
  const halfInverseSpread = 0.5 / spread;
  for (let row = 0; row < view.length; row++) {
    const difference = view[row] - center;
    // The positive part without a branch, which would be mispredicted on every other row.
    view[row] = (difference + Math.abs(difference)) * halfInverseSpread;
  }
}

/** Pools the evidence of the variables. What `evidenceFor` takes from scratch is given back after each. */
export function poolEvidence(
  variableCount: number,
  rowCount: number,
  evidenceFor: (variable: number) => Signals,
): Signals {
  const pooled = Object.fromEntries(SIGNALS.map((name) => [name, newColumn(rowCount)])) as Signals;
  for (let variable = 0; variable < variableCount; variable++)
    withScratch(() => addEvidence(pooled, evidenceFor(variable)));
  for (const squares of [pooled.sudden, pooled.burst, pooled.bias, pooled.stillness]) takeRoots(squares);
  return pooled;
}

function addEvidence(pooled: Signals, own: Signals): void {
  addSquares(pooled.sudden, own.sudden);
  addSquares(pooled.burst, own.burst);
  addSquares(pooled.bias, own.bias);
  addSquares(pooled.stillness, own.stillness);
  addTo(pooled.total, own.total);
  raiseTo(pooled.gap, own.gap);
  raiseTo(pooled.spike, own.spike);
}

function addTo(sums: Float64Array, column: Float64Array): void {
  for (let row = 0; row < sums.length; row++) sums[row] += column[row];
}

function addSquares(sums: Float64Array, column: Float64Array): void {
  for (let row = 0; row < sums.length; row++) sums[row] += column[row] * column[row];
}

function raiseTo(highest: Float64Array, column: Float64Array): void {
  for (let row = 0; row < highest.length; row++) if (column[row] > highest[row]) highest[row] = column[row];
}

function takeRoots(squares: Float64Array): void {
  for (let row = 0; row < squares.length; row++) squares[row] = Math.sqrt(squares[row]);
}

/** The sum of the averaged signals, each times its weight. */
export function averageSignal(signals: Signals, signalWeights: Float64Array): Float64Array {
  const average = newColumn(signals.total.length);
  addWeighted(
    average,
    AVERAGED_SIGNALS.map((name) => signals[name]),
    signalWeights.subarray(0, AVERAGED_SIGNALS.length),
  );
  return average;
}

/** Each row's strangeness, on a scale where 1 is the default threshold. */
export function strangenessOf(signals: Signals, signalWeights: Float64Array): Float64Array {
  const strangeness = averageSignal(signals, signalWeights);
  const [gapWeight, spikeWeight] = signalWeights.subarray(AVERAGED_SIGNALS.length);
  for (let row = 0; row < strangeness.length; row++) {
    const lone = Math.max(gapWeight * signals.gap[row], spikeWeight * signals.spike[row]);
    // Below its limit a lone signal is mostly noise, and must not decide the ranking.
    strangeness[row] = Math.max(strangeness[row], lone < 1 ? lone * lone * lone : lone);
  }
  return strangeness;
}
