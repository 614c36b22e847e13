// A series on its grid of times. NaN marks a gap.

export const IMPUTE_MODES = ["auto", "previous", "linear", "fixed", "zero", "notFill"] as const;

export type ImputeMode = (typeof IMPUTE_MODES)[number];

/** `slots` says where each value lies on the grid. They ascend from 0. */
export function onGrid(values: Float64Array, slots: Float64Array): Float64Array {
  const grid = new Float64Array(slots[slots.length - 1] + 1).fill(NaN);
  for (let i = 0; i < values.length; i++) grid[slots[i]] = values[i];
  return grid;
}

/** Bridges each gap with a straight line. A gap at either end takes the nearest value. */
export function interpolated(grid: Float64Array): Float64Array {
  const result = grid.slice();
  let known = -1;
  for (let i = 0; i < grid.length; i++) {
    if (Number.isNaN(grid[i])) continue;
    for (let gap = known + 1; gap < i; gap++)
      result[gap] = known < 0 ? grid[i] : grid[known] + ((grid[i] - grid[known]) * (gap - known)) / (i - known);
    known = i;
  }
  return result.fill(grid[known] ?? 0, known + 1);
}

/** In the mode "auto" the gaps stay, and the fit passes over them. */
export function imputed(grid: Float64Array, mode: ImputeMode, fixedValue: number): Float64Array {
  if (mode === "auto") return grid;
  if (mode === "linear") return interpolated(grid);
  const result = grid.slice();
  const constant = mode === "fixed" ? fixedValue : 0;
  for (let i = 0; i < grid.length; i++)
    if (Number.isNaN(grid[i])) result[i] = mode === "previous" ? result[i - 1] : constant;
  return result;
}
