// The flags that several commands share.
import { type Command, InvalidArgumentError, Option } from "commander";
import { METHOD_NAMES, type Setting } from "../flags.ts";

export function repeated(text: string, earlier: readonly string[] = []): string[] {
  return [...earlier, text];
}

function settings(pair: string, earlier: readonly Setting[] = []): Setting[] {
  const equals = pair.indexOf("=");
  if (equals < 1) throw new InvalidArgumentError("Write it as name=value.");
  return [...earlier, { name: pair.slice(0, equals).trim(), text: pair.slice(equals + 1) }];
}

export function path(text: string): string {
  if (text === "") throw new InvalidArgumentError("Give a path.");
  return text;
}

function count(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError("Give a whole number from 1.");
  return Number(text);
}

export function addTrainingOptions(command: Command): void {
  command
    .optionsGroup("Learning:")
    .addOption(
      new Option(
        "--method <name>",
        "the detector (default: for a time series, univariate with one value column and mvad with several; else iforest)",
      ).choices(METHOD_NAMES),
    )
    .option(
      "--columns <a,b>",
      "learn from these columns (default: the numeric ones, less counters, ids and labels)",
      repeated,
    )
    .option("--exclude <a,b>", "leave these columns out", repeated)
    .option("--group-by <a,b>", "fit one model for each group (not for iforest)", repeated)
    .option("--train-start <time>", "learn from rows at or after this time")
    .option("--train-end <time>", "learn from rows up to and including this time")
    .option("--param <name=value>", "set a parameter listed below (repeatable)", settings);
}

export const OUT_HELP =
  "write the scored rows to a .csv, .parquet, .jsonl or .arrow file, or - for CSV on standard output";

/** Those that go with --out. */
export function addOutputOptions(command: Command): void {
  command
    .option("--report <file>", "write a report to an .html file, or its chart to an .svg file", path)
    .option("--overwrite", "replace the output and the report if they exist")
    .option("--no-escape-formulas", "leave text in CSV as it is, even if a spreadsheet would run it as a formula");
}

export function addModelOptions(command: Command): void {
  command
    .requiredOption(
      "-m, --model <folder>",
      "a model from errant fit, the library, MLflow or LinkedIn's Spark forest",
      path,
    )
    .option("--columns <a,b>", "the features in order, for a forest saved without their names", repeated)
    .option("--param <name=value>", "change a parameter listed below, with no refit (repeatable)", settings)
    .option("--no-saved-options", "ignore the --option values that errant fit saved with the model");
}

export function addRangeOptions(command: Command): void {
  command
    .option("--start <time>", "score only rows at or after this time")
    .option("--end <time>", "score only rows up to and including this time");
}

export function addInputOptions(command: Command): void {
  command.argument(
    "<files...>",
    "CSV, Excel, Parquet, JSON or Arrow files, folders, globs or blob URLs; - for standard input",
  );
  addReadingOptions(command);
}

export function addReadingOptions(command: Command): void {
  command
    .optionsGroup("Reading:")
    .option("--timestamp <column>", "the time column, or date,time in two (default: found from the data)")
    .option(
      "--time-zone <zone>",
      "the zone of times that name none, such as Europe/Oslo (default: UTC, or that of a saved model)",
    )
    .option("--option <name=value>", "set a reader's option, such as dayFirst=true (repeatable)", settings);
}

export function addCommonOptions(command: Command): void {
  command
    .optionsGroup("Running:")
    .option("--import <file>", "load a JavaScript module that registers your own stages (repeatable)", repeated)
    .option("--threads <n>", "threads to use (default: one for each core)", count)
    .option("--memory-limit <size>", "such as 2GB; past it, work spills to disk")
    .option("-q, --quiet", "print no notes and no progress bars")
    .helpOption("-h, --help", "show this help");
}
