import { ErrantError } from "../errors.ts";

export const MAX_LINE_LENGTH = 8_000_000;
/** As in Spark. */
export const MAX_COLUMNS = 20_480;

export function lineTooLong(path: string): ErrantError {
  const limit = `more than ${MAX_LINE_LENGTH.toLocaleString("en")} characters, which is the limit`;
  return new ErrantError("LIMIT_EXCEEDED", `${path} has a line of ${limit}. Check that it is delimited text.`);
}

export function tooManyColumns(path: string, count: number, limit: number): ErrantError {
  const advice = "Check the option sep, or split the file.";
  return new ErrantError("LIMIT_EXCEEDED", `${path} has ${count} columns, but the limit is ${limit}. ${advice}`);
}
