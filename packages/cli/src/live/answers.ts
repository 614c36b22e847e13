// Turns each line of a stream into its line of output.
import { formatCount, plural, type Row, textParsing } from "@errant/core";
import type { LiveScorer } from "../methods/method.ts";
import { type RowResults, unscored } from "../output/results.ts";
import type { Terminal } from "../terminal.ts";
import { quoteNames } from "../wording.ts";
import { BadLine } from "./bad-line.ts";
import { CellReader } from "./cells.ts";
import { CsvRows, type LineRow } from "./csv-rows.ts";
import { jsonWithResults, rowWithResults } from "./echo.ts";
import { type Layout, layoutOf, type Wanted } from "./layout.ts";
import type { Line } from "./lines.ts";

const MOST_LINES_ABOVE = 1000;

function jsonRow(text: string): Row {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    throw new BadLine("it is not valid JSON. Send one whole object on each line.");
  }
  if (typeof value === "object" && value !== null && !Array.isArray(value)) return value as Row;
  throw new BadLine('it is JSON, but no object. Send one like {"name": 1.5} on each line.');
}

export class Answers {
  readonly counts = { rows: 0, flaggedRows: 0, unscoredRows: 0 };
  private readonly scorer: LiveScorer;
  private readonly wanted: Wanted;
  private readonly terminal: Terminal;
  private readonly cells: CellReader;
  private readonly csv: CsvRows;
  private isJson = false;
  /** The lines that came before the format was known. */
  private readonly above: Line[] = [];

  constructor(scorer: LiveScorer, timestamp: string | undefined, options: textParsing.TextOptions, terminal: Terminal) {
    this.scorer = scorer;
    this.wanted = { ...scorer, timestamp: scorer.timestamp && (timestamp ?? scorer.timestamp) };
    this.terminal = terminal;
    this.cells = new CellReader(options);
    this.csv = new CsvRows(this.wanted, options, this.cells);
  }

  /** Lines of JSON: as a rule one, and none for a line that is no row. */
  to(line: Line): string[] {
    if (this.isJson || this.csv.hasHeader) return this.answer(line);
    this.isJson = line.text?.trimStart().startsWith("{") ?? false;
    // What might have been titles above a header turns out to be damaged JSON.
    if (this.isJson) return [...this.above.splice(0), line].flatMap((held) => this.answer(held));
    const answers = this.answer(line);
    if (this.csv.hasHeader) {
      const titles = this.above.splice(0).length;
      if (titles > 0) this.terminal.note(`Set aside ${plural(titles, "line")} above the table.`);
    } else if (line.text?.trim() && this.above.push(line) > MOST_LINES_ABOVE) this.csv.checkHeader();
    return answers;
  }

  /** Fails if the stream ended without ever showing a header. */
  finish(): void {
    if (!this.isJson) this.csv.checkHeader();
  }

  private answer({ number, text }: Line): string[] {
    let read: LineRow | undefined;
    let results: RowResults;
    try {
      read = this.read(text);
      if (!read) return [];
      results = this.score(read.row, read.layout);
    } catch (error) {
      if (!(error instanceof BadLine)) throw error;
      results = unscored(`Line ${number}: ${error.message}`);
    }
    this.counts.rows++;
    if (results.isAnomaly === null) this.counts.unscoredRows++;
    else if (results.isAnomaly) this.counts.flaggedRows++;
    if (this.isJson && read && text) return [jsonWithResults(text, read.row, results)];
    return [rowWithResults({ ...read?.row, ...read?.texts }, results)];
  }

  private read(text: string | undefined): LineRow | undefined {
    if (text === undefined)
      throw new BadLine(`it has more than ${formatCount(textParsing.MAX_LINE_LENGTH)} characters.`);
    if (text.trim() === "") return undefined;
    if (!this.isJson) return this.csv.read(text);
    const row = jsonRow(text);
    return { row, layout: layoutOf(Object.keys(row), this.wanted) };
  }

  private score(row: Row, { sensors, keys, time, absent }: Layout): RowResults {
    const { timestamp } = this.wanted;
    const isUntimed = timestamp !== undefined && time.length === 0;
    if (isUntimed || keys.includes(undefined) || sensors.every((name) => name === undefined))
      throw new BadLine(
        `it lacks ${quoteNames(absent)}.${isUntimed ? " If the time has another name, give it with --timestamp." : ""}`,
      );
    // A misspelt sensor would otherwise be filled in for ever, unseen.
    for (const name of absent) this.terminal.note(`A row lacks "${name}", which counts as a missing value.`);
    const readings = sensors.map((name) => (name === undefined ? NaN : this.readingIn(row, name)));
    const values = Object.fromEntries(this.scorer.keys.map((name, index) => [name, row[keys[index] ?? name]]));
    const when =
      timestamp === undefined
        ? null
        : this.cells.time(
            time,
            time.map((name) => row[name]),
          );
    return this.scorer.push(readings, values, when);
  }

  private readingIn(row: Row, name: string): number {
    const reading = this.cells.reading(name, row[name]);
    // As in a file, a word such as "NA" goes out as null.
    if (!this.isJson && Number.isNaN(reading)) row[name] = null;
    return reading;
  }
}
