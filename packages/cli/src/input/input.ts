import { type DataFrame, listInputFiles, redact } from "@errant/core";
import type { Schema } from "apache-arrow";
import type { Context } from "../context.ts";
import { usageError } from "../failure.ts";
import { type InputFlags, STANDARD_INPUT } from "../flags.ts";
import { quoteNames } from "../wording.ts";

export interface Source {
  /** None for standard input. A URL may hold a secret, so `redact` it before showing it. */
  readonly paths: readonly string[];
}

/** The files that a command reads, as one table. */
export interface Input extends Source {
  readonly frame: DataFrame;
  readonly schema: Schema;
}

export function readerOptions({ option = [] }: InputFlags): Record<string, string> {
  return Object.fromEntries(option.map(({ name, text }) => [name, text]));
}

export function describeInput({ paths }: Source): string {
  return paths.length > 0 ? quoteNames(paths.map(redact)) : "standard input";
}

export async function findSource(files: readonly string[], flags: InputFlags): Promise<Source> {
  // Listed once, so that an output written beside the input never becomes part of it.
  if (!files.includes(STANDARD_INPUT)) return { paths: await listInputFiles(files, readerOptions(flags)) };
  if (files.length > 1)
    throw usageError("- stands for standard input, which cannot be read together with files. Give one or the other.");
  if (process.stdin.isTTY)
    throw usageError("- stands for standard input, but nothing is piped in. Name a file instead.");
  return { paths: [] };
}

export async function openSource({ paths }: Source, flags: InputFlags, context: Context): Promise<Input> {
  const frame = context.engine.read.load(paths.length > 0 ? paths : process.stdin, readerOptions(flags));
  return { paths, frame, schema: await frame.schema(context.watched) };
}

export async function openInput(files: readonly string[], flags: InputFlags, context: Context): Promise<Input> {
  const input = await openSource(await findSource(files, flags), flags, context);
  await noteReading(input, context);
  return input;
}

/** Tells what the reader has guessed or set aside. Reading every row may add to that. */
export async function noteReading({ frame }: Input, { terminal, signal }: Context): Promise<void> {
  terminal.note(...(await frame.notes({ signal })));
}
