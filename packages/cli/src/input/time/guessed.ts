// The timestamp when no flag names one.
import { typeOf } from "@errant/core";
import { DataType, type Field, type Schema } from "apache-arrow";
import { isTimeName } from "../names.ts";
import type { Sample } from "../sample.ts";
import { numericTimeOf } from "./numeric-times.ts";
import { guessPeriodColumns } from "./periods.ts";
import { fromDateAndTime, fromOneColumn, fromPeriods, type Timestamp } from "./timestamp.ts";

const ISO_DATE = /^\s*\d{4}-\d\d-\d\d/;
const TIME_OF_DAY = /^\s*\d\d?:\d\d(:\d\d(\.\d+)?)?\s*$/;

function allMatch(texts: readonly string[], pattern: RegExp): boolean {
  return texts.length > 0 && texts.every((text) => pattern.test(text));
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
export function guessedTimestamp({ fields }: Schema, sample: Sample): Timestamp | undefined {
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
