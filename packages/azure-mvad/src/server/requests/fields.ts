// Reads the fields of a multivariate request. Null counts as absent, and unknown fields are ignored.
import { describeValue, timeRules } from "@errant/core";
import { DEFAULTS, LIMITS, wireTime } from "../../contract/index.ts";
import { readTime, type TimeRange } from "../../time.ts";
import { type Fields, isFields } from "../../univariate/request-fields.ts";
import { refusal } from "../failures.ts";

export { type Fields, isFields };

export const BAD_PARAMETER = "InvalidRequestParameterError";

export function parseBody(bytes: Uint8Array): Fields {
  let body: unknown;
  try {
    body = JSON.parse(new TextDecoder().decode(bytes));
  } catch {
    // The parser's message would quote the body, which may hold a SAS.
  }
  if (isFields(body)) return body;
  throw refusal("InvalidJsonFormat", "The request's body must be a JSON object.");
}

export function field<T>(
  fields: Fields,
  name: string,
  code: string,
  expects: string,
  accepts: (value: unknown) => boolean,
): T | undefined {
  const value = fields[name] ?? undefined;
  if (value === undefined || accepts(value)) return value as T | undefined;
  throw refusal(code, `'${name}' must be ${expects}, but is ${describeValue(value)}.`);
}

export function objectField(fields: Fields, name: string): Fields | undefined {
  return field(fields, name, "InvalidJsonFormat", "an object", isFields);
}

export function oneOf<T extends string>(
  fields: Fields,
  name: string,
  code: string,
  choices: readonly T[],
): T | undefined {
  return field(fields, name, code, `one of ${choices.join(", ")}`, (value) => choices.includes(value as T));
}

export function wholeNumber(
  fields: Fields,
  name: string,
  code: string,
  least: number,
  most: number,
): number | undefined {
  const accepts = (value: unknown): boolean =>
    Number.isInteger(value) && Number(value) >= least && Number(value) <= most;
  return field(fields, name, code, `a whole number from ${least} to ${most}`, accepts);
}

export function required<T>(value: T | undefined, name: string, code: string): T {
  if (value === undefined || value === "") throw refusal(code, `The '${name}' field is required.`);
  return value;
}

export function topContributorCountOf(fields: Fields): number {
  const given = wholeNumber(fields, "topContributorCount", BAD_PARAMETER, 1, LIMITS.topContributors);
  return given ?? DEFAULTS.topContributorCount;
}

/** A time that names no zone is in UTC. */
export function instantOf(value: unknown, name: string): number {
  const time = readTime(value, "UTC");
  if (!Number.isNaN(time)) return time;
  const problem = `'${name}' must be a time such as "2021-01-01T00:00:00Z", but is ${describeValue(value)}.`;
  throw refusal("InvalidTimestampFormat", problem);
}

/** Clients write an open end as the year 1 or 9999, which no row can have. */
function endOf(value: unknown, name: string): number {
  const { start, end } = timeRules.PLAUSIBLE;
  const time = typeof value === "string" && /^\d{4}-\d\d-\d\d/.test(value) ? Date.parse(value) : NaN;
  if (time >= start && time <= end) return instantOf(value, name);
  return Number.isNaN(time) ? instantOf(value, name) : time < start ? start : end;
}

export function rangeOf(fields: { readonly startTime?: unknown; readonly endTime?: unknown }): TimeRange {
  const start = endOf(required(fields.startTime ?? undefined, "startTime", "RequiredStartTime"), "startTime");
  const end = endOf(required(fields.endTime ?? undefined, "endTime", "RequiredEndTime"), "endTime");
  if (start <= end) return { start, end };
  throw refusal(BAD_PARAMETER, `'startTime' ${wireTime(start)} is after 'endTime' ${wireTime(end)}. Swap them.`);
}
