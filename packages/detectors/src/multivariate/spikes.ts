import { copyColumn, newColumn } from "./scratch.ts";
import { kurtosis, magnitudes, quantile } from "./statistics.ts";

/** In standard deviations of the step from one row to the next. */
const SPIKE_STEPS = 2.8;
const NORMAL_90TH_MAGNITUDE = 1.645;
const MEDIAN_RADIUS = 3;
const MOST_STRAY_SHARE = 0.025;
/** Normal noise has a kurtosis of 3. */
const MOST_CALM_KURTOSIS = 4.5;

/** How far a row lies outside the range of the rows on either side: 0 on a ramp or a step. */
function protrusion(column: Float64Array, row: number): number {
  const over = column[row] - column[row - 1];
  const under = column[row] - column[row + 1];
  return over * under > 0 ? Math.min(Math.abs(over), Math.abs(under)) : 0;
}

/**
 * The column with each one-row spike larger than `size` bridged, or the column itself if it has none.
 * A row's value here depends on the next row.
 */
export function bridgeSpikes(column: Float64Array, history: Int32Array, size: number): Float64Array {
  let bridged: Float64Array | undefined;
  for (let row = 1; row + 1 < column.length; row++) {
    if (Math.abs(column[row] - column[row - 1]) <= size || history[row + 1] <= 1) continue;
    // On a steep slope the row beside a spike protrudes too, but by less than the rows around it differ.
    if (protrusion(column, row) > Math.max(size, Math.abs(column[row + 1] - column[row - 1]))) {
      (bridged ??= copyColumn(column))[row] = (column[row - 1] + column[row + 1]) / 2;
    }
  }
  return bridged ?? column;
}

/** The size beyond which a spike is unlike anything in these training rows. */
export function fitSpikeSize(column: Float64Array, history: Int32Array): number {
  let size = Math.max(1e-3, strayDistance(column, history));
  for (let row = 1; row + 1 < column.length; row++) {
    if (Math.abs(column[row] - column[row - 1]) > size && history[row + 1] > 1)
      size = Math.max(size, protrusion(column, row));
  }
  return size;
}

/**
 * The training column without its stray readings. They count as faults only if they are few and the sensor is
 * otherwise calm. In a bursty sensor they are its nature, and a model that had not seen them would flag each one.
 */
export function withoutStrayReadings(column: Float64Array, history: Int32Array): Float64Array {
  const distance = strayDistance(column, history);
  if (distance === 0) return column;
  const repaired = copyColumn(column);
  let strayCount = 0;
  for (let row = 0; row < column.length; row++) {
    if (history[row] >= MEDIAN_RADIUS && isNearEarlierRows(column, row, distance)) continue;
    const start = row - Math.min(MEDIAN_RADIUS, history[row]);
    let end = row + 1;
    while (end <= row + MEDIAN_RADIUS && end < column.length && history[end] > 0) end++;
    let distantCount = 0;
    for (let other = start; other < end; other++)
      distantCount += Number(Math.abs(column[row] - column[other]) > distance);
    if (2 * distantCount < end - start) continue;
    const median = quantile(column.subarray(start, end), 0.5);
    if (Math.abs(column[row] - median) <= distance) continue;
    repaired[row] = median;
    if (++strayCount > MOST_STRAY_SHARE * column.length + 1) return column;
  }
  if (strayCount === 0) return column;
  return kurtosis(stepsOf(repaired, history)) < MOST_CALM_KURTOSIS ? repaired : column;
}

/** A quick way to clear most rows: one that is near all the rows on one side is near their median. */
function isNearEarlierRows(column: Float64Array, row: number, distance: number): boolean {
  for (let other = row - MEDIAN_RADIUS; other < row; other++) {
    if (Math.abs(column[row] - column[other]) > distance) return false;
  }
  return true;
}

function strayDistance(column: Float64Array, history: Int32Array): number {
  return (SPIKE_STEPS * quantile(magnitudes(stepsOf(column, history)), 0.9)) / NORMAL_90TH_MAGNITUDE;
}

/** The change from each row to the next within a segment. */
export function stepsOf(column: Float64Array, history: Int32Array): Float64Array {
  const steps = newColumn(column.length);
  let count = 0;
  for (let row = 1; row < column.length; row++) if (history[row] > 0) steps[count++] = column[row] - column[row - 1];
  return steps.subarray(0, count);
}
