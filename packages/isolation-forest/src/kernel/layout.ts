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
/** Buckets come in runs of 2^RUN_BITS, and a threshold index says where each run's thresholds begin. */
export const RUN_BITS = 3;
export const INDEX_HEADER_BYTES = 28;
/** A bucket names its mask by an offset in units of this many bytes, which x86 scales at no cost. */
export const BUCKET_ENTRY_UNIT = 8;

/** One feature of the block as float64, and then the address of each value's bucket. */
export const COLUMN_AT = 0;
export const BUCKETS_AT = COLUMN_AT + BLOCK_ROWS * 8;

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
