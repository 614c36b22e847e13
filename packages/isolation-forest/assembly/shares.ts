// Turns each row's credits into shares, largest first. See src/share-kernel.ts.

import { FEATURE_WORDS, LANES, RANGE_WORDS } from "../src/kernel/share-layout";

/** Writes `width` float64 shares for each row, and the slot of each one's feature. */
export function rankShares(
  cells: usize,
  width: usize,
  rowCount: usize,
  ranges: usize,
  shares: usize,
  slots: usize,
): void {
  for (let row: usize = 0; row < rowCount; row++, shares += width * 8, slots += width * 4) {
    const lane = row % LANES;
    const total = gatherCredits(cells + ((row - lane) * width + lane) * 8, width, ranges, shares);
    // If no feature shortened the path, they share alike.
    for (let at = shares; at < shares + width * 8; at += 8) {
      store<f64>(at, total > 0 ? load<f64>(at) / total : 1 / <f64>width);
    }
    sortShares(shares, slots, width);
  }
}

/** Writes one row's credits and gives their sum. A feature that lengthened the path gets none. */
function gatherCredits(cell: usize, width: usize, range: usize, credits: usize): f64 {
  let total: f64 = 0;
  for (let slot: usize = 0; slot < width; slot++, cell += FEATURE_WORDS * 4, range += RANGE_WORDS * 4) {
    const levels = <f64>load<f32>(cell, 4) + excessLevels(<f64>load<f32>(cell), range);
    // Taking the larger of it and 0 would branch on each sign.
    const credit = (levels + abs(levels)) / 2;
    store<f64>(credits + slot * 8, credit);
    total += credit;
  }
  return total;
}

/**
 * To the trees, a value far past a feature's splits is the same as one just past them. So it also gets the levels
 * that it would have saved had the splits been drawn from a range that reached it.
 */
function excessLevels(value: f64, range: usize): f64 {
  const low = load<f64>(range, 0);
  const high = load<f64>(range, 8);
  const excess = value < low ? low - value : value - high;
  return excess > 0 ? load<f64>(range, 16) / (1 + (high - low) / excess) : 0;
}

/** Equals keep their order. */
function sortShares(shares: usize, slots: usize, width: usize): void {
  let ranked: usize = 0;
  let zerosFrom = width;
  // Only the features on a row's paths have a share, which is few enough to sort by insertion.
  for (let at = shares; at < shares + width * 8; at += 8) zerosFrom -= <usize>(load<f64>(at) == 0);
  for (let slot: usize = 0; slot < width; slot++) {
    const share = load<f64>(shares + slot * 8);
    store<f64>(shares + slot * 8, 0);
    if (share == 0) {
      store<usize>(slots + zerosFrom++ * 4, slot);
      continue;
    }
    let place = ranked++;
    for (; place > 0 && load<f64>(shares + place * 8 - 8) < share; place--) {
      store<f64>(shares + place * 8, load<f64>(shares + place * 8 - 8));
      store<usize>(slots + place * 4, load<usize>(slots + place * 4 - 4));
    }
    store<f64>(shares + place * 8, share);
    store<usize>(slots + place * 4, slot);
  }
}
