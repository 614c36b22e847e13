// Keeps a stream's state between runs.
import {
  closeSync,
  existsSync,
  fsyncSync,
  mkdirSync,
  openSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { dirname } from "node:path";
import { ErrantError, messageOf, redact } from "@errant/core";
import { usageError } from "../failure.ts";
import { isUrl } from "../output/target.ts";

const FORMAT = "errant watch 1";

export interface WatchState {
  /** The rows answered in all runs so far. */
  readonly rows: number;
  readonly detector: unknown;
}

function parsed(text: string): Partial<WatchState & { format: unknown }> | undefined {
  try {
    return JSON.parse(text) as Partial<WatchState> | undefined;
  } catch {
    return undefined;
  }
}

function ioFailure(action: string, path: string, cause: unknown): ErrantError {
  return new ErrantError(
    "IO_FAILURE",
    `--state: cannot ${action} ${path} (${messageOf(cause)}). Choose another path.`,
    { cause },
  );
}

/** Undefined before the first run. */
export function readState(path: string): WatchState | undefined {
  if (isUrl(path)) throw usageError(`--state ${redact(path)} is a URL. Give a file on this machine.`);
  if (!existsSync(path)) return undefined;
  let text: string;
  try {
    text = readFileSync(path, "utf8");
  } catch (cause) {
    throw ioFailure("read", path, cause);
  }
  if (text === "") return undefined;
  const state = parsed(text);
  if (state?.format === FORMAT && typeof state.rows === "number") return { rows: state.rows, detector: state.detector };
  const advice = "Choose another path, or delete the file to start afresh.";
  throw new ErrantError("BAD_FILE", `--state: ${path} is damaged, or was not saved by errant watch. ${advice}`);
}

/** Replaces the file in one step. It is synchronous, so that no row can come between a state and its saving. */
export function saveState(path: string, state: WatchState): void {
  const temporary = `${path}.${process.pid}.tmp`;
  try {
    mkdirSync(dirname(path), { recursive: true });
    const file = openSync(temporary, "w");
    try {
      writeFileSync(file, JSON.stringify({ format: FORMAT, ...state }));
      fsyncSync(file);
      renameSync(temporary, path);
    } finally {
      closeSync(file);
      rmSync(temporary, { force: true });
    }
  } catch (cause) {
    throw ioFailure("write", path, cause);
  }
}
