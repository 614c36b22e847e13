// Lays a series out for fitting: finds its period, and deals with its gaps.
import { type ImputeMode, imputed, onGrid } from "./gaps.ts";
import { findPeriod } from "./period.ts";
import { tabulate } from "./robust.ts";

/** The period is sought in this many of the latest points, which hold three days of seconds. */
const SEARCHED_POINTS = 2 ** 18;

export const FEWEST_POINTS = 12;

export interface UnivariateSeries {
  /** At least 12, all finite. */
  readonly values: Float64Array;
  /** Each value's place on the grid of times: whole numbers that ascend from 0. Without them there are no gaps. */
  readonly slots?: Float64Array | undefined;
  /** The periods that the sampling step suggests, such as 24 and 168 for hours. */
  readonly calendar?: readonly number[] | undefined;
}

export interface LayoutOptions {
  /** The points in a cycle, or 0 for none. It is found if not given, and ignored without more than two cycles. */
  readonly period?: number | undefined;
  /** Every mode but "auto" and "notFill" takes memory for the whole grid, so the caller bounds the gaps. */
  readonly imputeMode?: ImputeMode | undefined;
  readonly imputeFixedValue?: number | undefined;
}

export interface Layout {
  readonly grid: Float64Array;
  /** Where each of the series' values is in the grid. */
  readonly slots: Float64Array;
  readonly period: number;
}

/** Whether over half of the grid is gaps. No season is fitted to such a series. */
export function isSparse({ values, slots }: UnivariateSeries): boolean {
  return slots !== undefined && slots[slots.length - 1] + 1 > 2 * values.length;
}

export function layOut(series: UnivariateSeries, options: LayoutOptions): Layout {
  const { values, slots, calendar } = series;
  const { imputeMode = "auto", imputeFixedValue = 0 } = options;
  const periodIn = (grid: Float64Array): number => {
    const period = options.period ?? findPeriod(grid.subarray(-SEARCHED_POINTS), calendar);
    return grid.length > 2 * period ? period : 0;
  };
  const closedUp = (period: number): Layout => ({ grid: values, slots: tabulate(values.length, (i) => i), period });

  if (!slots || imputeMode === "notFill") return closedUp(periodIn(values));
  if (imputeMode === "auto" && isSparse(series)) return closedUp(0);
  const grid = onGrid(values, slots);
  return { grid: imputed(grid, imputeMode, imputeFixedValue), slots, period: isSparse(series) ? 0 : periodIn(grid) };
}

/** The points in a cycle, or 0, as detection with these options would have it. */
export function periodOf(series: UnivariateSeries, options: LayoutOptions = {}): number {
  return layOut(series, options).period;
}
