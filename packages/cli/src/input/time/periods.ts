// Months, quarters and years as times. Each stands for its first day.
import { type Column, col, concat, lit, lower, regexpReplace, trim } from "@errant/core";
import type { Field } from "apache-arrow";
import { wordsOf } from "../names.ts";
import type { Sample } from "../sample.ts";

const YEAR = "((?:1[5-9]|2[01])\\d\\d)";
const MONTH = "(0?[1-9]|1[0-2])";
const MONTH_NAMES = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];

const eitherOrder = (word: string, month: number): [string, string][] =>
  [`^${YEAR}[- /]?${word}$`, `^${word}[- /]?${YEAR}$`].map((pattern) => [pattern, `$1-${month}-1`]);

/** Patterns for lower-case text, and their dates. A frame and a live row go by the same ones. */
const FORMS: readonly [pattern: string, date: string][] = [
  [`^${YEAR}$`, "$1-1-1"],
  [`^${YEAR}[-/m]${MONTH}$`, "$1-$2-1"],
  [`^${MONTH}[-/]${YEAR}$`, "$2-$1-1"],
  ...MONTH_NAMES.flatMap((name, index) => eitherOrder(`${name}[a-z]*\\.?`, index + 1)),
  ...[1, 2, 3, 4].flatMap((quarter) => eitherOrder(`q${quarter}`, 3 * quarter - 2)),
];

/** What the name must say where a cell is a bare number, which could as well count seconds or weeks. */
const NUMBER_NAMES = [/^(year|yr|date)$/, /^month$/];

const hasWord = (name: string, word: RegExp): boolean => wordsOf(name).some((part) => word.test(part));

/** The first day, from one cell or from a year's and a month's. */
export function periodStart(names: readonly string[], values: readonly unknown[]): string | undefined {
  const cells = values.map((value) => String(value).trim().toLowerCase());
  if (cells.length > 2 || cells.some((cell, at) => /^\d+$/.test(cell) && !hasWord(names[at], NUMBER_NAMES[at])))
    return undefined;
  const text = cells.join("-");
  const form = FORMS.find(([pattern]) => new RegExp(pattern).test(text));
  return form && text.replace(new RegExp(form[0]), form[1]);
}

/** The same for columns. Other text stays as it is. */
export function periodStartColumn(names: readonly string[]): Column {
  // A large file's whole numbers are doubles.
  const parts = names.map((name) => regexpReplace(lower(trim(col(name).cast("string"))), "\\.0$", ""));
  const joined = parts.reduce((text, part) => concat(text, lit("-"), part));
  return FORMS.reduce((text, [pattern, date]) => regexpReplace(text, pattern, date), joined);
}

/** The sampled rows' first days, if these columns hold periods. */
export function periodsIn(fields: readonly Field[], sample: Sample): string[] | undefined {
  const [names, columns] = [fields.map(({ name }) => name), fields.map((field) => sample.values(field))];
  const starts = columns[0].map((_, row) =>
    periodStart(
      names,
      columns.map((values) => values[row]),
    ),
  );
  return starts.length > 0 && starts.every((start) => start !== undefined) ? starts : undefined;
}

/** Columns that name each row's own period. A year that many rows share is a property of theirs, and no time. */
export function guessPeriodColumns(fields: readonly Field[], sample: Sample): Field[] | undefined {
  const named = (word: RegExp): Field[] => fields.filter(({ name }) => hasWord(name, word));
  const pairs = named(/^(year|yr)$/).flatMap((year) => named(/^(month|quarter)$/).map((part) => [year, part]));
  const singles = named(/^(month|quarter|period|year|yr|date|time|timestamp|ds)$/).map((field) => [field]);
  return [...singles, ...pairs].find((candidate) => {
    const starts = periodsIn(candidate, sample);
    return starts !== undefined && starts.length > 1 && new Set(starts).size === starts.length;
  });
}
