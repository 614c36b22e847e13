import { magnitudes, meanSquare, quantile, squares } from "./statistics.ts";
import { stepsOf } from "./windows.ts";
import { at, copyColumn, kernel, newColumn, withScratch } from "./workspace.ts";

/** In standard deviations of the step from one row to the next. */
const SPIKE_STEPS = 2.8;
const NORMAL_90TH_MAGNITUDE = 1.645;
const LEAST_SPIKE_SIZE = 1e-3;
const MEDIAN_RADIUS = 3;
const MOST_STRAY_SHARE = 0.025;
/** Normal noise has a kurtosis of 3. */
const MOST_CALM_KURTOSIS = 4.5;

/**
 * The column with each one-row spike larger than `size` bridged, or the column itself if it has none.
 * A row's value here depends on the next row.
 */
export function bridgeSpikes(column: Float64Array, history: Int32Array, size: number): Float64Array {
  const spikeAfter = (row: number): number => kernel().nextSpike(at(column), at(history), size, row + 1, column.length);
  let bridged: Float64Array | undefined;
  for (let row = spikeAfter(0); row < column.length; row = spikeAfter(row)) {
    (bridged ??= copyColumn(column))[row] = (column[row - 1] + column[row + 1]) / 2;
  }
  return bridged ?? column;
}

/** The size beyond which a spike is unlike anything in these training rows. */
export function fitSpikeSize(column: Float64Array, history: Int32Array): number {
  const least = Math.max(LEAST_SPIKE_SIZE, strayDistance(column, history));
  // The margin keeps rounding from deciding whether the largest one in training is bridged when it is scored.
  return (1 + 1e-9) * kernel().largestProtrusion(at(column), at(history), least, column.length);
}

/**
 * The training column without its stray readings. They count as faults only if they are few and the sensor is
 * otherwise calm. In a bursty sensor they are its nature, and a model that had not seen them would flag each one.
 */
export function withoutStrayReadings(column: Float64Array, history: Int32Array): Float64Array {
  const distance = strayDistance(column, history);
  if (distance === 0) return column;
  const repaired = copyColumn(column);
  const spare = at(newColumn(2 * MEDIAN_RADIUS + 1));
  const count = kernel().repairStrays(
    at(repaired),
    at(column),
    at(history),
    distance,
    MEDIAN_RADIUS,
    spare,
    column.length,
  );
  if (count === 0 || count > MOST_STRAY_SHARE * column.length + 1) return column;
  const steps = stepsOf(repaired, history);
  const isCalm = meanSquare(squares(steps)) < MOST_CALM_KURTOSIS * meanSquare(steps) ** 2;
  return isCalm ? repaired : column;
}

function strayDistance(column: Float64Array, history: Int32Array): number {
  return (SPIKE_STEPS * withScratch(() => quantile(magnitudes(stepsOf(column, history)), 0.9))) / NORMAL_90TH_MAGNITUDE;
}
