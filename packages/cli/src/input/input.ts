import { type DataFrame, listInputFiles, redact } from "@errant/core";
import type { Schema } from "apache-arrow";
import type { Context } from "../context.ts";
import { usageError } from "../failure.ts";
import { type InputFlags, type SavedOptionsFlags, type Setting, STANDARD_INPUT } from "../flags.ts";
import { quoteNames } from "../wording.ts";
import { formatOf, optionKey, savedOptionsFor, type SavedReading, withSavedOptions } from "./saved-reading.ts";

export interface Source {
  /** None for standard input. A URL may hold a secret, so `redact` it before showing it. */
  readonly paths: readonly string[];
}

/** The files that a command reads, as one table. */
export interface Input extends Source {
  readonly frame: DataFrame;
  readonly schema: Schema;
}

/** Of an option that is given twice the last counts, but each nullValue adds a word. */
export function readerOptions({ option = [] }: InputFlags): Record<string, string | string[]> {
  const missing = option.filter(({ name }) => optionKey(name) === "nullvalue");
  const valueOf = (setting: Setting): string | string[] =>
    missing.length > 1 && missing.includes(setting) ? missing.map(({ text }) => text) : setting.text;
  return Object.fromEntries(option.map((setting) => [setting.name, valueOf(setting)]));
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

/** `saved` is how a model's training files were read. */
export async function openInput(
  files: readonly string[],
  flags: InputFlags & SavedOptionsFlags,
  context: Context,
  saved?: SavedReading,
): Promise<Input> {
  const source = await findSource(files, flags);
  const options = withSavedOptions(savedOptionsFor(formatOf(source.paths), saved), flags, context.terminal);
  const input = await openSource(source, options, context);
  await noteReading(input, context);
  return input;
}

/** Tells what the reader has guessed or set aside. Reading every row may add to that. */
export async function noteReading({ frame }: Input, { terminal, signal }: Context): Promise<void> {
  terminal.note(...(await frame.notes({ signal })));
}
