import { Pipeline, type SavedSparkStage } from "@errant/core";
import { ExtendedIsolationForestModel } from "./extended/stages.ts";
import type { ForestModel } from "./forest-model.ts";
import { damagedForest } from "./forest.ts";
import { IsolationForestModel } from "./isolation-forest-model.ts";
import { readSparkForest } from "./spark-model.ts";

export const SYNAPSE_MODEL_CLASS = "com.microsoft.azure.synapse.ml.isolationforest.IsolationForestModel";

/** What `sparkLayoutOf` adds to the metadata, and Spark passes over. */
interface Extras {
  readonly featureNames?: unknown;
  readonly params?: Readonly<Record<string, unknown>>;
}

/** Reads a forest that LinkedIn's library saved. */
export async function readLinkedInForest(saved: SavedSparkStage): Promise<ForestModel> {
  const { forest, threshold } = await readSparkForest(saved.metadata, await saved.dataFiles());
  const { featureNames, params = {} } = (saved.metadata.errant ?? {}) as Extras;
  const model = forest.planes ? new ExtendedIsolationForestModel() : new IsolationForestModel();
  model.adopt(forest, Array.isArray(featureNames) ? featureNames.map(String) : undefined);
  // Spark's seeds reach past the whole numbers that JSON keeps, and a fitted forest needs none.
  saved.configure(model, Number.isSafeInteger(saved.params.randomSeed) ? [] : ["randomSeed"]);
  return model.copy({ ...params, outlierScoreThreshold: threshold ?? -1 });
}

/** SynapseML keeps LinkedIn's model in a pipeline of one stage. Of its own parameters, only predictionCol reaches that. */
export async function readSynapseForest(saved: SavedSparkStage): Promise<ForestModel> {
  const wrapped = await saved.inner("complexParams", "innerModel");
  const [model] = wrapped instanceof Pipeline ? wrapped.stages : [];
  if (!(model instanceof IsolationForestModel)) throw damagedForest("SynapseML's wrapper holds no forest");
  return model.set("predictionCol", saved.params.predictionCol ?? model.getPredictionCol());
}
