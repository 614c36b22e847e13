// Which features set a row apart. docs/explanations.md gives the method and how well it does.
import { type Forest, LEAF, treeCountOf } from "./forest.ts";
import { averagePathLength } from "./path-length.ts";
import { type SplitRange, splitRanges } from "./split-ranges.ts";
import { packNodes, stepCredits } from "./step-credits.ts";

/** The training rows that reached each node. Children follow their parents, so one pass from the end will do. */
function nodeSizes({ splitFeatures, rightChildren, leafSizes }: Forest): Float64Array {
  const sizes = Float64Array.from(leafSizes);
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
    const [left, right] = [node + 1, rightChildren[node]];
    const mean = (sizes[left] * levelsLeft[left] + sizes[right] * levelsLeft[right]) / sizes[node];
    levelsLeft[node] = 1 + mean;
    savings[left] = mean - levelsLeft[left];
    savings[right] = mean - levelsLeft[right];
  }
  return savings;
}

/** A feature that lengthened the path gets no share. If none shortened it, they share alike. */
function toShares(credits: Float64Array, start: number, end: number): void {
  let total = 0;
  for (let at = start; at < end; at++) total += credits[at] = Math.max(credits[at], 0);
  for (let at = start; at < end; at++) credits[at] = total > 0 ? credits[at] / total : 1 / (end - start);
}

/** Credits each feature with the levels by which it shortens a row's paths. */
export class Attribution {
  readonly #treeCount: number;
  readonly #width: number;
  readonly #nodes: Int32Array;
  readonly #ranges: readonly SplitRange[];

  constructor(forest: Forest, width: number) {
    const sizes = nodeSizes(forest);
    this.#treeCount = treeCountOf(forest);
    this.#width = width;
    this.#nodes = packNodes(forest, stepSavings(forest, sizes));
    this.#ranges = splitRanges(forest, sizes);
  }

  /** Takes rows laid end to end, and gives their shares in the same layout. Each row's sum to 1. */
  sharesOf(values: Float32Array): Float64Array {
    const width = this.#width;
    const credits = stepCredits(this.#nodes, this.#treeCount, values, width);
    for (let start = 0; start < values.length; start += width) {
      this.#creditExcess(values, start, credits);
      toShares(credits, start, start + width);
    }
    return credits;
  }

  /**
   * To the trees, a value far past a feature's splits is the same as one just past them. So it also gets the levels
   * that it would have saved had the splits been drawn from a range that reached it.
   */
  #creditExcess(values: Float32Array, start: number, credits: Float64Array): void {
    for (const { feature, low, high, levelsAtStake } of this.#ranges) {
      const value = values[start + feature];
      const excess = Math.max(low - value, value - high);
      if (excess > 0) credits[start + feature] += levelsAtStake / (1 + (high - low) / excess);
    }
  }
}
