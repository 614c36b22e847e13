// Cuts a series into straight pieces by least squares, paying a price for each cut.
import { tabulate } from "./robust.ts";
import { mean } from "./statistics.ts";

/** The search tries this many places, and then moves each cut to the best point nearby. */
const MOST_PLACES = 600;

/** The squared error of the best line through the points from `start` up to `end`. */
type Cost = (start: number, end: number) => number;

export interface Cut {
  /** The first point of the new piece. */
  readonly at: number;
  /** The squared error that the cut saves. */
  readonly gain: number;
}

function lineCosts(values: Float64Array): Cost {
  const [sums, moments, squares] = [0, 1, 2].map(() => new Float64Array(values.length + 1));
  values.forEach((value, i) => {
    sums[i + 1] = sums[i] + value;
    moments[i + 1] = moments[i] + i * value;
    squares[i + 1] = squares[i] + value * value;
  });
  return (start, end) => {
    const count = end - start;
    if (count < 3) return 0;
    const sum = sums[end] - sums[start];
    const moment = moments[end] - moments[start] - (sum * (start + end - 1)) / 2;
    return squares[end] - squares[start] - (sum * sum) / count - (12 * moment * moment) / (count * (count * count - 1));
  };
}

/** The best bounds among evenly spaced places, by dynamic programming. They include both ends. */
function roughBounds(length: number, shortest: number, price: number, cost: Cost): number[] {
  const stride = Math.ceil(length / MOST_PLACES);
  const places = Array.from({ length: Math.ceil(length / stride) + 1 }, (_, i) => Math.min(length, i * stride));
  const totals = new Float64Array(places.length).fill(Infinity, 1);
  const previous = new Int32Array(places.length);
  for (let end = 1; end < places.length; end++) {
    for (let start = 0; start < end; start++) {
      // The first and last pieces may be short, or a change near an end would be put in the wrong place.
      if (start > 0 && places[end] < length && places[end] - places[start] < shortest) break;
      const total = totals[start] + cost(places[start], places[end]) + price;
      if (total >= totals[end]) continue;
      totals[end] = total;
      previous[end] = start;
    }
  }
  const bounds = [length];
  for (let end = places.length - 1; end > 0; end = previous[end]) bounds.unshift(places[previous[end]]);
  return bounds;
}

function bestCut(start: number, end: number, [first, last]: readonly number[], cost: Cost): Cut {
  let [at, least] = [first, Infinity];
  for (let cut = first; cut <= last; cut++) {
    const total = cost(start, cut) + cost(cut, end);
    if (total < least) [at, least] = [cut, total];
  }
  return { at, gain: cost(start, end) - least };
}

/** The cuts in order. Each saves more than `price`, and they are at least `shortest` points apart. */
export function cutIntoLines(values: Float64Array, shortest: number, price: number): Cut[] {
  const { length } = values;
  const cost = lineCosts(values);
  const bounds = roughBounds(length, shortest, price, cost);
  const cuts: Cut[] = [];
  for (let index = 1; index < bounds.length - 1; index++) {
    const [start, end] = [bounds[index - 1], bounds[index + 1]];
    const range = [start === 0 ? 1 : start + shortest, end === length ? length - 1 : end - shortest];
    const cut = bestCut(start, end, range, cost);
    if (cut.gain > price) {
      bounds[index] = cut.at;
      cuts.push(cut);
    } else {
      // Its neighbour before it now has more room, and is placed again.
      bounds.splice(index, 1);
      index -= cuts.pop() ? 2 : 1;
    }
  }
  return cuts;
}

/** The mean square of the errors that the best two straight pieces leave. */
export function errorOfOneCut(values: Float64Array): number {
  const [{ length }, centre] = [values, mean(values)];
  const cost = lineCosts(tabulate(length, (i) => values[i] - centre));
  return (cost(0, length) - bestCut(0, length, [1, length - 1], cost).gain) / length;
}

/** The best line through each piece, at every point. */
export function linesBetween(values: Float64Array, cuts: readonly Cut[]): Float64Array {
  const lines = new Float64Array(values.length);
  const bounds = [0, ...cuts.map(({ at }) => at), values.length];
  for (let piece = 1; piece < bounds.length; piece++) {
    const part = values.subarray(bounds[piece - 1], bounds[piece]);
    const [count, middle, level] = [part.length, (part.length - 1) / 2, mean(part)];
    const moment = part.reduce((sum, value, i) => sum + (i - middle) * value, 0);
    const slope = count > 1 ? (12 * moment) / (count * (count * count - 1)) : 0;
    for (let i = 0; i < count; i++) lines[bounds[piece - 1] + i] = level + slope * (i - middle);
  }
  return lines;
}
