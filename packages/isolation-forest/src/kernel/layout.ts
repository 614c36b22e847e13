// The kernel's sizes and its map of memory, in bytes. Both TypeScript and AssemblyScript compile this file.

/** Rows scored at once. A set of them is a mask: one cache line, or four vectors. */
export const BLOCK_ROWS = 512;
export const MASK_BYTES = BLOCK_ROWS / 8;

/** Trees whose leaves are looked up together. */
export const GROUP_TREES = 4;

/** A row's path through a tree takes one byte, or two in a deep forest. */
export const SHALLOW_LEVELS = 8;
export const DEEP_LEVELS = 16;

/** A split is three addresses: of the rows that reach it, and of its low and high masks. */
export const SPLIT_BYTES = 12;

/** A bucket is one vector: the number of thresholds before it, and the next three. */
export const BUCKET_BYTES = 16;
export const BUCKET_THRESHOLDS = 3;
export const INDEX_HEADER_BYTES = 32;

/** The table of powers in score.ts has two float64s for each step of a path ratio, up to its end. */
export const POWER_STEPS_PER_UNIT = 256;
export const POWER_TABLE_END = 4;

/** One feature of the block: as float64, as float32, the address of each value's bucket, and each 16-bit rank. */
export const COLUMN_AT = 0;
export const VALUES_AT = COLUMN_AT + BLOCK_ROWS * 8;
export const BUCKETS_AT = VALUES_AT + BLOCK_ROWS * 4;
export const RANKS_AT = BUCKETS_AT + BLOCK_ROWS * 4;

/** The low byte of every rank and then the high byte, and a mask for each of their bits. */
export const RANK_BYTES_AT = RANKS_AT + BLOCK_ROWS * 2;
export const RANK_BITS_AT = RANK_BYTES_AT + BLOCK_ROWS * 2;

/** Each row's total path length, and in the end its path ratio, as float32. */
export const TOTALS_AT = RANK_BITS_AT + BLOCK_ROWS * 2;

/** Each row's score as float64, and the table of powers with room to keep what follows aligned. */
export const SCORES_AT = TOTALS_AT + BLOCK_ROWS * 4;
export const POWERS_AT = SCORES_AT + BLOCK_ROWS * 8;

/** For each level of one tree, the rows that turn right there. */
export const TURNS_AT = POWERS_AT + POWER_TABLE_END * POWER_STEPS_PER_UNIT * 16 + MASK_BYTES;

/** Every row's path byte in each shallow tree of a group, or the first and then the second in one deep tree. */
export const PATHS_AT = TURNS_AT + DEEP_LEVELS * MASK_BYTES;

/** The mask of all rows, and then for each split of one tree the rows that it sends on. */
export const REACH_AT = PATHS_AT + GROUP_TREES * BLOCK_ROWS;

/** The masks of each feature. The compiled forest comes after these. */
export const MASKS_AT = REACH_AT + (2 << DEEP_LEVELS) * MASK_BYTES;
