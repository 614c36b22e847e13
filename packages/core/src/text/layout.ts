import { isLabel } from "./cells.ts";
import { endOfDataAbove } from "./data-above.ts";
import { detectDialect, type Cut } from "./dialect.ts";
import { columnNames, findTableStart } from "./header.ts";
import { lacksRowNames, writtenNames } from "./header-rows.ts";
import { MAX_COLUMNS, tooManyColumns } from "./limits.ts";
import { isEmpty, usedWidth, type Dialect, type TextRecord } from "./records.ts";
import { withOmittedCells } from "./short-rows.ts";
import type { TextOptions } from "./text-options.ts";

/** Enough for nearly every file, and quick to cut in several ways. */
const FIRST_LOOK = 1 << 15;

/** Where a file's table is, and how it is cut into cells. */
export interface Layout {
  readonly dialect: Dialect;
  readonly header: TextRecord | undefined;
  readonly names: readonly string[];
  /** The lines other than the header that gave a part of the names. */
  readonly extraNameRows: readonly TextRecord[];
  /** Whether the header has no name for the first column, nor a place for one. */
  readonly hasRowNames: boolean;
  readonly dataLine: number;
  /** The positions of columns that seem to hold values rather than words. */
  readonly typed: readonly number[];
  /** Everything above the data, header included. */
  readonly top: readonly TextRecord[];
  /** Set where rows leave out empty cells at their end: the number of cells that they have at least. */
  readonly shortWidth: number | undefined;
  /** In a single column that is not double-spaced, a blank line is how an empty cell looks. */
  readonly blanksAreRows: boolean;
  readonly keepsAllRows: boolean;
}

function cutOf(head: string, isWhole: boolean, options: TextOptions): Cut {
  const declared = /^"?sep=([^\r\n])"?[,;\t]*[\r\n]/i.exec(head)?.[1];
  const firstLine = Math.max(options.skipRows ?? 0, declared ? 1 : 0) + 1;
  const known = { ...options, sep: options.sep ?? declared };
  if (head.length > FIRST_LOOK) {
    const cut = detectDialect(head.slice(0, FIRST_LOOK), false, firstLine, known);
    // Otherwise the table may not have started yet.
    const ends = cut.rows.slice(-10);
    const hasValues = (row: TextRecord): boolean =>
      row.cells.some((cell, index) => /^[-+\d]/.test(cell) && (index === 0 || usedWidth(row) > 2));
    if (cut.rows.length >= 20 && ends.every(hasValues) && cut.width > 1) return cut;
  }
  return detectDialect(head, isWhole, firstLine, known);
}

function firstLines(text: string, lines: number): string {
  return `${text.split(/\r\n?|\n/, lines).join("\n")}\n`;
}

function isDoubleSpaced({ records }: Cut, firstLine: number): boolean {
  const lines = records.filter((record) => record.line >= firstLine && record.cells.length > 0);
  return lines.length > 1 && lines.every((record, index) => index === 0 || record.line > lines[index - 1].lastLine + 1);
}

/** Detects the layout from the start of a file. Undefined if it holds no table at all. */
export function detectLayout(path: string, head: string, isWhole: boolean, options: TextOptions): Layout | undefined {
  const written = cutOf(head, isWhole, options);
  const limit = options.maxColumns ?? MAX_COLUMNS;
  if (written.width > limit) throw tooManyColumns(path, written.width, limit);
  if (written.width === 0) return undefined;
  const cut = (options.header === false ? undefined : withOmittedCells(written)) ?? written;
  const { header, dataLine, typed } = findTableStart(cut, options);
  const top = cut.records.filter((record) => record.line < dataLine);

  // The first rows of data are the table. What follows them is then a footer, or fails as bad rows.
  const tableLine = header?.line ?? dataLine;
  const above = top.filter((record) => record.line < tableLine);
  if (above.length > 0) {
    const rowCount = cut.rows.filter((row) => row.line >= dataLine).length;
    // Asked for a header, the search above takes even a row of data for one.
    const hasNames = typed.length === 0 || typed.some((column) => isLabel(header?.cells.at(column) ?? ""));
    const below = { header: hasNames ? header : undefined, startsTyped: typed[0] === 0, rowCount };
    // Those lines may have a separator of their own.
    const end =
      endOfDataAbove(above, below) ??
      endOfDataAbove(cutOf(firstLines(head, tableLine - 1), true, options).records, below);
    if (end !== undefined) return detectLayout(path, firstLines(head, end), true, options);
  }

  const hasRowNames =
    header !== undefined && lacksRowNames(header, cut, () => head.split(/\r\n?|\n/, dataLine).at(-1) ?? "");
  const { cells, extraRows } = header ? writtenNames(header, top) : { cells: [], extraRows: [] };
  const width =
    header && !hasRowNames ? Math.max(usedWidth(header), Math.min(header.cells.length, cut.width)) : cut.width;
  if (width > limit) throw tooManyColumns(path, width, limit);
  return {
    dialect: cut.dialect,
    header,
    names: columnNames(hasRowNames ? ["", ...cells] : cells, width),
    extraNameRows: extraRows,
    hasRowNames,
    dataLine,
    typed,
    top,
    shortWidth: cut === written ? undefined : written.width,
    blanksAreRows: width === 1 && !isDoubleSpaced(cut, tableLine),
    keepsAllRows: options.keepAllRows ?? false,
  };
}

/** The lines above the data that were set aside. */
export function linesAbove({ top, header, extraNameRows }: Layout): TextRecord[] {
  return top.filter((record) => record !== header && !extraNameRows.includes(record) && !isEmpty(record));
}
