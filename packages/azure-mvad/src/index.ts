import { registerStage } from "@errant/core";
import {
  DetectLastMultivariateAnomaly,
  DetectMultivariateAnomaly,
  FitMultivariateAnomaly,
  SimpleDetectMultivariateAnomaly,
  SimpleFitMultivariateAnomaly,
} from "./multivariate/stages.ts";

registerStage(SimpleFitMultivariateAnomaly, "SimpleFitMultivariateAnomaly");
registerStage(SimpleDetectMultivariateAnomaly, "SimpleDetectMultivariateAnomaly");
registerStage(DetectLastMultivariateAnomaly, "DetectLastMultivariateAnomaly");
registerStage(FitMultivariateAnomaly, "FitMultivariateAnomaly");
registerStage(DetectMultivariateAnomaly, "DetectMultivariateAnomaly");

export {
  DetectLastMultivariateAnomaly,
  DetectMultivariateAnomaly,
  FitMultivariateAnomaly,
  SimpleDetectMultivariateAnomaly,
  SimpleFitMultivariateAnomaly,
};
export * from "./client/index.ts";
export * from "./server/index.ts";
export { ServiceError } from "./service-error.ts";
export * from "./univariate/index.ts";
export type { DiagnosticsInfo, ModelState, VariableState } from "./multivariate/diagnostics.ts";
export { MultivariateAnomalyModel } from "./multivariate/model.ts";
export type { Contributor, ContributorsResult, Interpretation, MultivariateResult } from "./multivariate/results.ts";
export type { Interval, RootCause } from "./multivariate/root-causes.ts";
export type { RowError, RowErrorCode } from "./multivariate/row-errors.ts";
export type { StreamState } from "./multivariate/stream-state.ts";
export type { MultivariateStream, StreamedRow, StreamOptions } from "./multivariate/stream.ts";
export type { GroupReport, TrainingSummary } from "./multivariate/trained.ts";
