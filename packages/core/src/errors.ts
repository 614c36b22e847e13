/** Stable codes that programs can branch on. The wording of messages may change. */
export type ErrorCode =
  | "ABORTED"
  | "BAD_FILE"
  | "BAD_MODEL"
  | "BAD_VALUE"
  | "COLUMN_EXISTS"
  | "COLUMN_NOT_FOUND"
  | "ENGINE_CLOSED"
  | "ENGINE_FAILURE"
  | "FILE_NOT_FOUND"
  | "FUNCTION_FAILED"
  | "INVALID_ARGUMENT"
  | "INVALID_OPTION"
  | "INVALID_PARAM"
  | "IO_FAILURE"
  | "LIMIT_EXCEEDED"
  | "MODEL_NOT_FOUND"
  | "NOT_ENOUGH_DATA"
  | "OUT_OF_MEMORY"
  | "SERVICE_FAILED"
  | "TARGET_EXISTS"
  | "TIMED_OUT"
  | "UNKNOWN_STAGE"
  | "UNSUPPORTED"
  | "WRONG_TYPE";

/** Every failure that Errant reports. The message names the cause and the way out. */
export class ErrantError extends Error {
  override readonly name = "ErrantError";
  readonly code: ErrorCode;

  constructor(code: ErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The query of a storage URL is its key. */
export function hideSignatures(text: string): string {
  return text.replace(/\?(?:\S*&)?sig=\S*/gi, "?(hidden)");
}

/** A value as it should appear inside a message. */
export function describeValue(value: unknown): string {
  if (typeof value === "string") {
    const shown = hideSignatures(value).replace(/^(https?:\/\/[^/@:]*):[^/]*@/i, "$1:(hidden)@");
    return JSON.stringify(shown.length > 200 ? `${shown.slice(0, 200)}…` : shown);
  }
  if (Array.isArray(value)) {
    // A list may be nested deeper than the stack allows.
    const describeItem = (item: unknown): string =>
      Array.isArray(item) && item.some(Array.isArray) ? "[…]" : describeValue(item);
    return `[${value.slice(0, 10).map(describeItem).join(", ")}${value.length > 10 ? ", …" : ""}]`;
  }
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? "an invalid Date" : value.toISOString();
  if (typeof value === "function") return "a function";
  if (typeof value === "object" && value !== null) return "an object";
  return String(value);
}

export function throwIfAborted(signal: AbortSignal | undefined): void {
  if (signal?.aborted) throw new ErrantError("ABORTED", "The action was cancelled.", { cause: signal.reason });
}

/** Refuses an argument unless it is `valid`. */
export function checkArgument(valid: boolean, subject: string, expects: string, value: unknown): void {
  if (!valid)
    throw new ErrantError("INVALID_ARGUMENT", `${subject} must be ${expects}, but is ${describeValue(value)}.`);
}
