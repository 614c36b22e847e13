// Headers that are not simply one name above each column.
import { isLabel } from "./cells.ts";
import type { Cut } from "./dialect.ts";
import { isEmpty, usedWidth, WHITESPACE, type TextRecord } from "./records.ts";

export interface WrittenNames {
  readonly cells: readonly string[];
  /** The lines other than the header that gave a part of the names. */
  readonly extraRows: readonly TextRecord[];
}

function hasRepeats(cells: readonly string[]): boolean {
  const names = cells.filter((cell) => cell !== "");
  return new Set(names).size < names.length;
}

/** A merged cell is saved in its first column, and spans the named columns after it. */
function joinRows(upper: readonly string[], lower: readonly string[]): string[] {
  let group = "";
  return Array.from({ length: Math.max(upper.length, lower.length) }, (_, column) => {
    const [own, name] = [upper.at(column) ?? "", lower.at(column) ?? ""];
    group = own || (name && group);
    const written = group === name ? name : `${group} ${name}`.trim();
    // Over a name of its own, such as that of the time, the first cell heads no group.
    if (column === 0 && name === "") group = "";
    return written;
  });
}

/** Names that repeat are told apart by the row above or below them, if that can. */
function withSecondRow(header: TextRecord, top: readonly TextRecord[]): WrittenNames | undefined {
  if (!hasRepeats(header.cells)) return undefined;
  const above = top.find((row) => row.lastLine + 1 === header.line && row.cells.length >= usedWidth(header) - 1);
  const below = top.find((row) => row.line === header.lastLine + 1);
  const choices = [
    above?.cells.slice(1).some(isLabel) && { cells: joinRows(above.cells, header.cells), extraRows: [above] },
    below && { cells: joinRows(header.cells, below.cells), extraRows: [below] },
  ];
  return choices.find((choice) => choice && !hasRepeats(choice.cells)) || undefined;
}

/** `top` is every line above the data. */
export function writtenNames(header: TextRecord, top: readonly TextRecord[]): WrittenNames {
  const names = withSecondRow(header, top) ?? { cells: header.cells, extraRows: [] };
  // Below a header of several levels, pandas gives the index's name a line of its own.
  const levels = top.filter((row) => !isEmpty(row) && row.cells.length === header.cells.length);
  const last = levels.at(-1);
  const isLevel = levels.length > 2 && last && last.line > header.line && !names.extraRows.includes(last);
  if (!isLevel || usedWidth(last) !== 1 || header.cells.length < 2 || !/^\p{L}[\p{L}_]{2,}$/u.test(last.cells[0]))
    return names;
  return { cells: names.cells.with(0, last.cells[0]), extraRows: [...names.extraRows, last] };
}

/** R's write.table puts no name above its row names. `firstLine` is the text of the first row. */
export function lacksRowNames(header: TextRecord, { dialect, rows, width }: Cut, firstLine: () => string): boolean {
  if (header.cells.length !== width - 1 || !rows.some((row) => usedWidth(row) === width)) return false;
  const names = rows.filter((row) => row.line > header.line).map(({ cells }) => cells[0]);
  if (names.length === 0 || new Set(names).size < names.length) return false;
  const areNumbered = names.every((name, index) => name === String(index + 1));
  // Elsewhere, a value too many is more likely a decimal comma or a lost name.
  if ([WHITESPACE, " ", "\t"].includes(dialect.separator) && (areNumbered || names.every(isLabel))) return true;
  return firstLine().startsWith('"') && (areNumbered || (dialect.separator === WHITESPACE && /^\d+$/.test(names[0])));
}
