import { isLabel, isValue } from "./cells.ts";
import { ColumnSurvey } from "./column-survey.ts";
import { DateOrderSurvey } from "./date-order.ts";
import { UTF8 } from "./encoding.ts";
import { detectLayout, type Layout } from "./layout.ts";
import { MAX_PREAMBLE, noTableInSight } from "./limits.ts";
import { RecordSplitter, usedWidth, type TextRecord } from "./records.ts";
import { RowFilter } from "./row-filter.ts";
import type { StampParser } from "./stamp-pattern.ts";
import type { TextFile } from "./text-file.ts";
import type { TextOptions } from "./text-options.ts";

const FIRST_CELLS = 20_000;
const PROBES = 16;
const FIRST_ROWS = 200;
const MOST_KEPT_ROWS = 300;
/** However wide the rows, the sample holds this many lines below those that the user skips. */
const FEWEST_LINES = 20;
/** How far to look for the first value of a column that starts out empty. */
const SEARCH_FOR_VALUES = 1 << 24;

/** What the surveys of several files have in common. */
export interface SurveyContext {
  readonly options: TextOptions;
  readonly byPattern: StampParser | undefined;
  /** By column name, since one file often holds too few days to tell. */
  readonly orders: Map<string, DateOrderSurvey>;
  readonly sampleSize: number;
  readonly signal: AbortSignal | undefined;
}

export function orderOf({ orders }: SurveyContext, name: string): DateOrderSurvey {
  const order = orders.get(name.toLowerCase()) ?? new DateOrderSurvey();
  orders.set(name.toLowerCase(), order);
  return order;
}

/** Each kind of line end in a text. A final CR may be half of one. */
function lineEndsIn(text: string): string[] {
  if (!text.includes("\r")) return text.includes("\n") ? ["\n"] : [];
  return [...new Set(text.match(/\r\n|\r(?!$)|\n/g))];
}

/** The rows of a whole file, in batches. */
export async function* readRows(
  file: TextFile,
  layout: Layout,
  filter: RowFilter,
  signal: AbortSignal | undefined,
): AsyncGenerator<TextRecord[]> {
  const splitter = new RecordSplitter(layout.dialect, layout.dataLine);
  for await (const piece of file.read(signal)) yield filter.push(splitter.push(piece, false), false);
  yield filter.push(splitter.push("", true), true);
}

/** What a sample of one file shows. */
export class FileSurvey {
  readonly file: TextFile;
  readonly layout: Layout;
  readonly columns: readonly ColumnSurvey[];
  /** What has been set aside so far. */
  filter: RowFilter;
  /** Whether the sample was the whole file. */
  isComplete = false;
  rowCount = 0;
  /** Rows from all over the sample, for what only several columns together can show. */
  someRows: TextRecord[] = [];
  readonly firstRows: TextRecord[] = [];
  fewestCells = Infinity;
  mostValues = 0;
  /** In characters. */
  longestRow = 0;
  /** Whether anything but the values themselves departs from RFC 4180. */
  isIrregular = false;
  lineEnd: string | undefined;
  /** No row starts before this byte of the text as UTF-8. */
  bytesAbove = 0;
  /** Guesses about cells beyond the sample, once they have been read. */
  readonly lateNotes = new Set<string>();
  readonly #context: SurveyContext;
  #hasLineBreaksInCells = false;
  #keepsEvery = 1;

  private constructor(file: TextFile, layout: Layout, context: SurveyContext) {
    this.file = file;
    this.layout = layout;
    this.filter = new RowFilter(layout);
    this.#context = context;
    this.columns = layout.names.map(
      (name) => new ColumnSurvey(context.options, orderOf(context, name), context.byPattern),
    );
  }

  /** Undefined for a file without a table. */
  static async of(file: TextFile, context: SurveyContext): Promise<FileSurvey | undefined> {
    const { options, sampleSize, signal } = context;
    const fewestLines = FEWEST_LINES + (options.skipRows ?? 0);
    let [head, lines, isWhole] = ["", 0, true];
    for await (const piece of file.read(signal)) {
      if (piece !== "" && head.length >= sampleSize && lines >= fewestLines) {
        isWhole = false;
        break;
      }
      head += piece;
      if (lines < fewestLines) lines += piece.match(/\r\n?|\n/g)?.length ?? 0;
    }
    const layout = detectLayout(file.path, head, isWhole, options);
    if (layout === undefined) {
      if (isWhole) return undefined;
      if (sampleSize >= MAX_PREAMBLE) throw noTableInSight(file.path);
      return FileSurvey.of(file, { ...context, sampleSize: Math.min(MAX_PREAMBLE, sampleSize * 4) });
    }

    const survey = new FileSurvey(file, layout, context);
    survey.#checkLines(head);
    survey.isComplete = isWhole || options.samplingRatio === 1;
    if (isWhole) survey.#addStart(head, true);
    else if (survey.isComplete) {
      for await (const rows of readRows(file, layout, survey.filter, signal)) survey.#add(rows);
    } else await survey.#probe(survey.#addStart(head, false));
    survey.isIrregular ||= survey.filter.sawClutter;
    return survey;
  }

