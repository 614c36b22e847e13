import { newColumn } from "./scratch.ts";
import { rowsWhere } from "./series.ts";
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
  repairedRows: Int32Array;
}

export function standardise(column: Float64Array, center: number, scale: number): Float64Array {
  const standard = newColumn(column.length);
  for (let row = 0; row < column.length; row++) {
    const value = (column[row] - center) / scale;
    const size = Math.min(Math.abs(value), Number.MAX_VALUE);
    standard[row] = size <= KNEE ? value : Math.sign(value) * KNEE * (1 + Math.log(size / KNEE));
  }
  return standard;
}

/** Cleans a training column of wild values and stray readings, and brings it to mean 0 and deviation 1. */
export function fitScaling(raw: Float64Array, history: Int32Array): CleanColumn {
  const [low, high] = [quantile(raw, 0.02), quantile(raw, 0.98)];
  const margin = high > low ? FENCE_WIDTHS * (high - low) : Infinity;
  // Working in units of the largest value keeps squares from overflowing or vanishing.
  const fenced = new Float64Array(raw.length);
  let unit = Number.MIN_VALUE;
  for (let row = 0; row < raw.length; row++) {
    fenced[row] = clamp(raw[row], low - margin, high + margin);
    unit = Math.max(unit, Math.abs(fenced[row]));
  }
  const dirty = standardise(fenced, 0, unit);
  const clean = withoutStrayReadings(dirty, history);
  const repairedRows = rowsWhere(raw.length, (row) => clean[row] !== dirty[row]).slice();
  const [center, spread] = [mean(clean), standardDeviation(clean)];
  if (spread < ROUNDING_NOISE || spread * unit === 0) {
    return {
      center: low,
      scale: CONSTANT_SCALE * Math.abs(low) || 1,
      standard: new Float64Array(raw.length),
      repairedRows,
    };
  }
  return { center: center * unit, scale: spread * unit, standard: standardise(clean, center, spread), repairedRows };
}
