import { INDEX_HEADER_BYTES, PROBE_WIDTH } from "./layout.ts";

/** More buckets leave fewer ranks to a search, but crowd the cache. */
export const BUCKETS_PER_THRESHOLD = 4;
const HEADER_WORDS = INDEX_HEADER_BYTES / 4;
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
  const middleBucket = (thresholds.length * BUCKETS_PER_THRESHOLD) / 2;
  const scale = f32(middleBucket * spread);
  return {
    centre: f32(quantile(0.5)),
    spread,
    scale,
    half: f32(scale / spread),
    rounder: WHOLE_FLOATS + middleBucket + 1,
  };
}

/** No step can lower the bucket as the value rises, even with rounding. findBuckets in assembly/ranks.ts must agree. */
function bucketOf(value: number, { centre, spread, scale, half, rounder }: Curve): number {
  const offset = f32(value - centre);
  const distance = f32(half - f32(scale / f32(Math.abs(offset) + spread)));
  return f32((offset < 0 ? -distance : distance) + rounder) - WHOLE_FLOATS;
}

/**
 * What the kernel needs to rank a value among one feature's ascending, distinct thresholds.
 * After a header and the thresholds comes the number of thresholds before each bucket, in 16 bits.
 */
export function encodeThresholdIndex(thresholds: Float32Array): Int32Array {
  const curve = curveFor(thresholds);
  const bucketCount = bucketOf(Infinity, curve) + 1;
  const bucketsAt = HEADER_WORDS + thresholds.length + PROBE_WIDTH;

  const words = new Int32Array(bucketsAt + Math.ceil((bucketCount + 1) / 2));
  const floats = new Float32Array(words.buffer);
  words[0] = thresholds.length;
  floats.set([curve.centre, curve.spread, curve.scale, curve.half, curve.rounder], 1);
  floats.fill(NaN, HEADER_WORDS, bucketsAt).set(thresholds, HEADER_WORDS);

  const countsBefore = new Uint16Array(words.buffer, bucketsAt * 4);
  for (const threshold of thresholds) countsBefore[bucketOf(threshold, curve) + 1]++;
  for (let bucket = 1; bucket <= bucketCount; bucket++) countsBefore[bucket] += countsBefore[bucket - 1];
  return words;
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
