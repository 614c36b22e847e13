// Drives assembly/credits.ts, in a memory of its own so that the scoring kernel's forest stays loaded.
import { type Forest, LEAF, treeCountOf } from "./forest.ts";
import { nodeKernel } from "./kernel/instance.ts";
import { roundUpToFloat32 } from "./kernel/threshold-index.ts";

/** A split: where its feature is in a row, its threshold, and for the right and left child its address and saving. */
const SPLIT_WORDS = 6;
/** A row is a cell that holds the split it has reached, and then for each feature a cell of a value and its credit. */
const CELL_WORDS = 2;
/** Few enough rows to stay in the cache while every tree passes over them. */
const BLOCK_WORDS = 4096;
const MIN_BLOCK_ROWS = 16;

/** Split 0 is where rows wait once they are in a leaf. It saves nothing. Each tree's root follows, and then the rest. */
function packSplits(forest: Forest, savings: Float32Array): Int32Array {
  const { splitFeatures, splitValues, rightChildren, treeStarts } = forest;
  const treeCount = treeCountOf(forest);
  const words = new Int32Array((1 + treeCount + (splitFeatures.length - treeCount) / 2) * SPLIT_WORDS);
  const floats = new Float32Array(words.buffer);
  let free = (1 + treeCount) * SPLIT_WORDS;

  function pack(node: number, at: number): void {
    words[at] = (1 + splitFeatures[node]) * CELL_WORDS * 4;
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
    const rowWords = (1 + width) * CELL_WORDS;
    const blockRows = Math.max(Math.floor(BLOCK_WORDS / rowWords), MIN_BLOCK_ROWS);
    const { memory, creditSteps } = kernelWith(this.#splits, blockRows * rowWords);
    const rowsAt = this.#splits.byteLength;
    const cells = new Float32Array(memory.buffer, rowsAt, blockRows * rowWords);
    const credits = new Float64Array(values.length);
    for (let start = 0; start < values.length; start += blockRows * width) {
      const usedWords = Math.min(blockRows, (values.length - start) / width) * rowWords;
      cells.fill(0, 0, usedWords);
      for (let row = 0, at = start; row < usedWords; row += rowWords) {
        for (let cell = row + CELL_WORDS; cell < row + rowWords; cell += CELL_WORDS) cells[cell] = values[at++];
      }
      creditSteps(this.#treeCount, rowsAt, rowsAt + usedWords * 4, rowWords * 4);
      for (let row = 0, at = start; row < usedWords; row += rowWords) {
        for (let cell = row + CELL_WORDS; cell < row + rowWords; cell += CELL_WORDS) credits[at++] = cells[cell + 1];
      }
    }
    return credits;
  }
}
