import { registerSparkReader, registerSparkWriter, registerStage } from "@errant/core";
import { ExtendedIsolationForest, ExtendedIsolationForestModel } from "./extended/stages.ts";
import { IsolationForestModel } from "./isolation-forest-model.ts";
import { IsolationForest } from "./isolation-forest.ts";
import { readLinkedInForest, readSynapseForest, SYNAPSE_MODEL_CLASS } from "./spark-folder.ts";
import { SPARK_EXTENDED_MODEL_CLASS, SPARK_MODEL_CLASS } from "./spark-model.ts";
import { sparkLayoutOf } from "./spark-write.ts";

registerStage(IsolationForest, "IsolationForest");
registerStage(IsolationForestModel, "IsolationForestModel");
registerStage(ExtendedIsolationForest, "ExtendedIsolationForest");
registerStage(ExtendedIsolationForestModel, "ExtendedIsolationForestModel");

registerSparkReader(SPARK_MODEL_CLASS, readLinkedInForest);
registerSparkReader(SPARK_EXTENDED_MODEL_CLASS, readLinkedInForest);
registerSparkReader(SYNAPSE_MODEL_CLASS, readSynapseForest);
registerSparkWriter(IsolationForestModel, sparkLayoutOf);
registerSparkWriter(ExtendedIsolationForestModel, sparkLayoutOf);

export type { Contribution } from "./contributions.ts";
export { exportOnnx, type OnnxOptions } from "./onnx/export.ts";
export { thresholdAbove, thresholdRank } from "./threshold.ts";
export { ExtendedIsolationForest, ExtendedIsolationForestModel, IsolationForest, IsolationForestModel };
