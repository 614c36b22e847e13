// The kernel's sizes and its map of memory, in bytes. Both TypeScript and AssemblyScript compile this file.

/** Rows scored at once. A set of them is a mask: one cache line, or four vectors. */
export const BLOCK_ROWS = 512;
export const MASK_BYTES = BLOCK_ROWS / 8;

/** Trees whose leaves are looked up together. */
export const GROUP_TREES = 4;

/** A row's path through a tree takes one byte, or two in a deep forest. */
export const SHALLOW_LEVELS = 8;
export const DEEP_LEVELS = 16;

/** Thresholds that a value is compared with at once. This many NaNs follow a feature's thresholds. */
export const PROBE_WIDTH = 4;

/** One feature of the block: as float64, as float32, and the bucket of each value. */
export const COLUMN_AT = 0;
export const VALUES_AT = COLUMN_AT + BLOCK_ROWS * 8;
export const BUCKETS_AT = VALUES_AT + BLOCK_ROWS * 4;

/** Each row's total path length, and in the end its path ratio, as float32. */
export const TOTALS_AT = BUCKETS_AT + BLOCK_ROWS * 4;

/** For each level of one tree, the rows that turn right there. */
export const TURNS_AT = TOTALS_AT + BLOCK_ROWS * 4;

/** For each tree of a group, the first path byte of every row and then the second. */
export const PATHS_AT = TURNS_AT + DEEP_LEVELS * MASK_BYTES;
export const TREE_PATHS_BYTES = BLOCK_ROWS * 2;

/** The mask of all rows, and then for each split of one tree the rows that reach it. */
export const REACH_AT = PATHS_AT + GROUP_TREES * TREE_PATHS_BYTES;

/** For each threshold, the rows that are not below it. The compiled forest comes after these. */
export const MASKS_AT = REACH_AT + (1 << DEEP_LEVELS) * MASK_BYTES;
