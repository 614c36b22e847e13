import type { ErrantError } from "@errant/core";
import {
  damagedForest,
  type Forest,
  LEAF,
  MAX_DEPTH,
  MAX_NODES,
  MAX_TREES,
  type Planes,
  treeCountOf,
} from "./forest.ts";

const MAX_INT32 = 2 ** 31 - 1;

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
  if (forest.planes) checkPlanes(forest, forest.planes);
}

function checkPlanes({ splitFeatures, numFeatures }: Forest, { size, features, weights }: Planes): void {
  checkWhole("the number of weights in a split", size, 1, numFeatures);
  splitFeatures.forEach((last, node) => {
    if (last === LEAF) return;
    let previous = -1;
    for (let at = node * size; at < (node + 1) * size; previous = features[at++]) {
      if (!(features[at] > previous)) throw damagedForest("a split's features are not in ascending order");
      if (!Number.isFinite(weights[at])) throw damagedForest(`a split has the weight ${weights[at]}`);
    }
    if (previous !== last) throw damagedForest("its weights do not match its nodes");
  });
}

/** Demanding strict pre-order rules out cycles, shared nodes and stray nodes at once. */
function checkTree(forest: Forest, tree: number): void {
  const { splitFeatures, splitValues, rightChildren, leafSizes, numSamples } = forest;
  const root = forest.treeStarts[tree];
  const end = Math.min(forest.treeStarts[tree + 1], splitFeatures.length);
  const featureCount = forest.totalNumFeatures ?? MAX_INT32;
  // A hyperplane may pass beside all the rows.
  const fewestRows = forest.planes ? 0 : 1;
  const damagedNode = (node: number, problem: string): ErrantError =>
    damagedForest(`node ${node - root} of tree ${tree} ${problem}`);

  /** Returns the first node after the subtree. */
  function checkSubtree(node: number, depth: number): number {
    if (node >= end) throw damagedNode(node, "is missing");
    if (depth > MAX_DEPTH) throw damagedNode(node, `is more than ${MAX_DEPTH} levels deep`);
    const feature = splitFeatures[node];
    if (feature === LEAF) {
      if (rightChildren[node] !== LEAF) throw damagedNode(node, "has a child but no feature to split on");
      if (leafSizes[node] < fewestRows || leafSizes[node] > numSamples) {
        throw damagedNode(node, `holds ${leafSizes[node]} rows, outside ${fewestRows} to ${numSamples}`);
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
