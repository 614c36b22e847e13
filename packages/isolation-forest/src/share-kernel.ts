// Drives assembly/credits.ts and shares.ts, in a memory of its own so that the scoring kernel's forest stays loaded.
import type { Rankings } from "@errant/core";
import { type Forest, LEAF, treeCountOf } from "./forest.ts";
import { nodeKernel } from "./kernel/instance.ts";
import { FEATURE_WORDS, LANES, RANGE_WORDS, SPLIT_WORDS } from "./kernel/share-layout.ts";
import { roundUpToFloat32 } from "./kernel/threshold-index.ts";
import type { SplitRange } from "./split-ranges.ts";

/** The rows of one call: a multiple of `LANES`. */
const CALL_ROWS = 64;

/** Split 0 is where rows wait once they are in a leaf. It saves nothing. Each tree's root follows, and then the rest. */
function packSplits(forest: Forest, savings: Float32Array, moreWords: number): Int32Array {
  const { splitFeatures, splitValues, rightChildren, treeStarts } = forest;
  const treeCount = treeCountOf(forest);
  const words = new Int32Array((1 + treeCount + (splitFeatures.length - treeCount) / 2) * SPLIT_WORDS + moreWords);
  const floats = new Float32Array(words.buffer);
  let free = (1 + treeCount) * SPLIT_WORDS;

  function pack(node: number, at: number): void {
    words[at] = splitFeatures[node] * FEATURE_WORDS * 4;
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

/** No value is beyond the range of a feature without splits. */
function packRanges(ranges: readonly SplitRange[], into: Float64Array): void {
  for (let at = 0; at < into.length; at += RANGE_WORDS / 2) into.set([-Infinity, Infinity], at);
  for (const { feature, low, high, levelsAtStake } of ranges)
    into.set([low, high, levelsAtStake], (feature * RANGE_WORDS) / 2);
}

const kernelWith = nodeKernel();

export class ShareKernel {
  /** The splits, and then the ranges. */
  readonly #image: Int32Array;
  readonly #rangesAt: number;
  readonly #treeCount: number;

  /** `savings` has, for each node, the levels that stepping into it saves. Rows have `width` features. */
  constructor(forest: Forest, savings: Float32Array, ranges: readonly SplitRange[], width: number) {
    this.#image = packSplits(forest, savings, width * RANGE_WORDS);
    this.#rangesAt = this.#image.byteLength - width * RANGE_WORDS * 4;
    this.#treeCount = treeCountOf(forest);
    packRanges(ranges, new Float64Array(this.#image.buffer, this.#rangesAt));
  }

  /** Largest share first. Equals keep the order of their features. */
  rank(columns: readonly ArrayLike<number>[], rows: Int32Array): Rankings {
    const width = columns.length;
    // After the image, each feature of each row has a cell of two words, a share of two, and a slot of one.
    const items = CALL_ROWS * width;
    const { memory, creditSteps, rankShares } = kernelWith(this.#image, items * 5);
    const { buffer } = memory;
    const cellsAt = this.#image.byteLength;
    const sharesAt = cellsAt + items * 8;
    const slotsAt = sharesAt + items * 8;
    const cells = new Float32Array(buffer, cellsAt, items * 2);
    const positions = new Int32Array(rows.length * width);
    const values = new Float64Array(rows.length * width);
    for (let first = 0; first < rows.length; first += CALL_ROWS) {
      const count = Math.min(CALL_ROWS, rows.length - first);
      fillCells(cells, columns, rows, first, count);
      creditSteps(this.#treeCount, cellsAt, width, count);
      rankShares(cellsAt, width, count, this.#rangesAt, sharesAt, slotsAt);
      values.set(new Float64Array(buffer, sharesAt, count * width), first * width);
      positions.set(new Int32Array(buffer, slotsAt, count * width), first * width);
    }
    return { rows, positions, values };
  }
}

/** The lanes after the last row keep earlier values, whose credits are not read. */
function fillCells(
  cells: Float32Array,
  columns: readonly ArrayLike<number>[],
  rows: Int32Array,
  first: number,
  count: number,
): void {
  for (let index = 0; index < count; index++) {
    const row = rows[first + index];
    const lane = index % LANES;
    let cell = 2 * ((index - lane) * columns.length + lane);
    for (let slot = 0; slot < columns.length; slot++, cell += FEATURE_WORDS) {
      cells[cell] = columns[slot][row];
      cells[cell + 1] = 0;
    }
  }
}
