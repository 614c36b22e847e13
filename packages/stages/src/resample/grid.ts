// Rounds times to a regular grid, in whole microseconds so that nothing drifts.
import { type Column, lit, param, unixMicros } from "@errant/core";
import { parseDuration } from "../duration.ts";
import { timeType } from "../time-param.ts";

const ROUNDINGS = ["floor", "nearest", "ceiling"] as const;
const WEEK = microsecondsOf("1 week");
const FIRST_MONDAY = microsecondsOf("4 days");

export const roundingParam = param.oneOf("Which step a time between two goes to. Halfway goes up.", ROUNDINGS);

export const originParam = param
  .custom<string, string | Date>("Any time on the grid. The default is midnight UTC, and Monday for weeks.", timeType)
  .optional();

export function microsecondsOf(duration: string): bigint {
  return BigInt(Math.round(parseDuration(duration) * 1000));
}

export interface Grid {
  readonly step: string;
  readonly rounding: (typeof ROUNDINGS)[number];
  readonly origin: string | undefined;
}

/** A time's place on the grid, in microseconds since 1970. */
export function roundedMicroseconds(time: Column, grid: Grid): Column {
  const step = microsecondsOf(grid.step);
  const usualOrigin = step % WEEK === 0n ? FIRST_MONDAY : 0n;
  const origin = grid.origin === undefined ? lit(usualOrigin) : unixMicros(lit(grid.origin).cast("timestamp"));
  const shifted = unixMicros(time).plus({ floor: 0n, nearest: step / 2n, ceiling: step - 1n }[grid.rounding]);
  // A remainder has the sign of its dividend, which is negative before the origin.
  return shifted.minus(shifted.minus(origin).mod(step).plus(step).mod(step));
}
