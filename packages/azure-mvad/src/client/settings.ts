import { ErrantError, option, readOptions, redact } from "@errant/core";
import { BASE_PATH, KEY_HEADER } from "../contract/index.ts";

export interface ClientOptions {
  /** The server's address, such as http://127.0.0.1:5000. Any route from /anomalydetector on is ignored. */
  readonly url: string;
  readonly subscriptionKey?: string | undefined;
  /** A whole Authorization header. */
  readonly authorization?: string | undefined;
  /** Milliseconds before each retry. */
  readonly backoffs?: readonly number[] | undefined;
  /** Seconds to wait for one answer. */
  readonly timeout?: number | undefined;
  /** Calls under way at once. */
  readonly concurrency?: number | undefined;
  /** Milliseconds before the first poll of a job, and before the second. Later waits grow. */
  readonly initialPollingDelay?: number | undefined;
  readonly pollingDelay?: number | undefined;
  readonly maxPollingRetries?: number | undefined;
  /** Sends the requests, in place of the global `fetch`. */
  readonly handler?: typeof fetch | undefined;
}

/** SynapseML's. */
export const CLIENT_DEFAULTS = {
  backoffs: [100, 500, 1000],
  timeout: 60,
  concurrency: 1,
  initialPollingDelay: 300,
  pollingDelay: 300,
  maxPollingRetries: 1000,
};

export type Settings = Readonly<typeof CLIENT_DEFAULTS> & {
  /** What precedes each route. */
  readonly base: string;
  readonly headers: Readonly<Record<string, string>>;
  readonly handler: typeof fetch;
};

const SUBJECT = "AnomalyDetectorClient";

export const SERVER_URL = "an http or https address with no user name or query, such as http://127.0.0.1:5000";

export function isServerUrl(value: unknown): value is string {
  if (typeof value !== "string" || !URL.canParse(value)) return false;
  const { protocol, username, password, search } = new URL(value);
  return /^https?:$/.test(protocol) && username + password + search === "";
}

export function backoffsOf(value: unknown): number[] | undefined {
  const isValid = Array.isArray(value) && value.every((wait) => Number.isSafeInteger(wait) && wait >= 0);
  return isValid ? [...(value as number[])] : undefined;
}

const TUNING = {
  backoffs: { expects: "a list of whole numbers from 0", parse: backoffsOf },
  timeout: option.number("a number of seconds above 0", (seconds) => seconds > 0),
  concurrency: option.integer(1),
  initialPollingDelay: option.integer(0),
  pollingDelay: option.integer(0),
  maxPollingRetries: option.integer(0),
  handler: option.accepting<typeof fetch>("a function like fetch", (value) => typeof value === "function"),
};

/** Checked here, since the error of `fetch` would quote the secret. */
function header(name: string, optionName: string, secret: unknown): Record<string, string> {
  if (secret === undefined) return {};
  if (typeof secret === "string" && /^[ -~]+$/.test(secret.trim())) return { [name]: secret.trim() };
  throw new ErrantError("INVALID_OPTION", `${SUBJECT}: ${optionName} must be one line of ASCII text.`);
}

export function settingsFrom({ url, subscriptionKey, authorization, ...tuning }: ClientOptions): Settings {
  if (!isServerUrl(url))
    throw new ErrantError("INVALID_OPTION", `${SUBJECT}: url must be ${SERVER_URL}, but is ${redact(String(url))}.`);
  const { origin, pathname } = new URL(url);
  return {
    ...CLIENT_DEFAULTS,
    handler: fetch,
    ...readOptions(SUBJECT, TUNING, tuning),
    base: origin + pathname.replace(/\/anomalydetector(\/.*)?$|\/+$/i, "") + BASE_PATH,
    headers: {
      ...header(KEY_HEADER, "subscriptionKey", subscriptionKey),
      ...header("authorization", "authorization", authorization),
    },
  };
}
