import { checkArgument } from "../errors.ts";

const UNITS = ["year", "quarter", "month", "week", "day", "hour", "minute", "second", "millisecond", "microsecond"];
const SHORT_UNITS = new Map([
  ["yyyy", "year"],
  ["yy", "year"],
  ["mon", "month"],
  ["mm", "month"],
  ["dd", "day"],
]);

/** The full name of a unit for `dateTrunc`, from any of Spark's spellings. */
export function timeUnit(given: string): string {
  const spelling = String(given).toLowerCase();
  const name = SHORT_UNITS.get(spelling) ?? spelling;
  checkArgument(UNITS.includes(name), "dateTrunc's unit", `one of ${UNITS.join(", ")}`, given);
  return name;
}
