import { checkForest } from "./check-forest.ts";
import { ForestBuilder } from "./forest-builder.ts";
import { damagedForest, type Forest, type ForestMeta, MAX_WEIGHTS } from "./forest.ts";
import { NONE, readSparkNodes, type SparkNode } from "./spark-nodes.ts";
import { thresholdFromSpark } from "./spark-threshold.ts";

export const SPARK_MODEL_CLASS = "com.linkedin.relevance.isolationforest.IsolationForestModel";
export const SPARK_EXTENDED_MODEL_CLASS =
  "com.linkedin.relevance.isolationforest.extended.ExtendedIsolationForestModel";

export interface SparkForest {
  readonly forest: Forest;
  /** Undefined when the model was fitted with contamination 0, and so flags nothing. */
  readonly threshold: number | undefined;
}

/** Reads a model of LinkedIn's Spark library from its parsed metadata and the files in its `data` folder. */
export async function readSparkForest(
  metadata: Record<string, unknown>,
  avroFiles: readonly Uint8Array[],
): Promise<SparkForest> {
  const isExtended = isExtendedClass(metadata.class);
  const { numEstimators } = (metadata.paramMap ?? {}) as Record<string, unknown>;
  const threshold = thresholdFromSpark(metadata.outlierScoreThreshold);
  if (avroFiles.length === 0) throw damagedForest("its data folder has no Avro file");

  const trees = await readSparkNodes(avroFiles, isExtended);
  // Only this count reveals a file that is missing, or cut between two blocks.
  if (numEstimators !== undefined && numEstimators !== trees.size) {
    throw damagedForest(`it holds ${trees.size} trees, but numEstimators is ${JSON.stringify(numEstimators)}`);
  }
  const builder = new ForestBuilder(isExtended ? planeSizeOf([...trees.values()].flat()) : 0);
  for (let tree = 0; tree < trees.size; tree++) {
    const nodes = trees.get(tree);
    if (!nodes) throw damagedForest(`tree ${tree} is missing`);
    addTree(builder, tree, nodes);
  }

  const { numSamples, numFeatures, totalNumFeatures } = metadata;
  const width = totalNumFeatures === NONE ? undefined : (totalNumFeatures ?? undefined);
  const forest = builder.build({ numSamples, numFeatures, totalNumFeatures: width } as ForestMeta);
  checkForest(forest);
  return { forest, threshold };
}

function isExtendedClass(name: unknown): boolean {
  if (name === SPARK_MODEL_CLASS || name === SPARK_EXTENDED_MODEL_CLASS) return name === SPARK_EXTENDED_MODEL_CLASS;
  throw damagedForest(`its class is ${JSON.stringify(name) ?? "missing"}, not ${SPARK_MODEL_CLASS}`);
}

function planeSizeOf(nodes: readonly SparkNode[]): number {
  const size = nodes.reduce((most, node) => Math.max(most, "indices" in node ? (node.indices?.length ?? 0) : 0), 1);
  if (size * nodes.length > MAX_WEIGHTS) throw damagedForest(`it has more than ${MAX_WEIGHTS} weights`);
  return size;
}

function addSplit(builder: ForestBuilder, node: SparkNode): number {
  if ("splitAttribute" in node) return builder.addSplit(node.splitAttribute, node.splitValue);
  const { indices, weights, offset } = node;
  if (indices?.length !== builder.planeSize || weights?.length !== builder.planeSize) {
    throw damagedForest("its splits differ in their numbers of features or weights");
  }
  return builder.addPlane(indices, weights, offset);
}

function addTree(builder: ForestBuilder, tree: number, nodes: SparkNode[]): void {
  const root = builder.nodeCount;
  builder.startTree();
  nodes.sort((a, b) => a.id - b.id);
  nodes.forEach((node, position) => {
    const { id, leftChild, rightChild, numInstances } = node;
    if (id !== position) throw damagedForest(`tree ${tree} has node ${id} where node ${position} belongs`);
    if (leftChild === NONE && rightChild === NONE) {
      if (numInstances !== (numInstances | 0)) {
        throw damagedForest(`node ${id} of tree ${tree} holds ${numInstances} rows`);
      }
      builder.addLeaf(numInstances);
    } else if (leftChild === id + 1 && rightChild > leftChild) {
      builder.setRightChild(addSplit(builder, node), root + rightChild);
    } else {
      throw damagedForest(`node ${id} of tree ${tree} has children ${leftChild} and ${rightChild}, out of order`);
    }
  });
}
