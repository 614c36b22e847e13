// What a column of dates leaves to be settled: the order of day and month, and the zone.
import { describeValue, ErrantError } from "../errors.ts";
import type { ColumnSurvey } from "./column-survey.ts";
import { orderOf, type SurveyContext } from "./file-survey.ts";
import type { DateOrder } from "./stamps.ts";
import type { TextOptions } from "./text-options.ts";
import { offsetInName, zoneWordIn } from "./zones.ts";

const ORDER_NAMES = { dmy: "day first", mdy: "month first", ymd: "year first" };

/** The order that the user or the column's own name, as in "Date (MM/DD/YYYY)", declares. */
export function declaredOrder(name: string, { dayFirst }: TextOptions): DateOrder | undefined {
  if (dayFirst !== undefined) return dayFirst ? "dmy" : "mdy";
  const [, first] = /\b(dd?(?=[-/.]m)|mm?(?=[-/.]d)|yy(?=[-/.]m))[-/.][dm]{1,2}[-/.][dy]{2}/i.exec(name) ?? [""];
  return first ? ({ d: "dmy", m: "mdy", y: "ymd" } as const)[first[0].toLowerCase() as "d" | "m" | "y"] : undefined;
}

export function decideOrder(name: string, path: string, context: SurveyContext, notes: string[]): DateOrder {
  const survey = orderOf(context, name);
  const declared = declaredOrder(name, context.options);
  if (declared) return declared;
  const subject = `${describeValue(survey.example ?? "")} in column ${describeValue(name)}`;
  const verdict = survey.verdict();
  const [onlyDayFirst, onlyMonthFirst] = survey.proofs;
  if (verdict === undefined && onlyDayFirst && onlyMonthFirst) {
    const problem = `${path}: column ${describeValue(name)} has the day first in ${describeValue(onlyDayFirst)}, and the month first in ${describeValue(onlyMonthFirst)}`;
    throw new ErrantError(
      "BAD_VALUE",
      `${problem}. Write all dates one way, or set the option dayFirst to have the others treated as bad values.`,
    );
  }
  if (verdict === undefined) {
    const problem = `${path}: ${subject} may have the day or the month first, and the other dates do not tell which`;
    throw new ErrantError(
      "BAD_VALUE",
      `${problem}. Set the option dayFirst to true or false, or give a timestampFormat.`,
    );
  }
  if (verdict.guess && survey.example) {
    notes.push(
      `Read ${subject} with the ${ORDER_NAMES[verdict.order]}, since ${verdict.guess}. If that is wrong, set the option dayFirst or timestampFormat.`,
    );
  }
  return verdict.order;
}

/** The offset that a column's name gives its times, as in "Date Time, GMT-05:00". The option timeZone overrules it. */
export function zoneOfName(
  name: string,
  tallies: readonly ColumnSurvey[],
  options: TextOptions,
  notes: string[],
): number | undefined {
  if (options.timeZone !== undefined || !tallies.some((tally) => tally.hasLocalTimes)) return undefined;
  const [offset, word, column] = [offsetInName(name), zoneWordIn(name), `column ${describeValue(name)}`];
  if (offset)
    notes.push(`Read the times in ${column} at the offset in its name. If that is wrong, set the option timeZone.`);
  if (offset === undefined && word)
    notes.push(`Read the times in ${column} in the engine's zone. For ${word}, set the option timeZone.`);
  return offset;
}
