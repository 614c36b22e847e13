// The three univariate operations of the v1.1 contract. Each takes parsed JSON, and throws a ServiceError if it is bad.
import { detectEntire, detectLast, findChangePoints } from "@errant/detectors";
import type { ChangePointResponse, EntireSeriesResponse, LastPointResponse } from "./contract.ts";
import { GRANULARITIES } from "./granularity.ts";
import { anomalyJob, changePointJob } from "./request.ts";

export function detectEntireSeries(body: unknown): EntireSeriesResponse {
  const { series, options } = anomalyJob(body);
  const verdictOn = detectEntire(series, options);
  const verdicts = Array.from(series.values, (_, point) => verdictOn(point));
  return {
    period: verdicts[0].period,
    expectedValues: verdicts.map((verdict) => verdict.expectedValue),
    upperMargins: verdicts.map((verdict) => verdict.upperMargin),
    lowerMargins: verdicts.map((verdict) => verdict.lowerMargin),
    isAnomaly: verdicts.map((verdict) => verdict.isAnomaly),
    isNegativeAnomaly: verdicts.map((verdict) => verdict.isNegativeAnomaly),
    isPositiveAnomaly: verdicts.map((verdict) => verdict.isPositiveAnomaly),
    severity: verdicts.map((verdict) => verdict.severity),
  };
}

export function detectLastPoint(body: unknown): LastPointResponse {
  const { series, granularity, options } = anomalyJob(body);
  const verdict = detectLast(series, options);
  const { period, expectedValue, upperMargin, lowerMargin, severity } = verdict;
  const { isAnomaly, isNegativeAnomaly, isPositiveAnomaly } = verdict;
  return {
    period,
    suggestedWindow: period > 1 ? Math.max(4 * period + 1, 13) : GRANULARITIES[granularity].suggestedWindow,
    expectedValue,
    upperMargin,
    lowerMargin,
    isAnomaly,
    isNegativeAnomaly,
    isPositiveAnomaly,
    severity,
  };
}

export function detectChangePoints(body: unknown): ChangePointResponse {
  const { series, options } = changePointJob(body);
  const { period, confidences } = findChangePoints(series, options);
  const confidenceScores = Array.from(confidences);
  return { period, isChangePoint: confidenceScores.map((score) => score > 0), confidenceScores };
}
