// Sampling steps. They are in milliseconds, and a month is a twelfth of the mean year.

const [SECOND, MINUTE, HOUR, DAY] = [1000, 60_000, 3_600_000, 86_400_000];
const WEEK = 7 * DAY;
const YEAR = 365.2425 * DAY;
export const MONTH = YEAR / 12;

/** With each step, the points worth sending when there is no season, and the default stableTrendWindow. */
export const GRANULARITIES = {
  yearly: { step: YEAR, suggestedWindow: 13, stableTrendWindow: 3 },
  monthly: { step: MONTH, suggestedWindow: 13, stableTrendWindow: 6 },
  weekly: { step: WEEK, suggestedWindow: 13, stableTrendWindow: 3 },
  daily: { step: DAY, suggestedWindow: 29, stableTrendWindow: 5 },
  hourly: { step: HOUR, suggestedWindow: 169, stableTrendWindow: 24 },
  minutely: { step: MINUTE, suggestedWindow: 1441, stableTrendWindow: 72 },
  secondly: { step: SECOND, suggestedWindow: 1441, stableTrendWindow: 72 },
  // The service meant milliseconds by this.
  microsecond: { step: 1, suggestedWindow: 1001, stableTrendWindow: 100 },
  none: { step: undefined, suggestedWindow: 1441, stableTrendWindow: 100 },
} as const;

export type Granularity = keyof typeof GRANULARITIES;

export const GRANULARITY_NAMES = Object.keys(GRANULARITIES) as Granularity[];

/** The points in a day, a week and a year, where these are whole numbers. */
export function calendarPeriods(step: number): number[] {
  if (step === WEEK) return [4, 12, 52];
  const periods = step >= MONTH ? [Math.round((1e6 * YEAR) / step) / 1e6] : [DAY / step, WEEK / step];
  return periods.filter((period) => Number.isInteger(period) && period > 1);
}
