import { clamp } from "../clamp.ts";
import { differences, median, minus, sizesOf, tabulate } from "./robust.ts";
import { quantile } from "./statistics.ts";

/** A slope is believed if it leaves errors this much smaller than a level does. */
const SLOPE_GAIN = 0.85;
/** In a longer window, moving values as a block is faster than one by one. */
const LONG_WINDOW = 150;

export type Line = (index: number) => number;

/** The size that most errors stay under. Unlike the median, it notices a fit that suits only half of the points. */
export function usualError(values: Float64Array, fit: Float64Array): number {
  return quantile(sizesOf(minus(values, fit)), 0.65);
}

/** A line through the bulk of the values. It is level unless they clearly slope. */
export function resistantLine(values: Float64Array): Line {
  const { length } = values;
  const lag = Math.ceil(length / 4);
  const [level, sloped] = [0, median(differences(values, lag)) / lag].map((slope): Line => {
    const start = median(tabulate(length, (i) => values[i] - slope * i));
    return (index) => start + slope * index;
  });
  const errorOf = (line: Line): number => usualError(values, tabulate(length, line));
  return errorOf(sloped) < SLOPE_GAIN * errorOf(level) ? sloped : level;
}

/** Continues the values by `reach` points at either end, along the line that each end follows. */
function extended(values: Float64Array, reach: number): Float64Array {
  const { length } = values;
  const span = Math.min(length, 2 * reach + 1);
  const [head, tail] = [resistantLine(values.subarray(0, span)), resistantLine(values.subarray(length - span))];
  const result = new Float64Array(length + 2 * reach);
  result.set(values, reach);
  for (let i = 0; i < reach; i++) {
    result[i] = head(i - reach);
    result[reach + length + i] = tail(span + i);
  }
  return result;
}

function rankIn(sorted: Float64Array, value: number): number {
  let [low, high] = [0, sorted.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

function replaceIn(sorted: Float64Array, leaving: number, entering: number): void {
  let at = rankIn(sorted, leaving);
  if (sorted.length > LONG_WINDOW) {
    const near = rankIn(sorted, entering);
    if (near > at) sorted.copyWithin(at, at + 1, near);
    else sorted.copyWithin(near + 1, near, at);
    at = near > at ? near - 1 : near;
  }
  for (; at + 1 < sorted.length && sorted[at + 1] < entering; at++) sorted[at] = sorted[at + 1];
  for (; at > 0 && sorted[at - 1] > entering; at--) sorted[at] = sorted[at - 1];
  sorted[at] = entering;
}

/** Slides a sorted window of `reach` points on either side along the values. */
function slide(values: Float64Array, reach: number, read: (window: Float64Array, own: number) => number): Float64Array {
  const padded = extended(values, reach);
  const window = padded.slice(0, 2 * reach + 1).sort();
  const result = new Float64Array(values.length);
  for (let i = 0; i < values.length; i++) {
    if (i > 0) replaceIn(window, padded[i - 1], padded[i + 2 * reach]);
    result[i] = read(window, values[i]);
  }
  return result;
}

export function runningMedian(values: Float64Array, reach: number): Float64Array {
  return slide(values, reach, (window) => window[reach]);
}

/** The two middle values of a sorted window, once `own` is taken out of it. */
function middlesOf(window: Float64Array, own: number): [number, number] {
  const at = window.length >> 1;
  return [own < window[at] ? window[at] : window[at - 1], own > window[at] ? window[at] : window[at + 1]];
}

/** A running median that leaves each point itself out, which keeps the point's error honest. */
export function medianOfNeighbours(values: Float64Array, reach: number): Float64Array {
  return slide(values, reach, (window, own) => {
    const [low, high] = middlesOf(window, own);
    return (low + high) / 2;
  });
}

/** The same, but at the edge of a step a point takes its own side, and not a level halfway that the series never had. */
export function levelOfNeighbours(values: Float64Array, reach: number): Float64Array {
  return slide(values, reach, (window, own) => {
    const [low, high] = middlesOf(window, own);
    const isEdge = high - low > (window[window.length - 2] - window[1]) / 2;
    return isEdge ? clamp(own, low, high) : (low + high) / 2;
  });
}

/** The centred mean of `width` points, which cancels a cycle of that length. The ends go on in a straight line. */
export function movingAverage(values: Float64Array, width: number): Float64Array {
  const { length } = values;
  const half = width >> 1;
  const result = new Float64Array(length);
  let sum = 0;
  for (let i = 0; i < 2 * half; i++) sum += values[i];
  for (let i = half; i < length - half; i++) {
    sum += values[i + half];
    // An even width has no centre, so it takes half of each of two end points.
    result[i] = (width % 2 === 0 ? sum - (values[i - half] + values[i + half]) / 2 : sum) / width;
    sum -= values[i - half];
  }
  const [first, last] = [half, length - half - 1];
  const run = Math.max(1, Math.min(width, last - first));
  const [headSlope, tailSlope] = [
    (result[first + run] - result[first]) / run,
    (result[last] - result[last - run]) / run,
  ];
  for (let i = 1; i <= half; i++) {
    result[first - i] = result[first] - i * headSlope;
    result[last + i] = result[last] + i * tailSlope;
  }
  return result;
}
