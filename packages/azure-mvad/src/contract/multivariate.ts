// The multivariate bodies of the v1.1 REST contract. Times are ISO 8601 text, and ids are UUIDs.
import type { FILL_METHODS } from "../multivariate/aligner.ts";
import type { DiagnosticsInfo, VariableState } from "../multivariate/diagnostics.ts";
import type * as extensions from "./extensions.ts";

export type JobStatus = "CREATED" | "RUNNING" | "READY" | "FAILED";

export type DataSchema = "OneTable" | "MultiTable";

/** The body of a failed call, and an item of `errors`. */
export interface ErrorBody {
  readonly code: string;
  readonly message: string;
  readonly errant?: extensions.ErrorExtension;
}

export interface AlignPolicy {
  readonly alignMode?: "Inner" | "Outer";
  readonly fillNAMethod?: (typeof FILL_METHODS)[number];
  readonly paddingValue?: number;
}

export interface TrainRequest {
  readonly dataSource: string;
  readonly dataSchema?: DataSchema;
  readonly startTime: string;
  readonly endTime: string;
  readonly displayName?: string;
  readonly slidingWindow?: number;
  readonly alignPolicy?: AlignPolicy;
  readonly errant?: extensions.TrainExtension;
}

export interface ModelInfo extends TrainRequest {
  readonly status: JobStatus;
  readonly errors?: readonly ErrorBody[];
  readonly diagnosticsInfo?: DiagnosticsInfo;
}

export interface ModelResponse {
  readonly modelId: string;
  readonly createdTime: string;
  readonly lastUpdatedTime: string;
  readonly modelInfo: ModelInfo;
}

export interface ModelPage {
  /** The most recently updated first. */
  readonly models: readonly ModelResponse[];
  /** The models on all pages. */
  readonly currentCount: number;
  readonly maxCount: number;
  /** Empty or absent on the last page. */
  readonly nextLink?: string;
}

/** Rows before startTime serve as history. */
export interface BatchRequest {
  readonly dataSource: string;
  readonly startTime: string;
  readonly endTime: string;
  readonly topContributorCount?: number;
  readonly errant?: extensions.BatchExtension;
}

export interface AnomalyInterpretation {
  readonly variable?: string;
  readonly contributionScore?: number;
  readonly correlationChanges?: { readonly changedVariables?: readonly string[] };
  readonly errant?: extensions.InterpretationExtension;
}

export interface AnomalyValue {
  readonly isAnomaly: boolean;
  readonly severity: number;
  readonly score: number;
  readonly interpretation?: readonly AnomalyInterpretation[];
  readonly errant?: extensions.ValueExtension;
}

/** One timestamp's value, or else its errors. */
export interface AnomalyState {
  readonly timestamp: string;
  readonly value?: AnomalyValue;
  readonly errors?: readonly ErrorBody[];
  readonly errant?: extensions.StateExtension;
}

export interface BatchSummary {
  readonly status: JobStatus;
  readonly errors?: readonly ErrorBody[];
  readonly variableStates?: readonly VariableState[];
  readonly setupInfo: BatchRequest;
}

export interface BatchResponse {
  readonly resultId: string;
  readonly summary: BatchSummary;
  /** By group, then time. Empty until the status is READY. */
  readonly results: readonly AnomalyState[];
}

export interface VariableValues {
  readonly variable: string;
  readonly timestamps: readonly string[];
  /** Errant's server takes null for a missing value. */
  readonly values: readonly (number | null)[];
}

export interface LastRequest {
  readonly variables: readonly VariableValues[];
  readonly topContributorCount?: number;
  readonly errant?: extensions.LastExtension;
}

export interface LastResponse {
  readonly variableStates?: readonly VariableState[];
  /** One state, for the latest timestamp. */
  readonly results?: readonly AnomalyState[];
}
