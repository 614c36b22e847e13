// A mask for every threshold would outgrow the cache. So a rank is cut into a low and a high digit, and a feature has
// a mask for each value of each: the rows whose digit is at least that. The high digit's end with an empty one.
import { MASK_BYTES } from "./layout.ts";

export interface Digits {
  readonly lowBits: number;
  readonly highBits: number;
}

export function digitsFor(highestRank: number): Digits {
  const bits = 32 - Math.clz32(highestRank);
  return { lowBits: bits >> 1, highBits: bits - (bits >> 1) };
}

export function maskBytesOf({ lowBits, highBits }: Digits): number {
  return (2 ** lowBits + 2 ** highBits + 1) * MASK_BYTES;
}

/** The rows that have reached the rank are those in both of these masks, and those in the mask after `high`. */
export function masksForRank(rank: number, { lowBits }: Digits, masksAt: number): { low: number; high: number } {
  return {
    low: masksAt + (rank % 2 ** lowBits) * MASK_BYTES,
    high: masksAt + (2 ** lowBits + (rank >> lowBits)) * MASK_BYTES,
  };
}
