import { detectDialect, type Cut } from "./dialect.ts";
import { columnNames, findTableStart } from "./header.ts";
import { MAX_COLUMNS, tooManyColumns } from "./limits.ts";
import { isEmpty, usedWidth, type Dialect, type TextRecord } from "./records.ts";
import type { TextOptions } from "./text-options.ts";

/** Enough for nearly every file, and quick to cut in several ways. */
const FIRST_LOOK = 1 << 15;

/** Where a file's table is, and how it is cut into cells. */
export interface Layout {
  readonly dialect: Dialect;
  readonly header: TextRecord | undefined;
  readonly names: readonly string[];
  readonly dataLine: number;
  /** The positions of columns that seem to hold values rather than words. */
  readonly typed: readonly number[];
  /** Everything above the data, header included. */
  readonly top: readonly TextRecord[];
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

/** Detects the layout from the start of a file. Undefined if it holds no table at all. */
export function detectLayout(path: string, head: string, isWhole: boolean, options: TextOptions): Layout | undefined {
  const cut = cutOf(head, isWhole, options);
  const limit = options.maxColumns ?? MAX_COLUMNS;
  if (cut.width > limit) throw tooManyColumns(path, cut.width, limit);
  if (cut.width === 0) return undefined;
  const { header, dataLine, typed } = findTableStart(cut, options);
  const width = header ? Math.max(usedWidth(header), Math.min(header.cells.length, cut.width)) : cut.width;
  if (width > limit) throw tooManyColumns(path, width, limit);
  const top = cut.records.filter((record) => record.line < dataLine);
  return { dialect: cut.dialect, header, names: columnNames(header?.cells ?? [], width), dataLine, typed, top };
}

/** The lines above the data that were set aside. */
export function linesAbove({ top, header }: Layout): TextRecord[] {
  return top.filter((record) => record !== header && !isEmpty(record));
}
