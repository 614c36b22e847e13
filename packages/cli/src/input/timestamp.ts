// Finds the time of each row, in whichever form the file gives it.
import {
  col,
  type Column,
  concat,
  type DataFrame,
  ErrantError,
  fail,
  isTemporal,
  lit,
  typeName,
  typeOf,
  when,
} from "@errant/core";
import { DataType, type Field, type Schema } from "apache-arrow";
import type { Context } from "../context.ts";
import { quoteNames } from "../wording.ts";
import { namedColumns, wordsOf } from "./names.ts";
import { type NumericTime, numericTime } from "./numeric-times.ts";
import { readSample, type Sample } from "./sample.ts";

export interface Timestamp {
  /** The one or two columns that it comes from. */
  readonly columns: readonly string[];
  readonly value: Column;
  /** Completes "Time: …". */
  readonly description: string;
}

const TIME_WORD = /^(t|ts|time|timestamp|date|datetime|epoch|elapsed|unix|unixtime|utc)$/;
const ISO_DATE = /^\s*\d{4}-\d\d-\d\d/;
const TIME_OF_DAY = /^\s*\d\d?:\d\d(:\d\d(\.\d+)?)?\s*$/;

export function isTimeName(name: string): boolean {
  const words = wordsOf(name);
  return words.some((word) => TIME_WORD.test(word)) || words.at(-1) === "at";
}

function allMatch(texts: readonly string[], pattern: RegExp): boolean {
  return texts.length > 0 && texts.every((text) => pattern.test(text));
}

/** How a column's numbers are times, if they are. `isGiven` tells that the user named it as the time. */
export function numericTimeOf(name: string, values: readonly number[], isGiven = false): NumericTime | undefined {
  return numericTime(values, isGiven || wordsOf(name).some((word) => word.startsWith("date")));
}

function parsed(text: Column, columns: readonly string[]): Column {
  const advice = "Correct it, or give a CSV file's pattern, as in --option timestampFormat='dd.MM.yyyy HH:mm'.";
  const failure = fail(
    "BAD_VALUE",
    `The timestamp ${quoteNames(columns)} holds "`,
    text,
    `", which is no time. ${advice}`,
  );
  return when(text.isNotNull().and(text.tryCast("timestamp").isNull()), failure).otherwise(text.tryCast("timestamp"));
}

function fromOneColumn(field: Field, sample: Sample): Timestamp | undefined {
  const columns = [field.name];
  const description = quoteNames(columns);
  if (isTemporal(typeOf(field))) return { columns, value: col(field.name).cast("timestamp"), description };
  if (DataType.isUtf8(typeOf(field))) return { columns, value: parsed(col(field.name), columns), description };
  const form = numericTimeOf(field.name, sample.numbers(field), true);
  if (!form) return undefined;
  const value = form.column(field.name).tryCast("timestamp");
  return { columns, value, description: `${description}, as ${form.description}` };
}

function fromDateAndTime(date: Field, time: Field): Timestamp {
  const columns = [date.name, time.name];
  const value = parsed(concat(date.name, lit(" "), time.name), columns);
  return { columns, value, description: `"${date.name}" with "${time.name}"` };
}

function namedTimestamp(given: string, schema: Schema, sample: Sample): Timestamp {
  const fields = namedColumns([given], schema, "--timestamp");
  const found = fields.length === 2 ? fromDateAndTime(fields[0], fields[1]) : fromOneColumn(fields[0], sample);
  if (found && fields.length <= 2) return found;
  const [value] = sample.numbers(fields[0]);
  const holds = value === undefined ? `is of type ${typeName(typeOf(fields[0]))}` : `holds numbers such as ${value}`;
  const problem = fields.length > 2 ? `it names ${fields.length} columns` : `"${fields[0].name}" ${holds}`;
  const advice = "Name a column of times or of seconds since 1970, or a date and a time, as in --timestamp date,time.";
  throw new ErrantError("WRONG_TYPE", `--timestamp: ${problem}. ${advice}`);
}

function guessedTimestamp({ fields }: Schema, sample: Sample): Timestamp | undefined {
  const named = fields.filter(({ name }) => isTimeName(name));
  const likelyFirst = [...named, ...fields];
  const typed = likelyFirst.find((field) => DataType.isTimestamp(typeOf(field)));
  if (typed) return fromOneColumn(typed, sample);
  const text = named.find((field) => allMatch(sample.texts(field), ISO_DATE));
  const date = likelyFirst.find((field) => DataType.isDate(typeOf(field))) ?? text;
  const time = likelyFirst.find(
    (field) => DataType.isTime(typeOf(field)) || allMatch(sample.texts(field), TIME_OF_DAY),
  );
  const isDayOnly = date !== text || (text && allMatch(sample.texts(text), /^\s*[\d-]+\s*$/));
  if (date && time && isDayOnly) return fromDateAndTime(date, time);
  const single = named.find((field) => numericTimeOf(field.name, sample.numbers(field))) ?? date;
  return single && fromOneColumn(single, sample);
}

/** The timestamp that `--timestamp` gives, or else the likeliest one, if there is any. */
export function findTimestamp(given: string | undefined, schema: Schema, sample: Sample): Timestamp | undefined {
  return given === undefined ? guessedTimestamp(schema, sample) : namedTimestamp(given, schema, sample);
}

/** Finds the timestamp of a frame that has not been sampled yet, and says which it is. */
export async function readTimestamp(
  given: string | undefined,
  frame: DataFrame,
  context: Context,
): Promise<Timestamp | undefined> {
  const schema = await frame.schema({ signal: context.signal });
  const timestamp = findTimestamp(given, schema, await readSample(frame, context));
  if (timestamp) context.terminal.note(`Time: ${timestamp.description}.`);
  return timestamp;
}
