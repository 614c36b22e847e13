// The time of each row, from whichever form the file gives it in.
import { col, type Column, concat, fail, isTemporal, lit, timeRules, typeOf, when } from "@errant/core";
import { DataType, type Field } from "apache-arrow";
import { quoteNames } from "../../wording.ts";
import type { Sample } from "../sample.ts";
import { numericTimeOf, timeColumn } from "./numeric-times.ts";
import { periodStartColumn } from "./periods.ts";

export interface Timestamp {
  /** The file's columns that it comes from. */
  readonly columns: readonly string[];
  /** The column that the reader made of them, if it did. */
  readonly joined?: string;
  readonly value: Column;
  /** Completes "Time: …". */
  readonly description: string;
}

/** Every column that holds a time or a part of it. */
export function columnsOfTime(timestamp: Timestamp | undefined): string[] {
  return [...(timestamp?.columns ?? []), ...(timestamp?.joined ? [timestamp.joined] : [])];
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

export function fromReader(field: Field): Timestamp | undefined {
  const columns = timeRules.partsOfTime(field);
  if (columns.length === 0) return undefined;
  const description = columns.length === 2 ? `"${columns[0]}" with "${columns[1]}"` : quoteNames(columns);
  return { columns, joined: field.name, value: col(field.name), description };
}

export function fromOneColumn(field: Field, sample: Sample): Timestamp | undefined {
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
export function fromElapsed(field: Field, sample: Sample): Timestamp | undefined {
  const values = sample.numbers(field);
  const rises = values.every((value, row) => row === 0 || value >= values[row - 1]) && values[0] !== values.at(-1);
  if (!rises) return undefined;
  const description = `"${field.name}", as elapsed seconds, shown from 1970-01-01 00:00:00 UTC`;
  return { columns: [field.name], value: col(field.name).cast("double").tryCast("timestamp"), description };
}

export function fromDateAndTime(date: Field, time: Field): Timestamp {
  const columns = [date.name, time.name];
  const value = parsed(concat(date.name, lit(" "), time.name), columns);
  return { columns, value, description: `"${date.name}" with "${time.name}"` };
}

export function fromPeriods(fields: readonly Field[]): Timestamp {
  const columns = fields.map(({ name }) => name);
  const description = `${quoteNames(columns)}, as the first day of each period`;
  return { columns, value: parsed(periodStartColumn(columns), columns), description };
}
