import type { Writable } from "node:stream";
import type { Frame } from "../engine/actions.ts";
import { formatOfPath } from "../engine/formats/registry.ts";
import type { WriteResult } from "../engine/formats/writing.ts";
import { writeFrame } from "../engine/write.ts";
import type { StorageCredentials } from "../storage/blob/credentials.ts";
import { redact } from "../storage/location.ts";
import type { ActionOptions } from "./action-options.ts";

/** What to do when the target exists. */
export type WriteMode = "error" | "errorifexists" | "overwrite" | "ignore";

export interface WriteOptions extends ActionOptions, StorageCredentials {
  readonly mode?: WriteMode;
  /** Writes a folder of Parquet files, with a subfolder such as `machine=a` for each value of these columns. */
  readonly partitionBy?: string | readonly string[];
  /** The format's own options. */
  readonly [name: string]: unknown;
}

/** A path, a blob's URL, or a stream that is left open afterwards. */
export type WriteTarget = string | Writable;

/** Writes a frame as one file, which appears only when it is complete. */
export class DataFrameWriter {
  private readonly frame: Frame;
  /** Truly private, so that console.log shows no credential. */
  readonly #settings: WriteOptions;
  private readonly chosenFormat: string | undefined;

  /** @internal */
  constructor(frame: Frame, settings: WriteOptions = {}, format?: string) {
    this.frame = frame;
    this.#settings = settings;
    this.chosenFormat = format;
  }

  format(name: string): DataFrameWriter {
    return new DataFrameWriter(this.frame, this.#settings, name);
  }

  mode(mode: WriteMode): DataFrameWriter {
    return this.options({ mode });
  }

  partitionBy(...columns: (string | readonly string[])[]): DataFrameWriter {
    return this.options({ partitionBy: columns.flat() });
  }

  option(name: string, value: unknown): DataFrameWriter {
    return this.options({ [name]: value });
  }

  options(options: WriteOptions): DataFrameWriter {
    return new DataFrameWriter(this.frame, { ...this.#settings, ...options }, this.chosenFormat);
  }

  /** Writes in the chosen format, or else the one that the extension names. */
  async save(target: WriteTarget, options?: WriteOptions): Promise<WriteResult> {
    const format = this.chosenFormat ?? formatOfPath(typeof target === "string" ? redact(target) : "");
    return writeFrame(this.frame, format, target, { ...this.#settings, ...options });
  }

  csv(target: WriteTarget, options?: WriteOptions): Promise<WriteResult> {
    return this.format("csv").save(target, options);
  }

  parquet(target: WriteTarget, options?: WriteOptions): Promise<WriteResult> {
    return this.format("parquet").save(target, options);
  }

  json(target: WriteTarget, options?: WriteOptions): Promise<WriteResult> {
    return this.format("json").save(target, options);
  }

  arrow(target: WriteTarget, options?: WriteOptions): Promise<WriteResult> {
    return this.format("arrow").save(target, options);
  }
}
