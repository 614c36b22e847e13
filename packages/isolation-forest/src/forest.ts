import { ErrantError } from "@errant/core";

/** Marks a leaf in `splitFeatures` and `rightChildren`. */
export const LEAF = -1;

export const MAX_TREES = 100_000;
export const MAX_NODES = 30_000_000;
/** Nodes × weights for each, in an extended forest. */
export const MAX_WEIGHTS = 100_000_000;
/** Training stops at depth log2 of the sample size, so a deeper tree can only come from damage. */
export const MAX_DEPTH = 64;

/** The part of a forest that is not nodes. It fits in JSON. */
export interface ForestMeta {
  /** Rows that each tree was grown from (ψ). */
  readonly numSamples: number;
  /** Features that each tree could choose from. */
  readonly numFeatures: number;
  /** Width of the training rows. Older Spark models do not record it. */
  readonly totalNumFeatures?: number | undefined;
}

/** The hyperplanes of an extended forest: `size` entries for each node, which are zeros in a leaf. */
export interface Planes {
  readonly size: number;
  /** Ascending within a node. */
  readonly features: Int32Array;
  readonly weights: Float32Array;
}

/**
 * A trained forest as plain data, with one entry per node in each node array.
 * Trees follow one another and are each in pre-order, so the left child of a split is the next node.
 */
export interface Forest extends ForestMeta {
  /** The root of each tree, then the node count. */
  readonly treeStarts: Int32Array;
  readonly splitFeatures: Int32Array;
  /** A row goes left if its feature, rounded to float32, is less than this. 0 in a leaf. */
  readonly splitValues: Float64Array;
  /** Counted from the start of the forest. */
  readonly rightChildren: Int32Array;
  /** Training rows that ended in the leaf. 0 in a split. */
  readonly leafSizes: Int32Array;
  /** In an extended forest, a weighted sum takes the feature's place, and `splitFeatures` has its last feature. */
  readonly planes?: Planes | undefined;
}

export interface ExtendedForest extends Forest {
  readonly planes: Planes;
}

export function treeCountOf(forest: Forest): number {
  return forest.treeStarts.length - 1;
}

/** The fewest features that a row needs to pass through every split. */
export function featuresNeededBy(forest: Forest): number {
  return forest.splitFeatures.reduce((highest, feature) => Math.max(highest, feature), LEAF) + 1;
}

export function damagedForest(problem: string, cause?: unknown): ErrantError {
  return new ErrantError(
    "BAD_MODEL",
    `The isolation forest is damaged: ${problem}. Copy the model again from its source, or fit and save it again.`,
    cause === undefined ? undefined : { cause },
  );
}
