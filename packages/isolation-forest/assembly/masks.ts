// Answers every test on one feature for a whole block, by ranking each value among the feature's thresholds.

import { BLOCK_ROWS, BUCKETS_AT, COLUMN_AT, MASK_BYTES, PROBE_WIDTH, VALUES_AT } from "../src/kernel/layout";

/**
 * Reads the column at COLUMN_AT and writes `count` + 1 masks: mask k holds the rows that have reached k thresholds.
 * Row r is bit r / MASK_BYTES of byte r % MASK_BYTES, which is the order that transposing the turns undoes.
 */
export function maskFeature(index: usize, masks: usize): void {
  // The fields that encodeThresholdIndex writes.
  const count = load<u32>(index, 0);
  const thresholds = index + 20;
  const bucketStarts = thresholds + (count + PROBE_WIDTH) * 4;

  findBuckets(index, thresholds, count, bucketStarts);
  memory.fill(masks, 0, (count + 1) * MASK_BYTES);
  markRanks(thresholds, masks);
  accumulateDownwards(masks, count);
}

/** Rounds the column to float32 and finds each value's bucket, exactly as keyOf does in threshold-index.ts. */
function findBuckets(index: usize, thresholds: usize, count: u32, bucketStarts: usize): void {
  const centre = v128.load32_splat(index, 4);
  const spread = v128.load32_splat(index, 8);
  const lowestKey = v128.load32_splat(index, 12);
  const shift = load<i32>(index, 16);
  const lowest = v128.load32_splat(thresholds);
  const highest = v128.load32_splat(thresholds + (count - 1) * 4);
  const firstBucket = i32x4.splat(<i32>bucketStarts);

  for (let at: usize = 0; at < <usize>BLOCK_ROWS * 4; at += 16) {
    const front = f32x4.demote_f64x2_zero(v128.load(at * 2, COLUMN_AT));
    const back = f32x4.demote_f64x2_zero(v128.load(at * 2, COLUMN_AT + 16));
    // With the operands in this order NaN becomes the highest threshold, and so goes right at every split.
    const values = f32x4.pmin(highest, v128.shuffle<u64>(front, back, 0, 2));
    v128.store(at, values, VALUES_AT);

    const offset = f32x4.sub(f32x4.pmax(values, lowest), centre);
    const distance = i32x4.sub(f32x4.add(f32x4.abs(offset), spread), spread);
    const sign = i32x4.shr_s(offset, 31);
    const key = i32x4.sub(v128.xor(distance, sign), sign);
    const bucket = i32x4.shr_u(i32x4.sub(key, lowestKey), shift);
    v128.store(at, i32x4.add(firstBucket, i32x4.shl(bucket, 2)), BUCKETS_AT);
  }
}

function markRanks(thresholds: usize, masks: usize): void {
  let at: usize = 0;
  for (let bit: u32 = 1; bit < 256; bit <<= 1) {
    for (let byte = masks; byte < masks + MASK_BYTES; byte += 4, at += 16) {
      inline.always(markRank(thresholds, at, byte, bit, 0));
      inline.always(markRank(thresholds, at, byte, bit, 1));
      inline.always(markRank(thresholds, at, byte, bit, 2));
      inline.always(markRank(thresholds, at, byte, bit, 3));
    }
  }
}

function markRank(thresholds: usize, at: usize, byte: usize, bit: u32, lane: usize): void {
  const bucket = load<usize>(at + lane * 4, BUCKETS_AT);
  const start = load<u32>(bucket);
  const value = v128.load32_splat(at + lane * 4, VALUES_AT);
  const reached = i32x4.bitmask(f32x4.le(v128.load(thresholds + start * 4), value));
  let rank = start + popcnt(reached);
  if (reached == 15)
    rank = inline.always(searchRank(thresholds, rank, load<u32>(bucket, 4), f32x4.extract_lane(value, 0)));
  const target = byte + rank * MASK_BYTES + lane;
  store<u8>(target, load<u8>(target) | bit);
}

/** Binary search, for the rare bucket with more thresholds than one comparison covers. */
function searchRank(thresholds: usize, low: u32, high: u32, value: f32): u32 {
  while (low < high) {
    const middle = (low + high) >> 1;
    if (load<f32>(thresholds + middle * 4) <= value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Turns "has rank k" into "has rank k or more". */
function accumulateDownwards(masks: usize, count: u32): void {
  let a = i32x4.splat(0);
  let b = a;
  let c = a;
  let d = a;
  for (let mask = masks + count * MASK_BYTES; mask > masks; mask -= MASK_BYTES) {
    a = v128.or(a, v128.load(mask, 0));
    b = v128.or(b, v128.load(mask, 16));
    c = v128.or(c, v128.load(mask, 32));
    d = v128.or(d, v128.load(mask, 48));
    v128.store(mask, a, 0);
    v128.store(mask, b, 16);
    v128.store(mask, c, 32);
    v128.store(mask, d, 48);
  }
}
