import type { Command } from "commander";
import type { CommonFlags, FitFlags } from "../flags.ts";
import { addCommonOptions, addInputOptions, addTrainingOptions, path } from "./options.ts";
import { TRAINING_PARAMS } from "./params-help.ts";
import type { Run } from "./run.ts";

const HELP = `${TRAINING_PARAMS}

Examples:
  errant fit january.csv --model models/pump
  errant fit history/ --model models/pump --train-end 2024-03-31 --overwrite`;

export function defineFit(command: Command, run: Run): void {
  command
    .summary("learn from data and save the model")
    .description("Learn what is normal from the files, and save the model for errant score or the library's load.")
    .requiredOption("-m, --model <folder>", "where to save the model", path)
    .option("--overwrite", "replace an earlier model")
    .option("--json", "print a summary as JSON");
  addTrainingOptions(command);
  addInputOptions(command);
  addCommonOptions(command);
  command
    .addHelpText("after", HELP)
    .action((files: string[], flags: CommonFlags & FitFlags) =>
      run(flags, async (context) => (await import("../commands/fit.ts")).fit(files, flags, context)),
    );
}
