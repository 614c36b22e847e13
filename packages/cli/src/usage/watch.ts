import type { Command } from "commander";
import type { CommonFlags, WatchFlags } from "../flags.ts";
import { addCommonOptions, addModelOptions, addReadingOptions, path } from "./options.ts";
import { FITTED_PARAMS } from "./params-help.ts";
import type { Run } from "./run.ts";

const HELP = `${FITTED_PARAMS}

Each line out has the row's columns, then score, isAnomaly, severity,
topContributors and error. CSV needs a header, in every run.

Examples:
  errant watch --model models/pump < plant.csv
  tail -n +1 -f plant.csv | errant watch --model models/pump
  read-sensors | errant watch --model models/pump --state pump.json`;

export function defineWatch(command: Command, run: Run): void {
  command
    .summary("score live rows with a saved model")
    .description("Read CSV or JSON lines from standard input, and answer each row at once with one JSON line.");
  addModelOptions(command);
  command.option("--state <file>", "keep the recent rows here, so that a restart goes on where this run stopped", path);
  addReadingOptions(command);
  addCommonOptions(command);
  command
    .addHelpText("after", HELP)
    .action((flags: CommonFlags & WatchFlags) =>
      run(flags, async (context) => (await import("../commands/watch.ts")).watch(flags, context)),
    );
}
