// Ranks each value of a column among its feature's thresholds.

import {
  BLOCK_ROWS,
  BUCKETS_AT,
  COLUMN_AT,
  INDEX_HEADER_BYTES,
  PROBE_WIDTH,
  RANKS_AT,
  VALUES_AT,
} from "../src/kernel/layout";

/** The bits of the float32 2^23. Adding a number to that float rounds it and leaves it in the low bits. */
const ROUNDER_BITS = 0x4b000000;

/** Writes how many thresholds each value at COLUMN_AT has reached. `index` is from encodeThresholdIndex. */
export function rankColumn(index: usize): void {
  const thresholds = index + INDEX_HEADER_BYTES;
  findBuckets(index, thresholds + (load<u32>(index) + PROBE_WIDTH) * 4);
  for (let at: usize = 0; at < <usize>BLOCK_ROWS * 2; at += 8) {
    store<u16>(at, inline.always(rankOf(at * 2, 0, thresholds)), RANKS_AT);
    store<u16>(at, inline.always(rankOf(at * 2, 4, thresholds)), RANKS_AT + 2);
    store<u16>(at, inline.always(rankOf(at * 2, 8, thresholds)), RANKS_AT + 4);
    store<u16>(at, inline.always(rankOf(at * 2, 12, thresholds)), RANKS_AT + 6);
  }
}

/** Rounds each value to float32 and finds its bucket's address, by exactly the arithmetic of bucketOf. */
function findBuckets(index: usize, buckets: usize): void {
  const centre = v128.load32_splat(index, 4);
  const spread = v128.load32_splat(index, 8);
  const scale = v128.load32_splat(index, 12);
  const half = v128.load32_splat(index, 16);
  const rounder = v128.load32_splat(index, 20);
  // V8 rebuilds a constant vector on every pass of a loop, but keeps a loaded one in its register.
  v128.store(BUCKETS_AT, i32x4(0x7f800000, 0x80000000, <i32>buckets - (ROUNDER_BITS << 1), 0));
  const infinity = v128.load32_splat(BUCKETS_AT, 0);
  const signBit = v128.load32_splat(BUCKETS_AT, 4);
  const toAddress = v128.load32_splat(BUCKETS_AT, 8);

  for (let at: usize = 0; at < <usize>BLOCK_ROWS * 4; at += 16) {
    const front = f32x4.demote_f64x2_zero(v128.load(at * 2, COLUMN_AT));
    const back = f32x4.demote_f64x2_zero(v128.load(at * 2, COLUMN_AT + 16));
    // With the operands in this order NaN becomes infinity, and so goes right at every split.
    const value = f32x4.pmin(infinity, v128.shuffle<u64>(front, back, 0, 2));
    v128.store(at, value, VALUES_AT);
    const offset = f32x4.sub(value, centre);
    const sign = v128.and(offset, signBit);
    const distance = f32x4.sub(half, f32x4.div(scale, f32x4.add(v128.xor(offset, sign), spread)));
    const bucket = f32x4.add(v128.xor(distance, sign), rounder);
    v128.store(at, i32x4.add(i32x4.shl(bucket, 1), toAddress), BUCKETS_AT);
  }
}

function rankOf(at: usize, lane: usize, thresholds: usize): u32 {
  const bucket = load<usize>(at + lane, BUCKETS_AT);
  const first = <u32>load<u16>(bucket);
  const reached = i32x4.bitmask(f32x4.le(v128.load(thresholds + first * 4), v128.load32_splat(at + lane, VALUES_AT)));
  if (reached != (1 << PROBE_WIDTH) - 1) return first + popcnt(reached);
  return search(load<f32>(at + lane, VALUES_AT), thresholds, first + PROBE_WIDTH, load<u16>(bucket, 2));
}

/** The rank of a value in a crowded bucket, which is from `low` to `high`. */
function search(value: f32, thresholds: usize, low: u32, high: u32): u32 {
  while (low < high) {
    const middle = (low + high) >> 1;
    if (load<f32>(thresholds + middle * 4) <= value) low = middle + 1;
    else high = middle;
  }
  return low;
}
