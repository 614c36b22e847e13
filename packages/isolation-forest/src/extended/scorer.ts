import { type ExtendedForest, LEAF, treeCountOf } from "../forest.ts";
import { leafPathLength, pathRatio } from "../path-length.ts";
import { scoreOfRatio } from "../score.ts";

/** Rows that pass through each tree together. */
const BLOCK_ROWS = 2048;

/** Sends a block's rows down each tree as sets, so that a split's weights are read once for all who reach it. */
export class ExtendedScorer {
  readonly #forest: ExtendedForest;
  readonly #rows = new Int32Array(BLOCK_ROWS);
  readonly #sums = new Float64Array(BLOCK_ROWS);
  readonly #totals = new Float32Array(BLOCK_ROWS);
  /** The block's columns, end to end. */
  #values = new Float32Array(0);

  constructor(forest: ExtendedForest) {
    this.#forest = forest;
  }

  /** The same scores as `scoreRow` gives, bit for bit. */
  score(columns: readonly Float64Array[], rowCount: number): Float64Array {
    const { treeStarts, numSamples } = this.#forest;
    const treeCount = treeCountOf(this.#forest);
    const scores = new Float64Array(rowCount);
    if (this.#values.length < columns.length * BLOCK_ROWS) this.#values = new Float32Array(columns.length * BLOCK_ROWS);
    for (let start = 0; start < rowCount; start += BLOCK_ROWS) {
      const count = Math.min(BLOCK_ROWS, rowCount - start);
      columns.forEach((column, at) => this.#values.set(column.subarray(start, start + count), at * BLOCK_ROWS));
      this.#totals.fill(0);
      for (let row = 0; row < count; row++) this.#rows[row] = row;
      for (let tree = 0; tree < treeCount; tree++) this.#descend(treeStarts[tree], 0, 0, count);
      for (let row = 0; row < count; row++) {
        scores[start + row] = scoreOfRatio(pathRatio(this.#totals[row], treeCount, numSamples));
      }
    }
    return scores;
  }

  #descend(node: number, depth: number, start: number, end: number): void {
    if (start === end) return;
    const { splitFeatures, splitValues, rightChildren, leafSizes } = this.#forest;
    const rows = this.#rows;
    if (splitFeatures[node] === LEAF) {
      const totals = this.#totals;
      const length = leafPathLength(depth, leafSizes[node]);
      for (let at = start; at < end; at++) totals[rows[at]] += length;
      return;
    }
    const sums = this.#weigh(node, start, end);
    const offset = splitValues[node];
    let middle = start;
    for (let at = start; at < end; at++) {
      // Swapping every row saves a branch that the processor could not predict.
      const row = rows[at];
      rows[at] = rows[middle];
      rows[middle] = row;
      middle += +(sums[at] < offset);
    }
    this.#descend(node + 1, depth + 1, start, middle);
    this.#descend(rightChildren[node], depth + 1, middle, end);
  }

  /** Three terms a pass, which share the loads of the row and of its sum. */
  #weigh(node: number, start: number, end: number): Float64Array {
    const { size, features, weights } = this.#forest.planes;
    const [rows, values, sums] = [this.#rows, this.#values, this.#sums.fill(0, start, end)];
    const last = (node + 1) * size;
    let term = node * size;
    for (; term + 3 <= last; term += 3) {
      const a = features[term] * BLOCK_ROWS;
      const b = features[term + 1] * BLOCK_ROWS;
      const c = features[term + 2] * BLOCK_ROWS;
      const weightA = weights[term];
      const weightB = weights[term + 1];
      const weightC = weights[term + 2];
      for (let at = start; at < end; at++) {
        const row = rows[at];
        sums[at] =
          sums[at] +
          Math.fround(weightA * values[a + row]) +
          Math.fround(weightB * values[b + row]) +
          Math.fround(weightC * values[c + row]);
      }
    }
    for (; term < last; term++) {
      const column = features[term] * BLOCK_ROWS;
      const weight = weights[term];
      for (let at = start; at < end; at++) sums[at] += Math.fround(weight * values[column + rows[at]]);
    }
    return sums;
  }
}
