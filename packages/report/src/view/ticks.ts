// Where an axis has its labels.
import type { Span } from "./data.ts";
import { formatCount, formatNumber, zoneOffset } from "./format.ts";

export interface Tick {
  readonly at: number;
  readonly label: string;
}

const [SECOND, MINUTE, HOUR, DAY] = [1000, 60_000, 3_600_000, 86_400_000];
const MOST_TICKS = 8;
const MONTH = 30.44 * DAY;
const CLOCK_STEPS = [
  ...[1, 2, 5, 10, 20, 50, 100, 200, 500],
  ...[SECOND, MINUTE].flatMap((unit) => [1, 2, 5, 10, 15, 30].map((count) => count * unit)),
  ...[1, 2, 3, 6, 12].map((count) => count * HOUR),
  ...[1, 2, 4, 7, 14].map((count) => count * DAY),
];

/** The next of 1, 2, 5, 10, 20 and so on. */
function roundStep(least: number): number {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10);
}

function multiples(step: number, from: number, to: number): number[] {
  const first = Math.ceil(from / step);
  return Array.from({ length: Math.floor(to / step) - first + 1 }, (_, index) => (first + index) * step);
}

export function valueTicks([from, to]: Span, most: number): Tick[] {
  const step = roundStep((to - from) / most);
  // One label alone would not tell the scale.
  if (multiples(step, from, to).length < 2 && most < MOST_TICKS) return valueTicks([from, to], most + 1);
  const digits = Math.ceil(Math.log10(Math.max(-from, to) / step)) + 1;
  return multiples(step, from, to).map((at) => ({ at, label: formatNumber(at, Math.min(Math.max(digits, 2), 15)) }));
}

/** Round readings of a clock between two others. */
function clockReadings(from: number, to: number, least: number): number[] {
  const step = CLOCK_STEPS.find((length) => length >= least);
  if (step) return multiples(step, from, to);
  const months = [1, 2, 3, 6].find((count) => count * MONTH >= least) ?? 12 * Math.ceil(roundStep(least / MONTH / 12));
  return multiples(months, from / MONTH - 1, to / MONTH + 1)
    .map((month) => Date.UTC(1970, month))
    .filter((clock) => clock >= from && clock <= to);
}

/** Labels of times may have a second line, with the date. */
export function placeTicks([from, to]: Span, most: number, timeZone: string | undefined): Tick[] {
  const least = (to - from) / most;
  if (timeZone === undefined)
    return multiples(roundStep(Math.max(least, 1)), from, to).map((at) => ({ at, label: formatCount(at) }));
  const offset = (time: number): number => zoneOffset(time, timeZone);
  const clocks = clockReadings(from + offset(from), to + offset(to), least);
  const areAll = (unit: number): boolean => clocks.every((clock) => clock % unit === 0);
  const texts = clocks.map((clock) => new Date(clock).toISOString().split("T"));
  const length = areAll(MINUTE) ? 5 : areAll(SECOND) ? 8 : 12;
  return clocks.map((clock, index) => {
    const [day, time] = texts[index];
    const dayLine = day === texts[index - 1]?.[0] ? "" : `\n${day}`;
    return { at: clock - offset(clock - offset(clock)), label: areAll(DAY) ? day : time.slice(0, length) + dayLine };
  });
}
