import { SIGNALS, type Signals } from "./evidence.ts";
import type { Inputs } from "./forecast.ts";
import { matrixRow } from "./matrix.ts";
import type { MultivariateModel } from "./model.ts";
import { spansOf } from "./spans.ts";
import { clamp } from "./statistics.ts";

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
  evidence: Signals[];
}

const LEAST_CORRELATION = 0.5;
/** How many times its usual size the distance between two variables must be for them to have parted. */
const PARTED_RATIO = 2;
const LEAST_DISTANCE_VARIANCE = 0.005;

/** The `count` variables most to blame for a row, largest first. */
export function interpret(model: MultivariateModel, workings: Workings, row: number, count: number): Contribution[] {
  const blame = workings.evidence.map((signals) =>
    SIGNALS.reduce((sum, name, i) => sum + (model.signalWeights[i] * signals[name][row]) ** 2, 0),
  );
  const listed = [...blame.keys()]
    .filter((variable) => blame[variable] > 0)
    .sort((a, b) => blame[b] - blame[a])
    .slice(0, count);
  const total = listed.reduce((sum, variable) => sum + blame[variable], 0);
  return listed.map((variable) => {
    const expected = model.center[variable] + model.scale[variable] * workings.forecasts[variable][row];
    return {
      variable,
      contribution: blame[variable] / total,
      expected: clamp(expected, -Number.MAX_VALUE, Number.MAX_VALUE),
      actual: workings.readings[variable][row],
      changedVariables: partedNeighbours(model, workings.inputs, variable, row),
    };
  });
}

function partedNeighbours(
  model: MultivariateModel,
  { tracks, history }: Inputs,
  variable: number,
  row: number,
): number[] {
  const span = Math.min(spansOf(model).burst, history[row] + 1);
  const correlations = matrixRow(model.correlations, model.variableCount, variable);
  const parted: { neighbour: number; ratio: number }[] = [];
  matrixRow(model.neighbours, model.variableCount, variable).forEach((neighbour, i) => {
    const correlation = correlations[i];
    if (Math.abs(correlation) < LEAST_CORRELATION) return;
    let squares = 0;
    for (let at = row + 1 - span; at <= row; at++) {
      squares += (tracks[variable].actual[at] - correlation * tracks[neighbour].actual[at]) ** 2;
    }
    const ratio = Math.sqrt(squares / span / (1 - correlation ** 2 + LEAST_DISTANCE_VARIANCE));
    if (ratio > PARTED_RATIO) parted.push({ neighbour, ratio });
  });
  return parted.sort((a, b) => b.ratio - a.ratio).map(({ neighbour }) => neighbour);
}
