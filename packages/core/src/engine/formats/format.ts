import type { Field } from "apache-arrow";
import type { ErrantError } from "../../errors.ts";

/** Reading or writing options as the user gave them. Names match in any letter case, and values may be text. */
export type FormatOptions = Readonly<Record<string, unknown>>;

/** What a format may use while it inspects files. */
export interface OpenContext {
  /** The zone of times that name none, unless an option says otherwise. */
  readonly timeZone: string;
  readonly signal: AbortSignal | undefined;
  /** Runs a query with a small result, and gives its rows as plain objects. */
  rows(sql: string): Promise<Record<string, unknown>[]>;
  /** The columns that a query would give, without running it. */
  describe(sql: string): Promise<Field[]>;
}

/** What a format may use for the length of one action. */
export interface ScanContext extends OpenContext {
  /** Whether the action is likely to stop after the first rows. It may affect speed only. */
  readonly readsFewRows?: boolean;
  /** A fresh path for a temporary file, which is deleted when the action ends. */
  tempFile(extension: string): Promise<string>;
}

export interface Scan {
  /** A FROM clause that gives the rows in file order. */
  readonly from: string;
  /** For each field, an expression over `from` of exactly that field's type. */
  readonly columns: readonly string[];
  /** The same, except that doubles may be integers. */
  readonly narrowColumns?: readonly string[];
  /** Whether one thread must take all the rows, as they come. */
  readonly isSerial?: boolean;
}

/** Files whose layout is known. */
export interface OpenedFiles {
  readonly fields: readonly Field[];
  /** Guesses made and lines set aside, as sentences for the user. */
  readonly notes: readonly string[];
  /** Whether values are checked only as they are read, so that counting rows must read them all. */
  readonly checksValues: boolean;
  /** Set when the rows are exactly those of one Parquet file. */
  readonly parquetFile?: string | undefined;
  scan(context: ScanContext): Promise<Scan>;
  /**
   * Asked first when a query fails, with DuckDB's message. True means that these files may have caused it and will be
   * scanned in a more careful way from now on: start the action again, with a new scan. The fields stay the same, and so
   * do the rows that came before the failure, so a stream can pass over those that it has already given. True at most
   * twice. An action that cannot start again must call `explain` instead.
   */
  recover?(message: string, context: ScanContext): boolean | Promise<boolean>;
  /** Turns a DuckDB message into advice, if these files caused it. */
  explain?(message: string, context: ScanContext): Promise<ErrantError | undefined>;
}

/** Inspects existing files, given by absolute path. */
export type OpenFiles = (
  paths: readonly string[],
  options: FormatOptions,
  context: OpenContext,
) => Promise<OpenedFiles>;
