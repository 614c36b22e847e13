// Which features set a row apart. docs/explanations.md gives the method and how well it does.
import { type Forest, LEAF } from "./forest.ts";
import { averagePathLength } from "./path-length.ts";
import { type SplitRange, splitRanges } from "./split-ranges.ts";
import { StepCredits } from "./step-credits.ts";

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

/**
 * To the trees, a value far past a feature's splits is the same as one just past them. So it also gets the levels
 * that it would have saved had the splits been drawn from a range that reached it.
 */
function creditExcess(range: SplitRange, values: Float32Array, width: number, credits: Float64Array): void {
  const { feature, low, high, levelsAtStake } = range;
  for (let at = feature; at < values.length; at += width) {
    const excess = values[at] < low ? low - values[at] : values[at] - high;
    if (excess > 0) credits[at] += levelsAtStake / (1 + (high - low) / excess);
  }
}

/** A feature that lengthened the path gets no share. If none shortened it, they share alike. */
function toShares(credits: Float64Array, start: number, end: number): void {
  let total = 0;
  // Math.max would branch on each sign.
  for (let at = start; at < end; at++) total += credits[at] = (credits[at] + Math.abs(credits[at])) / 2;
  for (let at = start; at < end; at++) credits[at] = total > 0 ? credits[at] / total : 1 / (end - start);
}

/** Credits each feature with the levels by which it shortens a row's paths. */
export class Attribution {
  readonly #width: number;
  readonly #stepCredits: StepCredits;
  readonly #ranges: readonly SplitRange[];

  constructor(forest: Forest, width: number) {
    const sizes = nodeSizes(forest);
    this.#width = width;
    this.#stepCredits = new StepCredits(forest, stepSavings(forest, sizes));
    this.#ranges = splitRanges(forest, sizes);
  }

  /** Takes rows laid end to end, and gives their shares in the same layout. Each row's sum to 1. */
  sharesOf(values: Float32Array): Float64Array {
    const width = this.#width;
    const credits = this.#stepCredits.of(values, width);
    for (const range of this.#ranges) creditExcess(range, values, width, credits);
    for (let start = 0; start < values.length; start += width) toShares(credits, start, start + width);
    return credits;
  }
}
