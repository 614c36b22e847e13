import { ErrantError } from "../errors.ts";

export const MAX_LINE_LENGTH = 8_000_000;
/** As in Spark. */
export const MAX_COLUMNS = 20_480;

/** The characters of comments and blank lines above a table. */
export const MAX_PREAMBLE = 16_000_000;

export function noTableInSight(path: string): ErrantError {
  const problem = `${path} has no table in its first ${MAX_PREAMBLE.toLocaleString("en")} characters`;
  return new ErrantError("LIMIT_EXCEEDED", `${problem}. Set the option skipRows to the number of lines above it.`);
}

export function lineTooLong(path: string): ErrantError {
  const limit = `more than ${MAX_LINE_LENGTH.toLocaleString("en")} characters, which is the limit`;
  return new ErrantError("LIMIT_EXCEEDED", `${path} has a line of ${limit}. Check that it is delimited text.`);
}

export function tooManyColumns(path: string, count: number, limit: number): ErrantError {
  const advice = "Check the option sep, or split the file.";
  return new ErrantError("LIMIT_EXCEEDED", `${path} has ${count} columns, but the limit is ${limit}. ${advice}`);
}
