import type { Command } from "commander";
import type { CommonFlags, DetectFlags } from "../flags.ts";
import {
  addCommonOptions,
  addInputOptions,
  addOutputOptions,
  addRangeOptions,
  addTrainingOptions,
  OUT_HELP,
  path,
} from "./options.ts";
import { TRAINING_PARAMS } from "./params-help.ts";
import type { Run } from "./run.ts";

const HELP = `${TRAINING_PARAMS}

Examples:
  errant detect plant.csv
  errant detect plant.csv --columns flow,pressure --out scored.parquet
  errant detect "logs/*.csv" --train-end 2024-03-31 --start 2024-04-01
  errant detect sales.csv --columns orders --param period=7
  errant detect fleet.csv --group-by machine --param sensitivity=70
  errant detect plant.csv --method iforest --param contamination=0.02 --json`;

export function defineDetect(command: Command, run: Run): void {
  command
    .summary("learn from data and list its anomalies")
    .description("Learn what is normal from the files, score their rows, and print the incidents, worst first.")
    .option("-o, --out <file>", OUT_HELP, path)
    .option("--json", "print every incident, as JSON");
  addOutputOptions(command);
  addRangeOptions(command);
  addTrainingOptions(command);
  addInputOptions(command);
  addCommonOptions(command);
  command
    .addHelpText("after", HELP)
    .action((files: string[], flags: CommonFlags & DetectFlags) =>
      run(flags, async (context) => (await import("../commands/detect.ts")).detect(files, flags, context)),
    );
}
