import { BUCKET_BYTES, BUCKET_THRESHOLDS, INDEX_HEADER_BYTES } from "./layout.ts";

/** More buckets leave fewer ranks to a search, but crowd the cache. */
export const BUCKETS_PER_THRESHOLD = 3;
const HEADER_WORDS = INDEX_HEADER_BYTES / 4;
const BUCKET_WORDS = BUCKET_BYTES / 4;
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
  const middleBucket = Math.ceil((thresholds.length * BUCKETS_PER_THRESHOLD) / 2);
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
 * The header has the offset of the thresholds, and the curve. The buckets follow, with one more to end the last.
 */
export function encodeThresholdIndex(thresholds: Float32Array): Int32Array {
  const curve = curveFor(thresholds);
  const bucketAfter = (value: number): number => HEADER_WORDS + (bucketOf(value, curve) + 1) * BUCKET_WORDS;
  const thresholdsAt = bucketAfter(Infinity) + BUCKET_WORDS;

  const words = new Int32Array(thresholdsAt + thresholds.length);
  const floats = new Float32Array(words.buffer);
  words[0] = thresholdsAt * 4;
  floats.set([curve.centre, curve.spread, curve.scale, curve.half, curve.rounder], 1);
  floats.set(thresholds, thresholdsAt);

  // No value reaches a threshold of NaN.
  const padded = new Float32Array(thresholds.length + BUCKET_THRESHOLDS).fill(NaN);
  padded.set(thresholds);
  for (let rank = 0, at = HEADER_WORDS; rank <= thresholds.length; rank++) {
    const end = rank < thresholds.length ? bucketAfter(thresholds[rank]) : thresholdsAt;
    for (; at < end; at += BUCKET_WORDS) {
      words[at] = rank;
      floats[at + 1] = padded[rank];
      floats[at + 2] = padded[rank + 1];
      floats[at + 3] = padded[rank + 2];
    }
  }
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
