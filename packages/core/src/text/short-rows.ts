// Some programs end a row at its last value, so that a column of comments or events is mostly left out.
import { count, isLabel, isValue } from "./cells.ts";
import type { Cut } from "./dialect.ts";
import { isEmpty, usedWidth, WHITESPACE, type TextRecord } from "./records.ts";

/** Fewer short rows than this show no habit. */
const FEWEST_ROWS = 3;

export function paddedTo(width: number, record: TextRecord): TextRecord {
  return { ...record, cells: Array.from({ length: width }, (_, column) => record.cells.at(column) ?? "") };
}

/** The cut with its rows filled up to the width of the header, if they leave out empty cells by habit. */
export function withOmittedCells(cut: Cut): Cut | undefined {
  const { dialect, records, rows, width } = cut;
  // Between runs of spaces, an empty cell vanishes wherever it stands.
  if (dialect.separator === WHITESPACE || width < 2 || rows.length < FEWEST_ROWS) return undefined;
  const [first, last] = [rows[0], rows[rows.length - 1]];
  if (!first.cells.some(isValue) || count(first.cells, isLabel) > count(last.cells, isLabel)) return undefined;
  const header = records.findLast(
    (record) => record.line < first.line && record.cells.some(isLabel) && !record.cells.some(isValue),
  );
  if (!header || usedWidth(header) <= width || /^#./.test(header.cells[0])) return undefined;
  // Spaces after separators in the header alone suggest a title, or a name such as "Level, m".
  if (header.padded && !first.padded) return undefined;

  const full = header.cells.length;
  const isRow = (record: TextRecord): boolean =>
    record.line > header.line && record.cells.length >= width && record.cells.length <= full && !isEmpty(record);
  const body = records.filter(isRow);
  if (records.some((record) => record.line > header.line && record.line < body[0].line && !isEmpty(record)))
    return undefined;
  // Values that stop or start for good mean that a column was removed or added, and not necessarily the last.
  const hasMore = body.map((record) => record.cells.slice(width).some(isValue));
  const changes = count(hasMore, (has, index) => index > 0 && has !== hasMore[index - 1]);
  if (changes > 0 && changes < 3) return undefined;

  const filled = records.map((record) => (isRow(record) ? paddedTo(full, record) : record));
  const fullRows = filled.filter((record) => record.cells.length === full && !isEmpty(record));
  return { dialect, records: filled, width: full, rows: fullRows };
}
