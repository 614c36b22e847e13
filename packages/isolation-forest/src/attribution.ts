// Which features set a row apart. docs/explanations.md gives the method and how well it does.
import { type Forest, LEAF, treeCountOf } from "./forest.ts";
import { averagePathLength } from "./path-length.ts";
import { type SplitRange, splitRanges } from "./split-ranges.ts";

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
  readonly #forest: Forest;
  readonly #width: number;
  readonly #savings: Float32Array;
  readonly #ranges: readonly SplitRange[];

  constructor(forest: Forest, width: number) {
    const sizes = nodeSizes(forest);
    this.#forest = forest;
    this.#width = width;
    this.#savings = stepSavings(forest, sizes);
    this.#ranges = splitRanges(forest, sizes);
  }

  /** Takes rows laid end to end, and gives their shares in the same layout. Each row's sum to 1. */
  sharesOf(values: Float32Array): Float64Array {
    const width = this.#width;
    const credits = new Float64Array(values.length);
    const rowStarts = new Int32Array(values.length / width).map((_, row) => row * width);
    const [starts, nodes] = [rowStarts.slice(), rowStarts.slice()];
    for (let tree = 0; tree < treeCountOf(this.#forest); tree++) {
      const root = this.#forest.treeStarts[tree];
      if (this.#forest.splitFeatures[root] === LEAF) continue;
      starts.set(rowStarts);
      this.#creditSteps(values, starts, nodes.fill(root), credits);
    }
    for (const start of rowStarts) {
      this.#creditExcess(values, start, credits);
      toShares(credits, start, start + width);
    }
    return credits;
  }

  /** Moves all rows down one tree, a level at a time and without branches, so that their loads overlap. */
  #creditSteps(values: Float32Array, starts: Int32Array, nodes: Int32Array, credits: Float64Array): void {
    const { splitFeatures, splitValues, rightChildren } = this.#forest;
    const savings = this.#savings;
    for (let walking = nodes.length; walking > 0;) {
      let stillWalking = 0;
      for (let at = 0; at < walking; at++) {
        const start = starts[at];
        const node = nodes[at];
        const cell = (start + splitFeatures[node]) | 0;
        const right = rightChildren[node];
        const child = (right + (-+(values[cell] < splitValues[node]) & (node + 1 - right))) | 0;
        credits[cell] += savings[child];
        starts[stillWalking] = start;
        nodes[stillWalking] = child;
        stillWalking += +(splitFeatures[child] !== LEAF);
      }
      walking = stillWalking;
    }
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
