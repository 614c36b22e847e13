// Finds the length of a series' cycle: each candidate must predict points that it has not seen.
import { likelyPeriods } from "./autocorrelation.ts";
import { interpolated } from "./gaps.ts";
import { errorOfOneCut } from "./pieces.ts";
import { minus, persistenceOf, winsorized, withoutGaps } from "./robust.ts";
import { movingAverage } from "./smoothing.ts";
import { meanSquare } from "./statistics.ts";

/** The most variance that a cycle may leave unexplained. */
const MOST_UNEXPLAINED = 0.85;
/** In normal deviations. A period that was picked from all lags needs more evidence than one from the calendar. */
const LEAST_EVIDENCE = { calendar: 3, searched: 4.2 };
/** A longer period, or one that is not the calendar's, must cut the error to this share. */
const CLEAR_GAIN = 0.88;
/** Errors below this share of the variance count as equal. */
const NEGLIGIBLE = 1e-4;
/** Each search is of the series less a smoother of this many times the last one's detail. */
const SEARCH_RATIO = 16;
/** With fewer cycles than this, one step or bend can pass for a cycle. */
const FEW_CYCLES = 4;

interface Trial {
  readonly period: number;
  /** The mean square of the errors. */
  readonly error: number;
  readonly isConvincing: boolean;
}

/** Paulson's normal approximation to an F statistic. */
function evidenceOf(ratio: number, freedom: number, errorFreedom: number): number {
  const [a, b, root] = [2 / (9 * freedom), 2 / (9 * errorFreedom), Math.cbrt(ratio)];
  return ((1 - b) * root - (1 - a)) / Math.sqrt(b * root * root + a);
}

/** Predicts each point by the mean of its phase in the other cycles. */
function tryPeriod(values: Float64Array, grid: Float64Array, period: number, isCalendar: boolean): Trial {
  const detrended = winsorized(minus(values, movingAverage(values, period)));
  const [sums, counts] = [new Float64Array(period), new Float64Array(period)];
  for (let i = 0; i < grid.length; i++) {
    if (Number.isNaN(grid[i])) detrended[i] = NaN;
    else {
      sums[i % period] += detrended[i];
      counts[i % period]++;
    }
  }
  const misses = detrended.slice();
  for (let i = 0; i < grid.length; i++) {
    const others = counts[i % period] - 1;
    if (others > 0) misses[i] -= (sums[i % period] - detrended[i]) / others;
  }
  const errors = withoutGaps(misses);
  const [variance, error] = [meanSquare(withoutGaps(detrended)), meanSquare(errors)];
  const cycles = errors.length / period;
  const within = (error * (cycles - 1)) / cycles + NEGLIGIBLE * variance;
  const between = cycles * variance - (cycles - 1) * within;
  // Errors that follow one another are fewer facts than they seem.
  const persistence = persistenceOf(errors) ** 2;
  const freedom = Math.min(period - 1, 2 + (period * (1 - persistence)) / (1 + persistence));
  const evidence = evidenceOf(between / within, freedom, freedom * (cycles - 1));
  const isSure = error < variance / 20 || evidence > LEAST_EVIDENCE[isCalendar ? "calendar" : "searched"];
  const isConvincing = error < MOST_UNEXPLAINED * variance && isSure;
  return {
    period,
    // A short average takes in part of each point, which flatters a short period.
    error: ((error + NEGLIGIBLE * variance) * period) / (period - 1),
    isConvincing: isConvincing && (values.length >= FEW_CYCLES * period || within < errorOfOneCut(values) * CLEAR_GAIN),
  };
}

/** A wandering level hides a short cycle, so the search is repeated with ever more of the level taken out. */
function shortlist(values: Float64Array, longest: number): number[] {
  const periods: number[] = [];
  for (let width = longest; width >= 4; width = Math.floor(width / SEARCH_RATIO))
    periods.push(...likelyPeriods(winsorized(minus(values, movingAverage(values, width))), width));
  return periods;
}

/** The points in a cycle, or 0 if there is none. `calendar` holds the periods that the sampling step suggests. */
export function findPeriod(grid: Float64Array, calendar: readonly number[] = []): number {
  const values = winsorized(interpolated(grid));
  const longest = (values.length - 1) >> 1;
  const isPossible = (period: number): boolean => Number.isInteger(period) && period >= 2 && period <= longest;
  // Rounding leaves a pattern even in a straight line.
  const roundingError = 1e-24 * meanSquare(values);
  const attempt = (period: number): Trial => tryPeriod(values, grid, period, calendar.includes(period));
  const cost = ({ period, error }: Trial): number => (calendar.includes(period) ? CLEAR_GAIN * error : error);

  let best: Trial | undefined;
  const periods = [...new Set([...calendar, ...shortlist(values, longest)])].filter(isPossible);
  for (const trial of periods.sort((a, b) => a - b).map(attempt)) {
    if (!trial.isConvincing || trial.error * NEGLIGIBLE <= roundingError) continue;
    if (!best || cost(trial) < CLEAR_GAIN * cost(best)) best = trial;
  }
  if (!best) return 0;
  for (const step of [-1, 1]) {
    while (isPossible(best.period + step)) {
      const next = attempt(best.period + step);
      if (!next.isConvincing || cost(next) >= cost(best)) break;
      best = next;
    }
  }
  return best.period;
}
