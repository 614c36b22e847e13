import { AVERAGED_SIGNALS, averageSignal, evidenceOf, poolEvidence, strangenessOf, type Signals } from "./evidence.ts";
import type { FittedForecast } from "./fit-forecast.ts";
import { fitGaps } from "./gaps.ts";
import { fitLevels } from "./levels.ts";
import type { Calibration } from "./model.ts";
import { pickRows } from "./series.ts";
import { magnitudes, mean, meanSquare, quantile, standardDeviation } from "./statistics.ts";
import { FROZEN, VIEWS, viewsOf } from "./views.ts";
import { withScratch } from "./workspace.ts";

/** Added to each view's deviation, so that a view that hardly varied in training does not magnify every tremor. */
const LEAST_SPREAD = 0.07;
/** The share of each averaged signal, and the least that its 99th percentile is taken to be. */
const AVERAGING = {
  sudden: { share: 1, leastUnit: 2 },
  total: { share: 2, leastUnit: 0.5 },
  burst: { share: 1, leastUnit: 2 },
  bias: { share: 1, leastUnit: 2 },
  stillness: { share: 1, leastUnit: 2 },
};
const LIMIT_PERCENTILE = 0.985;
/**
 * Deviations added to each pooled view on top of that percentile. That is much for normal noise, whose
 * percentile is near, and little for bursty data, whose percentile is already far out.
 */
const MARGIN = 0.8;
/** A percentile of few rows is uncertain, so the limit grows by this over the row count. */
const UNCERTAINTY_ROWS = 50;
/** Stand-ins for when training showed next to no error at all. */
const LEAST_USUAL_SUM = 1.8;
const LEAST_USUAL_STRANGENESS = 0.6;
const LEAST_SPIKE_VARIANCE = 0.05;
/** The limit of a lone signal for normal noise, and the high percentile that such noise stays under. */
const GAP = { limit: 4.7, percentile: 0.997, normalReach: 3.7 };
const SPIKE = { limit: 1, percentile: 0.998, normalReach: 0.85 };
/** The gap gives each row a second chance to pass for a spike, so its bar is a little higher. */
const GAP_SPIKE_FACTOR = 1.1;
/** A tail that is heavier than normal goes on far beyond any percentile, so the limit rises this much faster. */
const HEAVY_TAIL_SLOPE = 7;

/** Learns what is usual for each view and signal from the held-out errors on the training rows. */
export function calibrate(fitted: FittedForecast): Calibration {
  const { model, inputs, errors, rows } = fitted;
  const gaps = fitGaps(fitted);
  const baselines = {
    ...gaps,
    gapLimit: new Float64Array(model.variableCount),
    ...meanRanges(fitted),
    ...fitLevels(fitted),
    viewCenter: new Float64Array(model.variableCount * VIEWS.length),
    viewSpread: new Float64Array(model.variableCount * VIEWS.length),
    spikeLimit: new Float64Array(model.variableCount),
  };
  const settings = { ...model, ...baselines };
  // One variable at a time, since the views of all of them would take several times the memory of the sample.
  const signals = poolEvidence(model.variableCount, inputs.history.length, (variable) => {
    const views = viewsOf(settings, inputs, errors, variable);
    VIEWS.forEach((name, i) => {
      const usual = pickRows(views[name], rows);
      const { center, spread } =
        name === "stillness" ? stillnessBaseline(usual, model.memory <= inputs.history[rows[0]]) : baselineOf(usual);
      baselines.viewCenter[variable * VIEWS.length + i] = center;
      baselines.viewSpread[variable * VIEWS.length + i] = spread;
    });
    baselines.spikeLimit[variable] = spikeLimitOf(pickRows(errors[variable].present, rows));
    baselines.gapLimit[variable] = GAP_SPIKE_FACTOR * spikeLimitOf(pickRows(views.rowGap, rows));
    return evidenceOf(settings, views, errors[variable], variable);
  });
  const signalWeights = weighSignals(signals, rows);
  // The more sensors, the nearer to the limit normal rows lie.
  const usual = quantile(pickRows(strangenessOf(signals, signalWeights), rows), 0.9);
  return { ...baselines, signalWeights, usualStrangeness: Float64Array.of(Math.max(LEAST_USUAL_STRANGENESS, usual)) };
}

function baselineOf(usual: Float64Array): { center: number; spread: number } {
  return { center: mean(usual), spread: standardDeviation(usual) + LEAST_SPREAD };
}

/** Calm spells are common, so stillness counts only from one deviation up, and never if it could not be measured. */
function stillnessBaseline(usual: Float64Array, isMeasured: boolean): { center: number; spread: number } {
  const { center, spread } = baselineOf(usual);
  return { center: isMeasured ? center + spread : FROZEN, spread };
}

/** Weights that put the limit of the averaged signals, and that of each lone signal, at 1. */
function weighSignals(signals: Signals, rows: Int32Array): Float64Array {
  const percentile = (signal: Float64Array, share: number): number => quantile(pickRows(signal, rows), share);
  const weights = Float64Array.from(AVERAGED_SIGNALS, (name) => {
    const { share, leastUnit } = AVERAGING[name];
    return share / Math.max(leastUnit, percentile(signals[name], 0.99));
  });
  const margin = AVERAGED_SIGNALS.reduce((sum, name, i) => {
    if (name === "total") return sum;
    // When sensors err together, the pooled view swings further than any one of them.
    const swing = percentile(signals[name], 0.9) - percentile(signals[name], 0.5);
    return sum + MARGIN * Math.max(1, swing) * weights[i];
  }, 0);
  const usual = Math.max(LEAST_USUAL_SUM, percentile(averageSignal(signals, weights), LIMIT_PERCENTILE));
  const limit = (usual + margin) * (1 + UNCERTAINTY_ROWS / rows.length);
  const loneLimit = (signal: Float64Array, rule: typeof GAP): number =>
    rule.limit + HEAVY_TAIL_SLOPE * Math.max(0, percentile(signal, rule.percentile) - rule.normalReach);
  return Float64Array.of(
    ...weights.map((weight) => weight / limit),
    1 / loneLimit(signals.gap, GAP),
    1 / loneLimit(signals.spike, SPIKE),
  );
}

/** Five deviations of a variable's errors, or more if they have a heavy tail. */
function spikeLimitOf(errors: Float64Array): number {
  return Math.max(5 * Math.sqrt(meanSquare(errors) + LEAST_SPIKE_VARIANCE), 1.5 * quantile(magnitudes(errors), 0.997));
}

/** The range of each variable's recent mean in training, widened on both sides. */
function meanRanges({ inputs, rows }: FittedForecast): Pick<Calibration, "lowestMean" | "highestMean"> {
  const ranges = inputs.tracks.map(({ actual, recent }) =>
    withScratch(() => {
      // Segments of a single row have no recent mean.
      const levels = pickRows(inputs.history[rows[0]] > 0 ? recent : actual, rows);
      const [low, high] = [quantile(levels, 0.005), quantile(levels, 0.995)];
      const margin = Math.max(1, (high - low) / 2);
      return { low: low - margin, high: high + margin };
    }),
  );
  return {
    lowestMean: Float64Array.from(ranges, ({ low }) => low),
    highestMean: Float64Array.from(ranges, ({ high }) => high),
  };
}
