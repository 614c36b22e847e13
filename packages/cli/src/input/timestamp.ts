// Finds the time of each row, in whichever form the file gives it.
import {
  col,
  type Column,
  concat,
  type DataFrame,
  ErrantError,
  fail,
  isNumeric,
  isTemporal,
  lit,
  textParsing,
  timeRules,
  typeName,
  typeOf,
  when,
} from "@errant/core";
import { DataType, type Field, type Schema } from "apache-arrow";
import type { Context } from "../context.ts";
import { quoteNames } from "../wording.ts";
import { namedColumns, wordsOf } from "./names.ts";
import { timeColumn } from "./numeric-times.ts";
import { guessPeriodColumns, periodsIn, periodStartColumn } from "./periods.ts";
import { readSample, type Sample } from "./sample.ts";

export interface Timestamp {
  /** The file's columns that it comes from. */
  readonly columns: readonly string[];
  /** The column that the reader made of them, if it did. */
  readonly joined?: string;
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
export function numericTimeOf(
  name: string,
  values: readonly number[],
  isGiven = false,
): textParsing.NumericTime | undefined {
  return textParsing.numericTime(values, isGiven || wordsOf(name).some((word) => word.startsWith("date")));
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

function fromReader(field: Field): Timestamp | undefined {
  const columns = timeRules.partsOfTime(field);
  if (columns.length === 0) return undefined;
  const description = columns.length === 2 ? `"${columns[0]}" with "${columns[1]}"` : quoteNames(columns);
  return { columns, joined: field.name, value: col(field.name), description };
}

function fromOneColumn(field: Field, sample: Sample): Timestamp | undefined {
  const joined = fromReader(field);
  if (joined) return joined;
  const columns = [field.name];
  const description = quoteNames(columns);
  if (isTemporal(typeOf(field))) return { columns, value: col(field.name).cast("timestamp"), description };
  if (DataType.isUtf8(typeOf(field))) return { columns, value: parsed(col(field.name), columns), description };
  const form = numericTimeOf(field.name, sample.numbers(field), true);
  if (!form) return undefined;
  const value = timeColumn(field.name, form).tryCast("timestamp");
  return { columns, value, description: `${description}, as ${form.description}` };
}

/** Seconds from the start of a recording, as test rigs write them. They have no date, so they start in 1970. */
function fromElapsed(field: Field, sample: Sample): Timestamp | undefined {
  const values = sample.numbers(field);
  const rises = values.every((value, row) => row === 0 || value >= values[row - 1]) && values[0] !== values.at(-1);
  if (!rises) return undefined;
  const description = `"${field.name}", as elapsed seconds, shown from 1970-01-01 00:00:00 UTC`;
  return { columns: [field.name], value: col(field.name).cast("double").tryCast("timestamp"), description };
}

function fromDateAndTime(date: Field, time: Field): Timestamp {
  const columns = [date.name, time.name];
  const value = parsed(concat(date.name, lit(" "), time.name), columns);
  return { columns, value, description: `"${date.name}" with "${time.name}"` };
}

function fromPeriods(fields: readonly Field[]): Timestamp {
  const columns = fields.map(({ name }) => name);
  const description = `${quoteNames(columns)}, as the first day of each period`;
  return { columns, value: parsed(periodStartColumn(columns), columns), description };
}

function namedTimestamp(given: string, schema: Schema, sample: Sample): Timestamp {
  const fields = namedColumns([given], schema, "--timestamp");
  // The date stands for the whole, as it would if its time of day were in the same cell.
  const joined = schema.fields
    .map(fromReader)
    .find((time) => fields.every(({ name }, index) => time?.columns[index] === name));
  if (joined) return joined;
  if (periodsIn(fields, sample)) return fromPeriods(fields);
  if (fields.length > 1 && fields.some((field) => isNumeric(typeOf(field)))) {
    const advice = `Have the reader join them instead, with --option timestamp=${given}.`;
    throw new ErrantError(
      "WRONG_TYPE",
      `--timestamp: ${quoteNames(fields.map(({ name }) => name))} hold numbers. ${advice}`,
    );
  }
  const found =
    fields.length === 2
      ? fromDateAndTime(fields[0], fields[1])
      : (fromOneColumn(fields[0], sample) ?? fromElapsed(fields[0], sample));
  if (found && fields.length <= 2) return found;
  const [value] = sample.numbers(fields[0]);
  const type = typeOf(fields[0]);
  const other = DataType.isTime(type) ? "holds times of day without a date" : `is of type ${typeName(type)}`;
  const holds = value === undefined ? other : `holds numbers such as ${value}`;
  const problem = fields.length > 2 ? `it names ${fields.length} columns` : `"${fields[0].name}" ${holds}`;
  const advice =
    "Name a column of dates with times or of rising seconds, or two columns, as in --timestamp date,time. Without any, use --method iforest.";
  throw new ErrantError("WRONG_TYPE", `--timestamp: ${problem}. ${advice}`);
}

function likeliestTimestamp(fields: readonly Field[], sample: Sample): Timestamp | undefined {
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
  if (single) return fromOneColumn(single, sample);
  const periods = guessPeriodColumns(fields, sample);
  return periods && fromPeriods(periods);
}

/** For each change in a column's values, whether it is a rise. */
function movesOf(field: Field, sample: Sample): boolean[] {
  const values = sample.values(field).map((value) => (typeof value === "string" ? value : Number(value)));
  return values.flatMap((value, row) => (row === 0 || value === values[row - 1] ? [] : [value > values[row - 1]]));
}

/** Whether a column mostly moves one way. Some files have the newest row first. */
function advances(field: Field, sample: Sample): boolean {
  const moves = movesOf(field, sample);
  return Math.abs(moves.filter(Boolean).length / moves.length - 0.5) > 0.25;
}

/** A time that stands still, such as that of the export, gives way to one that advances. */
function guessedTimestamp({ fields }: Schema, sample: Sample): Timestamp | undefined {
  const sourcesOf = ({ columns }: Timestamp): Field[] => fields.filter(({ name }) => columns.includes(name));
  const first = likeliestTimestamp(fields, sample);
  if (!first || sourcesOf(first).some((field) => movesOf(field, sample).length > 0)) return first;
  let rest = fields;
  for (let next: Timestamp | undefined = first; next; next = likeliestTimestamp(rest, sample)) {
    const sources = sourcesOf(next);
    if (sources.some((field) => advances(field, sample))) return next;
    rest = rest.filter((field) => !sources.includes(field));
  }
  return first;
}

/** Every column that holds a time or a part of it. */
export function columnsOfTime(timestamp: Timestamp | undefined): string[] {
  return [...(timestamp?.columns ?? []), ...(timestamp?.joined ? [timestamp.joined] : [])];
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
