// What is remembered of a series: its step, its cycle and its latest points.
import { FEWEST_POINTS, periodOf } from "@errant/detectors";
import { MOST_POINTS } from "../contract.ts";
import { joined, type Points, sliced } from "../windows.ts";
import { regular, stepOf } from "./sampling.ts";

const LEAST_HISTORY = 500;
const CYCLES_OF_HISTORY = 4;

export interface Memory {
  /** Milliseconds, or 0 while there are too few points to tell. */
  readonly step: number;
  /** Points, or 0. */
  readonly period: number;
  /** Merged. */
  readonly history: Points;
}

export const NO_MEMORY: Memory = { step: 0, period: 0, history: joined([]) };

/** The points by which a next one is judged. */
export function historyLength(period: number): number {
  return Math.min(MOST_POINTS, Math.max(LEAST_HISTORY, CYCLES_OF_HISTORY * period));
}

/** The points must be merged. `given` is the period that the user set, and `likely` one that was found before. */
export function memoryOf(points: Points, given: number | undefined, likely = 0): Memory {
  if (points.times.length < FEWEST_POINTS) return { ...NO_MEMORY, history: sliced(points, 0) };
  const step = stepOf(points.times);
  const period = given ?? periodOf(regular(points, step, likely));
  return { step, period, history: sliced(points, -historyLength(period)) };
}

/** The part of the history that comes before a time. */
export function historyBefore({ history }: Memory, time: number): Points {
  return sliced(history, 0, history.times.findLastIndex((earlier) => earlier < time) + 1);
}
