import { registerStage } from "@errant/core";
import { registerSparkFormats } from "./preprocess/spark/readers.ts";
import * as stages from "./stages.ts";

for (const [name, stage] of Object.entries(stages)) registerStage(stage, name);
registerSparkFormats();

export * from "./stages.ts";
export { isQuantity, numberOf, tryTimeOf } from "./columns.ts";
export { type DetectorColumns, findDetectorColumns, noDetectorOutput } from "./detector-columns.ts";
export { formatDuration } from "./duration.ts";
export type { AnomalyMetrics } from "./evaluation/metrics.ts";
export type { AnomalyEvent } from "./events/anomaly-events.ts";
export { type Blame, blameColumns, blameReader } from "./events/blame.ts";
export type { Period } from "./exclude/periods.ts";
export { explainedBy } from "./explain/shap-column.ts";
export { detectorFlagOf, flagOf } from "./flags.ts";
export { registerFunction } from "./preprocess/functions/named-functions.ts";
export type { DenseMatrix } from "./preprocess/pca/pca.ts";
export type { Timing, Timings } from "./preprocess/timer.ts";
export { scoredSeriesOf } from "./scored-series.ts";
export type { ColumnSummary } from "./summary/columns.ts";
export { looksLikeCode } from "./summary/sentinels.ts";
