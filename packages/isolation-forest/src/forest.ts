import { ErrantError } from "@errant/core";

/** Marks a leaf in `splitFeatures` and `rightChildren`. */
export const LEAF = -1;

export const MAX_TREES = 100_000;
export const MAX_NODES = 30_000_000;
/** Training stops at depth log2 of the sample size, so a deeper tree can only come from damage. */
export const MAX_DEPTH = 64;
const MAX_INT32 = 2 ** 31 - 1;

/** The part of a forest that is not nodes. It fits in JSON. */
export interface ForestMeta {
  /** Rows that each tree was grown from (ψ). */
  readonly numSamples: number;
  /** Features that each tree could choose from. */
  readonly numFeatures: number;
  /** Width of the training rows. Older Spark models do not record it. */
  readonly totalNumFeatures?: number | undefined;
}

/**
 * A trained forest as plain data, with one entry per node in each node array.
 * Trees follow one another and are each in pre-order, so the left child of a split is the next node.
 */
export interface Forest extends ForestMeta {
  /** The root of each tree, then the node count. */
  readonly treeStarts: Int32Array;
  readonly splitFeatures: Int32Array;
  /** A row goes left if its feature, rounded to float32, is less than this. 0 in a leaf. */
  readonly splitValues: Float64Array;
  /** Counted from the start of the forest. */
  readonly rightChildren: Int32Array;
  /** Training rows that ended in the leaf. 0 in a split. */
  readonly leafSizes: Int32Array;
}

export function treeCountOf(forest: Forest): number {
  return forest.treeStarts.length - 1;
}

/** The fewest features that a row needs to pass through every split. */
export function featuresNeededBy(forest: Forest): number {
  return forest.splitFeatures.reduce((highest, feature) => Math.max(highest, feature), LEAF) + 1;
}

export function damagedForest(problem: string, cause?: unknown): ErrantError {
  return new ErrantError(
    "BAD_MODEL",
    `The isolation forest is damaged: ${problem}. Copy the model again from its source, or fit and save it again.`,
    cause === undefined ? undefined : { cause },
  );
}

/** Refuses a forest that the scorers could not walk safely. They check nothing of this themselves. */
export function checkForest(forest: Forest): void {
  const { treeStarts, splitFeatures, splitValues, rightChildren, leafSizes, totalNumFeatures } = forest;
  const nodeCount = splitFeatures.length;
  checkWhole("numSamples", forest.numSamples, 2, MAX_INT32);
  if (totalNumFeatures !== undefined) checkWhole("totalNumFeatures", totalNumFeatures, 1, MAX_INT32);
  checkWhole("numFeatures", forest.numFeatures, 1, totalNumFeatures ?? MAX_INT32);
  checkWhole("the number of trees", treeCountOf(forest), 1, MAX_TREES);
  checkWhole("the number of nodes", nodeCount, 1, MAX_NODES);
  if ([splitValues, rightChildren, leafSizes].some((array) => array.length !== nodeCount)) {
    throw damagedForest("its node arrays differ in length");
  }
  if (treeStarts[0] !== 0 || treeStarts.at(-1) !== nodeCount) {
    throw damagedForest(`its trees span nodes ${treeStarts[0]} to ${treeStarts.at(-1)}, but it has ${nodeCount} nodes`);
  }
  for (let tree = 0; tree < treeCountOf(forest); tree++) checkTree(forest, tree);
}

/** Demanding strict pre-order rules out cycles, shared nodes and stray nodes at once. */
function checkTree(forest: Forest, tree: number): void {
  const { splitFeatures, splitValues, rightChildren, leafSizes, numSamples } = forest;
  const root = forest.treeStarts[tree];
  const end = Math.min(forest.treeStarts[tree + 1], splitFeatures.length);
  const featureCount = forest.totalNumFeatures ?? MAX_INT32;
  const damagedNode = (node: number, problem: string): ErrantError =>
    damagedForest(`node ${node - root} of tree ${tree} ${problem}`);

  /** Returns the first node after the subtree. */
  function checkSubtree(node: number, depth: number): number {
    if (node >= end) throw damagedNode(node, "is missing");
    if (depth > MAX_DEPTH) throw damagedNode(node, `is more than ${MAX_DEPTH} levels deep`);
    const feature = splitFeatures[node];
    if (feature === LEAF) {
      if (rightChildren[node] !== LEAF) throw damagedNode(node, "has a child but no feature to split on");
      if (leafSizes[node] < 1 || leafSizes[node] > numSamples) {
        throw damagedNode(node, `holds ${leafSizes[node]} rows, outside 1 to ${numSamples}`);
      }
      return node + 1;
    }
    if (feature < 0 || feature >= featureCount) {
      throw damagedNode(node, `splits on feature ${feature}, outside 0 to ${featureCount - 1}`);
    }
    if (Number.isNaN(splitValues[node])) throw damagedNode(node, "splits at NaN");
    const right = checkSubtree(node + 1, depth + 1);
    if (rightChildren[node] !== right) {
      throw damagedNode(node, `has right child ${rightChildren[node] - root} where ${right - root} belongs`);
    }
    return checkSubtree(right, depth + 1);
  }

  const after = checkSubtree(root, 0);
  if (after !== end) throw damagedNode(after, "cannot be reached from the root");
}

function checkWhole(name: string, value: number, min: number, max: number): void {
  if (Number.isInteger(value) && value >= min && value <= max) return;
  const found = typeof value === "number" ? value : (JSON.stringify(value) ?? "missing");
  throw damagedForest(`${name} is ${found}, not a whole number from ${min} to ${max}`);
}
