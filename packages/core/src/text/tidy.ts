// Reads a file cell by cell and respells it as the plainest CSV, or says exactly what is wrong with it.
import { describeValue, ErrantError } from "../errors.ts";
import { listNames } from "../names.ts";
import { plural } from "../wording.ts";
import { type Converter, converterFor } from "./convert.ts";
import { readRows } from "./file-survey.ts";
import { noterFor } from "./late-notes.ts";
import { usedWidth, type TextRecord } from "./records.ts";
import { RowFilter } from "./row-filter.ts";
import type { TextSource, TextTable } from "./table.ts";

/** The bad rows that a lenient mode let pass. */
export interface BadRows {
  count: number;
  first?: string;
}

interface Fault {
  /** Follows the file and line. */
  readonly problem: string;
  readonly advice: string;
}

const OTHER_MODES = "The option mode can drop such rows (DROPMALFORMED) or fill in nulls (PERMISSIVE).";
const BAD_VALUE_ADVICE =
  "Correct it, name it in the option nullValue, or make the column a string with the option types.";
const BAD_TIME_ADVICE = "Correct it, or set the option timestamp to other columns, or to false.";

function faultInShape(row: TextRecord, { survey }: TextSource, width: number): Fault | undefined {
  const { cells, quoting } = row;
  if (quoting !== "broken" && (cells.length === width || (cells.length > width && usedWidth(row) <= width)))
    return undefined;
  const shown = describeValue(cells.join(survey.layout.dialect.separator.replace("whitespace", " ")));
  if (quoting === "broken") {
    return {
      problem: `: a quote is not closed, or not doubled, in ${shown}`,
      advice: 'Correct it, or set the option escape, or quote to "".',
    };
  }
  const problem = `: there ${cells.length === 1 ? "is" : "are"} ${plural(cells.length, "value")} for ${plural(width, "column")} in ${shown}`;
  const fillsUnnamed = cells.length > width && usedWidth(row) <= survey.layout.names.length;
  return {
    problem,
    advice: fillsUnnamed
      ? "Set the option samplingRatio to 1 to find every column."
      : `Correct the line, or check the options sep and skipRows. If another table starts here, skipRows ${row.line - 1} reads that one.`,
  };
}

/**
 * Lines of CSV with the table's columns in order, and then its joined time. Each starts with an empty cell, so that none is blank;
 * text is always quoted, null never; a timestamp takes two cells (see `Converter`).
 */
export async function* tidyLines(
  table: TextTable,
  source: TextSource,
  bad: BadRows,
  signal: AbortSignal | undefined,
): AsyncGenerator<string> {
  const { columns, options, joined } = table;
  const { survey, positions } = source;
  const { mode = "FAILFAST" } = options;
  const converters = columns.map((_, index) => converterFor(table, source, index));
  const noters = columns.map((_, index) => noterFor(table, source, index));
  const nulls = columns.map(({ kind }) => (kind === "timestamp" ? ",," : ","));
  const values: ReturnType<Converter>[] = [];
  const filter = new RowFilter(survey.layout);

  for await (const rows of readRows(survey.file, survey.layout, filter, signal)) {
    let lines = "";
    for (const row of rows) {
      let fault = faultInShape(row, source, columns.length);
      let line = "";
      for (let index = 0; index < columns.length; index++) {
        const cell = row.cells[positions[index]] ?? "";
        const value = converters[index](cell);
        values[index] = value;
        if (value === null || typeof value === "string") noters[index](cell, value);
        if (typeof value === "string") {
          line += columns[index].kind === "string" ? `,"${value.replaceAll('"', '""')}"` : `,${value}`;
          continue;
        }
        line += nulls[index];
        if (value === null || fault) continue;
        const problem = `, column ${describeValue(columns[index].name)}: ${describeValue(cell)} ${value.problem}`;
        fault = { problem, advice: value.advice ?? BAD_VALUE_ADVICE };
      }
      if (joined) {
        const parts = joined.parts.map((part) => values[part]).filter((value) => typeof value === "string");
        const time = parts.length === joined.parts.length ? joined.convert(parts) : null;
        line += typeof time === "string" ? `,${time}` : ",,";
        if (time !== null && typeof time !== "string") {
          const names = listNames(joined.parts.map((part) => columns[part].name));
          fault ??= {
            problem: `, columns ${names}: ${describeValue(parts.join(" "))} ${time.problem}`,
            advice: BAD_TIME_ADVICE,
          };
        }
      }
      if (fault) {
        const report = `${survey.file.path}, line ${row.line}${fault.problem}`;
        if (mode === "FAILFAST") throw new ErrantError("BAD_VALUE", `${report}. ${fault.advice} ${OTHER_MODES}`);
        bad.count++;
        bad.first ??= report;
      }
      if (!fault || mode === "PERMISSIVE") lines += `${line}\n`;
    }
    yield lines;
  }
  survey.filter = filter;
}
