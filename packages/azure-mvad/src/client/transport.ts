// One call, with its retries.
import { askedWait, ErrantError, LONGEST_TIMER, messageOf, objectIn, pause, throwIfAborted } from "@errant/core";
import pLimit, { type LimitFunction } from "p-limit";
import { type Answer, CHECK_URL, refusal } from "./failures.ts";
import type { Settings } from "./settings.ts";

export interface Call {
  readonly method: "GET" | "POST" | "DELETE";
  readonly route: string;
  readonly body?: object;
}

const FIRST_BUSY_WAIT = 250;
const LONGEST_BUSY_WAIT = 60_000;

export class Transport {
  readonly #settings: Settings;
  readonly #inTurn: LimitFunction;

  constructor(settings: Settings) {
    this.#settings = settings;
    this.#inTurn = pLimit(settings.concurrency);
  }

  describe({ method, route }: Call): string {
    return `${method} ${this.#settings.base}${route}`;
  }

  /** Gives a successful answer. A call keeps its turn while it waits, so that a busy server gets no more. */
  send(call: Call, signal: AbortSignal): Promise<Answer> {
    return new Promise((resolve, reject) => {
      const leaveQueue = (): void => reject(new ErrantError("ABORTED", "The call was cancelled."));
      signal.addEventListener("abort", leaveQueue);
      this.#inTurn(() => this.persist(call, signal))
        .finally(() => signal.removeEventListener("abort", leaveQueue))
        .then(resolve, reject);
    });
  }

  private async persist(call: Call, signal: AbortSignal): Promise<Answer> {
    const backoffs = [...this.#settings.backoffs];
    for (let busyWait = FIRST_BUSY_WAIT; ;) {
      const answer = await this.attempt(call, signal);
      if (answer instanceof Error) {
        const backoff = backoffs.shift();
        if (backoff === undefined) throw answer;
        await pause(backoff, signal);
      } else if (answer.status === 429) {
        // Being busy is no fault, so only the deadline ends these waits. Chance keeps callers from returning together.
        await pause((askedWait(answer.headers.get("retry-after")) ?? busyWait) * (1 + Math.random() / 10), signal);
        busyWait = Math.min(2 * busyWait, LONGEST_BUSY_WAIT);
      } else if (answer.status >= 300) {
        const backoff = answer.status >= 500 || answer.status === 408 ? backoffs.shift() : undefined;
        if (backoff === undefined) throw refusal(this.describe(call), answer, Object.values(this.#settings.headers));
        await pause(Math.max(backoff, askedWait(answer.headers.get("retry-after")) ?? 0), signal);
      } else return answer;
    }
  }

  /** Gives an error if no whole answer came. */
  private async attempt(call: Call, signal: AbortSignal): Promise<Answer | ErrantError> {
    throwIfAborted(signal);
    const { base, headers, handler, timeout } = this.#settings;
    const stopper = new AbortController();
    const stop = (): void => stopper.abort();
    const timer = setTimeout(stop, Math.min(timeout * 1000, LONGEST_TIMER));
    signal.addEventListener("abort", stop);
    try {
      const response = await handler(base + call.route, {
        method: call.method,
        headers: call.body ? { ...headers, "content-type": "application/json" } : { ...headers },
        body: call.body && JSON.stringify(call.body),
        // Following one would take the key to another host.
        redirect: "manual",
        signal: stopper.signal,
      });
      return { status: response.status, headers: response.headers, body: objectIn(await response.text()) };
    } catch (error) {
      throwIfAborted(signal);
      const cause = (error as Error | undefined)?.cause ?? error;
      const reason = stopper.signal.aborted ? `nothing came in ${timeout} s` : messageOf(cause) || messageOf(error);
      const message = `${this.describe(call)} got no answer (${reason}). ${CHECK_URL}`;
      return new ErrantError("SERVICE_FAILED", message, { cause });
    } finally {
      clearTimeout(timer);
      signal.removeEventListener("abort", stop);
    }
  }
}
