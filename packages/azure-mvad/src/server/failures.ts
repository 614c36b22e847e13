// Failures in the contract's terms.
import { ErrantError, type ErrorCode, hideSignatures, messageOf } from "@errant/core";
import type { ErrorBody } from "../contract/index.ts";
import { ServiceError } from "../service-error.ts";

export function refusal(code: string, message: string): ServiceError {
  return new ServiceError(400, code, message);
}

export class Busy extends ServiceError {
  readonly retryAfterSeconds: number;

  constructor(problem: string, retryAfterSeconds: number) {
    super(429, "TooManyRequests", `${problem}. Try again in ${retryAfterSeconds} s.`);
    this.retryAfterSeconds = retryAfterSeconds;
  }
}

const JOB_CODES: Partial<Record<ErrorCode, string>> = {
  BAD_FILE: "ReadingFileError",
  BAD_VALUE: "VariableParseError",
  COLUMN_NOT_FOUND: "FileColumnsNotExist",
  LIMIT_EXCEEDED: "DataExceedsLimit",
  MODEL_NOT_FOUND: "ModelNotExist",
  NOT_ENOUGH_DATA: "NotEnoughInput",
  WRONG_TYPE: "VariableParseError",
};

/** Why a job FAILED. A ServiceError that was caused by an ErrantError keeps that one's code as its extension. */
export function jobError(error: unknown): ErrorBody {
  const message = hideSignatures(messageOf(error));
  if (!(error instanceof ErrantError)) return { code: "UnexpectedError", message };
  if (!(error instanceof ServiceError))
    return { code: JOB_CODES[error.code] ?? "UnexpectedError", message, errant: { code: error.code } };
  const { code } = error.cause instanceof ErrantError ? error.cause : error;
  return { code: error.serviceCode, message, errant: { code } };
}

/** A REST program has no stage, and cannot set the reader's options. */
function forRestProgram(message: string): string {
  return message
    .replace(/^SimpleFitMultivariateAnomaly: (.)/, (_, first: string) => first.toUpperCase())
    .replace(/\. [^.]*\b[Tt]he option \w.*$/s, ". Correct the file.");
}

/** The `errors` of a job, with extensions only if its request had them. */
export function errorsFor(request: { readonly errant?: object }, error: ErrorBody): ErrorBody[] {
  return [request.errant ? error : { code: error.code, message: forRestProgram(error.message) }];
}
