import { Command, CommanderError } from "commander";
import { EXIT_CODES } from "./flags.ts";
import { defineDemo } from "./usage/demo.ts";
import { defineDetect } from "./usage/detect.ts";
import { defineFit } from "./usage/fit.ts";
import { defineProfile } from "./usage/profile.ts";
import type { Run } from "./usage/run.ts";
import { defineScore } from "./usage/score.ts";
import { defineServe } from "./usage/serve.ts";
import { defineWatch } from "./usage/watch.ts";

const HELP = `
Examples:
  errant demo
  errant profile plant.csv
  errant detect plant.csv --out scored.csv
  errant fit january.csv --model models/pump
  errant score february.csv --model models/pump --out scored.parquet

Data goes to standard output, and notes to standard error.
Exit codes: 0 done, 1 bad data or failure, 2 bad usage.`;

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
    .addHelpText("after", HELP)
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
