import { type Forest, LEAF, type Planes, treeCountOf } from "./forest.ts";
import { leafPathLength, pathRatio } from "./path-length.ts";
import { scoreOfRatio } from "./score.ts";

/** As in LinkedIn's library, each product is rounded to float32 and the sum is not. */
function weightedSum({ size, features, weights }: Planes, node: number, row: ArrayLike<number>): number {
  let sum = 0;
  for (let at = node * size; at < (node + 1) * size; at++)
    sum += Math.fround(weights[at] * Math.fround(row[features[at]]));
  return sum;
}

/** The anomaly score of one row. This is the definition that the SIMD kernel is held to, bit for bit. */
export function scoreRow(forest: Forest, row: ArrayLike<number>): number {
  const { treeStarts, splitFeatures, splitValues, rightChildren, leafSizes, planes } = forest;
  const treeCount = treeCountOf(forest);
  let total = 0;
  for (let tree = 0; tree < treeCount; tree++) {
    let node = treeStarts[tree];
    let depth = 0;
    for (; splitFeatures[node] !== LEAF; depth++) {
      const value = planes ? weightedSum(planes, node, row) : Math.fround(row[splitFeatures[node]]);
      // NaN is less than nothing, so it goes right.
      node = value < splitValues[node] ? node + 1 : rightChildren[node];
    }
    total = Math.fround(total + leafPathLength(depth, leafSizes[node]));
  }
  return scoreOfRatio(pathRatio(total, treeCount, forest.numSamples));
}
