import { type DataFrame, listInputFiles } from "@errant/core";
import type { Schema } from "apache-arrow";
import type { Context } from "../context.ts";
import { usageError } from "../failure.ts";
import type { InputFlags } from "../flags.ts";

/** The files that a command reads, as one table. */
export interface Input {
  readonly paths: readonly string[];
  readonly frame: DataFrame;
  readonly schema: Schema;
}

export async function openInput(files: readonly string[], flags: InputFlags, context: Context): Promise<Input> {
  if (files.includes("-"))
    throw usageError("This command reads files, and not standard input. Save it to a file first.");
  // Listed once, so that an output written beside the input never becomes part of it.
  const paths = await listInputFiles(files);
  const options = Object.fromEntries((flags.option ?? []).map(({ name, text }) => [name, text]));
  const frame = context.engine.read.load(paths, options);
  const input = { paths, frame, schema: await frame.schema(context.watched) };
  await noteReading(input, context);
  return input;
}

/** Tells what the reader has guessed or set aside. Reading every row may add to that. */
export async function noteReading({ frame }: Input, { terminal, signal }: Context): Promise<void> {
  terminal.note(...(await frame.notes({ signal })));
}
