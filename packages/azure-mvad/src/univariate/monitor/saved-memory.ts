// Memories as JSON can hold them, for a saved model and for a stream's state.
import { isFields } from "../request-fields.ts";
import type { Memory } from "./memory.ts";

/** By `groupId`. */
export type Memories = ReadonlyMap<string, Memory>;

function toText(numbers: Float64Array): string {
  return Buffer.from(numbers.buffer, numbers.byteOffset, numbers.byteLength).toString("base64");
}

function fromText(text: unknown): Float64Array | undefined {
  const bytes = typeof text === "string" ? new Uint8Array(Buffer.from(text, "base64")) : undefined;
  const numbers = bytes && bytes.length % 8 === 0 ? new Float64Array(bytes.buffer) : undefined;
  return numbers?.every(Number.isFinite) ? numbers : undefined;
}

export function savedMemory({ step, period, history }: Memory): object {
  return { step, period, times: toText(history.times), values: toText(history.values) };
}

/** Undefined if it is damaged. */
export function readMemory(saved: unknown): Memory | undefined {
  if (!isFields(saved)) return undefined;
  const { step, period } = saved;
  const [times, values] = [fromText(saved.times), fromText(saved.values)];
  if (typeof step !== "number" || typeof period !== "number" || !times || values?.length !== times.length)
    return undefined;
  const isSound = step >= 0 && Number.isInteger(period) && times.every((time, i) => i === 0 || time > times[i - 1]);
  return isSound ? { step, period, history: { times, values } } : undefined;
}
