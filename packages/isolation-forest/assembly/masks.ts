// Answers every test on one feature for a whole block, by ranking each value among the feature's thresholds.

import {
  BLOCK_ROWS,
  BUCKET_ENTRY_UNIT,
  BUCKETS_AT,
  COLUMN_AT,
  INDEX_HEADER_BYTES,
  MASK_BYTES,
  PROBE_WIDTH,
  RUN_BITS,
} from "../src/kernel/layout";

/** The bits of the float32 2^23. Adding a number to that float rounds it and leaves it in the low bits. */
const ROUNDER_BITS = 0x4b000000;

/**
 * Reads the column at COLUMN_AT and writes `count` + 2 masks. Mask 1 + k ends up with the rows that have reached k
 * thresholds, and mask 0 is for rows whose bucket does not settle their rank.
 * Row r is bit r / MASK_BYTES of byte r % MASK_BYTES, which is the order that transposing the turns undoes.
 */
export function maskFeature(index: usize, masks: usize): void {
  // The parts that encodeThresholdIndex writes.
  const count = load<u32>(index, 0);
  const runCount = load<u32>(index, 4);
  const thresholds = index + INDEX_HEADER_BYTES;
  const runStarts = thresholds + (count + PROBE_WIDTH) * 4;
  const buckets = runStarts + (runCount + 1) * 4;

  findBuckets(index, buckets);
  memory.fill(masks, 0, (count + 2) * MASK_BYTES);
  markByBucket(masks);
  markUnsettled(thresholds, count, runStarts, buckets, masks);
  accumulateDownwards(masks + MASK_BYTES, count);
}

/** Finds the address of each value's bucket, by exactly the arithmetic of bucketOf in threshold-index.ts. */
function findBuckets(index: usize, buckets: usize): void {
  const centre = v128.load32_splat(index, 8);
  const spread = v128.load32_splat(index, 12);
  const scale = v128.load32_splat(index, 16);
  const half = v128.load32_splat(index, 20);
  const rounder = v128.load32_splat(index, 24);
  // V8 rebuilds a constant vector on every pass of a loop, but keeps a loaded one in its register.
  v128.store(BUCKETS_AT, i32x4(0x7f800000, 0x80000000, <i32>buckets - (ROUNDER_BITS << 1), 0));
  const infinity = v128.load32_splat(BUCKETS_AT, 0);
  const signBit = v128.load32_splat(BUCKETS_AT, 4);
  const toAddress = v128.load32_splat(BUCKETS_AT, 8);

  for (let at: usize = 0; at < <usize>BLOCK_ROWS * 4; at += 16) {
    const front = f32x4.demote_f64x2_zero(v128.load(at * 2, COLUMN_AT));
    const back = f32x4.demote_f64x2_zero(v128.load(at * 2, COLUMN_AT + 16));
    // With the operands in this order NaN becomes infinity, and so goes right at every split.
    const offset = f32x4.sub(f32x4.pmin(infinity, v128.shuffle<u64>(front, back, 0, 2)), centre);
    const sign = v128.and(offset, signBit);
    const distance = f32x4.sub(half, f32x4.div(scale, f32x4.add(v128.xor(offset, sign), spread)));
    const bucket = f32x4.add(v128.xor(distance, sign), rounder);
    v128.store(at, i32x4.add(i32x4.shl(bucket, 1), toAddress), BUCKETS_AT);
  }
}

/**
 * The hottest loop when there are many features, so it has no comparison and is unrolled.
 * Neighbouring rows go to different bytes, so that no load has to wait for the store before it.
 */
function markByBucket(masks: usize): void {
  let at: usize = 0;
  for (let bit: u32 = 1; bit < 256; bit <<= 1) {
    for (let byte = masks; byte < masks + MASK_BYTES; byte += 8, at += 32) {
      inline.always(markRow(byte, load<usize>(at, BUCKETS_AT), bit));
      inline.always(markRow(byte + 1, load<usize>(at, BUCKETS_AT + 4), bit));
      inline.always(markRow(byte + 2, load<usize>(at, BUCKETS_AT + 8), bit));
      inline.always(markRow(byte + 3, load<usize>(at, BUCKETS_AT + 12), bit));
      inline.always(markRow(byte + 4, load<usize>(at, BUCKETS_AT + 16), bit));
      inline.always(markRow(byte + 5, load<usize>(at, BUCKETS_AT + 20), bit));
      inline.always(markRow(byte + 6, load<usize>(at, BUCKETS_AT + 24), bit));
      inline.always(markRow(byte + 7, load<usize>(at, BUCKETS_AT + 28), bit));
    }
  }
}

function markRow(byteOfFirstMask: usize, bucket: usize, bit: u32): void {
  const byte = byteOfFirstMask + <usize>load<u16>(bucket) * BUCKET_ENTRY_UNIT;
  store<u8>(byte, load<u8>(byte) | bit);
}

/** Ranks the few rows in mask 0 by comparing them with the thresholds themselves. */
function markUnsettled(thresholds: usize, count: u32, runStarts: usize, buckets: usize, masks: usize): void {
  const highest = v128.load32_splat(thresholds + (count - 1) * 4);
  for (let word: usize = 0; word < <usize>MASK_BYTES; word += 8) {
    for (let rows = load<u64>(masks + word); rows != 0; rows &= rows - 1) {
      const position = <usize>ctz(rows);
      const byte = word + (position >> 3);
      const bit = position & 7;
      const row = bit * MASK_BYTES + byte;
      const value = f32x4.pmin(highest, f32x4.splat(<f32>load<f64>(row * 8, COLUMN_AT)));
      const run = runStarts + ((load<usize>(row * 4, BUCKETS_AT) - buckets) >> (RUN_BITS + 1)) * 4;
      const target = masks + (1 + inline.always(rankInRun(thresholds, run, value))) * MASK_BYTES + byte;
      store<u8>(target, (<u32>load<u8>(target)) | (1 << (<u32>bit)));
    }
  }
}

/** The number of thresholds that the value has reached, given the run of buckets that it falls in. */
function rankInRun(thresholds: usize, run: usize, value: v128): u32 {
  let low = load<u32>(run);
  let high = load<u32>(run, 4);
  while (high - low > <u32>PROBE_WIDTH) {
    const middle = (low + high) >> 1;
    if (load<f32>(thresholds + middle * 4) <= f32x4.extract_lane(value, 0)) low = middle + 1;
    else high = middle;
  }
  return low + popcnt(i32x4.bitmask(f32x4.le(v128.load(thresholds + low * 4), value)));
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
