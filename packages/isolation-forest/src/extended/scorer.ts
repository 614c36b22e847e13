// Drives assembly/planes.ts. The kernel's memory holds the nodes, then a list of rows' addresses, then the rows.
import { type ExtendedForest, featuresNeededBy, LEAF, treeCountOf } from "../forest.ts";
import { nodeKernel } from "../kernel/instance.ts";
import { leafPathLength, pathRatio } from "../path-length.ts";
import { scoreOfRatio } from "../score.ts";

/** Rows that pass through each tree together. */
const BLOCK_ROWS = 2048;
/** The kernel reads four addresses at a time, also at the list's end. */
const LIST_WORDS = BLOCK_ROWS + 4;
/** A node's float64 offset, its right child's address or 0, and a leaf's path length. Its terms follow. */
const HEADER_WORDS = 4;

/** A term is the place of its feature in a row, and its weight. A row starts with its total path length. */
function layOutNodes(forest: ExtendedForest, nodeWords: number): Uint32Array {
  const { splitFeatures, splitValues, rightChildren, leafSizes, planes } = forest;
  const words = new Uint32Array(splitFeatures.length * nodeWords);
  const [floats, doubles] = [new Float32Array(words.buffer), new Float64Array(words.buffer)];
  const depths = new Uint8Array(splitFeatures.length);
  for (let node = 0, at = 0; node < depths.length; node++, at += nodeWords) {
    if (splitFeatures[node] === LEAF) {
      floats[at + 3] = leafPathLength(depths[node], leafSizes[node]);
      continue;
    }
    depths[node + 1] = depths[rightChildren[node]] = depths[node] + 1;
    doubles[at / 2] = splitValues[node];
    words[at + 2] = rightChildren[node] * nodeWords * 4;
    for (let term = 0; term < planes.size; term++) {
      words[at + HEADER_WORDS + 2 * term] = (1 + planes.features[node * planes.size + term]) * 4;
      floats[at + HEADER_WORDS + 2 * term + 1] = planes.weights[node * planes.size + term];
    }
  }
  return words;
}

// All of a thread's extended scorers take turns in one memory.
const kernelWith = nodeKernel();

export class ExtendedScorer {
  readonly #forest: ExtendedForest;
  readonly #nodeWords: number;
  readonly #rowWords: number;
  readonly #nodes: Uint32Array;

  /** The forest comes from training, or has passed `checkForest`. */
  constructor(forest: ExtendedForest) {
    this.#forest = forest;
    this.#nodeWords = HEADER_WORDS + 2 * forest.planes.size;
    this.#rowWords = 1 + featuresNeededBy(forest);
    this.#nodes = layOutNodes(forest, this.#nodeWords);
  }

  /** The same scores as `scoreRow` gives, bit for bit. */
  score(columns: readonly Float64Array[], rowCount: number): Float64Array {
    const { treeStarts, numSamples } = this.#forest;
    const [treeCount, rowWords, nodeBytes] = [treeCountOf(this.#forest), this.#rowWords, this.#nodeWords * 4];
    const cellCount = Math.min(BLOCK_ROWS, rowCount) * rowWords;
    const { memory, addPlaneTree } = kernelWith(this.#nodes, LIST_WORDS + cellCount);
    const list = new Uint32Array(memory.buffer, this.#nodes.byteLength, LIST_WORDS);
    const cells = new Float32Array(memory.buffer, list.byteOffset + list.byteLength, cellCount);
    const scores = new Float64Array(rowCount);
    for (let start = 0; start < rowCount; start += BLOCK_ROWS) {
      const count = Math.min(BLOCK_ROWS, rowCount - start);
      list.fill(cells.byteOffset);
      for (let row = 0; row < count; row++) {
        list[row] += row * rowWords * 4;
        cells[row * rowWords] = 0;
        for (let slot = 1; slot < rowWords; slot++) cells[row * rowWords + slot] = columns[slot - 1][start + row];
      }
      for (let tree = 0; tree < treeCount; tree++)
        addPlaneTree(treeStarts[tree] * nodeBytes, nodeBytes, list.byteOffset, list.byteOffset + count * 4);
      for (let row = 0; row < count; row++)
        scores[start + row] = scoreOfRatio(pathRatio(cells[row * rowWords], treeCount, numSamples));
    }
    return scores;
  }
}
