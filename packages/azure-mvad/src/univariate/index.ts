import { registerStage } from "@errant/core";
import { SimpleDetectAnomalies, SimpleDetectChangePoints } from "./point-stages.ts";
import { DetectAnomalies, DetectChangePoints, DetectLastAnomaly } from "./series-stages.ts";

registerStage(DetectAnomalies, "DetectAnomalies");
registerStage(DetectLastAnomaly, "DetectLastAnomaly");
registerStage(DetectChangePoints, "DetectChangePoints");
registerStage(SimpleDetectAnomalies, "SimpleDetectAnomalies");
registerStage(SimpleDetectChangePoints, "SimpleDetectChangePoints");

export { DetectAnomalies, DetectChangePoints, DetectLastAnomaly, SimpleDetectAnomalies, SimpleDetectChangePoints };
