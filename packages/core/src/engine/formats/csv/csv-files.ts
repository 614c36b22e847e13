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
import { ErrantError, messageOf } from "../../../errors.ts";
import { notesOnClockChange } from "../../../text/clock-change.ts";
import { UTF8 } from "../../../text/encoding.ts";
import { notesOn, plural } from "../../../text/notes.ts";
import type { TextColumn, TextSource, TextTable } from "../../../text/table.ts";
import type { ColumnKind } from "../../../text/text-options.ts";
import { tidyLines, type BadRows } from "../../../text/tidy.ts";
import type { OpenedFiles, Scan, ScanContext } from "../format.ts";
import { outputName, type Select } from "./column-sql.ts";
import { NEEDS_TIDYING, quickSelect } from "./quick-select.ts";
import { tidySelect } from "./tidy-select.ts";

const READER_FAILURE = new RegExp(
  `${NEEDS_TIDYING}|CSV Error on Line|CSV Parser|CSV Reader|Invalid unicode|Maximum line size`,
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

function fieldOf({ name, kind, looksWhole }: TextColumn): Field {
  return new Field(name, TYPES[kind], true, new Map(looksWhole ? [["errant.whole", "true"]] : []));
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
  #bad: BadRows = { count: 0 };
  #clockNotes: readonly string[] | undefined;

  constructor(table: TextTable, zone: string) {
    this.fields = table.columns.map(fieldOf);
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
    const { columns, sources } = this.#table;
    const bad: BadRows = { count: 0 };
    const selects: string[] = [];
    // Neighbours that read alike share one reader. With no rows at all, an empty tidy file gives the columns.
    const keys = sources.map((source) => this.#quick.get(source)?.([]));
    for (let start = 0, end = 1; start < Math.max(1, sources.length); start = end++) {
      while (end < sources.length && keys[end] === keys[start]) end++;
      const run = sources.slice(start, end);
      const select = this.#quick.get(run[0]);
      selects.push(select ? select(await this.#plainCopies(run, context)) : await this.#tidy(run, bad, context));
    }
    this.#bad = bad;
    return { from: `(${unionOf(selects)})`, columns: columns.map((_, index) => outputName(index)) };
  }

  recover(message: string): boolean {
    if (this.#quick.size === 0 || !READER_FAILURE.test(message)) return false;
    // A query may read other CSV files beside these.
    if (message.includes("file = ") && ![...this.#paths].some((path) => message.includes(`file = ${path}`)))
      return false;
    this.#quick.clear();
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
  async #plainCopies(sources: readonly TextSource[], context: ScanContext): Promise<string[]> {
    const paths: string[] = [];
    for (const { file } of sources.map((source) => source.survey)) {
      const isPlain = file.encoding === UTF8 && file.compression === undefined;
      paths.push(isPlain ? file.path : await spool(file.read(context.signal), context));
    }
    for (const path of paths) this.#paths.add(path);
    return paths;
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
    return tidySelect(path, table.columns, this.#zone, longest);
  }
}

/** A balanced tree, since DuckDB limits how deeply a query nests. */
function unionOf(selects: readonly string[]): string {
  if (selects.length === 1) return selects[0];
  const half = selects.length >> 1;
  return `(${unionOf(selects.slice(0, half))}) UNION ALL (${unionOf(selects.slice(half))})`;
}
