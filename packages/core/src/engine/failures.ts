import { ErrantError, type ErrorCode, messageOf } from "../errors.ts";
import { noRoomAdvice, systemCode } from "../storage/io-failure.ts";
import { QueryFailure } from "./database.ts";
import type { Run } from "./run.ts";
import { MEBIBYTE } from "./settings.ts";
import { RAISED } from "./sql/quote.ts";

/** DuckDB's first sentence, without its class of error. */
export function plainReason(message: string): string {
  const firstLine = message.split("\n")[0].replace(/^(?:[\w ]+ Error: )+/, "");
  return firstLine
    .replace(/ when casting from source column .*/, "")
    .replace(/[.!\s]+$/, "")
    .slice(0, 500);
}

function generalFailure(failure: QueryFailure, run: Run): ErrantError {
  const { message } = failure;
  const reason = plainReason(message);
  const error = (code: ErrorCode, text: string): ErrantError => new ErrantError(code, text, { cause: failure });
  if (message.includes("max_temp_directory_size")) {
    return error("IO_FAILURE", `The disk is full: ${reason}. Free some space, or choose another tempDir or target.`);
  }
  if (/Out of Memory|failed to (pin|allocate)|could not allocate/i.test(message)) {
    const limit = Math.round(run.session.settings.memoryBytes / MEBIBYTE);
    const advice = "Raise the engine's memoryLimit, or use fewer threads.";
    return error("OUT_OF_MEMORY", `This job needs more than the memory limit of ${limit}MB at once. ${advice}`);
  }
  if (message.includes("Max expression depth")) {
    const advice = "Call cache() partway, or add the columns in one select.";
    return error("LIMIT_EXCEEDED", `The frame has too many steps on top of each other. ${advice}`);
  }
  if (/^(IO|Permission) Error/.test(message)) {
    return error("IO_FAILURE", `${reason}. Check the path, its permissions and the free space.`);
  }
  if (/^(Conversion|Out of Range|Invalid Input) Error/.test(message)) {
    return error("BAD_VALUE", `A value cannot be computed: ${reason}. Cast to a wider type, or filter such rows out.`);
  }
  if (/^(Binder|Parser|Catalog) Error/.test(message)) {
    return error("INVALID_ARGUMENT", `The frame's steps cannot be run: ${reason}. Check them with explain().`);
  }
  return error("ENGINE_FAILURE", `The action failed: ${reason}.`);
}

/** A failed write does not always say which file it was. One to a target has been put into words before this. */
function outOfRoom(error: unknown, run: Run): ErrantError | undefined {
  const message = messageOf(error);
  const isOfDisk =
    error instanceof QueryFailure ? /Could not \w+ (file|directory)|^IO Error/.test(message) : systemCode(error);
  const advice = isOfDisk ? noRoomAdvice(message) : undefined;
  if (advice === undefined) return undefined;
  const file = /file "(.+)":/.exec(message)?.[1] ?? `to the temporary folder ${run.session.settings.tempDir}`;
  return new ErrantError("IO_FAILURE", `Cannot write ${file}: ${advice}.`, { cause: error });
}

/** The error that the user should see for what an action met. */
export async function translateFailure(error: unknown, run: Run): Promise<unknown> {
  if (run.signal.aborted) return run.signal.reason;
  const full = outOfRoom(error, run);
  if (full) return full;
  if (!(error instanceof QueryFailure)) return error;
  for (const files of run.files.values()) {
    const explained = await files.explain?.(error.message, run).catch(() => undefined);
    if (explained) return Object.assign(explained, { cause: explained.cause ?? error });
  }
  if (run.signal.aborted) return run.signal.reason;
  const [, code, message] = RAISED.exec(error.message) ?? [];
  return code ? new ErrantError(code as ErrorCode, message, { cause: error }) : generalFailure(error, run);
}
