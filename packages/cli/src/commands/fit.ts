import { isAbsolute, relative, sep } from "node:path";
import { checkSaveTarget, redact } from "@errant/core";
import type { Context } from "../context.ts";
import { usageError } from "../failure.ts";
import type { CommonFlags, FitFlags } from "../flags.ts";
import { chooseColumns } from "../input/columns.ts";
import { noteReading, openInput } from "../input/input.ts";
import { readingToSave } from "../input/saved-reading.ts";
import { METHODS } from "../methods/index.ts";
import { checkTrainingFlags, planTraining, summarizeTraining } from "../training.ts";

function isInside(folder: string, path: string): boolean {
  const route = relative(redact(folder), redact(path));
  return !isAbsolute(route) && route.split(sep)[0] !== "..";
}

export async function fit(files: readonly string[], flags: FitFlags & CommonFlags, context: Context): Promise<void> {
  const { model: folder, overwrite = false } = flags;
  checkTrainingFlags(flags);
  await checkSaveTarget(folder, overwrite);
  const input = await openInput(files, flags, context);
  if (input.paths.some((path) => isInside(folder, path))) {
    throw usageError(`--model ${redact(folder)} holds an input, which is never replaced. Save to another folder.`);
  }
  const columns = await chooseColumns(input, flags, context);
  const plan = await planTraining(input, { rows: input.frame, columns, willScore: false }, flags, context);
  const fitted = await METHODS[plan.method].fit(plan, flags, context);
  await noteReading(input, context);
  fitted.model.reading = readingToSave(input.paths, flags);
  await fitted.model.save(folder, { mode: overwrite ? "overwrite" : "error", signal: context.signal });
  context.terminal.note(`Saved the model in ${redact(folder)}.`);
  if (flags.json) await context.terminal.printJson(summarizeTraining(plan, fitted));
}
