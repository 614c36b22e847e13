// Reads a request's series, and places its points on the grid of its granularity.
import { describeValue } from "@errant/core";
import { FEWEST_POINTS, type UnivariateSeries } from "@errant/detectors";
import { readTime, TIME_FORMS } from "../time.ts";
import { LARGEST_VALUE, MOST_POINTS } from "./contract.ts";
import { calendarPeriods, MONTH } from "./granularity.ts";
import { type Fields, isFields, refusal } from "./request-fields.ts";

/** In steps. It lets a clock jitter, months differ in length, and days start an hour off in summer. */
const GRID_TOLERANCE = 0.15;

const UTC_TIME = /^\d{4}-\d\d-(?:[01]\d|2[0-8])T\d\d:\d\d:\d\d(?:\.\d{3})?Z$/;
const ISO_DATE = /^\d{4}-\d\d-\d\d/;

function pointsOf({ series }: Fields): Fields[] {
  if (series === undefined || series === null) throw refusal("RequiredSeries", "The 'series' field is required.");
  if (!Array.isArray(series) || !series.every(isFields))
    throw refusal("BadArgument", `'series' must be a list of points, such as {"timestamp": "…", "value": 1.5}.`);
  if (series.length >= FEWEST_POINTS && series.length <= MOST_POINTS) return series;
  const bound = series.length < FEWEST_POINTS ? `at least ${FEWEST_POINTS}` : `at most ${MOST_POINTS}`;
  throw refusal("InvalidSeries", `'series' must have ${bound} points, but has ${series.length}.`);
}

function valueOf({ value }: Fields, index: number): number {
  if (typeof value === "number" && Math.abs(value) <= LARGEST_VALUE) return value;
  const code = typeof value === "number" && !Number.isNaN(value) ? "InvalidSeries" : "BadArgument";
  const problem = `series[${index}].value must be a number within ±${LARGEST_VALUE}, but is ${describeValue(value)}`;
  throw refusal(code, `${problem}. Leave out a point that has no value.`);
}

function instantOf(timestamp: unknown): number {
  if (typeof timestamp !== "string") return readTime(timestamp, "UTC");
  // The usual spelling, on a day that every month has, is read many times faster this way.
  if (UTC_TIME.test(timestamp)) return Date.parse(timestamp);
  const time = readTime(timestamp, "UTC");
  if (!Number.isNaN(time) || !ISO_DATE.test(timestamp)) return time;
  // A yearly series may reach beyond the years that a column of times is believed to hold.
  const year = Number(timestamp.slice(0, 4));
  const alike = 2000 + (year % 400);
  return readTime(`${alike}${timestamp.slice(4)}`, "UTC") + (year - alike) * 12 * MONTH;
}

function timeOf({ timestamp }: Fields, index: number): number {
  const time = instantOf(timestamp);
  if (!Number.isNaN(time)) return time;
  const problem = `series[${index}].timestamp must be ${TIME_FORMS}, but is ${describeValue(timestamp)}`;
  throw refusal("BadArgument", `${problem}. Only the granularity "none" needs no timestamps.`);
}

function slotsOf(points: readonly Fields[], step: number): Float64Array {
  const times = points.map(timeOf);
  const slots = new Float64Array(points.length);
  for (let index = 1; index < points.length; index++) {
    const steps = (times[index] - times[index - 1]) / step;
    const whole = Math.round(steps);
    slots[index] = slots[index - 1] + whole;
    if (whole >= 1 && Math.abs(steps - whole) <= GRID_TOLERANCE) continue;
    const problem =
      steps > 0
        ? "is not a whole number of steps after the point before it. Check 'granularity' and 'customInterval'"
        : "is not later than the point before it. Sort the series by time, and remove duplicates";
    throw refusal("InvalidSeries", `series[${index}], at ${describeValue(points[index].timestamp)}, ${problem}.`);
  }
  return slots;
}

/** Without a step the timestamps are not read. */
export function seriesOf(fields: Fields, step: number | undefined): UnivariateSeries {
  const points = pointsOf(fields);
  const values = new Float64Array(points.map(valueOf));
  return step === undefined ? { values } : { values, slots: slotsOf(points, step), calendar: calendarPeriods(step) };
}
