import { basename } from "node:path";
import { describeValue } from "../errors.ts";
import { listNames } from "../names.ts";
import { plural } from "../wording.ts";
import { isValue } from "./cells.ts";
import type { FileSurvey } from "./file-survey.ts";
import { linesAbove } from "./layout.ts";
import { usedWidth, type TextRecord } from "./records.ts";
import type { AsideReason } from "./row-filter.ts";
import type { TextTable } from "./table.ts";
import type { TextOptions } from "./text-options.ts";

/** A folder of exports has the same remarks for every file. */
const MOST_FILES = 10;

const REASONS: Readonly<Record<AsideReason, string>> = {
  empty: "without values",
  comment: "of comment",
  repeat: "where the header is repeated",
  footer: "below the table",
};

export function noteOnUnit(name: string, unit: string): string {
  if (unit === "%") return `Read the percentages in column ${describeValue(name)} as numbers: 70% is 70, not 0.7.`;
  return `Read column ${describeValue(name)} as numbers, without the ${describeValue(unit)} of each.`;
}

export function notesOnFile({ file, layout, filter }: FileSurvey, options: TextOptions): string[] {
  const setAside = (lines: number, why: string, first: TextRecord): string => {
    const text = first.cells.slice(0, usedWidth(first)).join(layout.dialect.separator.replace("whitespace", " "));
    const shown = text === "" ? "" : `: ${describeValue(text.length > 60 ? `${text.slice(0, 60)}…` : text)}`;
    return `set aside ${plural(lines, "line")} ${why} (${lines > 1 ? "first " : ""}line ${first.line}${shown}).`;
  };
  const notes: string[] = [];
  if (file.encodingIsGuessed) notes.push(`read as ${file.encoding}. If letters look wrong, set the option encoding.`);
  const headerLine = layout.header?.line ?? Infinity;
  const titles = linesAbove(layout).filter((record) => record.line < headerLine);
  const units = linesAbove(layout).filter((record) => record.line > headerLine);
  if (titles.length > 0) {
    notes.push(`${setAside(titles.length, "above the table", titles[0])} If that is wrong, set the option skipRows.`);
  }
  if (units.length > 0) notes.push(setAside(units.length, "between the header and the data", units[0]));
  if (layout.extraNameRows.length > 0) {
    const lines = [headerLine, ...layout.extraNameRows.map(({ line }) => line)];
    notes.push(
      `made the names from lines ${Math.min(...lines)} to ${Math.max(...lines)}, as in ${describeValue(layout.names.at(-1))}.`,
    );
  }
  if (layout.hasRowNames)
    notes.push("the header lacks one name, so the first column is taken for row names and called _c0.");
  if (!layout.header && options.header === undefined) {
    notes.push("found no header, so the columns are named _c0, _c1 and so on. If there is one, set the option header.");
  }
  const later = layout.header?.cells.slice(1) ?? [];
  if (later.length > 0 && later.every(isValue) && options.header === undefined) {
    notes.push(`took the values in line ${headerLine} for names. If it is a row, set the option header to false.`);
  }
  if (layout.shortWidth !== undefined) {
    const omitted = listNames(layout.names.slice(layout.shortWidth), 5);
    notes.push(`most rows end after ${layout.shortWidth} values, and are read with null for ${omitted}.`);
  }
  for (const [reason, { lines, first }] of filter.aside) {
    const mayBeRows = reason === "footer" || reason === "empty";
    const advice = mayBeRows ? " If that is wrong, set the option keepAllRows to true." : "";
    notes.push(setAside(lines, REASONS[reason], first) + advice);
  }
  const { blankRows, keptTotal, keptMean } = filter;
  if (blankRows) {
    const where = `${blankRows.lines > 1 ? "first " : ""}line ${blankRows.first.line}`;
    notes.push(`read ${plural(blankRows.lines, "blank line")} as null, since the table has one column (${where}).`);
  }
  if (keptTotal) {
    const row = `line ${keptTotal.line} (${describeValue(keptTotal.cells[0])})`;
    notes.push(`kept ${row} as a row, since it is not the sum of the rows above.`);
  }
  if (keptMean) {
    const row = `line ${keptMean.line} (${describeValue(keptMean.cells[0])})`;
    notes.push(`kept ${row} as a row. Filter it out if it is the mean of the rows above.`);
  }
  return notes.map((note) => `${basename(file.path)}: ${note}`);
}

function noteOnMissing({ columns, sources }: TextTable): string[] {
  const wordsIn = (column: number): string[] =>
    columns[column].kind === "string"
      ? []
      : sources.flatMap(({ survey, positions }) => [...survey.columns[positions[column]].missingWords]);
  const names = columns.filter((_, column) => wordsIn(column).length > 0).map(({ name }) => name);
  const words = [...new Set(columns.flatMap((_, column) => wordsIn(column)))];
  return names.length === 0 ? [] : [`Read ${listNames(words)} as missing in ${listNames(names, 5)}.`];
}

/** Guesses made and lines set aside so far, as sentences for the user. */
export function notesOn(table: TextTable): string[] {
  const byFile = table.sources
    .map(({ survey }) => notesOnFile(survey, table.options))
    .filter((notes) => notes.length > 0);
  const more = byFile.length - MOST_FILES;
  const rest = more > 0 ? [`Lines were set aside, or guesses made, in ${plural(more, "more file")}.`] : [];
  const late = table.sources.flatMap(({ survey }) => [...survey.lateNotes]).slice(0, MOST_FILES);
  return [
    ...byFile.slice(0, MOST_FILES).flat(),
    ...rest,
    ...new Set([...table.notes, ...late]),
    ...noteOnMissing(table),
  ];
}
