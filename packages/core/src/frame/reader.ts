import { readableExtensions } from "../engine/formats/registry.ts";
import type { Session } from "../engine/session.ts";
import { attachSource } from "../engine/steps/files.ts";
import { checkArgument } from "../errors.ts";
import { splitCredentials, type StorageCredentials } from "../storage/blob/credentials.ts";
import { FileSource } from "../storage/file-source.ts";
import { redact } from "../storage/location.ts";
import { type ByteStream, isByteStream, streamedFile } from "../storage/streams.ts";
import { DataFrame } from "./data-frame.ts";

/** A file, folder, glob, blob URL or stream, or a list of them. */
export type ReadPaths = string | URL | ByteStream | readonly (string | URL | ByteStream)[];

/** The format's options, and credentials. Names match in any letter case, and values may be text. */
export type ReadOptions = Readonly<Record<string, unknown>> & StorageCredentials;

/** The files that `read.load` would read. A blob's URL keeps its SAS, so `redact` it before showing it. */
export async function listInputFiles(paths: readonly string[], options: ReadOptions = {}): Promise<string[]> {
  const files = await new FileSource(paths, splitCredentials(options)[0]).list(readableExtensions("auto"));
  return files.map((file) => (file.kind === "remote" ? file.location : file.name));
}

function textOf(url: URL): string {
  // A URL object escapes spaces and the like, which Hadoop's URLs spell out.
  return /^(wasb|abfs)/.test(url.protocol) ? url.href.replace(/^[^?]*/, decodeURI) : url.href;
}

/** Starts frames from files. Nothing is opened until an action. */
export class DataFrameReader {
  private readonly session: Session;
  /** Truly private, so that console.log shows no credential. */
  readonly #settings: ReadOptions;
  private readonly chosenFormat: string;

  /** @internal */
  constructor(session: Session, settings: ReadOptions = {}, format = "auto") {
    this.session = session;
    this.#settings = settings;
    this.chosenFormat = format;
  }

  format(name: string): DataFrameReader {
    return new DataFrameReader(this.session, this.#settings, name);
  }

  option(name: string, value: unknown): DataFrameReader {
    return this.options({ [name]: value });
  }

  options(options: ReadOptions): DataFrameReader {
    return new DataFrameReader(this.session, { ...this.#settings, ...options }, this.chosenFormat);
  }

  /** Reads in the chosen format, or else the one that the extension or the file's first bytes name. */
  load(path: ReadPaths, options?: ReadOptions): DataFrame {
    const given = [path].flat().map((entry) => (entry instanceof URL ? textOf(entry) : entry));
    const areNamed =
      given.length > 0 && given.every((entry) => isByteStream(entry) || (typeof entry === "string" && entry !== ""));
    checkArgument(areNamed, "The path to read", "a file, folder, glob or stream, or a list of them", path);
    const [credentials, formatOptions] = splitCredentials({ ...this.#settings, ...options });
    const inputs = given.map((entry) => (typeof entry === "string" ? entry : streamedFile(entry)));
    const paths = inputs.map((input) => (typeof input === "string" ? redact(input) : input.name));
    const plan = {
      kind: "files",
      format: this.chosenFormat,
      paths,
      cwd: process.cwd(),
      options: formatOptions,
    } as const;
    attachSource(plan, new FileSource(inputs, credentials));
    return new DataFrame(this.session, plan);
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