  /** Reads on from the start for the columns that the sample left in doubt, until it no longer does. */
  async lookFurther(isInDoubt: (column: number) => "order" | "empty" | undefined): Promise<void> {
    let doubts = this.columns.map((_, column) => column).filter(isInDoubt);
    if (this.isComplete || doubts.length === 0) return;
    let length = 0;
    this.#interrupt();
    for await (const rows of readRows(this.file, this.layout, new RowFilter(this.layout), this.#context.signal)) {
      for (const row of rows) {
        for (const column of doubts) this.columns[column].add(row, column);
        for (const cell of row.cells) length += cell.length + 1;
      }
      doubts = doubts.filter(
        (column) => isInDoubt(column) === "order" || (isInDoubt(column) && length < SEARCH_FOR_VALUES),
      );
      if (doubts.length === 0) break;
    }
  }

  /** Surveys all of a small file, and the first rows of a large one. Gives the length of text that this took. */
  #addStart(head: string, isWhole: boolean): number {
    const splitter = new RecordSplitter(this.layout.dialect, this.layout.dataLine);
    const enough = Math.max(FEWEST_LINES, FIRST_CELLS / this.columns.length);
    let end = 0;
    while (end < head.length && (isWhole || this.rowCount < enough)) {
      const piece = head.slice(end, (end += 1 << 15));
      const isLast = isWhole && end >= head.length;
      this.#add(this.filter.push(splitter.push(piece, isLast), isLast));
    }
    return Math.min(end, head.length);
  }

  #checkLines(head: string): void {
    const ends = lineEndsIn(head);
    [this.lineEnd] = ends;
    const top = head.split(/\r\n?|\n/, this.layout.dataLine - 1).join("\n");
    // Only CRLF has more than the one character that joins the lines here.
    const longEnds = ends.join() === "\r\n" ? this.layout.dataLine - 1 : 0;
    this.bytesAbove = Buffer.byteLength(top) + longEnds;
    const records = new RecordSplitter({ ...this.layout.dialect, comment: "" }).push(top, true);
    const hasOddQuotes = records.some((record) => record.quoting ?? record.lastLine > record.line);
    this.isIrregular ||= ends.length > 1 || hasOddQuotes;
  }

  #add(rows: readonly TextRecord[]): void {
    const { columns } = this;
    for (const row of rows) {
      const { cells, padded } = row;
      const values = usedWidth(row);
      this.#keep(row);
      this.rowCount++;
      this.fewestCells = Math.min(this.fewestCells, cells.length);
      this.mostValues = Math.max(this.mostValues, values);
      this.isIrregular ||= row.quoting !== undefined || values === 0 || (padded?.at(-1) ?? 0) >= values;
      this.#hasLineBreaksInCells ||= row.lastLine > row.line;
      this.longestRow = Math.max(
        this.longestRow,
        cells.reduce((length, cell) => length + cell.length + 1, 0),
      );
      if (values > columns.length) continue;
      const isShort = cells.length < columns.length;
      for (let column = 0; column < Math.min(cells.length, columns.length); column++) {
        // A cell of a broken row that is unlike its column says nothing about it.
        if (isShort && (this.layout.typed.includes(column) ? isLabel : isValue)(cells[column])) continue;
        columns[column].add(row, column);
      }
    }
  }

  #keep(row: TextRecord): void {
    if (this.firstRows.length < FIRST_ROWS) this.firstRows.push(row);
    if (this.rowCount % this.#keepsEvery === 0 && this.someRows.push(row) > MOST_KEPT_ROWS) {
      // Seven divides neither an hour nor a day, so the rows keep showing all times.
      this.someRows = this.someRows.filter((_, index) => index % 7 === 0);
      this.#keepsEvery *= 7;
    }
  }

  /** Looks at short stretches spread over the rest of the file, the last of which is its end. */
  async #probe(from: number): Promise<void> {
    const { file, layout } = this;
    // One can neither jump into compressed data, nor tell whether a line break is inside quotes.
    if (file.compression || this.#hasLineBreaksInCells) return;
    const length = Math.min(file.size - from, Math.max(this.#context.sampleSize >> 8, layout.names.length * 64));
    const count = Math.min(PROBES, Math.ceil((file.size - from) / length));
    const startOf = (probe: number): number => from + Math.floor(((file.size - from) * (probe + 1)) / count) - length;
    const starts = Array.from({ length: count }, (_, probe) => startOf(probe));
    for (const text of await file.linesAt(starts, length)) {
      const records = new RecordSplitter(layout.dialect).push(text, true);
      const filter = new RowFilter(layout);
      const rows = filter.push(records, true);
      const hasOtherEnds = lineEndsIn(text).some((end) => end !== this.lineEnd);
      this.isIrregular ||= filter.sawClutter || hasOtherEnds || (file.encoding === UTF8 && text.includes("\ufffd"));
      this.#interrupt();
      if (records.every((record) => record.quoting === undefined)) this.#add(rows);
    }
    this.#interrupt();
  }

  #interrupt(): void {
    for (const name of this.layout.names) orderOf(this.#context, name).interrupt();
  }
}
