import { readableExtensions } from "../engine/formats/registry.ts";
import type { Session } from "../engine/session.ts";
import { checkArgument } from "../errors.ts";
import { listFiles } from "../storage/list-files.ts";
import { DataFrame } from "./data-frame.ts";

/** A file, folder or glob, or a list of them. */
export type ReadPaths = string | URL | readonly (string | URL)[];

/** The format's options. Names match in any letter case, and values may be text. */
export type ReadOptions = Readonly<Record<string, unknown>>;

/** The files that `read.load` would read. */
export async function listInputFiles(paths: readonly string[]): Promise<string[]> {
  return (await listFiles(paths, process.cwd(), readableExtensions("auto"))).map((file) => file.path);
}

/** Starts frames from files. Nothing is opened until an action. */
export class DataFrameReader {
  private readonly session: Session;
  private readonly settings: ReadOptions;
  private readonly chosenFormat: string;

  /** @internal */
  constructor(session: Session, settings: ReadOptions = {}, format = "auto") {
    this.session = session;
    this.settings = settings;
    this.chosenFormat = format;
  }

  format(name: string): DataFrameReader {
    return new DataFrameReader(this.session, this.settings, name);
  }

  option(name: string, value: unknown): DataFrameReader {
    return this.options({ [name]: value });
  }

  options(options: ReadOptions): DataFrameReader {
    return new DataFrameReader(this.session, { ...this.settings, ...options }, this.chosenFormat);
  }

  /** Reads in the chosen format, or else the one that the extension or the file's first bytes name. */
  load(path: ReadPaths, options?: ReadOptions): DataFrame {
    const paths = [path].flat().map((entry) => (entry instanceof URL ? entry.href : entry));
    const areNamed = paths.length > 0 && paths.every((entry) => typeof entry === "string" && entry !== "");
    checkArgument(areNamed, "The path to read", "a file, folder or glob, or a list of them", path);
    const source = { format: this.chosenFormat, paths, cwd: process.cwd(), options: { ...this.settings, ...options } };
    return new DataFrame(this.session, { kind: "files", ...source });
  }

  csv(path: ReadPaths, options?: ReadOptions): DataFrame {
    return this.format("csv").load(path, options);
  }

  parquet(path: ReadPaths, options?: ReadOptions): DataFrame {
    return this.format("parquet").load(path, options);
  }

  json(path: ReadPaths, options?: ReadOptions): DataFrame {
    return this.format("json").load(path, options);
  }

  arrow(path: ReadPaths, options?: ReadOptions): DataFrame {
    return this.format("arrow").load(path, options);
  }
}
