// The SDK tries again only after 500, 503 or a failure to connect, and here for little over a second.
import { pause } from "../../calls.ts";
import { answerOf } from "./failures.ts";

/** A throttled account needs seconds to recover. */
const WAITS_MILLISECONDS = [1000, 2000, 4000, 8000];
const MAY_PASS = [408, 429, 500, 502, 503, 504];

function mayPass(error: unknown): boolean {
  const { statusCode, code } = answerOf(error) ?? {};
  // The SDK calls an answer that was cut short a failure to parse.
  return statusCode === undefined ? code === "PARSE_ERROR" : MAY_PASS.includes(statusCode);
}

/** `request` must be safe to repeat, also when only its answer was lost. */
export async function withRetries<T>(signal: AbortSignal | undefined, request: () => Promise<T>): Promise<T> {
  for (const wait of WAITS_MILLISECONDS) {
    try {
      return await request();
    } catch (error) {
      if (!mayPass(error)) throw error;
    }
    await pause(wait, signal);
  }
  return request();
}
