// Drives assembly/credits.ts, in a memory of its own so that the scoring kernel's forest stays loaded.
import { type Forest, LEAF, treeCountOf } from "./forest.ts";
import { nodeKernel } from "./kernel/instance.ts";
import { roundUpToFloat32 } from "./kernel/threshold-index.ts";

/** A node: where its feature is in a quartet, its right child, its threshold, and the saving of stepping into it. */
const NODE_WORDS = 4;
/** The kernel takes rows in fours. For each feature, a quartet holds each row's value and credit. */
const QUARTET = 4;
const FEATURE_WORDS = 2 * QUARTET;
/** Few enough rows to stay in the cache while every tree passes over them. */
const BLOCK_WORDS = 8192;

/**
 * Node 0 is where rows wait once past a leaf, and the roots follow it. A left child lies just before its sibling.
 * Nothing is less than a leaf's threshold of NaN, so a leaf leads to node 0.
 */
export function packNodes(forest: Forest, savings: Float32Array): Int32Array {
  const { splitFeatures, splitValues, rightChildren, treeStarts } = forest;
  const words = new Int32Array((1 + splitFeatures.length) * NODE_WORDS);
  const floats = new Float32Array(words.buffer);
  const places = new Int32Array(splitFeatures.length);
  let free = NODE_WORDS;
  for (let tree = 0; tree < treeCountOf(forest); tree++, free += NODE_WORDS) places[treeStarts[tree]] = free;
  floats[2] = NaN;
  for (let node = 0; node < places.length; node++) {
    const at = places[node];
    floats[at + 2] = splitFeatures[node] === LEAF ? NaN : roundUpToFloat32(splitValues[node]);
    floats[at + 3] = savings[node];
    if (splitFeatures[node] === LEAF) continue;
    places[node + 1] = free;
    places[rightChildren[node]] = free + NODE_WORDS;
    words[at] = splitFeatures[node] * FEATURE_WORDS * 4;
    words[at + 1] = (free + NODE_WORDS) * 4;
    free += 2 * NODE_WORDS;
  }
  return words;
}

const kernelWith = nodeKernel();

/** Takes rows laid end to end, and gives in the same layout the levels that each feature saved over all trees. */
export function stepCredits(nodes: Int32Array, treeCount: number, values: Float32Array, width: number): Float64Array {
  const quartetWords = width * FEATURE_WORDS;
  const quartets = Math.ceil(BLOCK_WORDS / quartetWords);
  const { memory, creditSteps } = kernelWith(nodes, quartets * quartetWords);
  const cells = new Float32Array(memory.buffer, nodes.byteLength, quartets * quartetWords);
  const cellOf = (row: number): number => Math.floor(row / QUARTET) * quartetWords + (row % QUARTET) * 2;
  const credits = new Float64Array(values.length);
  for (let start = 0; start < values.length; start += quartets * QUARTET * width) {
    const rows = Math.min(quartets * QUARTET, (values.length - start) / width);
    const usedWords = Math.ceil(rows / QUARTET) * quartetWords;
    cells.fill(0, 0, usedWords);
    for (let row = 0, at = start; row < rows; row++) {
      for (let slot = 0, cell = cellOf(row); slot < width; slot++, cell += FEATURE_WORDS) cells[cell] = values[at++];
    }
    const [roots, cellsAt] = [NODE_WORDS * 4, nodes.byteLength];
    creditSteps(roots, roots * (1 + treeCount), cellsAt, cellsAt + usedWords * 4, quartetWords * 4);
    for (let row = 0, at = start; row < rows; row++) {
      for (let slot = 0, cell = cellOf(row); slot < width; slot++, cell += FEATURE_WORDS)
        credits[at++] = cells[cell + 1];
    }
  }
  return credits;
}
