import { registerModelReader, registerStage } from "@errant/core";
import { IsolationForestModel } from "./isolation-forest-model.ts";
import { IsolationForest } from "./isolation-forest.ts";
import { loadSparkFolder } from "./spark-folder.ts";

registerStage(IsolationForest, "IsolationForest");
registerStage(IsolationForestModel, "IsolationForestModel");
registerModelReader(loadSparkFolder);

export type { Contribution } from "./contributions.ts";
export { IsolationForest, IsolationForestModel };
export { thresholdAbove, thresholdRank } from "./threshold.ts";
