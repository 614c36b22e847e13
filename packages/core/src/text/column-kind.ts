// Decides what a column holds, from its tallies in every file.
import { describeValue } from "../errors.ts";
import type { ColumnSurvey, StampTally } from "./column-survey.ts";
import type { ColumnKind, TextOptions } from "./text-options.ts";

/** A column is of a kind if this share of its values are. The rest are then bad values. */
const CLEAR_SHARE = 0.8;
const IDENTIFIER_NAME =
  /(?:^|[^a-z])(?:id|zip|code|serial|postcode|zipcode|phone|telephone|tel|fax|account)(?:$|[^a-z])/i;
const VERSION_NAME = /(?:^|[^a-z])(?:version|firmware)$/i;

export interface KindVerdict {
  readonly kind: ColumnKind;
  /** A double only because rows beyond the sample may have fractions. */
  readonly looksWhole?: boolean;
  readonly codesBelow?: number | undefined;
  readonly note?: string;
}

const sum = <T>(items: readonly T[], of: (item: T) => number): number =>
  items.reduce((total, item) => total + of(item), 0);

const spacedOut = (name: string): string => name.replace(/(?<=[a-z])(?=[A-Z])/g, " ");
const isIdentifierName = (name: string): boolean => IDENTIFIER_NAME.test(spacedOut(name));

function stampKind(tallies: readonly StampTally[], filled: number, options: TextOptions): ColumnKind | undefined {
  const timestamps = sum(tallies, (tally) => tally.timestamps);
  if (timestamps + sum(tallies, (tally) => tally.dates) >= filled * CLEAR_SHARE) {
    return timestamps > 0 || options.preferDate === false ? "timestamp" : "date";
  }
  // Durations such as 25:10 look like times of day until one does not.
  return sum(tallies, (tally) => tally.times) === filled ? "time" : undefined;
}

function numberKind(
  name: string,
  surveys: readonly ColumnSurvey[],
  hasFractions: boolean,
  isComplete: boolean,
): KindVerdict {
  if (hasFractions) return { kind: "double" };
  if (surveys.some((survey) => survey.hasIdentifiers || survey.exceedsLong)) return { kind: "string" };
  if (isComplete) return { kind: "long" };
  const isFixedWidth = surveys.every(
    (survey) => !survey.hasNegatives && survey.shortestInteger >= Math.max(4, survey.longestInteger),
  );
  const width = Math.max(...surveys.map((survey) => survey.longestInteger));
  const codesBelow = isIdentifierName(name) ? Infinity : isFixedWidth && width > 0 ? 10 ** (width - 1) : undefined;
  if (surveys.some((survey) => survey.exceedsDouble)) return { kind: "long", codesBelow };
  return { kind: "double", looksWhole: true, codesBelow };
}

/** How many cells are numbers, with the decimal mark that suits most. */
function numberCount({ integers, numbers }: ColumnSurvey): number {
  return integers + Math.max(...Object.values(numbers).map((tally) => tally.wholes + tally.fractions));
}

/** How many numbers have each unit, the commonest first. "" stands for none. */
function unitCounts(surveys: readonly ColumnSurvey[]): [unit: string, count: number][] {
  const units = [...new Set(surveys.flatMap((survey) => [...survey.units.keys()]))];
  const counts = units.map((unit): [string, number] => [unit, sum(surveys, (survey) => survey.units.get(unit) ?? 0)]);
  counts.unshift(["", sum(surveys, numberCount) - sum(counts, ([, count]) => count)]);
  return counts.sort((a, b) => b[1] - a[1]);
}

/** The unit that most numbers of a column are written with. */
export function unitOf(surveys: readonly ColumnSurvey[]): string | undefined {
  return unitCounts(surveys)[0][0] || undefined;
}

/** Why a column's numbers are more likely text, if they are. */
function likeness(name: string, surveys: readonly ColumnSurvey[], numbers: number): string | undefined {
  if (sum(surveys, (survey) => survey.addresses) === numbers) return "network addresses";
  if (isIdentifierName(name) && surveys.some((survey) => survey.triplets > 0)) return "codes";
  const hasDots = surveys.some((survey) => survey.numbers["."].fractions > 0);
  return hasDots && VERSION_NAME.test(spacedOut(name)) ? "versions" : undefined;
}

/** `showsFractions` is asked only about numeric columns, since it may have to settle the decimal mark. */
export function decideKind(
  name: string,
  surveys: readonly ColumnSurvey[],
  isComplete: boolean,
  options: TextOptions,
  showsFractions: () => boolean,
): KindVerdict {
  const filled = sum(surveys, (survey) => survey.filled);
  const column = `Column ${describeValue(name)}`;
  if (filled === 0) {
    // Words for missing values are what a dead sensor gives; "NA" and "None" may be real text.
    const isDead = surveys.some((survey) => [...survey.missingWords].some((word) => /nan|#/i.test(word)));
    if (isDead) return { kind: "double" };
    const note = `${column} has no values in the sample, so it is read as text. Set the option types if it holds numbers.`;
    return { kind: "string", note: isComplete ? undefined : note };
  }
  const stamped =
    stampKind(
      surveys.map((survey) => survey.patterned),
      filled,
      options,
    ) ??
    stampKind(
      surveys.map((survey) => survey.stamps),
      filled,
      options,
    );
  if (stamped) return { kind: stamped };
  if (sum(surveys, (survey) => survey.booleans) >= filled * CLEAR_SHARE) return { kind: "boolean" };

  const numbers = sum(surveys, numberCount);
  const isMixed = surveys.some(({ numbers: { ".": point, ",": comma } }) => point.proofs > 0 && comma.proofs > 0);
  const stray = surveys.find((survey) => survey.stray !== undefined)?.stray;
  if (numbers <= filled / 2 && !(isMixed && stray === undefined)) return { kind: "string" };
  const codes = sum(surveys, (survey) => survey.exponentCodes);
  const mayBeCodes = isIdentifierName(name) || surveys.some((survey) => survey.hasIdentifiers);
  if (codes > 0 && mayBeCodes && codes + sum(surveys, (survey) => survey.integers) === numbers) {
    return { kind: "string" };
  }
  const like = likeness(name, surveys, numbers);
  if (like) {
    const note = `${column} seems to hold ${like}, so it is read as text. Set the option types if it holds numbers.`;
    return { kind: "string", note };
  }
  // Beside 70%, a bare 0.7 may mean the same or a hundredth of it.
  const units = unitCounts(surveys);
  if (units[0][1] < numbers * CLEAR_SHARE) {
    const [one, other] = units.map(
      ([unit]) => ({ "": "plain numbers", "%": "percentages" })[unit] ?? `numbers in ${unit}`,
    );
    const mixture = one === "plain numbers" ? `${other} with ${one}` : `${one} with ${other}`;
    return { kind: "string", note: `${column} mixes ${mixture}, so it is read as text.` };
  }
  // Codes mix digits and letters, but measurements with fractions are no codes.
  const hasFractions = showsFractions();
  if (hasFractions || numbers >= filled * CLEAR_SHARE) {
    const verdict = numberKind(name, surveys, hasFractions || unitOf(surveys) !== undefined, isComplete);
    if (sum(surveys, (survey) => survey.triplets) < numbers) return verdict;
    const note = `${column} has digits in groups of three, which are read as one number. Set the option types if they are codes.`;
    return { ...verdict, note };
  }
  const example = stray === undefined ? "" : ` such as ${describeValue(stray)}`;
  return { kind: "string", note: `${column} mixes numbers with text${example}, so it is read as text.` };
}
