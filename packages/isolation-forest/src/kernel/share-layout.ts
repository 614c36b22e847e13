// How the kernels behind contributions lay out their memory, in words of four bytes. Both TypeScript and
// AssemblyScript compile this file.

/** A split: the offset of its feature's cells, its threshold, and for the right and left child its address and saving. */
export const SPLIT_WORDS = 6;

/** A feature's range: three float64s, which are its low end, its high end and the levels at stake. */
export const RANGE_WORDS = 6;

/** Rows go down a tree in groups of this many. In a group, each feature has a cell for each: a value and its credit. */
export const LANES = 8;
export const FEATURE_WORDS = 2 * LANES;
