import { ErrantError } from "@errant/core";
import { ForestBuilder } from "./forest-builder.ts";
import { checkForest, damagedForest, type Forest, type ForestMeta } from "./forest.ts";
import { ratioOfScore, scoreOfRatio } from "./score.ts";
import { readSparkNodes, type SparkNode } from "./spark-nodes.ts";

export const SPARK_MODEL_CLASS = "com.linkedin.relevance.isolationforest.IsolationForestModel";
export const SPARK_EXTENDED_MODEL_CLASS =
  "com.linkedin.relevance.isolationforest.extended.ExtendedIsolationForestModel";

/** Spark's stand-in for a child, feature or width that is not there. */
const NONE = -1;

export interface SparkForest {
  readonly forest: Forest;
  /** Undefined when the model was fitted with contamination 0, and so flags nothing. */
  readonly threshold: number | undefined;
  /** The saved `paramMap`, unchecked. Old models lack some entries. */
  readonly params: Record<string, unknown>;
}

/** Reads a standard model of LinkedIn's Spark library from its parsed metadata and the files in its `data` folder. */
export async function readSparkForest(
  metadata: Record<string, unknown>,
  avroFiles: readonly Uint8Array[],
): Promise<SparkForest> {
  checkClass(metadata.class);
  const params = paramsOf(metadata.paramMap);
  const threshold = thresholdOf(metadata.outlierScoreThreshold);
  if (avroFiles.length === 0) throw damagedForest("its data folder has no Avro file");

  const trees = await readSparkNodes(avroFiles);
  // Only this count reveals a file that is missing, or cut between two blocks.
  if (params.numEstimators !== undefined && params.numEstimators !== trees.size) {
    throw damagedForest(`it holds ${trees.size} trees, but numEstimators is ${JSON.stringify(params.numEstimators)}`);
  }
  const builder = new ForestBuilder();
  for (let tree = 0; tree < trees.size; tree++) {
    const nodes = trees.get(tree);
    if (!nodes) throw damagedForest(`tree ${tree} is missing`);
    addTree(builder, tree, nodes);
  }

  const { numSamples, numFeatures, totalNumFeatures } = metadata;
  const width = totalNumFeatures === NONE ? undefined : (totalNumFeatures ?? undefined);
  const forest = builder.build({ numSamples, numFeatures, totalNumFeatures: width } as ForestMeta);
  checkForest(forest);
  return { forest, threshold, params };
}

function checkClass(name: unknown): void {
  if (name === SPARK_MODEL_CLASS) return;
  if (name === SPARK_EXTENDED_MODEL_CLASS) {
    throw new ErrantError(
      "UNSUPPORTED",
      "This is an ExtendedIsolationForestModel, and Errant reads only the standard IsolationForestModel. Fit a standard IsolationForest, in Spark or in Errant.",
    );
  }
  throw damagedForest(`its class is ${JSON.stringify(name) ?? "missing"}, not ${SPARK_MODEL_CLASS}`);
}

function paramsOf(paramMap: unknown): Record<string, unknown> {
  if (typeof paramMap === "object" && paramMap !== null && !Array.isArray(paramMap)) return { ...paramMap };
  throw damagedForest(`its paramMap is ${JSON.stringify(paramMap) ?? "missing"}, not an object`);
}

function thresholdOf(saved: unknown): number | undefined {
  if (typeof saved !== "number" || !(saved <= 1)) {
    throw damagedForest(`outlierScoreThreshold is ${JSON.stringify(saved) ?? "missing"}, not a number up to 1`);
  }
  if (saved <= 0) return undefined;
  // The threshold is some row's score, and Java's power can be one last bit above ours. That row must stay flagged.
  const ours = scoreOfRatio(ratioOfScore(saved));
  return ours < saved && saved - ours <= saved * Number.EPSILON ? ours : saved;
}

function addTree(builder: ForestBuilder, tree: number, nodes: SparkNode[]): void {
  const root = builder.nodeCount;
  builder.startTree();
  nodes.sort((a, b) => a.id - b.id);
  nodes.forEach(({ id, leftChild, rightChild, splitAttribute, splitValue, numInstances }, position) => {
    if (id !== position) throw damagedForest(`tree ${tree} has node ${id} where node ${position} belongs`);
    if (leftChild === NONE && rightChild === NONE) {
      if (numInstances !== (numInstances | 0)) {
        throw damagedForest(`node ${id} of tree ${tree} holds ${numInstances} rows`);
      }
      builder.addLeaf(numInstances);
    } else if (leftChild === id + 1 && rightChild > leftChild) {
      builder.setRightChild(builder.addSplit(splitAttribute, splitValue), root + rightChild);
    } else {
      throw damagedForest(`node ${id} of tree ${tree} has children ${leftChild} and ${rightChild}, out of order`);
    }
  });
}
