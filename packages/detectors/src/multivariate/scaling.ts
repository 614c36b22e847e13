import { withoutStrayReadings } from "./spikes.ts";
import { distances, largestMagnitude, mean, quantile, rowsAbove, standardDeviation } from "./statistics.ts";
import { at, copyColumn, kernel, newColumn, withScratch } from "./workspace.ts";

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

export function standardise(
  column: Float64Array,
  center: number,
  scale: number,
  standard = newColumn(column.length),
): Float64Array {
  kernel().standardise(at(standard), at(column), center, scale, KNEE, column.length);
  return standard;
}

/** Cleans a training column of wild values and stray readings, and brings it to mean 0 and deviation 1. */
export function fitScaling(raw: Float64Array, history: Int32Array): CleanColumn {
  const standard = newColumn(raw.length);
  return withScratch(() => {
    const [low, high] = [quantile(raw, 0.02), quantile(raw, 0.98)];
    const margin = high > low ? FENCE_WIDTHS * (high - low) : Infinity;
    const fenced = copyColumn(raw);
    kernel().clamp(at(fenced), low - margin, high + margin, raw.length);
    // Working in units of the largest value keeps squares from overflowing or vanishing.
    const unit = largestMagnitude(fenced) || 1;
    const dirty = standardise(fenced, 0, unit);
    const clean = withoutStrayReadings(dirty, history);
    const repairedRows = clean === dirty ? [] : rowsAbove(distances(clean, dirty), 0);
    const [center, spread] = [mean(clean), standardDeviation(clean)];
    if (spread < ROUNDING_NOISE || spread * unit === 0) {
      const scale = CONSTANT_SCALE * Math.abs(low) || 1;
      return { center: low, scale, standard, repairedRows };
    }
    standardise(clean, center, spread, standard);
    return { center: center * unit, scale: spread * unit, standard, repairedRows };
  });
}
