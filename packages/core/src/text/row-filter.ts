import { count, isLabel, isValue } from "./cells.ts";
import { ColumnSums } from "./column-sums.ts";
import type { Layout } from "./layout.ts";
import { isEmpty, usedWidth, type TextRecord } from "./records.ts";
import { paddedTo } from "./short-rows.ts";
import { parseStamp } from "./stamps.ts";

export type AsideReason = "empty" | "comment" | "repeat" | "footer";

export interface Aside {
  lines: number;
  readonly first: TextRecord;
}

export const TOTAL_WORDS = ["total", "totals", "grand total", "sum", "summe", "gesamt", "合計", "合计", "итого"];
const STATISTIC = /^(?:min|max|minimum|maximum|mean|average|avg|median|count|records|rows|lines|std|stdev|end|eof)$/;
const MEAN = /^(?:mean|average|avg|mittelwert)[:.]?$/i;
const CLOSING = /^\W*end of\b/i;
const PROSE = /\p{L}{2}.*[\s:=]|\s.*\p{L}{2}|^[-=*#_`<[(]{2}|^[#<[]\p{L}/u;
/** More lines than this are no footer. */
const LONGEST_FOOTER = 200;

const keyOf = (record: TextRecord): string =>
  record.cells
    .slice(0, usedWidth(record))
    .map((cell) => cell.trim())
    .join("\0");

const wordOf = (cell: string): string => cell.toLowerCase().replace(/[:.]$/, "");

/** Separates the rows of a table from empty rows, comments, repeats of the header and the footer. */
export class RowFilter {
  readonly aside = new Map<AsideReason, Aside>();
  /** Whether any line was something other than a row, or a blank line between rows of several cells. */
  sawClutter = false;
  /** The blank lines that were read as rows. */
  blankRows: Aside | undefined;
  /** A last row that is named like a total, but is none. */
  keptTotal: TextRecord | undefined;
  /** A last row that alone is named like a mean. That may as well be a grade, and a value near the mean proves little. */
  keptMean: TextRecord | undefined;
  readonly #layout: Layout;
  readonly #startsTyped: boolean;
  readonly #topKeys: Set<string>;
  readonly #topStarts: Set<string>;
  /** Lines that are the footer if no row follows them. */
  #held: TextRecord[] = [];
  /** Whether the held lines have a heading, below which anything that starts with words belongs to them. */
  #heldHasHeading = false;
  /** Blank lines that are rows if another row follows them. */
  #blanks: TextRecord[] = [];
  #followsBlank = false;
  #totalsAreRows = false;
  #namedLikeMeans = 0;
  #sums: ColumnSums;
  #lastRow: TextRecord | undefined;

  constructor(layout: Layout) {
    this.#layout = layout;
    this.#startsTyped = layout.typed[0] === 0;
    // In a table of words, a row can equal the header only by being one; with a single column it may be chance.
    const top = layout.names.length > 1 || this.#startsTyped ? layout.top.filter((record) => !isEmpty(record)) : [];
    this.#topKeys = new Set(top.map(keyOf));
    this.#topStarts = new Set(top.map((record) => record.cells[0].trim()));
    this.#sums = this.#newSums();
  }

  /** The rows among these records, and among earlier ones that were held back. */
  push(records: readonly TextRecord[], isLast: boolean): TextRecord[] {
    const rows: TextRecord[] = [];
    const width = this.#layout.names.length;
    for (const record of records) {
      const { cells } = record;
      if (cells.length === 0) {
        this.sawClutter ||= width === 1 || record.padded !== undefined;
        if (this.#layout.blanksAreRows) this.#blanks.push(record);
      } else if (this.#layout.keepsAllRows && !record.isComment) this.#addRow(record, rows);
      else if (cells[0] === "" && width > 1 && isEmpty(record)) this.#setAside("empty", record);
      else if (this.#topStarts.has(cells[0].trim()) && this.#topKeys.has(keyOf(record))) {
        // Exports that were joined end to end have footers and titles between them.
        this.#endTable("repeat", rows);
        this.#setAside("repeat", record);
      } else if (this.#isComment(record)) this.#setAside("comment", record);
      else if (this.#held.length < LONGEST_FOOTER && (this.#isUnderHeading(record) || this.#mayBeFooter(record))) {
        this.#held.push(record);
      } else {
        if (this.#held.length > 0) {
          this.#totalsAreRows ||=
            !this.#startsTyped && this.#held.some((line) => TOTAL_WORDS.includes(wordOf(line.cells[0])));
          this.#heldHasHeading = false;
          for (const line of this.#held.splice(0)) this.#addRow(line, rows);
        }
        this.#addRow(record, rows);
      }
      this.#followsBlank = isEmpty(record);
    }
    if (isLast) this.#endTable("footer", rows);
    return rows;
  }

  #addRow(record: TextRecord, rows: TextRecord[]): void {
    if (this.#blanks.length > 0) {
      this.blankRows ??= { lines: 0, first: this.#blanks[0] };
      this.blankRows.lines += this.#blanks.length;
      for (const blank of this.#blanks.splice(0)) rows.push(paddedTo(1, blank));
    }
    const isShort = record.cells.length < this.#layout.names.length;
    const omitsCells = isShort && record.cells.length >= (this.#layout.shortWidth ?? Infinity);
    this.sawClutter ||= omitsCells;
    this.#sums.add(record.cells);
    this.#lastRow = record;
    if (!this.#startsTyped && MEAN.test(record.cells[0])) this.#namedLikeMeans++;
    rows.push(omitsCells ? paddedTo(this.#layout.names.length, record) : record);
  }

  /** Sets the held lines aside, except for well-formed rows that are totals in name only. */
  #endTable(reason: AsideReason, rows: TextRecord[]): void {
    const held = this.#held.splice(0);
    while (held.length > 0 && this.#isFalseTotal(held[0])) {
      if (held[0].cells[0] !== "") this.keptTotal = held[0];
      // A stretch from the middle of a file has the wrong sums, so the whole must be read with care.
      this.sawClutter = true;
      this.#addRow(held[0], rows);
      held.shift();
    }
    for (const line of held) this.#setAside(reason, line);
    if (this.#namedLikeMeans === 1 && this.#layout.typed.length > 0 && MEAN.test(this.#lastRow?.cells[0] ?? "")) {
      this.keptMean = this.#lastRow;
      this.sawClutter = true;
    }
    this.#blanks = [];
    this.#heldHasHeading = false;
    this.#sums = this.#newSums();
  }

  /** Series are long, and a row of sums below one shows in any column. */
  #newSums(): ColumnSums {
    const { typed } = this.#layout;
    return new ColumnSums(this.#startsTyped ? typed.slice(1, 3) : typed);
  }

  /** Whether a row of a series has values but no time, as a spreadsheet's row of sums has. */
  #lacksTime({ cells }: TextRecord): boolean {
    const { names } = this.#layout;
    if (!this.#startsTyped || cells[0] !== "" || cells.length < names.length || cells.some(isLabel)) return false;
    return this.#held.length === 0 && names.length > 1 && parseStamp(this.#lastRow?.cells[0] ?? "") !== undefined;
  }

  /** Where rows start with a time or a number, one that starts with a word is not well-formed, whatever it adds up to. */
  #isFalseTotal({ cells }: TextRecord): boolean {
    const { names, typed } = this.#layout;
    if (cells.length < names.length || typed.some((column) => isLabel(cells[column]))) return false;
    if (this.#startsTyped) return !cells.some(isLabel) && !(this.#sums.rows > 2 && this.#sums.areIn(cells));
    return TOTAL_WORDS.includes(wordOf(cells[0])) && !this.#sums.areIn(cells);
  }

  /** A blank line and then words alone, in a series, start a section such as a table of statistics. */
  #isUnderHeading({ cells }: TextRecord): boolean {
    if (!this.#startsTyped || !(this.#followsBlank || this.#heldHasHeading) || !isLabel(cells[0])) return false;
    // In a single column, that is also how a null and a bad value look.
    this.#heldHasHeading ||= this.#layout.names.length > 1 && !cells.some(isValue);
    return this.#heldHasHeading;
  }

  #setAside(reason: AsideReason, record: TextRecord): void {
    const aside = this.aside.get(reason) ?? { lines: 0, first: record };
    aside.lines++;
    this.aside.set(reason, aside);
    this.sawClutter = true;
  }

  #isComment({ cells, isComment }: TextRecord): boolean {
    if (isComment || !cells[0].startsWith("#")) return isComment === true;
    if (cells.length < this.#layout.names.length) return true;
    // Each table of InfluxDB's has annotations of its own.
    if (cells[0] !== this.#layout.header?.cells[0] && this.#topStarts.has(cells[0])) return true;
    return this.#startsTyped && isLabel(cells[0]) && (cells[0].startsWith("# ") || !cells.some(isValue));
  }

  #mayBeFooter(record: TextRecord): boolean {
    const { cells } = record;
    const { names, typed } = this.#layout;
    const isShort = cells.length < names.length;
    const code = cells[0].charCodeAt(0);
    if (this.#startsTyped && !isShort && code >= 48 && code <= 57 && cells[1] !== "") return false;

    if (this.#lacksTime(record)) return true;

    const filled = cells.find((cell) => cell !== "") ?? "";
    const lead = filled.slice(0, 200);
    const word = wordOf(lead);
    const isFirst = filled === cells[0];
    if (TOTAL_WORDS.includes(word) && typed.length > 0 && !this.#totalsAreRows) return isFirst || this.#startsTyped;
    // A marker with the number of rows, such as WinCC's $RT_COUNT$.
    if (isFirst && /count\W*$/i.test(lead) && /^\W/.test(lead) && usedWidth(record) === 2 && names.length > 3)
      return true;
    if (!this.#startsTyped) {
      // A spreadsheet fills its footer's lines up with separators.
      const isCloser =
        (usedWidth(record) === 1 && CLOSING.test(lead)) || (this.#held.length > 0 && STATISTIC.test(word));
      if (isCloser && isFirst && typed.length > 0) return true;
      return isShort && (PROSE.test(lead) || STATISTIC.test(word)) && (cells.length === 1 || lead.endsWith(":"));
    }
    if (!isFirst || !isLabel(lead)) return false;
    if (STATISTIC.test(word)) return true;
    const values = count(cells, isValue);
    // Words where the first value belongs, and little else: a row with one bad value has more.
    if (values === 0) return (PROSE.test(lead) && !(names.length === 1 && /\d$/.test(lead))) || this.#held.length > 0;
    return /^\D*$/.test(lead) && (lead.endsWith(":") || (values === 1 && usedWidth(record) === 2 && names.length > 3));
  }
}
