// What rows that follow each other show about a column that may be the time of day.

export interface ClockReading {
  /** Days since 1970. */
  readonly day: number;
  readonly seconds: number;
}

const stepsOf = (readings: readonly ClockReading[]): ClockReading[] =>
  readings.slice(1).map(({ day, seconds }, row) => ({
    day: day - readings[row].day,
    seconds: seconds - readings[row].seconds,
  }));

/** Within a day a clock moves one way, and a duration or a heart rate does not. */
export function runsAsClock(readings: readonly ClockReading[]): boolean {
  const moves = stepsOf(readings).filter(({ seconds }) => seconds !== 0);
  const withinDay = moves.filter(({ day }) => day === 0);
  const rises = withinDay.filter(({ seconds }) => seconds > 0).length;
  return moves.length === 0 || Math.max(rises, withinDay.length - rises) > 0.7 * withinDay.length;
}

/** How many steps have the commonest length, or 0 if the series has no regular step. */
export function evenSteps(readings: readonly ClockReading[]): number {
  const steps = stepsOf(readings)
    .map(({ day, seconds }) => Math.round((day * 86_400 + seconds) * 1000))
    .filter((step) => step !== 0);
  const counts = new Map<number, number>();
  for (const step of steps) counts.set(step, (counts.get(step) ?? 0) + 1);
  const most = Math.max(0, ...counts.values());
  return most > steps.length / 2 ? most : 0;
}
