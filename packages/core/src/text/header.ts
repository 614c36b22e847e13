// Finds the row of names, and the first row of data, among the lines that programs put above a table.
import { count, isLabel, isValue } from "./cells.ts";
import type { Cut } from "./dialect.ts";
import { isMissing } from "./missing.ts";
import { isEmpty, usedWidth, type TextRecord } from "./records.ts";
import type { TextOptions } from "./text-options.ts";
import { isLikeNext, numbersColumns } from "./value-names.ts";
import { withoutWordyRows } from "./wordy-rows.ts";

export interface TableStart {
  readonly header: TextRecord | undefined;
  /** The line on which the data starts. */
  readonly dataLine: number;
  /** The positions of columns that hold values rather than words. */
  readonly typed: readonly number[];
}

const UNIT =
  /^(?:[[(].*[\])]|.{0,6}[°%‰µμ²³Ω℃].{0,6}|\w{1,6}\/\w{1,6}|-+|units?|[ymdhs]{2,4}[-/.:][-/.:ymdhs ]+|deg ?[cf]?|[kmM]?(?:V|A|W|Wh|Hz|Pa|N|Nm|bar|barg|g|m|s)|hPa|psi|rpm|pp[mb]|dB|sec|min|yr|mo|dy|hr|mn|degT|ft|cm|UTC|[CFK])$/;
