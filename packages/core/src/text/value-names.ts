// Names that look like values, as those of a pivot table do, and values that look like names.
import { isLabel, isValue } from "./cells.ts";
import type { TextRecord } from "./records.ts";
import { parseStamp } from "./stamps.ts";
import { splitUnit } from "./units.ts";

const isDate = (cell: string): boolean => parseStamp(cell)?.date !== undefined;
const isYear = (cell: string): boolean => /^(19|20)\d\d$/.test(cell);
const hasFraction = (cell: string): boolean => /[.,]/.test(cell);

/** The step of whole numbers that rise evenly, or 0. */
function stepOf(cells: readonly string[]): number {
  const [first, step] = [Number(cells[0]), Number(cells[1]) - Number(cells[0])];
  const isRun = /^\d+$/.test(cells[0]) && cells.every((cell, index) => cell === String(first + index * step));
  return isRun && step > 0 ? step : 0;
}

/** Whether a row numbers its columns, as in "site,2019,2020" or pandas' ",0,1,2", and the next one does not. */
export function numbersColumns(row: TextRecord, next: TextRecord | undefined): boolean {
  const [[first, ...rest], below] = [row.cells, next?.cells.slice(1) ?? []];
  if (below.length === 0 || stepOf(below) === 1) return false;
  if (first === "0") return stepOf(row.cells) === 1 && below.every(hasFraction);
  if (first === "") return rest[0] === "0" && stepOf(rest) === 1;
  if (!isLabel(first) || rest.length < 2 || new Set(rest).size < rest.length) return false;
  if (rest.every(isDate)) return below.some(isValue) && !below.some(isDate);
  if (rest.every(isYear) && stepOf(rest) === 1) return true;
  return rest.length > 2 && stepOf(rest) > 0 && (rest.every(isYear) ? !below.some(isYear) : below.every(hasFraction));
}

/** Whether a row has a reading such as 21.5 °C, and the next has one in the same unit below it. */
export function isLikeNext(row: TextRecord, next: TextRecord | undefined): boolean {
  const unitOf = (cell = ""): string => {
    const [number, unit] = splitUnit(cell);
    return isValue(number) ? unit : "";
  };
  const units = row.cells.map((cell) => unitOf(cell));
  const below = row.cells.map((_, column) => unitOf(next?.cells[column]));
  return units.some((unit) => unit !== "") && units.every((unit, column) => unit === below[column]);
}
