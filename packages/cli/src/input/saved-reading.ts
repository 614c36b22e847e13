// A model keeps how its training files were read, so that the next export needs no flags.
import { ErrantError, formatOfExtension, redact, splitCredentials } from "@errant/core";
import type { CommonFlags, InputFlags, SavedOptionsFlags, Setting } from "../flags.ts";
import type { Terminal } from "../terminal.ts";
import { asArgument } from "../wording.ts";

/** Part of the model's format. */
export interface SavedReading {
  /** The options suit only files of this format. */
  readonly format: string;
  readonly options: readonly Setting[];
  readonly timeZone: string | null;
}

const ALIASES = new Map([
  ["delimiter", "sep"],
  ["charset", "encoding"],
]);

/** The same for every spelling of an option. */
export function optionKey(name: string): string {
  return ALIASES.get(name.toLowerCase()) ?? name.toLowerCase();
}

/** Standard input, and a file whose name does not tell, count as delimited text. */
export function formatOf([path = ""]: readonly string[]): string {
  return formatOfExtension(redact(path)) ?? "csv";
}

function withoutCredentials(options: readonly Setting[]): Setting[] {
  return options.filter(({ name, text }) => name in splitCredentials({ [name]: text })[1]);
}

/** Undefined if the flags leave all to the reader. */
export function readingToSave(
  paths: readonly string[],
  { option = [], timeZone }: InputFlags & CommonFlags,
): SavedReading | undefined {
  const options = withoutCredentials(option);
  if (timeZone === undefined && options.length === 0) return undefined;
  return { format: formatOf(paths), options, timeZone: timeZone ?? null };
}

function isSetting(value: unknown): value is Setting {
  const { name, text } = Object(value) as Partial<Setting>;
  return typeof name === "string" && typeof text === "string";
}

export function checkedReading(saved: unknown, folder: string): SavedReading | undefined {
  if (saved === undefined) return undefined;
  const { format, options, timeZone } = Object(saved) as Partial<SavedReading>;
  const hasZone = timeZone === null || typeof timeZone === "string";
  if (typeof format === "string" && hasZone && Array.isArray(options) && options.every(isSetting))
    return { format, options: withoutCredentials(options), timeZone };
  const problem = `The model in ${redact(folder)} is damaged: its reader's options cannot be read`;
  throw new ErrantError("BAD_MODEL", `${problem}. Copy it again, or fit it anew.`);
}

export function savedOptionsFor(format: string, saved: SavedReading | undefined): readonly Setting[] {
  return saved?.format === format ? saved.options : [];
}

/** Adds those of a model's options that the flags do not give, and says so. */
export function withSavedOptions(
  saved: readonly Setting[],
  { option = [], savedOptions = true }: InputFlags & SavedOptionsFlags,
  terminal: Terminal,
): Pick<InputFlags, "option"> {
  const given = new Set(option.map(({ name }) => optionKey(name)));
  const added = savedOptions ? saved.filter(({ name }) => !given.has(optionKey(name))) : [];
  if (added.length > 0) {
    const flags = added.map(({ name, text }) => `--option ${name}=${asArgument(text)}`).join(" ");
    terminal.note(`Reading with ${flags}, as when the model was fitted. --no-saved-options turns that off.`);
  }
  return { option: [...added, ...option] };
}
