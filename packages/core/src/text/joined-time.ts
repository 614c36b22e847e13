// Finds the columns over which a table spreads its time, so that the reader can add it as one.
import { describeValue } from "../errors.ts";
import { indexOfName, listNames, suggestNames } from "../names.ts";
import { converterFor, type Converter, stampConverter } from "./convert.ts";
import { numericTime } from "./numeric-times.ts";
import type { TextColumn, TextTable } from "./table.ts";
import { invalidOption } from "./text-options.ts";
import { clockFormOf, dayWidth, timeJoiner } from "./time-parts.ts";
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

const named = (words: string): RegExp => new RegExp(`^#?(?:${words})(?:[ _]*[[(].*|[ _](?:utc|gmt|lst|local))?$`, "i");
const DATE = named("date|datum|fecha|day|yyyymmdd");
const CLOCK = named("time|zeit|uhrzeit|heure|hora|tijd|hhmm|hhmmss");
export const HOUR_NAME = named("hour|hr|hh|stunde");
const DAY_UNITS = ["year|yr|yyyy|yy|jahr|année|año", "month|mon?|mm|monat|mois|mes", "day|dy|dd?|tag|jour|día"].map(
  named,
);
const SMALL_UNITS = ["minute|min|mn|mm", "second|sec|ss|sekunde|seconde"].map(named);

/** Lists of columns that may make a time, the likeliest first. */
function candidates(columns: readonly TextColumn[]): number[][] {
  const all = [...columns.keys()];
  // "MM" and "mm" are told apart by their order, and Spark's rule has added their positions.
  const nameOf = (index: number): string => columns[index].name.replace(new RegExp(`(?<=^mm)${index}$`, "i"), "");
  const matching = (name: RegExp): number[] => all.filter((index) => name.test(nameOf(index)));
  const ofKind = (kind: string): number[] => all.filter((index) => columns[index].kind === kind);

  const units = DAY_UNITS.flatMap((unit) => matching(unit).slice(0, 1));
  const days = [...ofKind("date"), ...matching(DATE)].slice(0, 4).map((index) => [index]);
  const hours = matching(HOUR_NAME).map((hour) => {
    const end = SMALL_UNITS.findIndex(
      (unit, step) => hour + step + 1 >= all.length || !unit.test(nameOf(hour + step + 1)),
    );
    return all.slice(hour, hour + 1 + (end < 0 ? SMALL_UNITS.length : end));
  });
  const clocks = [...[...ofKind("time"), ...matching(CLOCK)].slice(0, 4).map((index) => [index]), ...hours];
  const pairs = [...days, ...(units.length === 3 ? [units] : [])].flatMap((day) => {
    const distance = ([first]: number[]): number => Math.abs(first - day[day.length - 1] - 0.5);
    // A number far from the date, under a name such as "time", is more likely a duration.
    const near = clocks.filter(
      (clock) =>
        distance(clock) < 2 || !["long", "double"].includes(columns[clock[0]].kind) || HOUR_NAME.test(nameOf(clock[0])),
    );
    return near.toSorted((a, b) => distance(a) - distance(b)).map((clock) => [...day, ...clock]);
  });
  return units.length === 3 && days.every(([day]) => units.includes(day)) ? [...pairs, units] : pairs;
}

/** The sample's values in some columns, for the rows that have them all. */
function sampleOf(table: TextTable, parts: readonly number[]): string[][] {
  return table.sources.flatMap((source) => {
    const { survey, positions } = source;
    const converters = parts.map((part) => converterFor(table, source, part));
    return survey.someRows
      .map(({ cells }) => parts.map((part, index) => converters[index](cells.at(positions[part]) ?? "")))
      .filter((values) => values.every((value) => typeof value === "string"));
  });
}

/** A timestamp's standard form has its offset after a comma. The day beside a time of day has no use for one. */
const withoutOffset = (values: readonly string[]): string[] => values.map((value) => value.replace(/:00,0?$/, ":00"));

function joinedTime(table: TextTable, parts: readonly number[]): JoinedTime | undefined {
  const rows = sampleOf(table, parts).map(withoutOffset);
  const names = parts.map((part) => table.columns[part].name);
  const width = dayWidth(rows.at(0) ?? []);
  const form = clockFormOf(
    rows.map((values) => values.slice(width)),
    HOUR_NAME.test(names.at(width) ?? ""),
  );
  if (!form || parts.length > width + 3) return undefined;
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
  const joined = joinedTime(table, parts);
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
    ({ name, kind }) => name.toLowerCase() === JOINED_NAME || (kind === "timestamp" && !DATE.test(name)),
  );
  if (hasTime || options.timestamp === false || options.inferSchema === false) return undefined;
  for (const parts of candidates(columns)) {
    const joined = joinedTime(table, parts);
    if (joined) return joined;
  }
  return undefined;
}
