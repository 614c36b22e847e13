import { PROBE_WIDTH } from "./layout.ts";

/** Enough that a bucket seldom holds more thresholds than the kernel compares at once. */
const MAX_BUCKETS_PER_THRESHOLD = 4;
const HEADER_WORDS = 5;

const f32 = Math.fround;
const float = new Float32Array(1);
const floatBits = new Int32Array(float.buffer);

function bitsOf(value: number): number {
  float[0] = value;
  return floatBits[0];
}

/** The least float32 that is not below the value. A float32 is less than the one exactly when it is less than the other. */
export function roundUpToFloat32(value: number): number {
  float[0] = value;
  if (float[0] < value) floatBits[0] += floatBits[0] < 0 ? -1 : 1;
  return float[0];
}

/**
 * An integer that never falls as the value rises. It is about linear within `spread` of the centre and logarithmic
 * beyond, so that a long tail does not squeeze the other thresholds into one bucket. assembly/masks.ts must agree.
 */
function keyOf(value: number, centre: number, spread: number): number {
  const offset = f32(value - centre);
  const distance = bitsOf(Math.abs(offset) + spread) - bitsOf(spread);
  return offset < 0 ? -distance : distance;
}

const finiteOrZero = (value: number): number => (Number.isFinite(value) ? value : 0);

/**
 * What the kernel needs to rank a value among one feature's ascending, distinct thresholds:
 * a header, the thresholds, and for each bucket of keys the number of thresholds in the buckets before it.
 */
export function encodeThresholdIndex(thresholds: Float32Array): Int32Array {
  const count = thresholds.length;
  const quantile = (share: number): number => thresholds[Math.floor(share * count)];
  const centre = finiteOrZero(quantile(0.5));
  const spread = finiteOrZero(f32(quantile(0.75) - quantile(0.25)));
  const lowestKey = keyOf(thresholds[0], centre, spread);
  const keyRange = keyOf(thresholds[count - 1], centre, spread) - lowestKey;
  let shift = 0;
  while (keyRange >>> shift >= MAX_BUCKETS_PER_THRESHOLD * count) shift++;

  const bucketsAt = HEADER_WORDS + count + PROBE_WIDTH;
  const words = new Int32Array(bucketsAt + (keyRange >>> shift) + 2);
  words.set([count, bitsOf(centre), bitsOf(spread), lowestKey, shift]);
  new Float32Array(words.buffer).fill(NaN, HEADER_WORDS, bucketsAt).set(thresholds, HEADER_WORDS);

  const bucketStarts = words.subarray(bucketsAt);
  for (const threshold of thresholds) bucketStarts[((keyOf(threshold, centre, spread) - lowestKey) >>> shift) + 1]++;
  for (let bucket = 1; bucket < bucketStarts.length; bucket++) bucketStarts[bucket] += bucketStarts[bucket - 1];
  return words;
}

/** The position of a threshold that is known to be in the list. */
export function positionOf(thresholds: Float32Array, threshold: number): number {
  let low = 0;
  let high = thresholds.length - 1;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (thresholds[middle] < threshold) low = middle + 1;
    else high = middle;
  }
  return low;
}
