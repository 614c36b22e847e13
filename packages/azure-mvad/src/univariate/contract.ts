// The univariate bodies of the v1.1 REST contract.
import type { ImputeMode } from "@errant/detectors";
import type { Granularity } from "./granularity.ts";

export interface TimeSeriesPoint {
  /** Needed unless the granularity is "none". */
  readonly timestamp?: string;
  readonly value: number;
}

interface SeriesRequest {
  readonly series: readonly TimeSeriesPoint[];
  readonly granularity?: Granularity;
  readonly customInterval?: number;
  readonly period?: number;
}

/** For the entire series, or for its last point. */
export interface UnivariateRequest extends SeriesRequest {
  readonly maxAnomalyRatio?: number;
  readonly sensitivity?: number;
  readonly imputeMode?: ImputeMode;
  readonly imputeFixedValue?: number;
}

export interface ChangePointRequest extends SeriesRequest {
  readonly granularity: Granularity;
  readonly stableTrendWindow?: number;
  readonly threshold?: number;
}

export interface EntireSeriesResponse {
  readonly period: number;
  readonly expectedValues: number[];
  readonly upperMargins: number[];
  readonly lowerMargins: number[];
  readonly isAnomaly: boolean[];
  readonly isNegativeAnomaly: boolean[];
  readonly isPositiveAnomaly: boolean[];
  readonly severity: number[];
}

export interface LastPointResponse {
  readonly period: number;
  readonly suggestedWindow: number;
  readonly expectedValue: number;
  readonly upperMargin: number;
  readonly lowerMargin: number;
  readonly isAnomaly: boolean;
  readonly isNegativeAnomaly: boolean;
  readonly isPositiveAnomaly: boolean;
  readonly severity: number;
}

export interface ChangePointResponse {
  readonly period: number;
  readonly isChangePoint: boolean[];
  readonly confidenceScores: number[];
}

export type UnivariateErrorCode =
  | "BadArgument"
  | "InvalidCustomInterval"
  | "InvalidGranularity"
  | "InvalidImputeFixedValue"
  | "InvalidImputeMode"
  | "InvalidJsonFormat"
  | "InvalidModelArgument"
  | "InvalidPeriod"
  | "InvalidSeries"
  | "RequiredGranularity"
  | "RequiredSeries";

/** The most points that the service took in a series. */
export const MOST_POINTS = 8640;

export const LARGEST_VALUE = 1e100;
