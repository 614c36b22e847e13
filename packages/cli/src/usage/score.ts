import type { Command } from "commander";
import type { CommonFlags, ScoreFlags } from "../flags.ts";
import {
  addCommonOptions,
  addInputOptions,
  addModelOptions,
  addOutputOptions,
  addRangeOptions,
  OUT_HELP,
  path,
} from "./options.ts";
import { FITTED_PARAMS } from "./params-help.ts";
import type { Run } from "./run.ts";

const HELP = `${FITTED_PARAMS}

The output has the input's columns, then score, isAnomaly, severity,
topContributors and error.

Examples:
  errant score february.csv --model models/pump --out scored.parquet
  errant score plant.csv --model models/pump --start 2024-04-01 --out -
  errant score plant.csv --model spark-forest/ --columns a,b,c --out scored.csv`;

export function defineScore(command: Command, run: Run): void {
  command
    .summary("score data with a saved model")
    .description("Score the files' rows with a saved model, in one pass.");
  addModelOptions(command);
  command.requiredOption("-o, --out <file>", OUT_HELP, path).option("--json", "print a summary as JSON");
  addOutputOptions(command);
  addRangeOptions(command);
  addInputOptions(command);
  addCommonOptions(command);
  command
    .addHelpText("after", HELP)
    .action((files: string[], flags: CommonFlags & ScoreFlags) =>
      run(flags, async (context) => (await import("../commands/score.ts")).score(files, flags, context)),
    );
}
