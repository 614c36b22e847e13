// Judges every point of a series, or only its last.
import { decompose, restored } from "./decomposition.ts";
import { DEFAULT_SENSITIVITY, normalMargin, outlierMargin, severityOf, unitOf } from "./margins.ts";
import { findOutliers } from "./outliers.ts";
import { sizesOf, tabulate } from "./robust.ts";
import { layOut, type LayoutOptions, type UnivariateSeries } from "./series.ts";
import { mean } from "./statistics.ts";

const DEFAULT_RATIO = 0.25;
/** The limit of noise allows for a whole series of chances to be wrong. A verdict on one point needs less room. */
const LAST_POINT_STRICTNESS = 0.9;

export interface UnivariateOptions extends LayoutOptions {
  /** From 0 to 100. Lower widens the margins, and so flags fewer points. */
  readonly sensitivity?: number | undefined;
  /** The largest share of the points to flag. One may always be. */
  readonly maxAnomalyRatio?: number | undefined;
}

export interface PointVerdict {
  readonly isAnomaly: boolean;
  readonly isPositiveAnomaly: boolean;
  readonly isNegativeAnomaly: boolean;
  /** The points in a cycle, or 0. */
  readonly period: number;
  readonly expectedValue: number;
  readonly upperMargin: number;
  readonly lowerMargin: number;
  readonly severity: number;
}

interface Fit {
  readonly scores: Float64Array;
  readonly mostAnomalies: number;
  readonly verdictOn: (point: number, isOutlier: boolean) => PointVerdict;
}

function fit(series: UnivariateSeries, options: UnivariateOptions, strictness?: number): Fit {
  const { values } = series;
  const { sensitivity = DEFAULT_SENSITIVITY, maxAnomalyRatio = DEFAULT_RATIO } = options;
  const { grid, slots, period } = layOut(series, options);
  const parts = decompose(grid, period);
  const outliers = findOutliers(parts, strictness);
  const scores = tabulate(values.length, (point) => outliers.scores[slots[point]]);
  const levels = tabulate(values.length, (point) => restored(parts, parts.trend[slots[point]]));
  const usualLevel = mean(sizesOf(levels));

  const verdictOn = (point: number, isOutlier: boolean): PointVerdict => {
    const expectedValue = restored(parts, outliers.levels[slots[point]] + parts.season[slots[point]]);
    const [distance, isAbove] = [Math.abs(values[point] - expectedValue), values[point] > expectedValue];
    const unit = unitOf(levels[point], usualLevel);
    const margin = (isOutlier ? outlierMargin : normalMargin)(distance, unit, sensitivity);
    const farMargin = isOutlier ? margin : margin / 3;
    const isAnomaly = isOutlier && distance > margin;
    return {
      isAnomaly,
      isPositiveAnomaly: isAnomaly && isAbove,
      isNegativeAnomaly: isAnomaly && !isAbove,
      period,
      expectedValue,
      upperMargin: isAbove ? margin : farMargin,
      lowerMargin: isAbove ? farMargin : margin,
      severity: isAnomaly ? severityOf(distance, unit) : 0,
    };
  };
  return { scores, verdictOn, mostAnomalies: Math.max(1, Math.floor(maxAnomalyRatio * values.length)) };
}

/** Fits one model to all the points, and gives the verdict on any of them by its index. */
export function detectEntire(
  series: UnivariateSeries,
  options: UnivariateOptions = {},
): (point: number) => PointVerdict {
  const { scores, mostAnomalies, verdictOn } = fit(series, options);
  const outliers: number[] = [];
  for (let point = 0; point < scores.length; point++) if (scores[point] > 1) outliers.push(point);
  const worst = new Set(outliers.sort((a, b) => scores[b] - scores[a]).slice(0, mostAnomalies));
  return (point) => verdictOn(point, worst.has(point));
}

export function detectLast(series: UnivariateSeries, options: UnivariateOptions = {}): PointVerdict {
  const { scores, mostAnomalies, verdictOn } = fit(series, options, LAST_POINT_STRICTNESS);
  const last = scores.length - 1;
  // The points of an incident that is still going on do not use up the allowance, or the alarm would stop midway.
  const before = scores.subarray(0, scores.findLastIndex((score) => score <= 1) + 1);
  const worse = before.reduce((count, score) => count + Number(score > scores[last]), 0);
  return verdictOn(last, scores[last] > 1 && worse < mostAnomalies);
}
