import { copyColumn, newColumn, withScratch } from "./scratch.ts";
import { withoutStrayReadings } from "./spikes.ts";
import { clamp, mean, quantile, standardDeviation } from "./statistics.ts";

/** Standard values grow only by their logarithm beyond this, so that no later sum overflows. */
const KNEE = 1000;
/** Training values are held within this many widths of the central 96% of them. */
const FENCE_WIDTHS = 30;
/** A sensor that never moved has no spread of its own, and is measured in this share of its value. */
const CONSTANT_SCALE = 0.02;
const ROUNDING_NOISE = 1e-13;

export interface Scaling {
  center: number;
  scale: number;
}

interface CleanColumn extends Scaling {
  standard: Float64Array;
  /** The rows whose stray reading was replaced. */
  repairedRows: number[];
}

export function standardise(column: Float64Array, center: number, scale: number): Float64Array {
  const standard = newColumn(column.length);
  for (let row = 0; row < column.length; row++) {
    const value = (column[row] - center) / scale;
    standard[row] = Math.abs(value) <= KNEE ? value : beyondKnee(value);
  }
  return standard;
}

function beyondKnee(value: number): number {
  return Math.sign(value) * KNEE * (1 + Math.log(Math.min(Math.abs(value), Number.MAX_VALUE) / KNEE));
}

/** Cleans a training column of wild values and stray readings, and brings it to mean 0 and deviation 1. */
export function fitScaling(raw: Float64Array, history: Int32Array): CleanColumn {
  return withScratch(() => {
    const [low, high] = [quantile(raw, 0.02), quantile(raw, 0.98)];
    const margin = high > low ? FENCE_WIDTHS * (high - low) : Infinity;
    const fenced = copyColumn(raw);
    // Working in units of the largest value keeps squares from overflowing or vanishing.
    const unit = fenceIn(fenced, low - margin, high + margin);
    const dirty = standardise(fenced, 0, unit);
    const clean = withoutStrayReadings(dirty, history);
    const repairedRows = clean === dirty ? [] : differingRows(clean, dirty);
    const [center, spread] = [mean(clean), standardDeviation(clean)];
    if (spread < ROUNDING_NOISE || spread * unit === 0) {
      const scale = CONSTANT_SCALE * Math.abs(low) || 1;
      return { center: low, scale, standard: new Float64Array(raw.length), repairedRows };
    }
    const standard = standardise(clean, center, spread).slice();
    return { center: center * unit, scale: spread * unit, standard, repairedRows };
  });
}

/** Clamps the column in place, and returns the largest magnitude left, which is above zero. */
function fenceIn(column: Float64Array, low: number, high: number): number {
  let largest = Number.MIN_VALUE;
  for (let row = 0; row < column.length; row++) {
    column[row] = clamp(column[row], low, high);
    if (Math.abs(column[row]) > largest) largest = Math.abs(column[row]);
  }
  return largest;
}

function differingRows(a: Float64Array, b: Float64Array): number[] {
  const rows: number[] = [];
  for (let row = 0; row < a.length; row++) if (a[row] !== b[row]) rows.push(row);
  return rows;
}
