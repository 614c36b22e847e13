import { createWriteStream } from "node:fs";
import { pipeline } from "node:stream/promises";
import {
  Bool,
  DateDay,
  Field,
  Float64,
  Int64,
  TimeMicrosecond,
  TimestampMicrosecond,
  Utf8,
  type DataType,
} from "apache-arrow";
import { WHOLE } from "../../../arrow/types.ts";
import { ErrantError, messageOf } from "../../../errors.ts";
import { notesOnClockChange } from "../../../text/clock-change.ts";
import { UTF8 } from "../../../text/encoding.ts";
import { JOINED_NAME } from "../../../text/joined-time.ts";
import { noteMissingIn } from "../../../text/late-notes.ts";
import { notesOn, plural } from "../../../text/notes.ts";
import type { TextSource, TextTable } from "../../../text/table.ts";
import type { ColumnKind } from "../../../text/text-options.ts";
import { tidyLines, type BadRows } from "../../../text/tidy.ts";
import { PART_OF_TIME, TIME_PARTS } from "../../../text/time-marks.ts";
import type { OpenedFiles, Scan, ScanContext } from "../format.ts";
import { outputName, type Select } from "./column-sql.ts";
import { findOddNumbers } from "./odd-numbers.ts";
import { doubtsDots, NEEDS_TEXT, NEEDS_TIDYING, quickSelect } from "./quick-select.ts";
import { tidySelect } from "./tidy-select.ts";

const READER_FAILURE = new RegExp(
  `${NEEDS_TIDYING}|${NEEDS_TEXT}|CSV Error on Line|CSV Parser|CSV Reader|Invalid unicode|Maximum line size`,
  "i",
);

const TYPES: Readonly<Record<ColumnKind, DataType>> = {
  string: new Utf8(),
  double: new Float64(),
  long: new Int64(),
  boolean: new Bool(),
  date: new DateDay(),
  timestamp: new TimestampMicrosecond("UTC"),
  time: new TimeMicrosecond(),
};

/** The frame's columns, each with its name in a `Select`. A joined time comes first, in place of any of its name. */
function outputsOf({ columns, joined }: TextTable): { field: Field; sql: string }[] {
  const own = columns.map(({ name, kind, looksWhole }, index) => {
    const metadata = new Map(looksWhole ? [[WHOLE, "true"]] : []);
    if (joined?.parts.includes(index)) metadata.set(PART_OF_TIME, JOINED_NAME);
    return { field: new Field(name, TYPES[kind], true, metadata), sql: outputName(index) };
  });
  if (!joined) return own;
  const parts = JSON.stringify(joined.parts.map((part) => columns[part].name));
  const field = new Field(JOINED_NAME, TYPES.timestamp, true, new Map([[TIME_PARTS, parts]]));
  return [
    { field, sql: outputName(columns.length) },
    ...own.filter(({ field }) => field.name.toLowerCase() !== JOINED_NAME),
  ];
}

async function spool(pieces: AsyncIterable<string>, context: ScanContext): Promise<string> {
  const path = await context.tempFile(".csv");
  try {
    await pipeline(pieces, createWriteStream(path, { highWaterMark: 1 << 20 }));
  } catch (error) {
    if (error instanceof ErrantError) throw error;
    const message = `A temporary copy of the text could not be written: ${messageOf(error)}. Free some space, or set tempDir.`;
    throw new ErrantError("IO_FAILURE", message, { cause: error });
  }
  return path;
}

/** Reads clean files with DuckDB as they are, and has the others tidied first. Both ways give the same rows. */
export class CsvFiles implements OpenedFiles {
  readonly fields: readonly Field[];
  readonly checksValues = true;
  readonly #table: TextTable;
  readonly #zone: string;
  /** The files that are clean, as far as is known. */
  readonly #quick = new Map<TextSource, Select>();
  /** The files and copies that DuckDB's messages may name. */
  readonly #paths = new Set<string>();
  #mayTrust = true;
  #bad: BadRows = { count: 0 };
  #clockNotes: readonly string[] | undefined;

  constructor(table: TextTable, zone: string) {
    this.fields = outputsOf(table).map(({ field }) => field);
    this.#table = table;
    this.#zone = zone;
    for (const source of table.sources) {
      this.#paths.add(source.survey.file.path);
      const select = quickSelect(table, source, zone);
      if (select) this.#quick.set(source, select);
    }
  }

