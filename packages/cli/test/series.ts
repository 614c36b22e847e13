// Sensors that follow one load, as mvad expects, with faults where a test puts them.
import { timeOf } from "./plant.ts";

export const SENSORS = ["flow", "pressure", "heat"];

export function seriesRows(length, change = () => ({}), { level = 10, seed = 1 } = {}) {
  const noise = () => (seed = (seed * 48271) % 2147483647) / 2147483647 - 0.5;
  return Array.from({ length }, (_, row) => {
    const values = SENSORS.map((name, index) => [
      name,
      Number((level + (index + 2) * Math.sin(row / 9) + noise()).toFixed(3)),
    ]);
    const healthy = { time: timeOf(row).toISOString(), ...Object.fromEntries(values) };
    return { ...healthy, ...change(row, healthy) };
  });
}

export function spikeAt(spike) {
  return (row, { pressure }) => (row === spike ? { pressure: pressure + 8 } : {});
}

/** Two pumps of different sizes, row by row. The second has a spike. */
export function fleetRows(length, spike) {
  const pumps = [seriesRows(length), seriesRows(length, spikeAt(spike), { level: 90, seed: 2 })];
  return pumps[0].flatMap((_, row) => pumps.map((rows, index) => ({ ...rows[row], pump: `p${index + 1}` })));
}
