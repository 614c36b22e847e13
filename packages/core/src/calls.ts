// What the clients of servers share: waiting between tries, and reading answers.
import { setTimeout as sleep } from "node:timers/promises";
import { throwIfAborted } from "./errors.ts";

/** A longer timer would fire at once. */
export const LONGEST_TIMER: number = 2 ** 31 - 1;

export async function pause(milliseconds: number, signal: AbortSignal | undefined): Promise<void> {
  await sleep(Math.min(milliseconds, LONGEST_TIMER), undefined, { signal }).catch(() => throwIfAborted(signal));
}

/** The milliseconds that Retry-After asks for, if any. It holds seconds or a date. */
export function askedWait(retryAfter: string | null | undefined): number | undefined {
  const text = retryAfter?.trim() ?? "";
  const wait = /^[\d.]+$/.test(text) ? Number(text) * 1000 : Date.parse(text) - Date.now();
  return wait > 0 ? wait : undefined;
}

/** Undefined if the text is not JSON, or holds a single value. */
export function objectIn<Value extends object>(text: string): Value | undefined {
  try {
    const value: unknown = JSON.parse(text);
    return typeof value === "object" && value !== null ? (value as Value) : undefined;
  } catch {
    return undefined;
  }
}
