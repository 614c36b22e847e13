import { type ActionOptions, describeValue, ErrantError, pause } from "@errant/core";
import type { ErrorBody } from "../contract/index.ts";
import { jobFailure, outOfContract } from "./failures.ts";
import type { Settings } from "./settings.ts";

/** Waits grow, since the service allowed twenty polls a minute. */
const GROWTH = 1.25;
const LONGEST_WAIT = 5000;

export interface Job<Reply> {
  /** Such as "training of model 1". */
  readonly name: string;
  readonly step: string;
  fetch(): Promise<Reply>;
  stateOf(reply: Reply): { readonly status?: string; readonly errors?: readonly ErrorBody[] };
}

/** Gives a job's reply once it is READY, and in no other case. */
export async function poll<Reply>(
  job: Job<Reply>,
  { initialPollingDelay, pollingDelay, maxPollingRetries }: Settings,
  { signal, onProgress }: ActionOptions & { signal: AbortSignal },
): Promise<Reply> {
  const longest = Math.max(pollingDelay, LONGEST_WAIT);
  for (let retry = 0; retry <= maxPollingRetries; retry++) {
    onProgress?.({ step: job.step, fraction: undefined });
    await pause(
      retry === 0 ? initialPollingDelay : Math.min(pollingDelay * GROWTH ** (retry - 1) || 0, longest),
      signal,
    );
    const reply = await job.fetch();
    const { status, errors } = job.stateOf(reply);
    switch (String(status).toUpperCase()) {
      case "READY":
        onProgress?.({ step: job.step, fraction: 1 });
        return reply;
      case "FAILED":
        throw jobFailure(job.name, errors);
      case "CREATED":
      case "RUNNING":
        continue;
      default:
        throw outOfContract(`The ${job.name} has the status ${describeValue(status)}`);
    }
  }
  const problem = `The ${job.name} is not finished after ${maxPollingRetries + 1} polls`;
  throw new ErrantError("TIMED_OUT", `${problem}. It goes on at the server. Raise maxPollingRetries to wait longer.`);
}
