// The ways in which a number can be a time.

export interface NumericTime {
  readonly form: "digits" | "serial" | "epoch";
  /** Completes "as …". */
  readonly description: string;
  /** For a count since 1970. */
  readonly perSecond?: number;
  /** ISO text that names no zone, or seconds since 1970. */
  value(number: number): string | number;
}

const DAY = 86_400_000;

/** From 1980 to 2100. The span is narrow enough that a number fits at most one unit. */
const SPAN = { min: Date.UTC(1980, 0), max: Date.UTC(2100, 0) };
const EPOCH_UNITS = Object.entries({ seconds: 1, milliseconds: 1e3, microseconds: 1e6, nanoseconds: 1e9 });

/** Spreadsheets count days from here. */
export const DAY_ZERO = "1899-12-30";

const DIGITS = /^(19|20)\d\d(0[1-9]|1[0-2])(0[1-9]|[12]\d|3[01])(([01]\d|2[0-4])([0-5]\d){0,2})?$/;
export const DIGIT_PARTS = /^(\d{4})(\d\d)(\d\d)(\d\d)(\d\d)(\d\d)\d*$/;
export const DIGITS_AS_ISO = "$1-$2-$3 $4:$5:$6";

const WRITTEN_OUT: NumericTime = {
  form: "digits",
  description: "the digits of a date, year first",
  value: (number) => `${number}000000`.replace(DIGIT_PARTS, DIGITS_AS_ISO),
};

const SERIAL: NumericTime = {
  form: "serial",
  description: "a spreadsheet's count of days",
  value: (number) => new Date(Date.parse(DAY_ZERO) + Math.round(number * DAY)).toISOString().slice(0, -1),
};

function sinceEpoch([unit, perSecond]: [string, number]): NumericTime {
  return { form: "epoch", description: `${unit} since 1970`, perSecond, value: (number) => number / perSecond };
}

function isInSpan(time: number): boolean {
  return time >= SPAN.min && time <= SPAN.max;
}

/** The counts that fit a unit. */
export function spanOfCounts(perSecond: number): [least: number, most: number] {
  return [(SPAN.min / 1000) * perSecond, (SPAN.max / 1000) * perSecond];
}

/** Undefined for a count that does not fit its unit. */
export function microsOfCount(count: number, perSecond: number): number | undefined {
  const [least, most] = spanOfCounts(perSecond);
  return count >= least && count <= most ? Math.round(count * (1e6 / perSecond)) : undefined;
}

/** Whole numbers near 45,000 may as well be seconds of the day, so they count as days only if `mayBeDays`. */
export function numericTime(values: readonly number[], mayBeDays: boolean): NumericTime | undefined {
  if (values.length === 0) return undefined;
  if (values.every((value) => DIGITS.test(String(value)))) return WRITTEN_OUT;
  const areSerial = values.every((value) => isInSpan(Date.parse(DAY_ZERO) + value * DAY));
  if (areSerial && (mayBeDays || !values.every(Number.isInteger))) return SERIAL;
  // By the median, so that a logger's few zeros do not hide the unit.
  const median = values.toSorted((a, b) => a - b)[values.length >> 1];
  const unit = EPOCH_UNITS.find(([, perSecond]) => isInSpan((1000 * median) / perSecond));
  return unit && sinceEpoch(unit);
}
