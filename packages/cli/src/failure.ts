import { inspect } from "node:util";
import { ErrantError, type ErrorCode, printable } from "@errant/core";
import { EXIT_CODES } from "./flags.ts";
import { inFlags } from "./wording.ts";

const USAGE_CODES: readonly ErrorCode[] = ["INVALID_ARGUMENT", "INVALID_OPTION", "INVALID_PARAM"];

/** A mistake in the flags, and not in the data. */
export function usageError(message: string): ErrantError {
  return new ErrantError("INVALID_ARGUMENT", message);
}

/** Prints why a command failed, and gives its exit code. */
export function reportFailure(error: unknown): number {
  if (error instanceof ErrantError) {
    process.stderr.write(`error: ${printable(inFlags(error.message))}\n`);
    return USAGE_CODES.includes(error.code) ? EXIT_CODES.usage : EXIT_CODES.failure;
  }
  // Anything else is a bug, in Errant or in an imported stage, and its stack helps to find it.
  process.stderr.write(`error: ${inspect(error).split("\n").map(printable).join("\n")}\n`);
  return EXIT_CODES.failure;
}
