import { addAbortSignal } from "node:stream";
import { formatCount, plural, textParsing } from "@errant/core";
import type { Context } from "../context.ts";
import { usageError } from "../failure.ts";
import type { CommonFlags, WatchFlags } from "../flags.ts";
import { readerOptions } from "../input/input.ts";
import { optionKey, savedOptionsFor, withSavedOptions } from "../input/saved-reading.ts";
import { Answers } from "../live/answers.ts";
import { linesOf } from "../live/lines.ts";
import { readState, saveState } from "../live/state-file.ts";
import { isAmong } from "../methods/stages.ts";
import { inZoneOfModel, loadModel, type SavedModel } from "../saved-model.ts";

const SAVE_MILLISECONDS = 2000;

/** The reader's options that mean something for a stream. */
const OPTIONS = [
  "sep",
  "quote",
  "escape",
  "comment",
  "encoding",
  "decimal",
  "nullValue",
  "dayFirst",
  "dateFormat",
  "timestampFormat",
];

function streamOptions(flags: WatchFlags, { reading }: SavedModel, { terminal }: Context): textParsing.TextOptions {
  const saved = savedOptionsFor("csv", reading).filter(({ name }) => isAmong(OPTIONS, optionKey(name)));
  const options = textParsing.readTextOptions(readerOptions(withSavedOptions(saved, flags, terminal)));
  const [unused] =
    Object.entries(options).find(([name, value]) => value !== undefined && !OPTIONS.includes(name)) ?? [];
  if (unused) throw usageError(`--option ${unused} does not apply to errant watch, which takes ${OPTIONS.join(", ")}.`);
  return options;
}

export async function watch(flags: WatchFlags & CommonFlags, context: Context): Promise<void> {
  const { terminal, signal } = context;
  const model = await loadModel(flags.model);
  const options = streamOptions(flags, model, context);
  const earlier = flags.state === undefined ? undefined : readState(flags.state);
  const scorer = await model.method.watch(
    model.stages,
    earlier?.detector,
    flags,
    await inZoneOfModel(model, flags, context),
  );
  const answers = new Answers(scorer, flags.timestamp, options, terminal);
  const { counts } = answers;

  let [savedRows, printedRows] = [-1, 0];
  // The state never runs ahead of the output, or a restart would skip rows that nobody saw.
  const save = (): void => {
    if (flags.state === undefined || savedRows === counts.rows || printedRows < counts.rows) return;
    saveState(flags.state, { rows: (earlier?.rows ?? 0) + counts.rows, detector: scorer.state() });
    savedRows = counts.rows;
  };
  // A path that cannot be written fails now, and not after the first rows.
  save();
  if (earlier) terminal.note(`Going on after ${plural(earlier.rows, "row")}, from ${flags.state}.`);
  if (process.stdin.isTTY) terminal.note("Waiting for CSV or JSON lines. Ctrl-D ends.");

  let isDue = false;
  const saveOnTime = (): void => {
    isDue = printedRows < counts.rows;
    try {
      save();
    } catch (error) {
      process.stdin.destroy(error as Error);
    }
  };
  const timer = setInterval(saveOnTime, SAVE_MILLISECONDS);
  try {
    for await (const lines of linesOf(addAbortSignal(signal, process.stdin), options.encoding)) {
      // Nothing more is read until the reader has taken these.
      await terminal.printLines(
        lines.flatMap((line) => answers.to(line)),
        signal,
      );
      printedRows = counts.rows;
      if (isDue) saveOnTime();
    }
    answers.finish();
  } finally {
    clearInterval(timer);
    save();
  }
  const unscored =
    counts.unscoredRows > 0
      ? ` No score for ${plural(counts.unscoredRows, "row")}; each has an error that says why.`
      : "";
  terminal.note(
    `Scored ${plural(counts.rows - counts.unscoredRows, "row")} and flagged ${formatCount(counts.flaggedRows)}.${unscored}`,
  );
}
