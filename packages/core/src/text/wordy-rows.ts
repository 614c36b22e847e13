// The first rows of data may have words where the later ones have values, and so look like a header.
import type { Cut } from "./dialect.ts";
import type { TextRecord } from "./records.ts";

const MOST_ROWS = 200;

/** "P-12" and "Q-3" have one shape. Text without digits is its own. */
const shapeOf = (cell: string): string => (/\d/.test(cell) ? cell.replace(/\p{L}+/gu, "a").replace(/\d+/g, "0") : cell);

/** The rows of labels, down to the last that is not data. A row is data if its text is like that of the rows below it. */
export function withoutWordyRows(
  labelRows: readonly TextRecord[],
  { rows, width }: Cut,
  typed: readonly number[],
): readonly TextRecord[] {
  const isTyped = new Set(typed);
  const texts = Array.from({ length: width }, (_, column) => column).filter((column) => !isTyped.has(column));
  const lastLine = labelRows[labelRows.length - 1].line;
  const body = rows.filter((row) => row.line > lastLine).slice(0, MOST_ROWS);
  const shapes = texts.map((column) => new Set(body.map(({ cells }) => shapeOf(cells[column]))));
  const isFull = ({ cells }: TextRecord): boolean => cells.length === width && !cells.includes("");
  const isData = (row: TextRecord, above: TextRecord): boolean =>
    isFull(row) &&
    isFull(above) &&
    above.lastLine + 1 === row.line &&
    texts.some((column, index) => shapes[index].has(shapeOf(row.cells[column])));
  const first = labelRows.findIndex((row, index) => {
    if (index === 0 || texts.length === 0 || isTyped.has(0)) return false;
    const [above, next] = [labelRows[index - 1], labelRows.at(index + 1)];
    // Two rows that share a word in one column, and differ in another, are neither names nor units.
    const sharesWord =
      next?.line === row.lastLine + 1 &&
      [above, row, next].every(isFull) &&
      above.lastLine + 1 === row.line &&
      next.cells[0] !== row.cells[0] &&
      row.cells.some((cell, column) => cell === next.cells[column] && cell !== above.cells[column]);
    return sharesWord || isData(row, above);
  });
  return first < 0 ? labelRows : labelRows.slice(0, first);
}