  get notes(): readonly string[] {
    const { count, first = "" } = this.#bad;
    const action = this.#table.options.mode === "PERMISSIVE" ? "Filled in nulls in" : "Dropped";
    this.#clockNotes ??= notesOnClockChange(this.#table, this.#zone);
    return [
      ...notesOn(this.#table),
      ...this.#clockNotes,
      ...(count > 0 ? [`${action} ${plural(count, "bad row")}. The first: ${first}.`] : []),
    ];
  }

  async scan(context: ScanContext): Promise<Scan> {
    const { sources } = this.#table;
    const bad: BadRows = { count: 0 };
    const selects: string[] = [];
    const quick: ({ path: string; select: Select; key: string } | undefined)[] = [];
    for (const source of sources) {
      const careful = this.#quick.get(source);
      const path = careful && (await this.#plainCopy(source, context));
      const trusting = path && this.#mayTrust && !context.readsFewRows && (await this.#trusting(source, path, context));
      const select = trusting || careful;
      quick.push(path && select ? { path, select, key: select([]) } : undefined);
    }
    // Neighbours that read alike share one reader. With no rows at all, an empty tidy file gives the columns.
    for (let start = 0, end = 1; start < Math.max(1, sources.length); start = end++) {
      while (end < sources.length && quick[end]?.key === quick[start]?.key) end++;
      const paths = quick.slice(start, end).flatMap((file) => file?.path ?? []);
      selects.push(quick[start]?.select(paths) ?? (await this.#tidy(sources.slice(start, end), bad, context)));
    }
    this.#bad = bad;
    return { from: `(${unionOf(selects)})`, columns: outputsOf(this.#table).map(({ sql }) => sql) };
  }

  recover(message: string): boolean {
    if (this.#quick.size === 0 || !READER_FAILURE.test(message)) return false;
    // A query may read other CSV files beside these.
    if (message.includes("file = ") && ![...this.#paths].some((path) => message.includes(`file = ${path}`)))
      return false;
    if (this.#mayTrust && message.includes(NEEDS_TEXT)) this.#mayTrust = false;
    else this.#quick.clear();
    return true;
  }

  async explain(message: string, context: ScanContext): Promise<ErrantError | undefined> {
    const suspects = [...this.#quick.keys()];
    if (!this.recover(message)) return undefined;
    try {
      for (const source of suspects) {
        const lines = tidyLines(this.#table, source, { count: 0 }, context.signal);
        while (!(await lines.next()).done);
      }
    } catch (error) {
      if (error instanceof ErrantError) return error;
      throw error;
    }
    const { path } = suspects[0].survey.file;
    const problem = `${path}${suspects.length > 1 ? ", or a file read with it," : ""} is written differently further on than at its start`;
    return new ErrantError(
      "BAD_FILE",
      `${problem}. Set the option samplingRatio to 1 to have the whole of it examined first.`,
    );
  }

  /** DuckDB takes a gzip file that was cut short for a shorter table, so it is given nothing but plain UTF-8. */
  async #plainCopy({ survey: { file } }: TextSource, context: ScanContext): Promise<string> {
    const isPlain = file.encoding === UTF8 && file.compression === undefined;
    const path = isPlain ? file.path : await spool(file.read(context.signal), context);
    this.#paths.add(path);
    return path;
  }

  /** The reading that leaves numbers to DuckDB's reader, if a search of the file allows it. */
  async #trusting(source: TextSource, path: string, { signal }: ScanContext): Promise<Select | undefined> {
    const [table, { survey }] = [this.#table, source];
    if (survey.isComplete || !table.columns.some(({ kind }) => kind === "double")) return undefined;
    const search = {
      from: survey.bytesAbove,
      separator: survey.layout.dialect.separator,
      wantsDigits: table.columns.some(({ looksWhole }) => looksWhole),
      wantsZeros: table.columns.some(({ codesBelow }) => Number.isFinite(codesBelow)),
      doubtsDots: table.columns.some((_, index) => doubtsDots(table, source, index)),
    };
    // Each action searches again, since a logger may have added rows.
    const odd = await findOddNumbers(path, search, signal).catch((error: unknown) => {
      // DuckDB will say what is wrong with the file.
      if (signal?.aborted) throw error;
    });
    if (!odd) return undefined;
    noteMissingIn(odd.linesWithNaN, table, source);
    return odd.found ? undefined : quickSelect(table, source, this.#zone, odd);
  }

  async #tidy(sources: readonly TextSource[], bad: BadRows, context: ScanContext): Promise<string> {
    const table = this.#table;
    let longest = 0;
    async function* pieces(): AsyncGenerator<string> {
      for (const source of sources) {
        for await (const piece of tidyLines(table, source, bad, context.signal)) {
          longest = Math.max(longest, Buffer.byteLength(piece));
          yield piece;
        }
      }
    }
    const path = await spool(pieces(), context);
    return tidySelect(path, table, this.#zone, longest);
  }
}

/** A balanced tree, since DuckDB limits how deeply a query nests. */
function unionOf(selects: readonly string[]): string {
  if (selects.length === 1) return selects[0];
  const half = selects.length >> 1;
  return `(${unionOf(selects.slice(0, half))}) UNION ALL (${unionOf(selects.slice(half))})`;
}
