import { MASK_BYTES } from "../src/kernel/layout";

/**
 * Turns eight masks into a byte per row, whose bit k is from mask k, and such bytes back into masks. It spoils `from`.
 * Row r is bit r / MASK_BYTES of a mask's byte r % MASK_BYTES, so this is an 8 × 8 bit transpose in every byte lane:
 * swap single bits, then pairs, then halves.
 */
export function transpose(from: usize, to: usize): void {
  const lowHalves = i8x16.splat(0x0f);
  for (let at: usize = 0; at < <usize>MASK_BYTES; at += 16) {
    inline.always(transposeFour(from + at));
    inline.always(transposeFour(from + at + 4 * MASK_BYTES));
    inline.always(swapHalves(from + at, to + at, lowHalves));
    inline.always(swapHalves(from + at + MASK_BYTES, to + at + MASK_BYTES, lowHalves));
    inline.always(swapHalves(from + at + 2 * MASK_BYTES, to + at + 2 * MASK_BYTES, lowHalves));
    inline.always(swapHalves(from + at + 3 * MASK_BYTES, to + at + 3 * MASK_BYTES, lowHalves));
  }
}

function transposeFour(from: usize): void {
  const lowBits = i8x16.splat(0x55);
  const lowPairs = i8x16.splat(0x33);
  let a = v128.load(from);
  let b = v128.load(from, MASK_BYTES);
  let c = v128.load(from, 2 * MASK_BYTES);
  let d = v128.load(from, 3 * MASK_BYTES);
  const ab = v128.and(v128.xor(i64x2.shr_u(a, 1), b), lowBits);
  a = v128.xor(a, i64x2.shl(ab, 1));
  b = v128.xor(b, ab);
  const cd = v128.and(v128.xor(i64x2.shr_u(c, 1), d), lowBits);
  c = v128.xor(c, i64x2.shl(cd, 1));
  d = v128.xor(d, cd);
  const ac = v128.and(v128.xor(i64x2.shr_u(a, 2), c), lowPairs);
  const bd = v128.and(v128.xor(i64x2.shr_u(b, 2), d), lowPairs);
  v128.store(from, v128.xor(a, i64x2.shl(ac, 2)));
  v128.store(from, v128.xor(b, i64x2.shl(bd, 2)), MASK_BYTES);
  v128.store(from, v128.xor(c, ac), 2 * MASK_BYTES);
  v128.store(from, v128.xor(d, bd), 3 * MASK_BYTES);
}

function swapHalves(from: usize, to: usize, lowHalves: v128): void {
  const upper = v128.load(from);
  const lower = v128.load(from, 4 * MASK_BYTES);
  const difference = v128.and(v128.xor(i64x2.shr_u(upper, 4), lower), lowHalves);
  v128.store(to, v128.xor(upper, i64x2.shl(difference, 4)));
  v128.store(to, v128.xor(lower, difference), 4 * MASK_BYTES);
}
