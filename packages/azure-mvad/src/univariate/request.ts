// Checks a request as the contract says, and turns it into the detectors' arguments.
import {
  type ChangePointOptions,
  IMPUTE_MODES,
  isSparse,
  type UnivariateOptions,
  type UnivariateSeries,
} from "@errant/detectors";
import { LARGEST_VALUE, MOST_POINTS } from "./contract.ts";
import { GRANULARITIES, type Granularity, GRANULARITY_NAMES } from "./granularity.ts";
import { choiceField, type Fields, fieldsOf, numberField, type NumberRule, refusal } from "./request-fields.ts";
import { seriesOf } from "./request-series.ts";

/** Filling may make a series this many times as long as the service's longest. */
const MOST_GROWTH = 4;

const RULES = {
  customInterval: {
    code: "InvalidCustomInterval",
    expects: "a whole number from 1",
    accepts: (value) => Number.isSafeInteger(value) && value >= 1,
  },
  period: {
    code: "InvalidPeriod",
    expects: "a whole number from 0",
    accepts: (value) => Number.isSafeInteger(value) && value >= 0,
  },
  maxAnomalyRatio: {
    code: "InvalidModelArgument",
    expects: "above 0 and at most 0.49",
    accepts: (value) => value > 0 && value <= 0.49,
  },
  sensitivity: {
    code: "InvalidModelArgument",
    expects: "a whole number from 0 to 100",
    accepts: (value) => Number.isInteger(value) && value >= 0 && value <= 100,
  },
  imputeFixedValue: {
    code: "InvalidImputeFixedValue",
    expects: `a number within ±${LARGEST_VALUE}`,
    accepts: (value) => Math.abs(value) <= LARGEST_VALUE,
  },
  stableTrendWindow: {
    code: "InvalidModelArgument",
    expects: "a whole number from 3",
    accepts: (value) => Number.isSafeInteger(value) && value >= 3,
  },
  threshold: { code: "InvalidModelArgument", expects: "from 0 to 1", accepts: (value) => value >= 0 && value <= 1 },
} satisfies Record<string, NumberRule>;

export interface Job<Options> {
  readonly series: UnivariateSeries;
  readonly granularity: Granularity;
  readonly options: Options;
}

interface Settings {
  readonly granularity: Granularity | undefined;
  /** Milliseconds from one point to the next, if the granularity has a step. */
  readonly step: number | undefined;
  readonly options: UnivariateOptions;
}

function read(fields: Fields, name: keyof typeof RULES): number | undefined {
  return numberField(fields, name, RULES[name]);
}

function samplingOf(fields: Fields): Omit<Settings, "options"> {
  const granularity = choiceField(fields, "granularity", GRANULARITY_NAMES, "InvalidGranularity");
  const interval = read(fields, "customInterval") ?? 1;
  const unit = granularity && GRANULARITIES[granularity].step;
  return { granularity, step: unit && unit * interval };
}

/** All of a request for anomalies but its series. */
function settingsOf(fields: Fields): Settings {
  const options = {
    period: read(fields, "period"),
    maxAnomalyRatio: read(fields, "maxAnomalyRatio"),
    sensitivity: read(fields, "sensitivity"),
    imputeMode: choiceField(fields, "imputeMode", IMPUTE_MODES, "InvalidImputeMode"),
    imputeFixedValue: read(fields, "imputeFixedValue"),
  };
  if (options.imputeMode === "fixed" && options.imputeFixedValue === undefined)
    throw refusal("InvalidImputeFixedValue", `'imputeFixedValue' is required when 'imputeMode' is "fixed".`);
  return { ...samplingOf(fields), options };
}

/** Refuses a period or a way of filling that the series cannot bear. */
function checkFit(series: UnivariateSeries, { period = 0, imputeMode = "auto" }: UnivariateOptions): void {
  const { length } = series.values;
  const span = imputeMode === "notFill" ? length : (series.slots?.at(-1) ?? length - 1) + 1;
  const gaps = `The series has ${length} of the ${span} points that its times span`;
  if (span <= 2 * period) {
    const problem = `A period of ${period} needs at least ${2 * period + 1} points, but the series has ${span}`;
    throw refusal("InvalidModelArgument", `${problem}. Give more points, or leave 'period' out.`);
  }
  if (period > 1 && imputeMode !== "notFill" && isSparse(series))
    throw refusal("InvalidSeries", `${gaps}, and a period needs half. Check 'granularity', or leave 'period' out.`);
  if (imputeMode !== "auto" && span > MOST_GROWTH * MOST_POINTS)
    throw refusal("InvalidSeries", `${gaps}: too few to fill. Check 'granularity', or set 'imputeMode' to "auto".`);
}

export function anomalyJob(body: unknown): Job<UnivariateOptions> {
  const fields = fieldsOf(body);
  const { granularity = "none", step, options } = settingsOf(fields);
  const series = seriesOf(fields, step);
  checkFit(series, options);
  return { series, granularity, options };
}

export function changePointJob(body: unknown): Job<ChangePointOptions> {
  const fields = fieldsOf(body);
  const { granularity, step } = samplingOf(fields);
  const [period, window, threshold] = [
    read(fields, "period"),
    read(fields, "stableTrendWindow"),
    read(fields, "threshold"),
  ];
  const series = seriesOf(fields, step);
  if (!granularity) throw refusal("RequiredGranularity", "The 'granularity' field is required for change points.");
  checkFit(series, { period });
  const { length } = series.values;
  if (window !== undefined && 2 * window >= length)
    throw refusal(
      "InvalidModelArgument",
      `'stableTrendWindow' must be under half of the ${length} points, but is ${window}.`,
    );
  // The default shrinks for a short series, in which it would leave no room for a change.
  const stableTrendWindow = window ?? Math.min(GRANULARITIES[granularity].stableTrendWindow, Math.max(3, length >> 3));
  return { series, granularity, options: { period, stableTrendWindow, threshold } };
}
