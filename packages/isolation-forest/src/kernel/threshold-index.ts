import { BUCKET_ENTRY_UNIT, INDEX_HEADER_BYTES, MASK_BYTES, PROBE_WIDTH, RUN_BITS } from "./layout.ts";

/** More buckets settle more ranks without a comparison, but crowd the cache. */
export const BUCKETS_PER_THRESHOLD = 24;
const MAX_BUCKETS = 2 ** 18;
const HEADER_WORDS = INDEX_HEADER_BYTES / 4;
const MAX_UINT16 = 0xffff;
/** From here up, float32 holds only whole numbers. */
const WHOLE_FLOATS = 2 ** 23;

const f32 = Math.fround;
const float = new Float32Array(1);
const floatBits = new Int32Array(float.buffer);

/** The least float32 that is not below the value. A float32 is less than the one exactly when it is less than the other. */
export function roundUpToFloat32(value: number): number {
  float[0] = value;
  if (float[0] < value) floatBits[0] += floatBits[0] < 0 ? -1 : 1;
  return float[0];
}

/** An S-shaped curve that cuts the number line into buckets: narrow near the centre and ever wider in the tails. */
interface Curve {
  readonly centre: number;
  readonly spread: number;
  readonly scale: number;
  /** Half the number of buckets. */
  readonly half: number;
  readonly rounder: number;
}

/** Any curve gives right answers. One that follows the thresholds gives them sooner. */
function curveFor(thresholds: Float32Array): Curve {
  const quantile = (share: number): number =>
    Math.min(Math.max(thresholds[Math.floor(share * thresholds.length)], -1e30), 1e30);
  const spread = f32(Math.max(quantile(0.75) - quantile(0.25), 1e-30));
  const middleBucket = Math.min(thresholds.length * BUCKETS_PER_THRESHOLD, MAX_BUCKETS) / 2;
  const scale = f32(middleBucket * spread);
  return {
    centre: f32(quantile(0.5)),
    spread,
    scale,
    half: f32(scale / spread),
    rounder: WHOLE_FLOATS + middleBucket + 1,
  };
}

/** No step can lower the bucket as the value rises, even with rounding. findBuckets in assembly/masks.ts must agree. */
function bucketOf(value: number, { centre, spread, scale, half, rounder }: Curve): number {
  const offset = f32(value - centre);
  const distance = f32(half - f32(scale / f32(Math.abs(offset) + spread)));
  return f32((offset < 0 ? -distance : distance) + rounder) - WHOLE_FLOATS;
}

/**
 * What the kernel needs to rank a value among one feature's ascending, distinct thresholds.
 * After a header and the thresholds come the number of thresholds before each run of buckets, and then for each bucket
 * the offset of the mask that its rows belong in. A bucket that holds a threshold points at mask 0.
 */
export function encodeThresholdIndex(thresholds: Float32Array): Int32Array {
  const count = thresholds.length;
  const curve = curveFor(thresholds);
  const runCount = (bucketOf(Infinity, curve) >> RUN_BITS) + 1;
  const runsAt = HEADER_WORDS + count + PROBE_WIDTH;
  const bucketsAt = runsAt + runCount + 1;

  const words = new Int32Array(bucketsAt + (runCount << RUN_BITS) / 2);
  const floats = new Float32Array(words.buffer);
  words.set([count, runCount]);
  floats.set([curve.centre, curve.spread, curve.scale, curve.half, curve.rounder], 2);
  floats.fill(NaN, HEADER_WORDS, runsAt).set(thresholds, HEADER_WORDS);

  const runStarts = words.subarray(runsAt, bucketsAt);
  const buckets = new Uint16Array(words.buffer, bucketsAt * 4);
  let nextBucket = 0;
  for (let rank = 0; rank < count; rank++) {
    const bucket = bucketOf(thresholds[rank], curve);
    runStarts[(bucket >> RUN_BITS) + 1]++;
    buckets.fill(bucketEntryFor(rank), nextBucket, bucket);
    nextBucket = bucket + 1;
  }
  buckets.fill(bucketEntryFor(count), nextBucket);
  for (let run = 1; run <= runCount; run++) runStarts[run] += runStarts[run - 1];
  return words;
}

/** The offset, among a feature's masks, of the one for a rank. */
export function maskOffsetOf(rank: number): number {
  return (1 + rank) * MASK_BYTES;
}

function bucketEntryFor(rank: number): number {
  const entry = maskOffsetOf(rank) / BUCKET_ENTRY_UNIT;
  // A rank too high for 16 bits is left to the comparisons.
  return entry <= MAX_UINT16 ? entry : 0;
}

/** The number of thresholds that are not above the value. */
export function rankOf(value: number, thresholds: Float32Array): number {
  let low = 0;
  let high = thresholds.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (thresholds[middle] <= value) low = middle + 1;
    else high = middle;
  }
  return low;
}
