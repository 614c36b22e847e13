// Which features set a row apart. docs/explanations.md gives the method and how well it does.
import type { Rankings } from "@errant/core";
import { type Forest, LEAF } from "./forest.ts";
import { averagePathLength } from "./path-length.ts";
import { ShareKernel } from "./share-kernel.ts";
import { splitRanges } from "./split-ranges.ts";

/** The training rows that reached each node. Children follow their parents, so one pass from the end will do. */
function nodeSizes({ splitFeatures, rightChildren, leafSizes }: Forest): Float64Array {
  const sizes = new Float64Array(leafSizes);
  for (let node = sizes.length - 1; node >= 0; node--) {
    if (splitFeatures[node] !== LEAF) sizes[node] = sizes[node + 1] + sizes[rightChildren[node]];
  }
  return sizes;
}

/** For each node, the levels by which stepping into it shortens the path that its parent's rows could expect. */
function stepSavings({ splitFeatures, rightChildren }: Forest, sizes: Float64Array): Float32Array {
  const levelsLeft = new Float64Array(sizes.length);
  const savings = new Float32Array(sizes.length);
  for (let node = sizes.length - 1; node >= 0; node--) {
    if (splitFeatures[node] === LEAF) {
      levelsLeft[node] = averagePathLength(sizes[node]);
      continue;
    }
    const left = node + 1;
    const right = rightChildren[node];
    const mean = (sizes[left] * levelsLeft[left] + sizes[right] * levelsLeft[right]) / sizes[node];
    levelsLeft[node] = 1 + mean;
    savings[left] = mean - levelsLeft[left];
    savings[right] = mean - levelsLeft[right];
  }
  return savings;
}

const kernels = new WeakMap<Forest, ShareKernel>();

/** Credits each feature with the levels by which it shortens the paths of `rows`. Each row's shares sum to 1. */
export function rankedShares(forest: Forest, columns: readonly ArrayLike<number>[], rows: Int32Array): Rankings {
  let kernel = kernels.get(forest);
  if (!kernel) {
    const sizes = nodeSizes(forest);
    kernel = new ShareKernel(forest, stepSavings(forest, sizes), splitRanges(forest, sizes), columns.length);
    kernels.set(forest, kernel);
  }
  return kernel.rank(columns, rows);
}
