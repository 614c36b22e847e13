// An hourly metric with a daily cycle.
import { seasonal, shifted } from "../../detectors/test/univariate.ts";

export const hourOf = (point) => new Date(Date.UTC(2024, 0, 1, point)).toISOString();

export function metric(length, { seed = 1, spikes = [], shiftAt = length } = {}) {
  const values = shifted(seasonal(seed, { length, period: 24 }), shiftAt, 12);
  return Array.from(values, (value, point) => ({
    timestamp: hourOf(point),
    value: value + (spikes.includes(point) ? 15 : 0),
  }));
}

export const inGroup = (site, rows) => rows.map((row) => ({ ...row, site }));
