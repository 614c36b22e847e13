import type { Errors } from "./forecast.ts";
import { addWeighted } from "./matrix.ts";
import type { MultivariateModel } from "./model.ts";
import { plusMultiple } from "./statistics.ts";
import { VIEWS, type Views } from "./views.ts";
import { at, copyColumn, kernel, newColumn, withScratch } from "./workspace.ts";

/** Each is a view pooled over the variables, except `total`: the plain sum of their brief errors. */
export const AVERAGED_SIGNALS = ["sudden", "total", "burst", "bias", "stillness"] as const;
const SQUARED_SIGNALS = AVERAGED_SIGNALS.filter((name) => name !== "total");
/** These raise an alarm alone, since one sensor among a hundred would be lost in an average. */
const LONE_SIGNALS = ["gap", "spike"] as const;
export const SIGNALS = [...AVERAGED_SIGNALS, ...LONE_SIGNALS] as const;
export type Signals = Record<(typeof SIGNALS)[number], Float64Array>;

/** A slow view may be this many times as strange as the last few rows, so that an alarm ends soon after its cause. */
const MOST_LINGERING = 3;

type Baselines = Pick<MultivariateModel, "viewCenter" | "viewSpread" | "spikeLimit" | "gapLimit">;

/**
 * Turns one variable's views into its evidence: how many training deviations each lies above its training mean.
 * Overwrites the views.
 */
export function evidenceOf(model: Baselines, views: Views, { present }: Errors, variable: number): Signals {
  const { length } = present;
  const total = copyColumn(views.brief);
  VIEWS.forEach((name, i) => {
    const place = variable * VIEWS.length + i;
    kernel().excess(at(views[name]), at(views[name]), model.viewCenter[place], model.viewSpread[place], length);
  });
  const { sudden, brief, burst, bias, stillness, gap, rowGap: spike } = views;
  for (const slow of [burst, bias]) kernel().lowerTo(at(slow), MOST_LINGERING, MOST_LINGERING, at(brief), length);
  kernel().excess(at(spike), at(spike), 0, model.gapLimit[variable], length);
  kernel().raiseTo(at(spike), 1 / model.spikeLimit[variable], at(present), length);
  return { sudden, total, burst, bias, stillness, gap, spike };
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
  for (const name of SQUARED_SIGNALS) kernel().takeRoots(at(pooled[name]), rowCount);
  return pooled;
}

function addEvidence(pooled: Signals, own: Signals): void {
  const { length } = pooled.total;
  plusMultiple(pooled.total, 1, own.total, pooled.total);
  for (const name of SQUARED_SIGNALS) kernel().addSquares(at(pooled[name]), at(own[name]), length);
  for (const name of LONE_SIGNALS) kernel().raiseTo(at(pooled[name]), 1, at(own[name]), length);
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
