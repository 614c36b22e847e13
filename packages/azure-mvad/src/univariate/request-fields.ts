// Reads the fields of a request, and refuses bad ones with the contract's codes.
import { describeValue } from "@errant/core";
import { ServiceError } from "../service-error.ts";
import type { UnivariateErrorCode } from "./contract.ts";

export type Fields = Readonly<Record<string, unknown>>;

export function refusal(code: UnivariateErrorCode, message: string): ServiceError {
  return new ServiceError(400, code, message);
}

export function isFields(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function fieldsOf(body: unknown): Fields {
  if (isFields(body)) return body;
  throw refusal("InvalidJsonFormat", 'The request must be a JSON object, such as {"series": [...]}.');
}

export interface NumberRule {
  readonly code: UnivariateErrorCode;
  readonly expects: string;
  readonly accepts: (value: number) => boolean;
}

/** Undefined if the field is absent or null. */
export function numberField(fields: Fields, name: string, { code, expects, accepts }: NumberRule): number | undefined {
  const value = fields[name] ?? undefined;
  if (value === undefined || (typeof value === "number" && accepts(value))) return value;
  throw refusal(code, `'${name}' must be ${expects}, but is ${describeValue(value)}.`);
}

/** Letter case is ignored. Undefined if the field is absent or null. */
export function choiceField<Choice extends string>(
  fields: Fields,
  name: string,
  choices: readonly Choice[],
  code: UnivariateErrorCode,
): Choice | undefined {
  const value = fields[name] ?? undefined;
  const choice = choices.find((known) => typeof value === "string" && known.toLowerCase() === value.toLowerCase());
  if (value === undefined || choice) return choice;
  throw refusal(code, `'${name}' must be one of ${choices.join(", ")}, but is ${describeValue(value)}.`);
}
