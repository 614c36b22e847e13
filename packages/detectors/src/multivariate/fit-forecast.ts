import { blameWeightOf } from "./blame.ts";
import { harmonicCountFor } from "./clock.ts";
import {
  errorsOf,
  inputsOf,
  ownRegressorCount,
  REGRESSORS_PER_NEIGHBOUR,
  regressorsOf,
  type Errors,
  type Inputs,
} from "./forecast.ts";
import { matrixRow, stackRows } from "./matrix.ts";
import type { ForecastModel } from "./model.ts";
import { findNeighbours, shareNoise } from "./neighbours.ts";
import { runsStraight } from "./outages.ts";
import { FoldedRegression, Folds, type Regression } from "./regression.ts";
import { fitScaling } from "./scaling.ts";
import { rowsWhere, type Series } from "./series.ts";
import { memoryFor } from "./spans.ts";
import { fitSpikeSize } from "./spikes.ts";
import { mean, plusMultiple, quantile, standardDeviation } from "./statistics.ts";
import { fitWarmUp } from "./warm-up.ts";
import { copyColumn, newColumn, withScratch } from "./workspace.ts";

/** Added to each error variance, so that a sensor that is nearly always foreseen cannot drown out the others. */
const VARIANCE_FLOOR = 0.01;
/** A sensor wanders if more than this share of its variance lies between the fifths of the training rows. */
const WANDERING_SHARE = 0.5;
/** How much more a forecast may drift with its neighbours than without, if they are surely linked. */
const LINKED_DRIFT = 1.3;
/** A sensor is smooth if its own past leaves less than this share of its variance unexplained. */
const SMOOTH_LOSS = 0.1;
const CLOSE_CORRELATION = 0.9;

export interface FittedForecast {
  model: ForecastModel;
  inputs: Inputs;
  /** Errors on the training rows, each from weights fitted without that row. */
  errors: Errors[];
  /** The training rows with enough history to learn from. */
  rows: Int32Array;
  /** By variable, the rows whose stray reading was replaced. */
  repairedRows: number[][];
}

export function fitForecast(raw: Series, window: number): FittedForecast {
  const { history, times } = raw;
  const usualHistory = quantile(copyColumn(new Float64Array(history)), 0.5);
  const memory = memoryFor(window, usualHistory);
  const scalings = raw.columns.map((column) => fitScaling(column, history));
  const columns = scalings.map(({ standard }) => standard);
  const settings = {
    window,
    memory,
    harmonicCount: harmonicCountFor(times),
    spikeSize: Float64Array.from(columns, (column) => fitSpikeSize(column, history)),
    wanders: Float64Array.from(columns, (column) => Number(wanders(column))),
  };
  const inputs = inputsOf(settings, { columns, times, history });
  const rows = rowsWhere(history.length, (row) => history[row] >= Math.min(memory, usualHistory));
  const related = withScratch(() => findNeighbours(columns, rows));

  const folds = new Folds(rows);
  const fits = columns.map((_, variable) =>
    withScratch(() => fitVariable(inputs, related, variable, folds, settings.harmonicCount)),
  );
  const weights = stackRows(fits.map((fit) => fit.weights));
  const variances = fits.map(({ full }) => full.variance);
  const errorScaleOf = ({ variance }: Regression): number => Math.sqrt(variance + VARIANCE_FLOOR);
  const averageOf = (losses: Float64Array[]): Float64Array =>
    losses[0].map((_, fold) => losses.reduce((sum, loss) => sum + loss[fold], 0) / losses.length);
  const model = {
    ...settings,
    ...related,
    variableCount: columns.length,
    isStraight: Float64Array.from(raw.columns, (column) => Number(withScratch(() => runsStraight(column, history)))),
    center: Float64Array.from(scalings, ({ center }) => center),
    scale: Float64Array.from(scalings, ({ scale }) => scale),
    weights,
    errorScale: Float64Array.from(fits, ({ full }) => errorScaleOf(full)),
    ownWeights: stackRows(fits.map(({ own }) => own.weights)),
    ownErrorScale: Float64Array.from(fits, ({ own }) => errorScaleOf(own)),
    blameWeight: Float64Array.from(fits, ({ own }, variable) =>
      withScratch(() => blameWeightOf(raw.columns[variable], scalings[variable], errorScaleOf(own))),
    ),
    warmUp: withScratch(() => fitWarmUp({ ...settings, ...related, weights }, { columns, times, history }, variances)),
    trainLosses: averageOf(fits.map(({ full }) => full.trainLosses)),
    validationLosses: averageOf(fits.map(({ full }) => full.validationLosses)),
  };
  const forecasts = fits.map(({ full }, variable) => {
    const forecast = copyColumn(inputs.tracks[variable].base);
    folds.addHeldOut(forecast, regressorsOf(inputs, model.neighbours, variable), full);
    return forecast;
  });
  return {
    model,
    inputs,
    errors: errorsOf(inputs, forecasts, model.errorScale, model.warmUp),
    rows,
    repairedRows: scalings.map(({ repairedRows }) => repairedRows),
  };
}

/** Regressions on the variable's own past, and on its neighbours' too; `weights` has zeros for neighbours left out. */
function fitVariable(
  inputs: Inputs,
  { neighbours, correlations }: Pick<ForecastModel, "neighbours" | "correlations">,
  variable: number,
  folds: Folds,
  harmonicCount: number,
): { own: Regression; full: Regression; weights: Float64Array } {
  const { bridged, base } = inputs.tracks[variable];
  const regressors = regressorsOf(inputs, neighbours, variable);
  const regression = new FoldedRegression(regressors, plusMultiple(bridged, -1, base), folds);
  const ownCount = ownRegressorCount(harmonicCount);
  const own = regression.fit(ownCount);
  // Unrelated sensors can keep step for a while by chance, and then part: leave out neighbours that already drift.
  const nearest = matrixRow(neighbours, inputs.tracks.length, variable).at(0);
  const isLinked = nearest !== undefined && shareNoise(bridged, inputs.tracks[nearest].bridged, inputs.history);
  const mostDrift = (isLinked ? LINKED_DRIFT : 1) * regression.drift(ownCount);
  // A smooth sensor needs little help, and one that only resembles it is the likeliest to part from it later.
  const isChoosy = !isLinked && own.variance < SMOOTH_LOSS;
  const candidates = matrixRow(correlations, inputs.tracks.length, variable).filter(
    (correlation) => !isChoosy || Math.abs(correlation) >= CLOSE_CORRELATION,
  );
  let size = ownCount + REGRESSORS_PER_NEIGHBOUR * candidates.length;
  while (size > ownCount && regression.drift(size) > mostDrift) size -= REGRESSORS_PER_NEIGHBOUR;
  const full = size === ownCount ? own : regression.fit(size);
  const weights = new Float64Array(regressors.length);
  weights.set(full.weights);
  return { own, full, weights };
}

function wanders(standard: Float64Array): boolean {
  const edge = (part: number): number => Math.floor((part * standard.length) / 5);
  return withScratch(() => {
    const levels = newColumn(5);
    for (const part of levels.keys()) levels[part] = mean(standard.subarray(edge(part), edge(part + 1)));
    return standardDeviation(levels) ** 2 > WANDERING_SHARE;
  });
}
