import { registerStage } from "@errant/core";
import { AnomalyEvaluator } from "./evaluation/anomaly-evaluator.ts";
import { AnomalyEvents } from "./events/anomaly-events.ts";
import { ExcludePeriods } from "./exclude/exclude-periods.ts";
import { LagFeatures } from "./features/lag-features.ts";
import { RollingFeatures } from "./features/rolling-features.ts";
import { AlignSensors, AlignSensorsModel } from "./resample/align-sensors.ts";
import { Resample } from "./resample/resample.ts";
import { SummarizeData } from "./summary/summarize-data.ts";
import { VectorAssembler } from "./vector-assembler.ts";

const stages = {
  AlignSensors,
  AlignSensorsModel,
  AnomalyEvaluator,
  AnomalyEvents,
  ExcludePeriods,
  LagFeatures,
  Resample,
  RollingFeatures,
  SummarizeData,
  VectorAssembler,
};
for (const [name, stage] of Object.entries(stages)) registerStage(stage, name);

export * from "./explain/index.ts";
export * from "./preprocess/index.ts";
export { explainedBy } from "./explain/shap-column.ts";
export { isQuantity, numberOf, tryTimeOf } from "./columns.ts";
export { type DetectorColumns, detectorFlagOf, findDetectorColumns, flagOf } from "./detector-columns.ts";
export { noDetectorOutput } from "./detector-columns.ts";
export { type Blame, blameColumns, blameReader } from "./events/blame.ts";
export { scoredSeriesOf } from "./scored-series.ts";
export { formatDuration } from "./duration.ts";
export type { AnomalyMetrics } from "./evaluation/metrics.ts";
export type { AnomalyEvent } from "./events/anomaly-events.ts";
export type { Period } from "./exclude/periods.ts";
export type { ColumnSummary } from "./summary/columns.ts";
export {
  AlignSensors,
  AlignSensorsModel,
  AnomalyEvaluator,
  AnomalyEvents,
  ExcludePeriods,
  LagFeatures,
  Resample,
  RollingFeatures,
  SummarizeData,
  VectorAssembler,
};
