import { SIGNALS } from "./evidence.ts";
import { ownRegressorCount, REGRESSORS_PER_NEIGHBOUR } from "./forecast.ts";
import { FOLD_COUNT } from "./regression.ts";
import { memoryFor } from "./spans.ts";
import { VIEWS } from "./views.ts";

export const SHORTEST_WINDOW = 28;
export const LONGEST_WINDOW = 2880;

/** How each row is forecast. Unless noted, an array has one entry, or one row of entries, per variable. */
export type ForecastModel = {
  variableCount: number;
  window: number;
  /** The most rows that a forecast looks back. */
  memory: number;
  /** A value's standard form is (value − center) / scale. Everything below is in standard units. */
  center: Float64Array;
  scale: Float64Array;
  /** One-row spikes larger than this are left out of the history. */
  spikeSize: Float64Array;
  /** 1 for a variable with no settled level, which is forecast from its recent mean. */
  wanders: Float64Array;
  /** 1 for a variable that runs in straight lines by nature, so that such a line is no sign of missing readings. */
  isStraight: Float64Array;
  harmonicCount: number;
  neighbourCount: number;
  /** The variables that help to forecast each one, and its correlation with them. */
  neighbours: Float64Array;
  correlations: Float64Array;
  weights: Float64Array;
  errorScale: Float64Array;
  /** A second forecast without the neighbours, for blame: a neighbour's fault does not leak into it. */
  ownWeights: Float64Array;
  ownErrorScale: Float64Array;
  blameWeight: Float64Array;
  /** The factor on the error of a row that has 0, 1, 2… rows before it. */
  warmUp: Float64Array;
  /** Per fold, the mean squared forecast error on the rows fitted and on the rows held out. */
  trainLosses: Float64Array;
  validationLosses: Float64Array;
};

/** How large the errors usually are. */
export type Calibration = {
  /** How the neighbours' errors account for each variable's, and the size of the gap that is left. */
  gapWeights: Float64Array;
  gapScale: Float64Array;
  viewCenter: Float64Array;
  viewSpread: Float64Array;
  /** One row's error, or its gap, is a spike beyond these. */
  spikeLimit: Float64Array;
  gapLimit: Float64Array;
  /** A recent mean outside these has left the trained range. */
  lowestMean: Float64Array;
  highestMean: Float64Array;
  /** The range of the mean over a few rows, and how far outside it that mean is as strange as the threshold. */
  lowestLevel: Float64Array;
  medianLevel: Float64Array;
  highestLevel: Float64Array;
  levelMargin: Float64Array;
  /** One per signal. */
  signalWeights: Float64Array;
  /** A single number: recent rows that average no more than this make no difference to what is flagged. */
  usualStrangeness: Float64Array;
};

/** A fitted detector: plain data, a flat record of numbers and Float64Arrays. */
export type MultivariateModel = ForecastModel &
  Calibration & {
    /** Rows seen in training. */
    rowCount: number;
  };

type Rule = (value: number) => boolean;

const isPositive: Rule = (value) => value > 0;
const isWholeBetween =
  (low: number, high: number): Rule =>
  (value) =>
    Number.isInteger(value) && value >= low && value <= high;

/** Returns the model held in `data`, or throws an error that names the damaged field. */
export function checkModel(data: unknown): MultivariateModel {
  const fields = (data ?? {}) as Record<string, unknown>;
  const damaged = (name: string, problem: string): Error => new Error(`The model is damaged: ${name} ${problem}.`);
  const whole = (name: string, low: number, high = Infinity): number => {
    const value = fields[name];
    if (typeof value === "number" && isWholeBetween(low, high)(value)) return value;
    throw damaged(name, `cannot be ${String(value)}`);
  };
  const array = (name: string, length: number, isValid: Rule = () => true): Float64Array => {
    const values = fields[name];
    if (!(values instanceof Float64Array)) throw damaged(name, "is not an array of numbers");
    if (values.length !== length) throw damaged(name, `holds ${values.length} numbers instead of ${length}`);
    const bad = values.find((value) => !Number.isFinite(value) || !isValid(value));
    if (bad !== undefined) throw damaged(name, `cannot hold ${bad}`);
    return values;
  };

  const width = whole("variableCount", 1);
  const window = whole("window", SHORTEST_WINDOW, LONGEST_WINDOW);
  const memory = whole("memory", 1, memoryFor(window, Infinity));
  const harmonicCount = whole("harmonicCount", 0);
  const neighbourCount = whole("neighbourCount", 0, width - 1);
  const ownCount = ownRegressorCount(harmonicCount);
  const isVariable = isWholeBetween(0, width - 1);
  return {
    variableCount: width,
    window,
    memory,
    rowCount: whole("rowCount", 1),
    center: array("center", width),
    scale: array("scale", width, isPositive),
    spikeSize: array("spikeSize", width, isPositive),
    wanders: array("wanders", width, isWholeBetween(0, 1)),
    isStraight: array("isStraight", width, isWholeBetween(0, 1)),
    harmonicCount,
    neighbourCount,
    neighbours: array("neighbours", width * neighbourCount, isVariable),
    correlations: array("correlations", width * neighbourCount),
    weights: array("weights", width * (ownCount + REGRESSORS_PER_NEIGHBOUR * neighbourCount)),
    errorScale: array("errorScale", width, isPositive),
    ownWeights: array("ownWeights", width * ownCount),
    ownErrorScale: array("ownErrorScale", width, isPositive),
    blameWeight: array("blameWeight", width, isPositive),
    warmUp: array("warmUp", width * memory),
    trainLosses: array("trainLosses", FOLD_COUNT),
    validationLosses: array("validationLosses", FOLD_COUNT),
    gapWeights: array("gapWeights", width * neighbourCount),
    gapScale: array("gapScale", width, isPositive),
    viewCenter: array("viewCenter", width * VIEWS.length),
    viewSpread: array("viewSpread", width * VIEWS.length, isPositive),
    spikeLimit: array("spikeLimit", width, isPositive),
    gapLimit: array("gapLimit", width, isPositive),
    lowestMean: array("lowestMean", width),
    highestMean: array("highestMean", width),
    lowestLevel: array("lowestLevel", width),
    medianLevel: array("medianLevel", width),
    highestLevel: array("highestLevel", width),
    levelMargin: array("levelMargin", width, isPositive),
    signalWeights: array("signalWeights", SIGNALS.length, isPositive),
    usualStrangeness: array("usualStrangeness", 1, isPositive),
  };
}