const TIME_NAME = /^(?:date|time|zeit|datum|fecha)[a-z /_]*$/i;
const REMARK = /^(?:#|\/\/|[%;*!] )|[:=]$| = /;

const filled = (record: TextRecord): string[] => record.cells.filter((cell) => cell !== "");
const variety = (record: TextRecord): number => new Set(filled(record)).size;
const isUnits = (record: TextRecord): boolean =>
  count(filled(record), (cell) => UNIT.test(cell)) >= filled(record).length / 2;

/** In a table of two columns, settings above it look like rows. The header then is the last pair of words. */
function headerBelowSettings({ rows, width }: Cut): TextRecord | undefined {
  if (width !== 2) return undefined;
  const index = rows.findLastIndex((row) => row.cells.every(isLabel));
  const [settings, body] = [rows.slice(0, index), rows.slice(index + 1)];
  if (index < 1 || body.length === 0 || settings.some((row) => row.cells[0] === rows[index].cells[0])) return undefined;
  if (!settings.every((row) => isLabel(row.cells[0])) || !settings.some((row) => isValue(row.cells[1])))
    return undefined;
  const isApart = rows[index - 1].lastLine + 1 < rows[index].line && body.length > settings.length;
  const startsValues = body.every((row) => !isLabel(row.cells[0])) && !/^\d+$/.test(body[0].cells[0]);
  return (isApart && isValue(body[0].cells[1])) || (startsValues && !isUnits(rows[index])) ? rows[index] : undefined;
}

/** Judged by the last rows, which are furthest from whatever stands above the table. */
function typedColumns({ rows, width }: Cut): number[] {
  const body = rows.length > 1 ? rows.slice(1) : rows;
  return Array.from({ length: width }, (_, column) => column).filter((column) => {
    let [values, labels] = [0, 0];
    for (let index = body.length - 1; index >= 0 && values + labels < 15; index--) {
      const cell = body[index].cells[column];
      if (isValue(cell)) values++;
      // Labels above the first value may well be the header's.
      else if (isLabel(cell) && (values === 0 || body.length > 30)) labels++;
    }
    return values > labels;
  });
}

/** Climbs from the lowest row of labels, past rows of units, to the names. */
function namesAmong(
  labelRows: readonly TextRecord[],
  typed: readonly number[],
  isSure: boolean,
): [names: TextRecord, last: TextRecord] {
  let index = labelRows.length - 1;
  let last = labelRows[index];
  for (; index > 0; index--) {
    const [above, row] = [labelRows[index - 1], labelRows[index]];
    if (REMARK.test(above.cells[0]) && above.cells[0] !== "#" && !(/^#/.test(row.cells[0]) && isUnits(row))) break;
    const isAdjacent = above.lastLine + 1 === row.line;
    if (!isAdjacent && filled(row).length > 1) break;
    const isFull = filled(above).length >= filled(row).length;
    const saysLess = variety(row) < variety(above);
    const namesTime = isFull && TIME_NAME.test(above.cells[0]) && !TIME_NAME.test(row.cells[0]);
    // A row that has its text, and words in place of its values, is a bad row rather than one of units.
    const hasText = !typed.includes(0) && row.cells[0] !== "" && saysLess;
    if (isAdjacent && isFull && !isUnits(row) && (!isSure || hasText)) last = above;
    else if (!saysLess && !namesTime && !(isUnits(row) && variety(above) >= variety(row) - 1)) break;
  }
  return [labelRows[index], last];
}

export function findTableStart(whole: Cut, options: TextOptions): TableStart {
  const settingsEnd =
    options.header === false || options.skipRows !== undefined ? undefined : headerBelowSettings(whole);
  const isInTable = (record: TextRecord): boolean => record.line >= (settingsEnd?.line ?? 0);
  const cut = { ...whole, records: whole.records.filter(isInTable), rows: whole.rows.filter(isInTable) };
  const { width, rows } = cut;
  const typed = typedColumns(cut);
  const records = cut.records.filter((record) => !record.isComment && !isEmpty(record));
  const below = (header: TextRecord, last = header): TableStart => ({ header, dataLine: last.lastLine + 1, typed });
  const headless = (first: TextRecord): TableStart => ({ header: undefined, dataLine: first.line, typed });
  if (options.header === false) return headless(options.skipRows === undefined ? rows[0] : records[0]);

  const inTyped = (record: TextRecord, test: (cell: string) => boolean): number =>
    count(typed, (column) => test(record.cells.at(column) ?? ""));
  // Trailing separators may be on the header alone, or on the data alone.
  const needed = rows.slice(-20).reduce((most, row) => Math.max(most, usedWidth(row)), 1);
  const fits = (record: TextRecord): boolean => record.cells.length >= needed && usedWidth(record) <= width;
  const leads = (record: TextRecord): boolean => isValue(record.cells.at(typed[0]) ?? "");
  // Where the rows leave their first cell empty, lines that fill it are settings or annotations.
  const lastRows = rows.slice(-20);
  const body = lastRows.slice(lastRows.findLastIndex((row) => !row.cells.some(isValue)) + 1);
  const isIndented = body.length > 0 && body.every((row) => row.cells[0] === "");
  const isData = (record: TextRecord): boolean =>
    fits(record) &&
    !(isIndented && isLabel(record.cells[0])) &&
    !/^#(?:group|datatype|default)$/.test(record.cells[0]) &&
    leads(record) &&
    inTyped(record, isLabel) === 0 &&
    (typed[0] === 0 || filled(record).length > (isIndented ? needed - 1 : needed) / 2);
  // Dashes stand for "no unit", or underline the names.
  const isDashes = (record: TextRecord): boolean => filled(record).every((cell) => /^-+$/.test(cell));
  const isLabels = (record: TextRecord): boolean =>
    (!(typed[0] === 0 && leads(record)) && inTyped(record, isLabel) > inTyped(record, isValue)) ||
    (width > 1 && isDashes(record));

  if (typed.length === 0) {
    const isNames = (record: TextRecord): boolean =>
      fits(record) && filled(record).length > needed / 2 && !/^# /.test(record.cells[0]);
    const names = (options.skipRows === undefined ? records.find(isNames) : undefined) ?? records[0];
    return !options.header && isLikeNext(names, records.at(records.indexOf(names) + 1))
      ? headless(names)
      : below(names);
  }

  const firstData = records.findIndex(isData);
  const above = records.slice(0, firstData < 0 ? records.indexOf(rows[Math.min(1, rows.length - 1)]) : firstData);
  // A remark is the header only in the form that numpy writes: "# a,b", just above the data.
  // Its units may stand between, as a remark too.
  const hasRemarkOfUnits = above.slice(-1).some((row) => /^#./.test(row.cells[0]) && fits(row) && isUnits(row));
  const mayBeNames = above.slice(hasRemarkOfUnits ? -2 : -1);
  const isRemark = (record: TextRecord): boolean =>
    /^#./.test(record.cells[0]) && (!mayBeNames.includes(record) || /^#\s+\S+\s/.test(record.cells[0]));
  const labelRows = above.filter((record) => fits(record) && isLabels(record) && !isRemark(record));
  if (labelRows.length > 0) {
    // With one column of whole numbers, rows of words above may just as well be data.
    const isSure = typed.length > 1 || (width > 1 && typed[0] === 0 && !/^\d+$/.test(rows[rows.length - 1].cells[0]));
    const [names, last] = namesAmong(withoutWordyRows(labelRows, cut, typed), typed, isSure);
    const isTitle = needed > 2 && filled(names).length === 1 && names.cells[0] !== "";
    if (options.skipRows !== undefined) return names === records[0] ? below(names, last) : below(records[0]);
    if (!isTitle) return below(names, last);
  }

  const first = records[above.length];
  const nearest = above.findLast((record) => !isRemark(record) && filled(record).length >= Math.max(2, needed / 2));
  if (nearest) {
    // Names that are numbers, as in "time,1,2", or too few or too many names: the rows will then be refused.
    const hasNames = fits(nearest) ? isLabel(nearest.cells[0]) && typed[0] === 0 : !nearest.cells.some(isValue);
    if (hasNames || numbersColumns(nearest, first)) return below(nearest);
  }
  const lacksValues = (row: TextRecord): boolean =>
    inTyped(row, (cell) => cell !== "" && isMissing(cell)) === typed.length;
  const isRow = (row: TextRecord): boolean => fits(row) && (row.cells.some(isValue) || lacksValues(row));
  const top = options.skipRows !== undefined ? records[0] : (above.find(isRow) ?? first);
  const hasNames = options.header === true || numbersColumns(top, records.at(records.indexOf(top) + 1));
  return hasNames || inTyped(top, isLabel) > typed.length / 2 ? below(top) : headless(top);
}

/** Spark's rules: a blank name is _c and the position, and every name that repeats gets its position added. */
export function columnNames(cells: readonly string[], width: number): string[] {
  const written = Array.from({ length: width }, (_, index) => (cells.at(index) ?? "").replaceAll("\0", "").trim());
  if (width > 0) written[0] = written[0].replace(/^#\s+(?!of\b)/, "");
  const uses = new Map<string, number>();
  for (const name of written) uses.set(name.toLowerCase(), (uses.get(name.toLowerCase()) ?? 0) + 1);
  const taken = new Set<string>();
  return written.map((name, index) => {
    if (name !== "" && uses.get(name.toLowerCase()) === 1) return name;
    let unique = `${name || "_c"}${index}`;
    while (uses.has(unique.toLowerCase()) || taken.has(unique.toLowerCase())) unique += "_";
    taken.add(unique.toLowerCase());
    return unique;
  });
}
