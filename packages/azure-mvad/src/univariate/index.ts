import { registerStage } from "@errant/core";
import { FitUnivariateAnomaly } from "./monitor/estimator.ts";
import { UnivariateAnomalyModel } from "./monitor/model.ts";
import { SimpleDetectAnomalies, SimpleDetectChangePoints } from "./point-stages.ts";
import { DetectAnomalies, DetectChangePoints, DetectLastAnomaly } from "./series-stages.ts";

registerStage(DetectAnomalies, "DetectAnomalies");
registerStage(DetectLastAnomaly, "DetectLastAnomaly");
registerStage(DetectChangePoints, "DetectChangePoints");
registerStage(SimpleDetectAnomalies, "SimpleDetectAnomalies");
registerStage(SimpleDetectChangePoints, "SimpleDetectChangePoints");
registerStage(FitUnivariateAnomaly, "FitUnivariateAnomaly");
registerStage(UnivariateAnomalyModel, "UnivariateAnomalyModel");

export { DetectAnomalies, DetectChangePoints, DetectLastAnomaly, SimpleDetectAnomalies, SimpleDetectChangePoints };
export { FitUnivariateAnomaly, UnivariateAnomalyModel };
export type { UnivariateRow, UnivariateStream } from "./monitor/stream.ts";
