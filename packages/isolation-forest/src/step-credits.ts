// Drives assembly/credits.ts, in a memory of its own so that the scoring kernel's forest stays loaded.
import { type Forest, LEAF, treeCountOf } from "./forest.ts";
import { nodeKernel } from "./kernel/instance.ts";
import { roundUpToFloat32 } from "./kernel/threshold-index.ts";

/** A split: the address of its feature's cells, its threshold, and for the right and left child its address and saving. */
const SPLIT_WORDS = 6;
/** The kernel takes this many rows at a time. After the splits, each feature has a cell for each: a value and its credit. */
const LANES = 8;
const FEATURE_WORDS = 2 * LANES;

/** Split 0 is where rows wait once they are in a leaf. It saves nothing. Each tree's root follows, and then the rest. */
function packSplits(forest: Forest, savings: Float32Array): Int32Array {
  const { splitFeatures, splitValues, rightChildren, treeStarts } = forest;
  const treeCount = treeCountOf(forest);
  const words = new Int32Array((1 + treeCount + (splitFeatures.length - treeCount) / 2) * SPLIT_WORDS);
  const floats = new Float32Array(words.buffer);
  for (let at = 0; at < words.length; at += SPLIT_WORDS) words[at] = words.byteLength;
  let free = (1 + treeCount) * SPLIT_WORDS;

  function pack(node: number, at: number): void {
    words[at] += splitFeatures[node] * FEATURE_WORDS * 4;
    floats[at + 1] = roundUpToFloat32(splitValues[node]);
    link(rightChildren[node], at + 2);
    link(node + 1, at + 4);
  }
  function link(child: number, at: number): void {
    floats[at + 1] = savings[child];
    if (splitFeatures[child] === LEAF) return;
    words[at] = free * 4;
    free += SPLIT_WORDS;
    pack(child, free - SPLIT_WORDS);
  }
  for (let tree = 0; tree < treeCount; tree++) {
    if (splitFeatures[treeStarts[tree]] !== LEAF) pack(treeStarts[tree], (1 + tree) * SPLIT_WORDS);
  }
  return words;
}

const kernelWith = nodeKernel();

export class StepCredits {
  readonly #splits: Int32Array;
  readonly #treeCount: number;

  /** `savings` has, for each node, the levels that stepping into it saves. */
  constructor(forest: Forest, savings: Float32Array) {
    this.#splits = packSplits(forest, savings);
    this.#treeCount = treeCountOf(forest);
  }

  /** Takes rows laid end to end, and gives in the same layout the levels that each feature saved over all trees. */
  of(values: Float32Array, width: number): Float64Array {
    const { memory, creditSteps } = kernelWith(this.#splits, width * FEATURE_WORDS);
    const cells = new Float32Array(memory.buffer, this.#splits.byteLength, width * FEATURE_WORDS);
    const credits = new Float64Array(values.length);
    for (let start = 0; start < values.length; start += LANES * width) {
      const lanes = Math.min(LANES, (values.length - start) / width);
      for (let lane = 0, at = start; lane < lanes; lane++) {
        for (let cell = 2 * lane; cell < cells.length; cell += FEATURE_WORDS) {
          cells[cell] = values[at++];
          cells[cell + 1] = 0;
        }
      }
      creditSteps(this.#treeCount);
      for (let lane = 0, at = start; lane < lanes; lane++) {
        for (let cell = 2 * lane; cell < cells.length; cell += FEATURE_WORDS) credits[at++] = cells[cell + 1];
      }
    }
    return credits;
  }
}
