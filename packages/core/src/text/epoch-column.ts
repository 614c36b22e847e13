// A table's time as a count since 1970.
import { describeValue } from "../errors.ts";
import { converterFor } from "./convert.ts";
import { microsOfCount, numericTime } from "./numeric-times.ts";
import type { TextColumn, TextTable } from "./table.ts";

const TIME_NAME =
  /^_*(?:unix|epoch|utc|ts|time|timestamp|date|datetime)(?:[ _([-]*(?:unix|epoch|utc|time|stamp|timestamp|[mnuµ]?s|secs?|seconds|millis|milliseconds)[)\]]?)*$/i;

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
    const time: TextColumn = { ...column, kind: "timestamp", looksWhole: false, codesBelow: undefined, perSecond };
    const note = `Read column ${describeValue(name)} as ${description}. To keep the numbers, set the option timestamp to false.`;
    return { ...table, columns: columns.with(index, time), notes: [...notes, note] };
  }
  return table;
}
