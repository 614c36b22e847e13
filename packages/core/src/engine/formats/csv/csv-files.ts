import { DataType, type Field } from "apache-arrow";
import { ErrantError } from "../../../errors.ts";
import { notesOnClockChange } from "../../../text/clock-change.ts";
import { notesOn } from "../../../text/notes.ts";
import type { TextSource, TextTable } from "../../../text/table.ts";
import { tidyLines, type BadRows } from "../../../text/tidy.ts";
import { notesOnZoneColumn } from "../../../text/zone-column.ts";
import { plural } from "../../../wording.ts";
import type { OpenedFiles, Scan, ScanContext } from "../format.ts";
import type { Select } from "./column-sql.ts";
import { plainPath, tidyCopy } from "./copies.ts";
import { outputsOf } from "./csv-fields.ts";
import { NEEDS_TEXT, NEEDS_TIDYING, quickSelect } from "./quick-select.ts";
import { tidySelect } from "./tidy-select.ts";
import { trustingSelect } from "./trusting-select.ts";

const READER_FAILURE = new RegExp(
  `${NEEDS_TIDYING}|${NEEDS_TEXT}|CSV Error on Line|CSV Parser|CSV Reader|Invalid unicode|Maximum line size`,
  "i",
);

interface QuickReading {
  readonly path: string;
  readonly select: Select;
  /** The same for files that read alike. */
  readonly key: string;
}

/** Reads clean files with DuckDB as they are, and has the others tidied first. Both ways give the same rows. */
export class CsvFiles implements OpenedFiles {
  readonly fields: readonly Field[];
  readonly checksValues = true;
  readonly #table: TextTable;
  readonly #zone: string;
  /** The files that are clean, as far as is known. */
  readonly #quick = new Map<TextSource, Select>();
  /** The quicker reading of each file that has been searched, if it allows one. */
  readonly #searched = new Map<TextSource, Select | undefined>();
  /** The files and copies that DuckDB's messages may name. */
  readonly #paths = new Set<string>();
  #mayTrust = true;
  #bad: BadRows = { count: 0 };
  #zoneNotes: readonly string[] | undefined;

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
    this.#zoneNotes ??= [notesOnZoneColumn, notesOnClockChange].flatMap((notes) => notes(this.#table, this.#zone));
    return [
      ...notesOn(this.#table),
      ...this.#zoneNotes,
      ...(count > 0 ? [`${action} ${plural(count, "bad row")}. The first: ${first}.`] : []),
    ];
  }

  async scan(context: ScanContext): Promise<Scan> {
    const { sources } = this.#table;
    const bad: BadRows = { count: 0 };
    const selects: string[] = [];
    const quick: (QuickReading | undefined)[] = [];
    for (const source of sources) quick.push(await this.#quickReading(source, context));
    // Neighbours that read alike share one reader. With no rows at all, an empty tidy file gives the columns.
    for (let start = 0, end = 1; start < Math.max(1, sources.length); start = end++) {
      while (end < sources.length && quick[end]?.key === quick[start]?.key) end++;
      const paths = quick.slice(start, end).flatMap((file) => file?.path ?? []);
      selects.push(quick[start]?.select(paths) ?? (await this.#tidy(sources.slice(start, end), bad, context)));
    }
    this.#bad = bad;
    const outputs = outputsOf(this.#table);
    return {
      from: `(${unionOf(selects)})`,
      columns: outputs.map(({ field, sql }) => (DataType.isFloat(field.type) ? `CAST(${sql} AS DOUBLE)` : sql)),
      narrowColumns: outputs.map(({ sql }) => sql),
    };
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

  /** Undefined for a file that has to be tidied. */
  async #quickReading(source: TextSource, context: ScanContext): Promise<QuickReading | undefined> {
    const careful = this.#quick.get(source);
    if (!careful) return undefined;
    const path = await plainPath(source.survey.file, context);
    this.#paths.add(path);
    // Files that change are opened anew, so one search serves every action.
    if (this.#mayTrust && !context.readsFewRows && !this.#searched.has(source))
      this.#searched.set(source, await trustingSelect(this.#table, source, this.#zone, path, context.signal));
    const select = (this.#mayTrust && this.#searched.get(source)) || careful;
    return { path, select, key: select([]) };
  }

  async #tidy(sources: readonly TextSource[], bad: BadRows, context: ScanContext): Promise<string> {
    const { path, longestPiece } = await tidyCopy(this.#table, sources, bad, context);
    return tidySelect(path, this.#table, this.#zone, longestPiece);
  }
}

/** A balanced tree, since DuckDB limits how deeply a query nests. */
function unionOf(selects: readonly string[]): string {
  if (selects.length === 1) return selects[0];
  const half = selects.length >> 1;
  return `(${unionOf(selects.slice(0, half))}) UNION ALL (${unionOf(selects.slice(half))})`;
}
