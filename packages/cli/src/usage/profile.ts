import type { Command } from "commander";
import type { CommonFlags, ProfileFlags } from "../flags.ts";
import { addCommonOptions, addInputOptions, repeated } from "./options.ts";
import type { Run } from "./run.ts";

const HELP = `
Examples:
  errant profile plant.csv
  errant profile fleet.csv --group-by machine --json
  errant profile export.txt --option dayFirst=true`;

export function defineProfile(command: Command, run: Run): void {
  command
    .summary("see how a file is read, and each column's health")
    .description("Show how the files are read, their sampling, and each column's missing, stuck and sentinel values.")
    .option("--json", "print the profile as JSON")
    .option("--group-by <a,b>", "look for gaps, repeats and stuck runs within each group", repeated);
  addInputOptions(command);
  addCommonOptions(command);
  command
    .addHelpText("after", HELP)
    .action((files: string[], flags: CommonFlags & ProfileFlags) =>
      run(flags, async (context) => (await import("../commands/profile.ts")).profile(files, flags, context)),
    );
}
