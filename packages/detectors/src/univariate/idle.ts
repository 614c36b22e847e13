// The phases of a cycle in which nothing happens, such as the hours when a shop is closed. They say nothing of noise.
import { FEWEST_POINTS } from "./series.ts";

/** With a smaller share of busy phases, the series is taken for one that repeats exactly. */
const LEAST_BUSY_SHARE = 0.1;

/** Whether a point's phase mostly has the very value of the cycle before, while other phases vary. */
export function idlePhases(grid: Float64Array, period: number): (point: number) => boolean {
  if (period < 2) return () => false;
  const votes = new Int32Array(period);
  for (let i = period; i < grid.length; i++) {
    const change = grid[i] - grid[i - period];
    if (!Number.isNaN(change)) votes[i % period] += change === 0 ? 1 : -1;
  }
  const busyShare = votes.filter((vote) => vote <= 0).length / period;
  const isBusy = busyShare >= LEAST_BUSY_SHARE && busyShare * grid.length >= FEWEST_POINTS;
  return (point) => isBusy && votes[point % period] > 0;
}
