import { isMissing } from "./missing.ts";
import { plainNumber } from "./numbers.ts";
import { parseStamp } from "./stamps.ts";

export const BOOLEAN = /^(?:true|false)$/i;

/** This stands for a missing reading, but names columns too. */
const LIKELY_NAME = /^shutdown$/i;

/** Whether a cell is a number, a date, a time or a truth value. */
export function isValue(cell: string): boolean {
  return (plainNumber(cell, ".") ?? plainNumber(cell, ",") ?? parseStamp(cell)) !== undefined || BOOLEAN.test(cell);
}

/** Whether a cell holds words, as names and titles do. */
export function isLabel(cell: string): boolean {
  return (!isMissing(cell) || LIKELY_NAME.test(cell)) && !isValue(cell);
}

export function count<T>(items: readonly T[], test: (item: T, index: number) => boolean): number {
  return items.reduce((sum, item, index) => (test(item, index) ? sum + 1 : sum), 0);
}
