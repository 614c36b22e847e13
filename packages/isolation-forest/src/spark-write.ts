import { randomUUID } from "node:crypto";
import type { SparkLayout } from "@errant/core";
import { avroFileOf } from "./avro-write.ts";
import type { ForestModel } from "./forest-model.ts";
import { type Forest, LEAF, treeCountOf } from "./forest.ts";
import { SPARK_EXTENDED_MODEL_CLASS, SPARK_MODEL_CLASS } from "./spark-model.ts";
import { type NodeRecord, nodeSchema, NONE } from "./spark-nodes.ts";
import { thresholdForSpark } from "./spark-threshold.ts";

function recordOf(forest: Forest, treeID: number, node: number): NodeRecord {
  const { splitFeatures, splitValues, planes } = forest;
  const root = forest.treeStarts[treeID];
  const isLeaf = splitFeatures[node] === LEAF;
  const shape = {
    id: node - root,
    leftChild: isLeaf ? NONE : node + 1 - root,
    rightChild: isLeaf ? NONE : forest.rightChildren[node] - root,
    numInstances: isLeaf ? forest.leafSizes[node] : NONE,
  };
  if (!planes)
    return { treeID, nodeData: { ...shape, splitAttribute: splitFeatures[node], splitValue: splitValues[node] } };
  const [indices, weights] = [planes.features, planes.weights].map((values) =>
    isLeaf ? [] : [...values.subarray(node * planes.size, (node + 1) * planes.size)],
  );
  return { treeID, extendedNodeData: { ...shape, indices, weights, offset: splitValues[node] } };
}

function* recordsOf(forest: Forest): Iterable<NodeRecord> {
  for (let tree = 0; tree < treeCountOf(forest); tree++) {
    for (let node = forest.treeStarts[tree]; node < forest.treeStarts[tree + 1]; node++)
      yield recordOf(forest, tree, node);
  }
}

/** The values that LinkedIn's library would refuse. It gets stand-ins, which do not affect scoring. */
function paramsOfOurOwn(model: ForestModel): Record<string, unknown> {
  return {
    ...(model.getContamination() === "auto" && { contamination: "auto" }),
    ...(model.getRandomSeed() < 1 && { randomSeed: model.getRandomSeed() }),
    ...(model.isSet("contributionsCol") && { contributionsCol: model.getContributionsCol() }),
    ...(model.isSet("contributionRows") && { contributionRows: model.getContributionRows() }),
  };
}

/** A forest as LinkedIn's library saves it. */
export async function sparkLayoutOf(model: ForestModel): Promise<SparkLayout> {
  const { forest, featureNames } = model.learned;
  const { numSamples, numFeatures, totalNumFeatures, planes } = forest;
  const contamination = model.getContamination();
  const nodes = await avroFileOf(nodeSchema(planes !== undefined), recordsOf(forest));
  return {
    className: planes ? SPARK_EXTENDED_MODEL_CLASS : SPARK_MODEL_CLASS,
    params: {
      numEstimators: treeCountOf(forest),
      maxSamples: model.getMaxSamples(),
      maxFeatures: model.getMaxFeatures(),
      contamination: contamination === "auto" ? 0 : contamination,
      contaminationError: model.getContaminationError(),
      bootstrap: model.getBootstrap(),
      randomSeed: Math.max(1, model.getRandomSeed()),
      featuresCol: model.getFeaturesCol(),
      scoreCol: model.getScoreCol(),
      predictionCol: model.getPredictionCol(),
      ...(planes && { extensionLevel: planes.size - 1 }),
    },
    doubleParams: ["maxSamples", "maxFeatures", "contamination", "contaminationError"],
    metadata: {
      outlierScoreThreshold: thresholdForSpark(model.threshold),
      numSamples,
      numFeatures,
      totalNumFeatures,
      errant: { featureNames, params: paramsOfOurOwn(model) },
    },
    files: { [`data/part-00000-${randomUUID()}-c000.avro`]: nodes },
  };
}
