import { ErrantError, type ErrorCode } from "../errors.ts";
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
  if (/No space left|max_temp_directory_size/.test(message)) {
    return error("IO_FAILURE", `The disk is full: ${reason}. Free some space, or choose another tempDir or target.`);
  }
  if (/Out of Memory|failed to (pin|allocate)|could not allocate/i.test(message)) {
    const limit = Math.round(run.session.settings.memoryBytes / MEBIBYTE);
    const advice = "Raise the engine's memoryLimit (the command's --memory-limit), or use fewer threads.";
    return error("OUT_OF_MEMORY", `This job needs more than the memory limit of ${limit}MB at once. ${advice}`);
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

/** The error that the user should see for what an action met. */
export async function translateFailure(error: unknown, run: Run): Promise<unknown> {
  if (run.signal.aborted) return run.signal.reason;
  if (!(error instanceof QueryFailure)) return error;
  for (const files of run.files) {
    const explained = await files.explain?.(error.message, run).catch(() => undefined);
    if (explained) return Object.assign(explained, { cause: explained.cause ?? error });
  }
  if (run.signal.aborted) return run.signal.reason;
  const [, code, message] = RAISED.exec(error.message) ?? [];
  return code ? new ErrantError(code as ErrorCode, message, { cause: error }) : generalFailure(error, run);
}
