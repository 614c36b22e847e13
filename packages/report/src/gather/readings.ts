// Actual against expected values at an incident's peak.
import type { Reading, Shares } from "../view/data.ts";

const MOST_READINGS = 5;
const MOST_NAMED = 3;
const LEAST_SHARE = 0.02;
/** With no blame to go by, a sensor is named if it is at least this far off, beside the one that is furthest. */
const LEAST_DISTANCE = 0.5;

/** How a sensor behaves in normal rows. */
export interface Habit {
  readonly usual: number | null;
  readonly spread: number;
}

export interface PeakRow {
  readonly score: number;
  /** One for each sensor. */
  readonly values: readonly number[];
  readonly shares: Shares;
  /** What the detector expected and saw, by sensor. */
  readonly forecasts: ReadonlyMap<string, { readonly expected: number; readonly actual: number }>;
}

export function habitOf(sample: readonly number[]): Habit {
  const sorted = Float64Array.from(sample.filter(Number.isFinite)).sort();
  const [low, usual, high] = [0.05, 0.5, 0.95].map((share) => sorted[Math.floor(share * sorted.length)]);
  return { usual: sorted.length > 0 ? usual : null, spread: high - low || Math.abs(usual) || 1 };
}

function finite(value: number | null | undefined): number | null {
  return Number.isFinite(value) ? Number(value?.toPrecision(12)) : null;
}

/** The sensors to blame, or else those furthest from their usual values. */
export function explainPeak(
  { values, shares, forecasts }: PeakRow,
  blamed: readonly string[],
  sensors: readonly string[],
  habits: readonly Habit[],
): { sensors: readonly string[]; readings: Reading[] } {
  const readingOf = (sensor: string): Reading => {
    const [slot, forecast] = [sensors.indexOf(sensor), forecasts.get(sensor)];
    const expected = finite(forecast?.expected);
    return {
      sensor,
      actual: finite(forecast?.actual) ?? finite(values[slot]),
      expected: expected ?? finite(habits[slot]?.usual),
      isForecast: expected !== null,
      share: shares.find(([name]) => name === sensor)?.[1] ?? null,
    };
  };
  if (blamed.length > 0) {
    const atPeak = shares.flatMap(([name, share]) => (share >= LEAST_SHARE ? name : []));
    return { sensors: blamed, readings: [...new Set([...blamed, ...atPeak])].slice(0, MOST_READINGS).map(readingOf) };
  }
  const furthest = habits
    .map(({ usual, spread }, slot) => ({
      name: sensors[slot],
      distance: Math.abs(values[slot] - (usual ?? NaN)) / spread,
    }))
    .filter(({ distance }) => distance >= 0)
    .sort((a, b) => b.distance - a.distance)
    .slice(0, MOST_READINGS);
  const named = furthest.filter(({ distance }) => distance >= LEAST_DISTANCE * furthest[0].distance);
  return {
    sensors: named.slice(0, MOST_NAMED).map(({ name }) => name),
    readings: furthest.map(({ name }) => readingOf(name)),
  };
}
