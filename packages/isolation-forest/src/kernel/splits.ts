// The splits of a run of trees as assembly/walk.ts reads them, and each tree's table of path lengths.
import { type Forest, LEAF } from "../forest.ts";
import { leafPathLength } from "../path-length.ts";
import { DEEP_LEVELS, MASK_BYTES, REACH_AT, SHALLOW_LEVELS } from "./layout.ts";

export function nodeDepths({ splitFeatures, rightChildren }: Forest): Uint8Array {
  const depths = new Uint8Array(splitFeatures.length);
  for (let node = 0; node < depths.length; node++) {
    if (splitFeatures[node] !== LEAF) depths[node + 1] = depths[rightChildren[node]] = depths[node] + 1;
  }
  return depths;
}

/**
 * For each node, the path length of every row that reaches it, or NaN if that is still open. A split with a length is
 * as good as a leaf. About one in five has one, most often for parting the last two rows.
 */
export function settledLengths(forest: Forest, depths: Uint8Array): Float32Array {
  const { splitFeatures, rightChildren, leafSizes } = forest;
  const lengths = new Float32Array(depths.length);
  for (let node = depths.length - 1; node >= 0; node--) {
    if (splitFeatures[node] === LEAF) lengths[node] = leafPathLength(depths[node], leafSizes[node]);
    else lengths[node] = lengths[node + 1] === lengths[rightChildren[node]] ? lengths[node + 1] : NaN;
  }
  return lengths;
}

export interface EncodedTrees {
  /** For each level of each tree: how many splits have a split to their left, how many have not, and then both kinds. */
  readonly splits: number[];
  /** For each tree, 2^depth path lengths. Bit k of an index is a right turn on level k. */
  readonly leaves: Float32Array<ArrayBuffer>;
}

/** An open split, the table entry for its rows if they never turn right again, and the address of those rows. */
interface Place {
  readonly node: number;
  readonly leaf: number;
  readonly rowsAt: number;
}

/** A root of undefined stands for a tree that adds 0. */
export function encodeTrees(
  { rightChildren }: Forest,
  lengths: Float32Array,
  roots: readonly (number | undefined)[],
  depth: number,
  masksOf: (node: number) => { low: number; high: number },
): EncodedTrees {
  const splits: number[] = [];
  const leaves = new Float32Array(roots.length << depth);
  const isOpen = (node: number): boolean => Number.isNaN(lengths[node]);

  roots.forEach((root, tree) => {
    let level: Place[] = [];
    let freeAt = REACH_AT + MASK_BYTES;
    const reach = (node: number, leaf: number, rowsAt: number): void => {
      if (isOpen(node)) level.push({ node, leaf, rowsAt });
      else leaves[leaf] = lengths[node];
    };
    if (root !== undefined) reach(root, tree << depth, REACH_AT);
    for (let turn = 0; turn < (depth > SHALLOW_LEVELS ? DEEP_LEVELS : SHALLOW_LEVELS); turn++) {
      const keepingBoth = level.filter(({ node }) => isOpen(node + 1));
      const keepingRight = level.filter(({ node }) => !isOpen(node + 1));
      splits.push(keepingBoth.length, keepingRight.length);
      level = [];
      for (const { node, leaf, rowsAt } of keepingBoth.concat(keepingRight)) {
        const { low, high } = masksOf(node);
        splits.push(rowsAt, low, high);
        reach(rightChildren[node], leaf + (1 << turn), freeAt);
        reach(node + 1, leaf, freeAt + MASK_BYTES);
        freeAt += (isOpen(node + 1) ? 2 : 1) * MASK_BYTES;
      }
    }
  });
  return { splits, leaves };
}
