import type { Errors } from "./forecast.ts";
import { addWeighted, matrixRow } from "./matrix.ts";
import type { MultivariateModel } from "./model.ts";
import { newColumn } from "./scratch.ts";
import { VIEWS, type Views } from "./views.ts";

/** Each is a view pooled over the variables, except `total`: the plain sum of their brief errors. */
export const AVERAGED_SIGNALS = ["sudden", "total", "burst", "bias", "stillness"] as const;
/** The last two raise an alarm alone, since one sensor among a hundred would be lost in an average. */
export const SIGNALS = [...AVERAGED_SIGNALS, "gap", "spike"] as const;
export type Signals = Record<(typeof SIGNALS)[number], Float64Array>;

/** A slow view may be this many times as strange as the last few rows, so that an alarm ends soon after its cause. */
const MOST_LINGERING = 3;

type Baselines = Pick<MultivariateModel, "variableCount" | "viewCenter" | "viewSpread" | "spikeLimit" | "gapLimit">;

/** Turns one variable's views into its evidence: how many training deviations each lies above its training mean. */
export function evidenceOf(model: Baselines, views: Views, errors: Errors, variable: number): Signals {
  const centers = matrixRow(model.viewCenter, model.variableCount, variable);
  const spreads = matrixRow(model.viewSpread, model.variableCount, variable);
  const [sudden, brief, burst, bias, stillness, gap] = VIEWS.map((name, i) =>
    excess(views[name], centers[i], spreads[i]),
  );
  const spike = newColumn(sudden.length);
  const inverseLimit = 1 / model.spikeLimit[variable];
  const inverseGapLimit = 1 / model.gapLimit[variable];
  for (let row = 0; row < spike.length; row++) {
    const ceiling = MOST_LINGERING * (1 + brief[row]);
    if (burst[row] > ceiling) burst[row] = ceiling;
    if (bias[row] > ceiling) bias[row] = ceiling;
    spike[row] = Math.max(Math.abs(errors.present[row]) * inverseLimit, views.rowGap[row] * inverseGapLimit);
  }
  return { sudden, total: views.brief, burst, bias, stillness, gap, spike };
}

function excess(view: Float64Array, center: number, spread: number): Float64Array {
  const result = newColumn(view.length);
  const inverseSpread = 1 / spread;
  for (let row = 0; row < view.length; row++) {
    const deviations = (view[row] - center) * inverseSpread;
    // The positive part without a branch, which would be mispredicted on every other row.
    result[row] = (deviations + Math.abs(deviations)) / 2;
  }
  return result;
}

/** Pools the evidence of the variables, given one at a time. */
export function poolEvidence(evidence: Iterable<Signals>, rowCount: number): Signals {
  const pooled = Object.fromEntries(SIGNALS.map((name) => [name, newColumn(rowCount)])) as Signals;
  const { sudden, total, burst, bias, stillness, gap, spike } = pooled;
  for (const own of evidence) {
    for (let row = 0; row < rowCount; row++) {
      sudden[row] += own.sudden[row] * own.sudden[row];
      total[row] += own.total[row];
      burst[row] += own.burst[row] * own.burst[row];
      bias[row] += own.bias[row] * own.bias[row];
      stillness[row] += own.stillness[row] * own.stillness[row];
      if (own.gap[row] > gap[row]) gap[row] = own.gap[row];
      if (own.spike[row] > spike[row]) spike[row] = own.spike[row];
    }
  }
  for (const squares of [sudden, burst, bias, stillness]) {
    for (let row = 0; row < rowCount; row++) squares[row] = Math.sqrt(squares[row]);
  }
  return pooled;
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
