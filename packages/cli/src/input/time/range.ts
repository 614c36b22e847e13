import { and, type DataFrame, lit } from "@errant/core";
import type { Context } from "../../context.ts";
import { usageError } from "../../failure.ts";
import type { RangeFlags } from "../../flags.ts";
import type { Timestamp } from "./timestamp.ts";

/** A period, both ends included. */
export interface TimeRange {
  /** The flags as they were given, for messages. */
  readonly description: string;
  readonly start: Date | undefined;
  readonly end: Date | undefined;
}

const DAY = /^\d{4}-\d\d-\d\d$/;
const DAY_AND_TIME = /^\d{4}-\d\d-\d\d[T ]\d\d?:\d\d/;

async function parseTime(flag: string, text: string, timeIfNone: string, context: Context): Promise<Date> {
  const full = DAY.test(text) ? `${text} ${timeIfNone}` : text.replace(/^(.{11}\d\d?:\d\d)(?!:)/, "$1:00");
  // The engine reads it, so that a time without a zone means the same here as in the file.
  const parsed = context.engine.fromRows([{ full }]).select(lit(full).tryCast("timestamp").alias("time"));
  const [{ time }] = await parsed.collect({ signal: context.signal });
  if (DAY_AND_TIME.test(full) && time instanceof Date) return time;
  throw usageError(`${flag} is "${text}", which is no time. Write it as 2024-03-31 or 2024-03-31T18:30:00Z.`);
}

/** Reads a pair of flags such as `--start` and `--end`. A day without a time counts in full. */
export async function readRange(
  prefix: "--" | "--train-",
  given: RangeFlags,
  context: Context,
): Promise<TimeRange | undefined> {
  const flags = (["start", "end"] as const).filter((name) => given[name] !== undefined);
  if (flags.length === 0) return undefined;
  const description = flags.map((name) => `${prefix}${name} ${given[name]}`).join(" ");
  const parse = async (name: keyof RangeFlags, timeIfNone: string): Promise<Date | undefined> =>
    given[name] === undefined ? undefined : parseTime(prefix + name, given[name].trim(), timeIfNone, context);
  const start = await parse("start", "00:00:00");
  const end = await parse("end", "23:59:59.999");
  if (start && end && start > end) throw usageError(`${description} ends before it starts. Swap the two times.`);
  return { description, start, end };
}

export function rowsWithin(
  frame: DataFrame,
  range: TimeRange | undefined,
  timestamp: Timestamp | undefined,
): DataFrame {
  if (!range) return frame;
  if (!timestamp) {
    throw usageError(`${range.description} needs a timestamp, and none was found. Name its column with --timestamp.`);
  }
  const { start, end } = range;
  const { value } = timestamp;
  // A Date stops at milliseconds, and a file's times may not.
  return frame.filter(and(start ? value.geq(start) : lit(true), end ? value.lt(new Date(+end + 1)) : lit(true)));
}
