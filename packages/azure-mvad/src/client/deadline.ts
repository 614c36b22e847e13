// Waiting that a caller can cancel, and that never outlasts a deadline.
import { type ActionOptions, checkArgument, ErrantError, LONGEST_TIMER, throwIfAborted } from "@errant/core";

export const DEFAULT_DEADLINE_SECONDS = 3600;

export interface CallOptions extends ActionOptions {
  /** When to give up, with the code TIMED_OUT. The default is an hour from the call. */
  readonly deadline?: Date | undefined;
}

/** `work` gets a signal that also fires at the deadline. `doing` is like "waiting for model 1". */
export async function beforeDeadline<T>(
  { signal, deadline = new Date(Date.now() + DEFAULT_DEADLINE_SECONDS * 1000) }: CallOptions,
  doing: string,
  work: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  checkArgument(deadline instanceof Date && !Number.isNaN(+deadline), "deadline", "a Date", deadline);
  throwIfAborted(signal);
  const stopper = new AbortController();
  const stop = (): void => stopper.abort();
  const left = deadline.getTime() - Date.now();
  const timer = left < LONGEST_TIMER ? setTimeout(stop, left) : undefined;
  if (left <= 0) stop();
  signal?.addEventListener("abort", stop);
  try {
    return await work(stopper.signal);
  } catch (error) {
    throwIfAborted(signal);
    if (!stopper.signal.aborted) throw error;
    throw new ErrantError("TIMED_OUT", `The deadline passed while ${doing}. Allow more time, or check the server.`);
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener("abort", stop);
  }
}
