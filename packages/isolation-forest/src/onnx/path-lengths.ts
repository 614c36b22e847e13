// The part of the graph that takes rows, and gives each row's path length in each tree.
import { type ExtendedForest, type Forest, LEAF, treeCountOf } from "../forest.ts";
import { roundUpToFloat32 } from "../kernel/threshold-index.ts";
import { leafPathLength } from "../path-length.ts";
import { type Graph, ML_DOMAIN, TYPES } from "./graph.ts";

/** Children follow their parents, so one pass will do. */
function nodeDepths({ splitFeatures, rightChildren }: Forest): Int32Array {
  const depths = new Int32Array(splitFeatures.length);
  splitFeatures.forEach((feature, node) => {
    if (feature !== LEAF) depths[node + 1] = depths[rightChildren[node]] = depths[node] + 1;
  });
  return depths;
}

/** Each tree is a target of its own, since a runtime may add up one target's trees in any order. */
export function standardPathLengths(graph: Graph, rows: string, forest: Forest): string {
  const { treeStarts, splitFeatures, splitValues, rightChildren, leafSizes } = forest;
  const depths = nodeDepths(forest);
  const trees = new Int32Array(depths.length);
  for (let tree = 0; tree < treeCountOf(forest); tree++) trees.fill(tree, treeStarts[tree], treeStarts[tree + 1]);
  const isLeaf = (node: number): boolean => splitFeatures[node] === LEAF;
  const ids = trees.map((tree, node) => node - treeStarts[tree]);
  const leaves = trees.map((_, node) => node).filter(isLeaf);
  const attributes = {
    n_targets: treeCountOf(forest),
    nodes_treeids: trees,
    nodes_nodeids: ids,
    nodes_modes: Array.from(ids, (_, node) => (isLeaf(node) ? "LEAF" : "BRANCH_LT")),
    nodes_featureids: splitFeatures.map((feature) => Math.max(feature, 0)),
    nodes_values: Float32Array.from(splitValues, roundUpToFloat32),
    nodes_truenodeids: ids.map((id, node) => (isLeaf(node) ? 0 : id + 1)),
    nodes_falsenodeids: ids.map((_, node) => (isLeaf(node) ? 0 : ids[rightChildren[node]])),
    target_treeids: leaves.map((node) => trees[node]),
    target_nodeids: leaves.map((node) => ids[node]),
    target_ids: leaves.map((node) => trees[node]),
    target_weights: Float32Array.from(leaves, (node) => leafPathLength(depths[node], leafSizes[node])),
  };
  return graph.op("TreeEnsembleRegressor", [rows], attributes, ML_DOMAIN);
}

/** ONNX has no operator for slanted splits, so all trees step down a level at a time. A leaf leads to itself. */
export function extendedPathLengths(graph: Graph, rows: string, forest: ExtendedForest): string {
  const { treeStarts, splitFeatures, splitValues, rightChildren, leafSizes, planes } = forest;
  const depths = nodeDepths(forest);
  const treeCount = treeCountOf(forest);
  const features = graph.constant(planes.features, [depths.length, planes.size]);
  const weights = graph.constant(planes.weights, [depths.length, planes.size]);
  const offsets = graph.constant(splitValues);
  const lefts = graph.constant(splitFeatures.map((feature, node) => (feature === LEAF ? node : node + 1)));
  const rights = graph.constant(rightChildren.map((child, node) => (child === LEAF ? node : child)));

  const shape = graph.op("Concat", [graph.op("Shape", [rows], { end: 1 }), graph.integers(treeCount)], { axis: 0 });
  let nodes = graph.op("Expand", [graph.constant(treeStarts.subarray(0, treeCount)), shape]);
  const atNodes = (table: string): string => graph.op("Gather", [table, nodes]);
  const height = depths.reduce((deepest, depth) => Math.max(deepest, depth), 0);
  for (let level = 0; level < height; level++) {
    const values = graph.op("GatherElements", [rows, graph.op("Flatten", [atNodes(features)])], { axis: 1 });
    const byTree = graph.op("Reshape", [values, graph.integers(0, treeCount, planes.size)]);
    const products = graph.op("Cast", [graph.op("Mul", [byTree, atNodes(weights)])], { to: TYPES.double });
    const sums = graph.op("ReduceSum", [products, graph.integers(2)], { keepdims: 0 });
    nodes = graph.op("Where", [graph.op("Less", [sums, atNodes(offsets)]), atNodes(lefts), atNodes(rights)]);
  }
  return atNodes(graph.constant(Float32Array.from(depths, (depth, node) => leafPathLength(depth, leafSizes[node]))));
}
