// MLflow's REST calls: their retries, and their failures in plain words.
import type { IncomingMessage } from "node:http";
import { text } from "node:stream/consumers";
import { askedWait, ErrantError, messageOf, objectIn, pause, redact, throwIfAborted } from "@errant/core";
import { type Call, send } from "./http.ts";
import type { Settings } from "./settings.ts";

const LONGEST_WAIT_SECONDS = 120;
/** The server did nothing, so any call may be made again. */
const TURNED_AWAY = [429, 503];
const MAY_PASS = [408, 500, 502, 504];

const ADVICE: Readonly<Record<number, string | undefined>> = {
  401: "Set MLFLOW_TRACKING_TOKEN, or MLFLOW_TRACKING_USERNAME and MLFLOW_TRACKING_PASSWORD.",
  403: "Check what this user is allowed to do.",
  413: "Raise the limit on a request's size in the proxy in front of MLflow.",
};
const CHECK_ADDRESS = "Check that MLFLOW_TRACKING_URI names a running MLflow server.";

/** An answer other than success. */
export class Refusal extends ErrantError {
  readonly status: number;
  /** Such as "RESOURCE_DOES_NOT_EXIST". */
  readonly mlflowCode: string | undefined;
  readonly reason: string;
  readonly retryAfterSeconds: number;

  constructor({ url }: Call, { statusCode = 0, statusMessage, headers }: IncomingMessage, body: string) {
    const { error_code: mlflowCode, message = statusMessage } =
      objectIn<{ error_code?: string; message?: string }>(body) ?? {};
    const advice =
      statusCode < 400 && headers.location
        ? `Errant follows no redirect, as to ${redact(headers.location.split("?")[0])}. ${CHECK_ADDRESS}`
        : (ADVICE[statusCode] ?? (mlflowCode === undefined && statusCode < 408 ? CHECK_ADDRESS : ""));
    const reason = String(message).replace(/\.?$/, ".");
    super(
      "SERVICE_FAILED",
      `MLflow answered ${statusCode} to ${url.origin}${url.pathname}: ${reason} ${advice}`.trim(),
    );
    this.reason = reason;
    this.status = statusCode;
    this.mlflowCode = mlflowCode;
    this.retryAfterSeconds = (askedWait(headers["retry-after"]) ?? 0) / 1000;
  }
}

/** A `catch` handler that gives undefined for one of MLflow's error codes. */
export function unless(
  mlflowCode: "RESOURCE_DOES_NOT_EXIST" | "RESOURCE_ALREADY_EXISTS",
): (error: unknown) => undefined {
  return (error) => {
    if (error instanceof Refusal && error.mlflowCode === mlflowCode) return undefined;
    throw error;
  };
}

function mayRetry(error: unknown, { url }: Call): boolean {
  // Making a run or a version twice would leave two.
  const isRepeatable = !/\/(runs|model-versions)\/create$/.test(url.pathname);
  if (error instanceof Refusal)
    return TURNED_AWAY.includes(error.status) || (isRepeatable && MAY_PASS.includes(error.status));
  if (error instanceof ErrantError) return false;
  return isRepeatable || (error as NodeJS.ErrnoException).code === "ECONNREFUSED";
}

export class Rest {
  readonly #settings: Settings;
  readonly signal: AbortSignal | undefined;

  constructor(settings: Settings, signal: AbortSignal | undefined) {
    this.#settings = settings;
    this.signal = signal;
  }

  get tracking(): URL {
    return this.#settings.tracking;
  }

  until(signal: AbortSignal | undefined): Rest {
    return new Rest(this.#settings, signal);
  }

  get<Reply extends object>(route: string, query: Record<string, string>): Promise<Reply> {
    return this.callForJson({ method: "GET", url: this.urlOf(`${route}?${new URLSearchParams(query).toString()}`) });
  }

  post<Reply extends object>(route: string, json: object): Promise<Reply> {
    return this.callForJson({ method: "POST", url: this.urlOf(route), json });
  }

  callForJson<Reply extends object>(call: Call): Promise<Reply> {
    return this.call(call, async (response) => {
      const reply = objectIn<Reply>(await text(response));
      if (reply) return reply;
      throw new ErrantError("SERVICE_FAILED", `${call.url.origin} did not answer with JSON. ${CHECK_ADDRESS}`);
    });
  }

  /** `read` takes a successful answer. If the connection breaks meanwhile, the call is made again. */
  async call<Result>(call: Call, read: (response: IncomingMessage) => Promise<Result>): Promise<Result> {
    const { retries, backoffSeconds } = this.#settings;
    for (let attempt = 0; ; attempt++) {
      try {
        throwIfAborted(this.signal);
        const response = await send(call, this.#settings, this.signal);
        if (Math.floor((response.statusCode ?? 0) / 100) === 2) return await read(response);
        throw new Refusal(call, response, await text(response));
      } catch (cause) {
        throwIfAborted(this.signal);
        if (attempt >= retries || !mayRetry(cause, call)) {
          if (cause instanceof ErrantError) throw cause;
          const reason = messageOf(cause) || (cause as NodeJS.ErrnoException).code;
          const problem = `Cannot reach MLflow at ${call.url.origin} (${reason})`;
          throw new ErrantError("SERVICE_FAILED", `${problem}. ${CHECK_ADDRESS}`, { cause });
        }
        const wait = Math.max(backoffSeconds * 2 ** attempt, cause instanceof Refusal ? cause.retryAfterSeconds : 0);
        await pause(1000 * Math.min(wait, LONGEST_WAIT_SECONDS), this.signal);
      }
    }
  }

  private urlOf(route: string): URL {
    const isRegistry = /^(registered-models|model-versions)\//.test(route);
    return new URL(`api/2.0/mlflow/${route}`, isRegistry ? this.#settings.registry : this.tracking);
  }
}
