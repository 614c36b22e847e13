import type { Context } from "../context.ts";
import type { CommonFlags } from "../flags.ts";

/** Runs a command's work. Each action imports its work only then, so that --help starts at once. */
export type Run = (flags: CommonFlags, work: (context: Context) => Promise<unknown>) => Promise<void>;
