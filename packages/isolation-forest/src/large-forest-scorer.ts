import { type Forest, LEAF, treeCountOf } from "./forest.ts";
import { leafPathLength, pathRatio } from "./path-length.ts";
import { scoreOfRatio } from "./score.ts";

/** Rows that pass through one tree while its nodes are in the cache. */
const BATCH_ROWS = 2048;

/** Fills `scores` straight from the forest's arrays, for a forest that is too deep or too large for the kernel. */
export function scoreLargeForest(forest: Forest, columns: readonly Float64Array[], scores: Float64Array): void {
  const treeCount = treeCountOf(forest);
  const rows = new Int32Array(BATCH_ROWS);
  const nodes = new Int32Array(BATCH_ROWS);
  for (let start = 0; start < scores.length; start += BATCH_ROWS) {
    const count = Math.min(BATCH_ROWS, scores.length - start);
    const batch = columns.map((column) => column.subarray(start, start + count));
    const totals = new Float32Array(count);
    for (let tree = 0; tree < treeCount; tree++) {
      for (let row = 0; row < count; row++) rows[row] = row;
      addTree(forest, batch, rows, nodes.fill(forest.treeStarts[tree]), totals);
    }
    for (let row = 0; row < count; row++) {
      scores[start + row] = scoreOfRatio(pathRatio(totals[row], treeCount, forest.numSamples));
    }
  }
}

/** Moves all rows down a level at a time and picks the child by arithmetic, so that their loads overlap. */
function addTree(
  forest: Forest,
  batch: Float64Array[],
  rows: Int32Array,
  nodes: Int32Array,
  totals: Float32Array,
): void {
  const { splitFeatures, splitValues, rightChildren, leafSizes } = forest;
  for (let depth = 0, walking = totals.length; walking > 0; depth++) {
    let stillWalking = 0;
    for (let at = 0; at < walking; at++) {
      const row = rows[at];
      const node = nodes[at];
      const feature = splitFeatures[node];
      if (feature === LEAF) {
        totals[row] += leafPathLength(depth, leafSizes[node]);
        continue;
      }
      const goesLeft = +(Math.fround(batch[feature][row]) < splitValues[node]);
      const right = rightChildren[node];
      rows[stillWalking] = row;
      nodes[stillWalking++] = right + (-goesLeft & (node + 1 - right));
    }
    walking = stillWalking;
  }
}
