// A table's time as a count since 1970.
import { describeValue } from "../errors.ts";
import { converterFor } from "./convert.ts";
import { microsOfCount, numericTime } from "./numeric-times.ts";
import type { TextColumn, TextTable } from "./table.ts";

const TIME_NAME =
  /^_*(?:unix|epoch|utc|ts|time|timestamp|date|datetime)(?:[ _([-]*(?:unix|epoch|utc|time|stamp|timestamp|[mnuµ]?s|secs?|seconds|millis|milliseconds)[)\]]?)*$/i;

const UNITS_IN_NAMES: readonly [RegExp, number][] = [
  [/(?:ms|millis|milliseconds)[)\]]?$/i, 1e3],
  [/[uµ]s[)\]]?$/i, 1e6],
  [/ns[)\]]?$/i, 1e9],
  [/(?:[ _([-]s|secs?|seconds)[)\]]?$/i, 1],
];

/** A logger's yyMMddHHmm of the 2020s would be a count of seconds in the 2030s or later. */
const SHORT_DIGITS = /^[23]\d(?:0[1-9]|1[0-2])(?:0[1-9]|[12]\d|3[01])(?:[01]\d|2[0-3])[0-5]\d$/;

function sampleOf(table: TextTable, index: number): number[] {
  return table.sources.flatMap((source) => {
    const convert = converterFor(table, source, index);
    const values = source.survey.someRows.map(({ cells }) => convert(cells.at(source.positions[index]) ?? ""));
    return values.filter((value) => typeof value === "string").map(Number);
  });
}

/** The table with its first column of counts under a name for time as timestamps, if it has no other time. */
export function withEpochColumn(table: TextTable): TextTable {
  const { columns, options, sources, notes } = table;
  if (options.timestamp !== undefined || columns.some(({ kind }) => kind === "timestamp")) return table;
  for (const [index, column] of columns.entries()) {
    const { name, kind } = column;
    const isTyped = [...(options.types?.keys() ?? [])].some((given) => given.toLowerCase() === name.toLowerCase());
    if ((kind !== "long" && kind !== "double") || column.unit || isTyped || !TIME_NAME.test(name)) continue;
    // A logger writes small numbers until its clock is set.
    if (sources.some(({ survey, positions }) => survey.columns[positions[index]].shortestInteger < 9)) continue;
    const values = sampleOf(table, index);
    const { perSecond, description = "" } = numericTime(values, false) ?? {};
    if (!perSecond || values.some((value) => microsOfCount(value, perSecond) === undefined)) continue;
    // Under "time_ns", a count that fits only as seconds is a duration.
    const named = UNITS_IN_NAMES.find(([unit]) => unit.test(name))?.[1] ?? perSecond;
    if (named !== perSecond || values.every((value) => SHORT_DIGITS.test(String(value)))) continue;
    const time: TextColumn = { ...column, kind: "timestamp", looksWhole: false, codesBelow: undefined, perSecond };
    const note = `Read column ${describeValue(name)} as ${description}. To keep the numbers, set the option timestamp to false.`;
    return { ...table, columns: columns.with(index, time), notes: [...notes, note] };
  }
  return table;
}
