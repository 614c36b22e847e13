import { clamp } from "../clamp.ts";
import { SIGNALS, type Signals } from "./evidence.ts";
import type { Errors, Inputs } from "./forecast.ts";
import { levelStrangeness } from "./levels.ts";
import { matrixRow } from "./matrix.ts";
import type { MultivariateModel } from "./model.ts";
import { spansOf } from "./spans.ts";

/** One variable's part in a flagged row. */
export interface Contribution {
  variable: number;
  /** Its share of the blame among the variables listed. */
  contribution: number;
  /** The forecast and the reading, in the sensor's unit. */
  expected: number;
  actual: number;
  /** The variables that it moved with in training and has now parted from, furthest first. */
  changedVariables: number[];
}

/** The workings behind the scores of a run of rows, each by variable. */
export interface Workings {
  readings: Float64Array[];
  inputs: Inputs;
  forecasts: Float64Array[];
  errors: Errors[];
  evidence: Signals[];
  levelExcess: Float64Array[];
  /** The errors of forecasts that leave out the neighbours. They are worked out only if a row is flagged. */
  ownErrors(): Errors[];
}

const LEAST_CORRELATION = 0.5;
/** How many times its usual size the distance between two variables must be for them to have parted. */
const PARTED_RATIO = 2;
const LEAST_DISTANCE_VARIANCE = 0.005;
/** Evidence, in training deviations, that a variable has stopped moving or stopped following its neighbours. */
const CLEAR_EVIDENCE = 3;

/** The `count` variables most to blame for a row, largest first. */
export function interpret(model: MultivariateModel, workings: Workings, row: number, count: number): Contribution[] {
  const blame = workings.evidence.map((signals, variable) => {
    const share = ownShare(model, workings, variable, row);
    let sum = levelStrangeness(workings.levelExcess[variable][row]) ** 2;
    for (let i = 0; i < SIGNALS.length; i++) {
      sum += (SIGNALS[i] === "stillness" ? 1 : share) * (model.signalWeights[i] * signals[SIGNALS[i]][row]) ** 2;
    }
    return sum;
  });
  const listed = [...blame.keys()]
    .filter((variable) => blame[variable] > 0)
    .sort((a, b) => blame[b] - blame[a])
    .slice(0, count);
  const total = listed.reduce((sum, variable) => sum + blame[variable], 0);
  return listed.map((variable) => {
    // Only for the most blamed, since the others' neighbours may be the ones at fault.
    const correction = variable === listed[0] ? correctionOf(model, workings, variable, row) : 0;
    const forecast = workings.forecasts[variable][row] + correction;
    // The forecast has followed a sensor that is out of its range, so the range tells more.
    const standard =
      workings.levelExcess[variable][row] > 1
        ? clamp(forecast, model.lowestLevel[variable], model.highestLevel[variable])
        : forecast;
    const expected = model.center[variable] + model.scale[variable] * standard;
    return {
      variable,
      contribution: blame[variable] / total,
      expected: clamp(expected, -Number.MAX_VALUE, Number.MAX_VALUE),
      actual: workings.readings[variable][row],
      changedVariables: partedNeighbours(model, workings, variable, row),
    };
  });
}

/** How much of a variable's recent error is its own. A faulty neighbour spoils the forecast of a healthy sensor. */
function ownShare(model: MultivariateModel, workings: Workings, variable: number, row: number): number {
  const span = Math.min(spansOf(model).burst, workings.inputs.history[row] + 1);
  const sizeOf = ({ present, past }: Errors): number => {
    // Beginning at the usual size keeps ordinary noise from deciding the share.
    let squares = span + present[row] ** 2;
    for (let at = row + 1 - span; at < row; at++) squares += past[at] ** 2;
    return squares;
  };
  return Math.min(1, sizeOf(workings.ownErrors()[variable]) / sizeOf(workings.errors[variable]));
}

/** What the neighbours' readings add to the forecast, for a spike that only they reveal. */
function correctionOf(model: MultivariateModel, { errors, evidence }: Workings, variable: number, row: number): number {
  const isPlainSpike = Math.abs(errors[variable].present[row]) > model.spikeLimit[variable];
  if (isPlainSpike || evidence[variable].spike[row] <= 1) return 0;
  const weights = matrixRow(model.gapWeights, model.variableCount, variable);
  const shared = matrixRow(model.neighbours, model.variableCount, variable).reduce(
    (sum, neighbour, i) => sum + weights[i] * errors[neighbour].present[row],
    0,
  );
  return shared * model.errorScale[variable];
}

function partedNeighbours(
  model: MultivariateModel,
  { inputs: { tracks, history }, evidence }: Workings,
  variable: number,
  row: number,
): number[] {
  const span = Math.min(spansOf(model).burst, history[row] + 1);
  const { neighbours, correlations, gapWeights, neighbourCount } = model;
  const [first, end] = [variable * neighbourCount, (variable + 1) * neighbourCount];
  let heaviest = 0;
  for (let i = first; i < end; i++) heaviest = Math.max(heaviest, Math.abs(gapWeights[i]));
  const own = evidence[variable];
  const parted: { neighbour: number; ratio: number }[] = [];
  for (let i = first; i < end; i++) {
    const neighbour = neighbours[i];
    const correlation = correlations[i];
    if (Math.abs(correlation) < LEAST_CORRELATION) continue;
    let squares = 0;
    for (let at = row + 1 - span; at <= row; at++) {
      squares += (tracks[variable].actual[at] - correlation * tracks[neighbour].actual[at]) ** 2;
    }
    const ratio = Math.sqrt(squares / span / (1 - correlation ** 2 + LEAST_DISTANCE_VARIANCE));
    // Slow sensors stop moving together well before they are far apart.
    const isOneFrozen = Math.abs(own.stillness[row] - evidence[neighbour].stillness[row]) > CLEAR_EVIDENCE;
    const isOutOfStep = own.gap[row] > CLEAR_EVIDENCE && Math.abs(gapWeights[i]) === heaviest;
    if (ratio > PARTED_RATIO || isOneFrozen || isOutOfStep) parted.push({ neighbour, ratio });
  }
  return parted.sort((a, b) => b.ratio - a.ratio).map(({ neighbour }) => neighbour);
}
