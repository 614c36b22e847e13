// The commands and their flags. Each action imports its work when it runs, so that --help starts at once.
import { Command, CommanderError } from "commander";
import type { ServeFlags } from "./commands/serve.ts";
import type { Context } from "./context.ts";
import {
  type CommonFlags,
  type DetectFlags,
  EXIT_CODES,
  type FitFlags,
  type ProfileFlags,
  type ScoreFlags,
  type WatchFlags,
} from "./flags.ts";
import { DETECT_HELP, FIT_HELP, PROFILE_HELP, PROGRAM_HELP, SCORE_HELP, WATCH_HELP } from "./help.ts";
import {
  addCommonOptions,
  addInputOptions,
  addRangeOptions,
  addReadingOptions,
  addTrainingOptions,
  path,
  repeated,
  settings,
} from "./options.ts";
import { addServeOptions } from "./serve-options.ts";

type Run = (flags: CommonFlags, work: (context: Context) => Promise<unknown>) => Promise<void>;

const OUT_HELP = "write the scored rows to a .csv, .parquet, .jsonl or .arrow file, or - for CSV on standard output";

const REPORT_HELP = "write a report to an .html file, or its chart to an .svg file";

const FORMULA_HELP = "leave text in CSV as it is, even if a spreadsheet would run it as a formula";

const MODEL_HELP = "a model from errant fit, the library or LinkedIn's Spark forest";

const FEATURES_HELP = "the features in order, for a forest saved without their names";

const ADJUST_HELP = "change a parameter listed below, with no refit (repeatable)";

function defineDemo(command: Command, run: Run): void {
  command
    .summary("try Errant on generated plant data")
    .description("Generate plant data with known faults in ./errant-demo, and see which of them each detector finds.")
    .action((flags: CommonFlags) => run(flags, async (context) => (await import("./commands/demo.ts")).demo(context)));
}

function defineDetect(command: Command, run: Run): void {
  command
    .summary("learn from data and list its anomalies")
    .description("Learn what is normal from the files, score their rows, and print the incidents, worst first.")
    .option("-o, --out <file>", OUT_HELP, path)
    .option("--report <file>", REPORT_HELP, path)
    .option("--overwrite", "replace the output and the report if they exist")
    .option("--no-escape-formulas", FORMULA_HELP)
    .option("--json", "print every incident, as JSON");
  addRangeOptions(command);
  addTrainingOptions(command);
  addInputOptions(command);
  addCommonOptions(command);
  command
    .addHelpText("after", DETECT_HELP)
    .action((files: string[], flags: CommonFlags & DetectFlags) =>
      run(flags, async (context) => (await import("./commands/detect.ts")).detect(files, flags, context)),
    );
}

function defineFit(command: Command, run: Run): void {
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
    .addHelpText("after", FIT_HELP)
    .action((files: string[], flags: CommonFlags & FitFlags) =>
      run(flags, async (context) => (await import("./commands/fit.ts")).fit(files, flags, context)),
    );
}

function defineScore(command: Command, run: Run): void {
  command
    .summary("score data with a saved model")
    .description("Score the files' rows with a saved model, in one pass.")
    .requiredOption("-m, --model <folder>", MODEL_HELP, path)
    .requiredOption("-o, --out <file>", OUT_HELP, path)
    .option("--report <file>", REPORT_HELP, path)
    .option("--overwrite", "replace the output and the report if they exist")
    .option("--no-escape-formulas", FORMULA_HELP)
    .option("--json", "print a summary as JSON")
    .option("--columns <a,b>", FEATURES_HELP, repeated)
    .option("--param <name=value>", ADJUST_HELP, settings);
  addRangeOptions(command);
  addInputOptions(command);
  addCommonOptions(command);
  command
    .addHelpText("after", SCORE_HELP)
    .action((files: string[], flags: CommonFlags & ScoreFlags) =>
      run(flags, async (context) => (await import("./commands/score.ts")).score(files, flags, context)),
    );
}

function defineWatch(command: Command, run: Run): void {
  command
    .summary("score live rows with a saved model")
    .description("Read CSV or JSON lines from standard input, and answer each row at once with one JSON line.")
    .requiredOption("-m, --model <folder>", MODEL_HELP, path)
    .option("--state <file>", "keep the recent rows here, so that a restart goes on where this run stopped", path)
    .option("--columns <a,b>", FEATURES_HELP, repeated)
    .option("--param <name=value>", ADJUST_HELP, settings);
  addReadingOptions(command);
  addCommonOptions(command);
  command
    .addHelpText("after", WATCH_HELP)
    .action((flags: CommonFlags & WatchFlags) =>
      run(flags, async (context) => (await import("./commands/watch.ts")).watch(flags, context)),
    );
}

function defineProfile(command: Command, run: Run): void {
  command
    .summary("see how a file is read, and each column's health")
    .description("Show how the files are read, their sampling, and each column's missing, stuck and sentinel values.")
    .option("--json", "print the profile as JSON")
    .option("--group-by <a,b>", "look for gaps, repeats and stuck runs within each group", repeated);
  addInputOptions(command);
  addCommonOptions(command);
  command
    .addHelpText("after", PROFILE_HELP)
    .action((files: string[], flags: CommonFlags & ProfileFlags) =>
      run(flags, async (context) => (await import("./commands/profile.ts")).profile(files, flags, context)),
    );
}

function defineServe(command: Command, run: Run): void {
  command
    .summary("stand in for Azure's Anomaly Detector service")
    .description("Serve v1.1 of Azure Anomaly Detector's REST API, and log each request and job as a JSON line.");
  addServeOptions(command);
  command.action((flags: ServeFlags) =>
    run(flags, async (context) => (await import("./commands/serve.ts")).serve(flags, context)),
  );
}

/** Runs the command line, and gives the exit code. */
export async function main(args: readonly string[], version: string): Promise<number> {
  let exitCode: number = EXIT_CODES.done;
  const run: Run = async (flags, work) => {
    const { runCommand } = await import("./run.ts");
    exitCode = await runCommand(flags, work);
  };
  const program = new Command("errant")
    .description("Find anomalies in tables and sensor data, in files of any size.")
    .version(version, "-V, --version", "show the version")
    .helpOption("-h, --help", "show this help")
    .helpCommand("help [command]", "show a command's flags and examples")
    .addHelpText("after", PROGRAM_HELP)
    .showHelpAfterError("Add --help for the flags and some examples.")
    // A mistyped flag is quoted with its value, which may be a URL with a signature.
    .configureOutput({ outputError: (text, write) => write(text.replace(/(:\/\/[^\s?']*)\?[^\s']*/g, "$1")) })
    .exitOverride();
  defineDemo(program.command("demo"), run);
  defineDetect(program.command("detect"), run);
  defineFit(program.command("fit"), run);
  defineScore(program.command("score"), run);
  defineWatch(program.command("watch"), run);
  defineProfile(program.command("profile"), run);
  defineServe(program.command("serve"), run);
  // A failed write is reported to whoever made it. Unheard, the event would also crash the process.
  for (const stream of [process.stdout, process.stderr]) stream.on("error", () => undefined);
  try {
    await program.parseAsync(args, { from: "user" });
    return exitCode;
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    return error.exitCode === 0 ? EXIT_CODES.done : EXIT_CODES.usage;
  }
}
