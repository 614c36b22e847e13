// Ranks each value of a column among its feature's thresholds.

import {
  BLOCK_ROWS,
  BUCKET_BYTES,
  BUCKET_THRESHOLDS,
  BUCKETS_AT,
  COLUMN_AT,
  INDEX_HEADER_BYTES,
  RANKS_AT,
  VALUES_AT,
} from "../src/kernel/layout";

/** The bits of the float32 2^23. Adding a number to that float rounds it and leaves it in the low bits. */
const ROUNDER_BITS = 0x4b000000;

/** Writes how many thresholds each value at COLUMN_AT has reached. `index` is from encodeThresholdIndex. */
export function rankColumn(index: usize): void {
  findBuckets(index);
  const thresholds = index + load<u32>(index);
  for (let at: usize = 0; at < <usize>BLOCK_ROWS * 4; at += 16) {
    // Four rows' buckets are transposed into a vector of counts, and one for each of their thresholds.
    const a = v128.load(load<usize>(at, BUCKETS_AT));
    const b = v128.load(load<usize>(at, BUCKETS_AT + 4));
    const c = v128.load(load<usize>(at, BUCKETS_AT + 8));
    const d = v128.load(load<usize>(at, BUCKETS_AT + 12));
    const abLow = v128.shuffle<u32>(a, b, 0, 4, 1, 5);
    const abHigh = v128.shuffle<u32>(a, b, 2, 6, 3, 7);
    const cdLow = v128.shuffle<u32>(c, d, 0, 4, 1, 5);
    const cdHigh = v128.shuffle<u32>(c, d, 2, 6, 3, 7);
    const values = v128.load(at, VALUES_AT);
    const first = f32x4.le(v128.shuffle<u64>(abLow, cdLow, 1, 3), values);
    const second = f32x4.le(v128.shuffle<u64>(abHigh, cdHigh, 0, 2), values);
    const third = f32x4.le(v128.shuffle<u64>(abHigh, cdHigh, 1, 3), values);
    const ranks = i32x4.sub(i32x4.sub(v128.shuffle<u64>(abLow, cdLow, 0, 2), first), i32x4.add(second, third));
    v128.store64_lane(at >> 1, i16x8.narrow_i32x4_u(ranks, ranks), 0, RANKS_AT);
    for (let lanes = i32x4.bitmask(third); lanes != 0; lanes &= lanes - 1) {
      inline.always(searchBucket(at + ctz(lanes) * 4, thresholds));
    }
  }
}

/** Rounds each value to float32 and finds its bucket's address, by exactly the arithmetic of bucketOf. */
function findBuckets(index: usize): void {
  const buckets = index + INDEX_HEADER_BYTES;
  const centre = v128.load32_splat(index, 4);
  const spread = v128.load32_splat(index, 8);
  const scale = v128.load32_splat(index, 12);
  const half = v128.load32_splat(index, 16);
  const rounder = v128.load32_splat(index, 20);
  // V8 rebuilds a constant vector on every pass of a loop, but keeps a loaded one in its register.
  v128.store(BUCKETS_AT, i32x4(0x7f800000, 0x80000000, <i32>buckets - ROUNDER_BITS * BUCKET_BYTES, 0));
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
    v128.store(at, i32x4.add(i32x4.shl(bucket, ctz(BUCKET_BYTES)), toAddress), BUCKETS_AT);
  }
}

/** Ranks a value that has reached all the thresholds that its bucket has room for. */
function searchBucket(at: usize, thresholds: usize): void {
  const bucket = load<usize>(at, BUCKETS_AT);
  let low = load<u32>(bucket) + BUCKET_THRESHOLDS;
  let high = load<u32>(bucket, BUCKET_BYTES);
  while (low < high) {
    const middle = (low + high) >> 1;
    if (load<f32>(thresholds + middle * 4) <= load<f32>(at, VALUES_AT)) low = middle + 1;
    else high = middle;
  }
  store<u16>(at >> 1, low, RANKS_AT);
}
