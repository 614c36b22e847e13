// Made-up readings for the tests on Spark.
import { type DataFrame, fromRows } from "@errant/core";

export const SENSORS = ["flow", "pressure", "heat.out"];
export const START = Date.parse("2024-05-01T00:00:00Z");

export interface Reading {
  id: number;
  timestamp: Date | null;
  pump: string | null;
  shift: number;
  isFault: boolean;
  flow: number | null;
  pressure: number | null;
  "heat.out": number | null;
}

/** One row a minute, with a short fault every 500. */
export function readings(count: number, pump: string | null = "north", size = 1, firstId = 0): Reading[] {
  let seed = 1 + firstId;
  const noise = (): number => (seed = (seed * 48271) % 2147483647) / 2147483647 - 0.5;
  return Array.from({ length: count }, (_, row) => {
    const [load, isFault] = [size * (10 + Math.sin(row / 15)), row > 1000 && row % 500 < 6];
    return {
      id: firstId + row,
      timestamp: new Date(START + row * 60_000),
      pump,
      shift: Math.floor(row / 1300),
      isFault,
      flow: load + noise(),
      pressure: load / 2 + noise() - (isFault ? 1.5 : 0),
      "heat.out": 20 + load + noise(),
    };
  });
}

/** What makes a window's rows hard to count: gaps of every length, sensors that take turns, tied and missing times. */
export function untidy(rows: Reading[]): Reading[] {
  return rows.flatMap((given, row) => {
    const reading = { ...given };
    if (row % 97 < row % 41) reading.flow = null;
    if (row % 900 > 780 || row < 50) reading.pressure = null;
    if (row > rows.length / 2) reading[row % 2 ? "flow" : "heat.out"] = null;
    if (row % 701 === 700) reading.timestamp = null;
    return row % 13 ? [reading] : [reading, { ...reading, id: -1 - given.id, flow: 10 }];
  });
}

export function fleet(count: number): Reading[] {
  return ["north", "south", "east", null].flatMap((pump, index) => readings(count, pump, 1 + index, index * count));
}

export function frameOf(rows: readonly Reading[]): DataFrame {
  return fromRows(rows, { id: "long", flow: "double", pressure: "double", "heat.out": "double" });
}
