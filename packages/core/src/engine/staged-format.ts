// Formats read temporary copies of blobs and streams. The user should hear only of the originals.
import type { RecordBatch } from "apache-arrow";
import { ErrantError, type ErrorCode } from "../errors.ts";
import { renameInError } from "../storage/rename-in-error.ts";
import { plainReason } from "./failures.ts";
import type { Opened } from "./formats/registry.ts";
import { RAISED } from "./sql/quote.ts";

type Rename = (text: string) => string;

/** For a message of DuckDB's that names a copy, and that the format has nothing to say about. */
function unexplained(message: string): ErrantError {
  const [, code, raised] = RAISED.exec(message) ?? [];
  if (code) return new ErrantError(code as ErrorCode, raised);
  return new ErrantError("BAD_FILE", `${plainReason(message)}. Check the file and the options for reading it.`);
}

export function withOriginalNames(opened: Opened, rename: Rename): Opened {
  const rethrow = (error: unknown): never => {
    throw renameInError(error, rename);
  };
  const { fields, checksValues } = opened;
  if ("batches" in opened) {
    const batches = async function* (): AsyncGenerator<RecordBatch> {
      try {
        yield* opened.batches();
      } catch (error) {
        rethrow(error);
      }
    };
    return { fields, checksValues, notes: opened.notes.map(rename), batches };
  }
  return {
    fields,
    checksValues,
    get notes() {
      return opened.notes.map(rename);
    },
    scan: (context) => opened.scan(context).catch(rethrow),
    recover: (message, context) => opened.recover?.(message, context) ?? false,
    async explain(message, context) {
      const explained = await opened.explain?.(message, context);
      if (explained) return renameInError(explained, rename) as ErrantError;
      return rename(message) === message ? undefined : unexplained(rename(message));
    },
  };
}
