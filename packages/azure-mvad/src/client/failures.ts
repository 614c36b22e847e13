// A server's bad answers in plain words.
import { ErrantError, hideSignatures } from "@errant/core";
import { ERROR_CODE_HEADER, type ErrorBody } from "../contract/index.ts";
import { ServiceError } from "../service-error.ts";

export interface Answer {
  readonly status: number;
  readonly headers: Headers;
  /** Undefined if the body is not a JSON object. */
  readonly body: Record<string, unknown> | undefined;
}

const LONGEST_REASON = 1000;
const SHORTEST_REAL_SECRET = 8;
export const CHECK_URL = "Check that url names a running server, such as `errant serve` starts.";
const RETIRED =
  "Azure's Anomaly Detector service is retired. Leave url unset to run the stages locally, " +
  "or start a server with `errant serve` and set url to its address.";

function sentence(text: string): string {
  return hideSignatures(text).slice(0, LONGEST_REASON).replace(/\.?$/, ".");
}

/** A server with no key takes any, so a key may be "x". One so short is hidden only where it is a word by itself. */
function hidden(text: string, secret: string): string {
  return text.replaceAll(secret, (_, at: number) => {
    const neighbours = text.charAt(at - 1) + text.charAt(at + secret.length);
    return secret.length < SHORTEST_REAL_SECRET && /\w/.test(neighbours) ? secret : "(hidden)";
  });
}

/** `call` is like "GET https://host/route". A gateway may quote a request's `secrets`. The cause has the server's own words. */
export function refusal(
  call: string,
  { status, headers, body = {} }: Answer,
  secrets: readonly string[],
): ServiceError {
  if (status === 410) return new ServiceError(status, "ServiceRetired", `${call} was answered with 410. ${RETIRED}`);
  // Azure's gateway wraps its own errors.
  const { code = headers.get(ERROR_CODE_HEADER), message } = (body.error ?? body) as Record<string, unknown>;
  const serviceCode = typeof code === "string" ? code : undefined;
  // A token may be quoted without its scheme.
  const tokens = secrets.map((secret) => secret.replace(/^(Bearer|Basic) +/i, ""));
  const reason = tokens.reduce(hidden, typeof message === "string" ? hideSignatures(message) : "");
  const parts = [
    `${call} was answered with ${status}${serviceCode ? ` ${serviceCode}` : ""}.`,
    reason && sentence(reason),
    status === 401 ? "Set subscriptionKey to the server's key." : !serviceCode && status < 500 && CHECK_URL,
  ];
  return new ServiceError(
    status,
    serviceCode ?? "UnexpectedError",
    parts.filter(Boolean).join(" "),
    reason ? { cause: new Error(reason) } : {},
  );
}

/** For a job that was accepted and then failed. Errant's server gives the code that a local run would. */
export function jobFailure(job: string, errors: readonly ErrorBody[] | undefined): ErrantError {
  const reasons = (errors ?? []).map(({ code, message }) => `${code}: ${sentence(String(message))}`);
  const message = `The ${job} failed. ${reasons.join(" ") || "The server gave no reason."}`;
  const first = errors?.at(0);
  const cause = new ServiceError(200, first?.code ?? "UnexpectedError", message);
  return first?.errant ? new ErrantError(first.errant.code, message, { cause }) : cause;
}

export function outOfContract(problem: string): ServiceError {
  return new ServiceError(200, "InvalidResponse", `${problem}, which breaks the v1.1 contract. ${CHECK_URL}`);
}
