// Turns a column's ranks into masks, from which any split on its feature is answered for the whole block.

import { BLOCK_ROWS, MASK_BYTES, RANK_BITS_AT, RANK_BYTES_AT, RANKS_AT } from "../src/kernel/layout";
import { rankColumn } from "./ranks";
import { transpose } from "./transpose";

/** Reads the column at COLUMN_AT, and writes the masks that src/kernel/digits.ts describes. */
export function maskFeature(index: usize, masks: usize, lowBits: u32, highBits: u32): void {
  rankColumn(index);
  splitBytes();
  transpose(RANK_BYTES_AT, RANK_BITS_AT);
  if (lowBits + highBits > 8) transpose(RANK_BYTES_AT + BLOCK_ROWS, RANK_BITS_AT + BLOCK_ROWS);
  maskDigit(RANK_BITS_AT, lowBits, masks);
  const highMasks = masks + (MASK_BYTES << lowBits);
  maskDigit(RANK_BITS_AT + lowBits * MASK_BYTES, highBits, highMasks);
  fillMask(highMasks + (MASK_BYTES << highBits), i32x4.splat(0));
}

function splitBytes(): void {
  for (let row: usize = 0; row < <usize>BLOCK_ROWS; row += 16) {
    const front = v128.load(row * 2, RANKS_AT);
    const back = v128.load(row * 2, RANKS_AT + 16);
    v128.store(
      row,
      v128.shuffle<u8>(front, back, 0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30),
      RANK_BYTES_AT,
    );
    v128.store(
      row,
      v128.shuffle<u8>(front, back, 1, 3, 5, 7, 9, 11, 13, 15, 17, 19, 21, 23, 25, 27, 29, 31),
      RANK_BYTES_AT + BLOCK_ROWS,
    );
  }
}

/** Leaves in mask k the rows whose digit is k or more. Each bit of the digit, from the lowest up, doubles the masks. */
function maskDigit(bits: usize, bitCount: u32, masks: usize): void {
  fillMask(masks, i32x4.splat(-1));
  for (let size: usize = MASK_BYTES; size < (<usize>MASK_BYTES) << bitCount; size *= 2, bits += MASK_BYTES) {
    const a = v128.load(bits, 0);
    const b = v128.load(bits, 16);
    const c = v128.load(bits, 32);
    const d = v128.load(bits, 48);
    for (let mask = masks; mask < masks + size; mask += MASK_BYTES) {
      inline.always(addBit(mask, size, a));
      inline.always(addBit(mask + 16, size, b));
      inline.always(addBit(mask + 32, size, c));
      inline.always(addBit(mask + 48, size, d));
    }
  }
}

function addBit(at: usize, size: usize, hasBit: v128): void {
  const reachedLowerBits = v128.load(at);
  v128.store(at, v128.or(reachedLowerBits, hasBit));
  v128.store(at + size, v128.and(reachedLowerBits, hasBit));
}

function fillMask(mask: usize, rows: v128): void {
  for (let at = mask; at < mask + MASK_BYTES; at += 16) v128.store(at, rows);
}
