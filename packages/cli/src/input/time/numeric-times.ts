// A column of numbers as times.
import { col, type Column, concat, dateAdd, floor, lit, regexpReplace, round, textParsing } from "@errant/core";
import { wordsOf } from "../names.ts";

const { DAY_ZERO, DIGIT_PARTS, DIGITS_AS_ISO } = textParsing;
const DAY = 86_400_000;

/** How a column's numbers are times, if they are. `isGiven` tells that the user named it as the time. */
export function numericTimeOf(
  name: string,
  values: readonly number[],
  isGiven = false,
): textParsing.NumericTime | undefined {
  return textParsing.numericTime(values, isGiven || wordsOf(name).some((word) => word.startsWith("date")));
}

function fromSerial(days: Column): Column {
  const total = round(days.multiply(DAY));
  const part = (unit: number, count: number): Column => floor(total.divide(unit)).mod(count).cast("long");
  const day = dateAdd(lit(DAY_ZERO).cast("date"), floor(total.divide(DAY)).cast("int"));
  const seconds = total.mod(60_000).divide(1000);
  const pieces = [day, lit(" "), part(3_600_000, 24), lit(":"), part(60_000, 60), lit(":"), seconds];
  return concat(...pieces.map((piece) => piece.cast("string")));
}

/** Seconds since 1970, or text that names no zone. */
export function timeColumn(name: string, { form, perSecond = 1 }: textParsing.NumericTime): Column {
  if (form === "epoch") return col(name).divide(perSecond);
  if (form === "serial") return fromSerial(col(name));
  return regexpReplace(concat(col(name).cast("long").cast("string"), lit("000000")), DIGIT_PARTS.source, DIGITS_AS_ISO);
}
