// Where a table spreads its time over several columns, the reader adds it as one.
import { describeValue } from "../errors.ts";
import { indexOfName, listNames, suggestNames } from "../names.ts";
import { type ClockReading, evenSteps, runsAsClock } from "./clock-runs.ts";
import { converterFor, type Converter, stampConverter } from "./convert.ts";
import { numericTime } from "./numeric-times.ts";
import type { TextTable } from "./table.ts";
import { invalidOption } from "./text-options.ts";
import { DATE_NAME, type TimeColumns, timeColumns } from "./time-columns.ts";
import { type ClockForm, clockFormsOf, dayNumber, dayWidth, timeJoiner } from "./time-parts.ts";
import { offsetInName } from "./zones.ts";

export const JOINED_NAME = "timestamp";

export interface JoinedTime {
  /** Positions among the table's columns, from the largest unit to the smallest. */
  readonly parts: readonly number[];
  /** Seconds east of UTC, where a name gives the zone. */
  readonly offset: number | undefined;
  /** Takes the parts as their own converters respelled them. */
  convert(values: readonly string[]): ReturnType<Converter>;
  readonly note: string;
}

/** The values in some columns, for the rows that have them all. */
function sampleOf(table: TextTable, parts: readonly number[], rows: "someRows" | "firstRows" = "someRows"): string[][] {
  return table.sources.flatMap((source) => {
    const { survey, positions } = source;
    const converters = parts.map((part) => converterFor(table, source, part));
    return survey[rows]
      .map(({ cells }) => parts.map((part, index) => converters[index](cells.at(positions[part]) ?? "")))
      .filter((values) => values.every((value) => typeof value === "string"));
  });
}

/** A timestamp's standard form has its offset after a comma. The day beside a time of day has no use for one. */
const withoutOffset = (values: readonly string[]): string[] => values.map((value) => value.replace(/:00,0?$/, ":00"));

/** Of the forms that fit, the one that gives the series the most regular step. */
function clockForm(table: TextTable, { parts, isSure }: TimeColumns, rows: readonly string[][]): ClockForm | undefined {
  const width = dayWidth(rows.at(0) ?? []);
  if (parts.length > width + 3) return undefined;
  const name = parts.length > width ? table.columns[parts[width]].name : "";
  const forms = clockFormsOf(
    rows.map((values) => values.slice(width)),
    name,
  );
  const first = sampleOf(table, parts, "firstRows").map(withoutOffset);
  const days = first.map((values) => dayNumber(values.slice(0, width)));
  const readings = (form: ClockForm): ClockReading[] =>
    first.map((values, row) => ({ day: days[row], seconds: form.seconds(values.slice(width)) }));
  const steps = forms.map((form) => evenSteps(readings(form)));
  const form = forms.at(steps.indexOf(Math.max(...steps)));
  return form && (isSure || runsAsClock(readings(form))) ? form : undefined;
}

function joinedTime(table: TextTable, columns: TimeColumns): JoinedTime | undefined {
  const { parts } = columns;
  const rows = sampleOf(table, parts).map(withoutOffset);
  const names = parts.map((part) => table.columns[part].name);
  const width = dayWidth(rows.at(0) ?? []);
  const form = clockForm(table, columns, rows);
  if (!form) return undefined;
  const join = timeJoiner(form);
  const offset = table.options.timeZone === undefined ? offsetInName(names.join()) : undefined;
  const respell = stampConverter({ kind: "timestamp", offset, dateOrder: "ymd", isOrderOpen: true });
  const convert = (values: readonly string[]): ReturnType<Converter> => respell(join(withoutOffset(values)));
  // Unasked, a few bad rows could not be told from columns that mean something else.
  const fitting = rows.filter((values) => typeof convert(values) === "string").length;
  if (table.options.timestamp ? fitting < rows.length / 2 : fitting < Math.max(1, rows.length)) return undefined;

  const dayForm = numericTime([Number(rows.at(0)?.[0])], true)?.description;
  const guesses = [
    dayForm && `${describeValue(names[0])} as ${dayForm}`,
    form.guess && `${describeValue(names[width])} as ${form.guess}`,
  ].filter(Boolean);
  const reading = guesses.length > 0 ? `, reading ${guesses.join(" and ")}` : "";
  const advice = table.options.timestamp
    ? ""
    : " If that is wrong, set the option timestamp to other columns, or to false.";
  return {
    parts,
    offset,
    convert,
    note: `Made the column "${JOINED_NAME}" from ${listNames(names)}${reading}.${advice}`,
  };
}

function givenTime(table: TextTable, given: readonly string[]): JoinedTime {
  const names = table.columns.map(({ name }) => name);
  const parts = given
    .flatMap((list) => (indexOfName(list, names) < 0 ? list.split(",") : [list]))
    .map((name) => {
      const part = indexOfName(name, names);
      if (part >= 0) return part;
      throw invalidOption(
        `the option timestamp names ${describeValue(name)}, which is no column. ${suggestNames(name, names, "columns")}`,
      );
    });
  const namesake = indexOfName(JOINED_NAME, names);
  if (namesake >= 0 && !parts.includes(namesake))
    throw invalidOption(
      `the option timestamp adds a column "${JOINED_NAME}", and the table has one already. Leave the option out, or rename that column.`,
    );
  const joined = joinedTime(table, { parts, isSure: true });
  if (joined) return joined;
  const example = describeValue(sampleOf(table, parts).at(0)?.join(" ") ?? "");
  throw invalidOption(
    `the columns in the option timestamp make no time, as in ${example}. Name a date or a year, month and day, and then a time of day or an hour, minute and second.`,
  );
}

export function findJoinedTime(table: TextTable): JoinedTime | undefined {
  const { columns, options } = table;
  if (options.timestamp) return givenTime(table, options.timestamp);
  const hasTime = columns.some(
    ({ name, kind }) => name.toLowerCase() === JOINED_NAME || (kind === "timestamp" && !DATE_NAME.test(name)),
  );
  if (hasTime || options.timestamp === false || options.inferSchema === false) return undefined;
  for (const candidate of timeColumns(table)) {
    const joined = joinedTime(table, candidate);
    if (joined) return joined;
  }
  return undefined;
}
