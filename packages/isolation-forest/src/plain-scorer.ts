import { type Forest, LEAF, treeCountOf } from "./forest.ts";
import { leafPathLength, pathRatio } from "./path-length.ts";
import { scoreOfRatio } from "./score.ts";

/** The anomaly score of one row. This is the definition that the SIMD kernel is held to, bit for bit. */
export function scoreRow(forest: Forest, row: ArrayLike<number>): number {
  const { treeStarts, splitFeatures, splitValues, rightChildren, leafSizes } = forest;
  const treeCount = treeCountOf(forest);
  let total = 0;
  for (let tree = 0; tree < treeCount; tree++) {
    let node = treeStarts[tree];
    let depth = 0;
    for (; splitFeatures[node] !== LEAF; depth++) {
      // NaN is less than nothing, so it goes right.
      node = Math.fround(row[splitFeatures[node]]) < splitValues[node] ? node + 1 : rightChildren[node];
    }
    total = Math.fround(total + leafPathLength(depth, leafSizes[node]));
  }
  return scoreOfRatio(pathRatio(total, treeCount, forest.numSamples));
}
