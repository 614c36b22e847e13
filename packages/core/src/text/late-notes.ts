// Guesses about cells that the sample did not show.
import { describeValue } from "../errors.ts";
import { noteOnMark } from "./decimal-mark.ts";
import { isMissing } from "./missing.ts";
import { IDENTIFIER } from "./numbers.ts";
import { RecordSplitter } from "./records.ts";
import type { TextSource, TextTable } from "./table.ts";

const ONE_GROUP = /^[+-]?\d{1,3}[.,]\d{3}$/;

/** Takes a cell with its new spelling. */
export type Noter = (cell: string, value: string | null) => void;

export function noterFor({ columns, options }: TextTable, source: TextSource, index: number): Noter {
  const { survey, positions, marks } = source;
  const [{ name, kind, looksWhole }, tally] = [columns[index], survey.columns[positions[index]]];
  let isNoted =
    (kind !== "double" && kind !== "long") || options.decimal !== undefined || tally.ambiguous !== undefined;
  let hasOddSign = kind !== "double" && kind !== "long";
  let mayMeetCodes = (looksWhole || kind === "long") && !tally.hasIdentifiers;
  return (cell, value) => {
    if (mayMeetCodes && value !== null && cell < "1" && IDENTIFIER.test(cell)) {
      mayMeetCodes = false;
      const subject = `${describeValue(cell)} in column ${describeValue(name)}`;
      survey.lateNotes.add(
        `Read ${subject} as a number. If it is a code, set the option samplingRatio to 1, or types.`,
      );
    }
    if (value === cell) return;
    if (!hasOddSign && value !== null && (cell.startsWith("(") || cell.endsWith("-"))) {
      hasOddSign = true;
      const subject = `${describeValue(cell)} in column ${describeValue(name)}`;
      survey.lateNotes.add(`Read ${subject} as ${value}. If it is text, set the option types.`);
    }
    if (value === null) {
      if (cell !== "" && !options.nullValue?.includes(cell)) tally.addMissingWord(cell);
    } else if (!isNoted && (marks[index] ? ONE_GROUP.test(cell) && !value.includes(".") : cell.includes(","))) {
      isNoted = true;
      survey.lateNotes.add(noteOnMark(`${describeValue(cell)} in column ${describeValue(name)}`, value));
    }
  };
}

/** Takes note of the words for missing values in some lines of a file. */
export function noteMissingIn(lines: readonly string[], table: TextTable, source: TextSource): void {
  const { survey, positions } = source;
  for (const line of lines) {
    const cells = new RecordSplitter(survey.layout.dialect).push(line, true).at(0)?.cells;
    if (cells?.length !== survey.layout.names.length) continue;
    for (const [index, position] of positions.entries()) {
      if (table.columns[index].kind === "double" && isMissing(cells[position]))
        noterFor(table, source, index)(cells[position], null);
    }
  }
}
