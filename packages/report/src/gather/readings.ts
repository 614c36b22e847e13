// Actual against expected values, and blame for detectors that give none.
import type { Reading, Shares } from "../view/data.ts";

const MOST_READINGS = 5;
const MOST_NAMED = 3;
const LEAST_SHARE = 0.02;
/** An estimate names a sensor that has at least this much of the leader's share. */
const LEAST_OF_LEADER = 0.25;

/** How a sensor behaves in normal rows. */
export interface Habit {
  readonly usual: number | null;
  readonly spread: number;
}

/** What the detector expected and saw, by sensor. */
export type Forecasts = ReadonlyMap<string, { readonly expected: number; readonly actual?: number }>;

/** All that is known of one row. */
export interface Snapshot {
  readonly place: number;
  /** One for each sensor. */
  readonly values: readonly number[];
  readonly shares: Shares;
  readonly forecasts: Forecasts;
}

export function habitOf(sample: readonly number[]): Habit {
  const sorted = Float64Array.from(sample.filter(Number.isFinite)).sort();
  const [low, usual, high] = [0.05, 0.5, 0.95].map((share) => sorted[Math.floor(share * sorted.length)]);
  return { usual: sorted.length > 0 ? usual : null, spread: high - low || Math.abs(usual) || 1 };
}

/** Shares by each sensor's squared distance from its usual value, largest first. */
export function estimateShares(
  values: readonly number[],
  sensors: readonly string[],
  habits: readonly Habit[],
): Shares {
  const distances = habits
    .map(({ usual, spread }, slot) => [sensors[slot], Math.abs(values[slot] - (usual ?? NaN)) / spread] as const)
    .filter(([, distance]) => Number.isFinite(distance))
    .sort((a, b) => b[1] - a[1]);
  // Measured against the largest, no square overflows.
  const squares = distances.map(([, distance]) => (distances[0][1] > 0 ? (distance / distances[0][1]) ** 2 : 1));
  const total = squares.reduce((sum, square) => sum + square, 0);
  return distances.map(([name], rank) => [name, squares[rank] / total]);
}

function finite(value: number | null | undefined): number | null {
  return Number.isFinite(value) ? Number(value?.toPrecision(12)) : null;
}

/** `blamed` are the sensors that the detector names for the whole incident, if it names any. */
export function explain(
  { values, shares: given, forecasts }: Snapshot,
  blamed: readonly string[],
  sensors: readonly string[],
  habits: readonly Habit[],
): { sensors: readonly string[]; readings: Reading[] } {
  const shares = blamed.length > 0 ? given : estimateShares(values, sensors, habits);
  const readingOf = (sensor: string): Reading => {
    const [slot, forecast] = [sensors.indexOf(sensor), forecasts.get(sensor)];
    const expected = finite(forecast?.expected);
    return {
      sensor,
      // The detector may have filled a gap, which must not pass for a reading.
      actual: finite(slot < 0 ? forecast?.actual : values[slot]),
      expected: expected ?? finite(habits[slot]?.usual),
      isForecast: expected !== null,
      share: shares.find(([name]) => name === sensor)?.[1] ?? null,
    };
  };
  const having = (least: number): string[] => shares.flatMap(([name, share]) => (share >= least ? name : []));
  const named = blamed.length > 0 ? blamed : having(LEAST_OF_LEADER * (shares.at(0)?.[1] ?? 0)).slice(0, MOST_NAMED);
  const listed = [...new Set([...named, ...having(LEAST_SHARE)])];
  return { sensors: named, readings: listed.slice(0, MOST_READINGS).map(readingOf) };
}
