import { count, isLabel, isValue } from "./cells.ts";
import type { Layout } from "./layout.ts";
import { isEmpty, usedWidth, type TextRecord } from "./records.ts";

export type AsideReason = "empty" | "comment" | "repeat" | "footer";

export interface Aside {
  lines: number;
  readonly first: TextRecord;
}

export const TOTAL_WORDS = ["total", "totals", "grand total", "sum", "summe", "gesamt", "合計", "合计", "итого"];
const STATISTIC = /^(?:min|max|minimum|maximum|mean|average|avg|median|count|std|stdev|end|eof)$/;
const PROSE = /\p{L}{2}.*[\s:=]|\s.*\p{L}{2}|^[-=*#_`<[(]{2}|^[#<[]\p{L}/u;
/** More lines than this are no footer. */
const LONGEST_FOOTER = 200;

const keyOf = (record: TextRecord): string =>
  record.cells
    .slice(0, usedWidth(record))
    .map((cell) => cell.trim())
    .join("\0");

/** Separates the rows of a table from empty rows, comments, repeats of the header and the footer. */
export class RowFilter {
  readonly aside = new Map<AsideReason, Aside>();
  /** Whether any line was something other than a row, or a blank line between rows of several cells. */
  sawClutter = false;
  readonly #layout: Layout;
  readonly #startsTyped: boolean;
  readonly #topKeys: Set<string>;
  readonly #topStarts: Set<string>;
  /** Lines that are the footer if no row follows them. */
  #held: TextRecord[] = [];
  #totalsAreRows = false;

  constructor(layout: Layout) {
    this.#layout = layout;
    this.#startsTyped = layout.typed[0] === 0;
    // In a table of words, a row can equal the header only by being one; with a single column it may be chance.
    const top = layout.names.length > 1 || this.#startsTyped ? layout.top.filter((record) => !isEmpty(record)) : [];
    this.#topKeys = new Set(top.map(keyOf));
    this.#topStarts = new Set(top.map((record) => record.cells[0].trim()));
  }

  /** The rows among these records, and among earlier ones that were held back. */
  push(records: readonly TextRecord[], isLast: boolean): TextRecord[] {
    const rows: TextRecord[] = [];
    const width = this.#layout.names.length;
    for (const record of records) {
      const { cells } = record;
      if (cells.length === 0) this.sawClutter ||= width === 1 || record.padded !== undefined;
      else if (cells[0] === "" && width > 1 && isEmpty(record)) this.#setAside("empty", record);
      else if (this.#topStarts.has(cells[0].trim()) && this.#topKeys.has(keyOf(record))) {
        // Exports that were joined end to end have footers and titles between them.
        for (const line of [...this.#held.splice(0), record]) this.#setAside("repeat", line);
      } else if (this.#isComment(record)) this.#setAside("comment", record);
      else if (this.#held.length < LONGEST_FOOTER && this.#mayBeFooter(record)) this.#held.push(record);
      else {
        if (this.#held.length > 0) {
          this.#totalsAreRows ||= !this.#startsTyped;
          rows.push(...this.#held.splice(0));
        }
        rows.push(record);
      }
    }
    if (isLast) for (const line of this.#held.splice(0)) this.#setAside("footer", line);
    return rows;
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
    return this.#startsTyped && isLabel(cells[0]) && (cells[0].startsWith("# ") || !cells.some(isValue));
  }

  #mayBeFooter(record: TextRecord): boolean {
    const { cells } = record;
    const { names, typed } = this.#layout;
    const isShort = cells.length < names.length;
    const code = cells[0].charCodeAt(0);
    if (this.#startsTyped && !isShort && code >= 48 && code <= 57 && cells[1] !== "") return false;

    const filled = cells.find((cell) => cell !== "") ?? "";
    const lead = filled.slice(0, 200);
    const word = lead.toLowerCase().replace(/[:.]$/, "");
    const isFirst = filled === cells[0];
    if (TOTAL_WORDS.includes(word) && typed.length > 0 && !this.#totalsAreRows) return isFirst || this.#startsTyped;
    if (!this.#startsTyped)
      return isShort && (PROSE.test(lead) || STATISTIC.test(word)) && (cells.length === 1 || lead.endsWith(":"));
    if (!isFirst || !isLabel(lead)) return false;
    if (STATISTIC.test(word)) return true;
    const values = count(cells, isValue);
    // Words where the first value belongs, and little else: a row with one bad value has more.
    if (values === 0) return (PROSE.test(lead) && !(names.length === 1 && /\d$/.test(lead))) || this.#held.length > 0;
    return /^\D*$/.test(lead) && (lead.endsWith(":") || (values === 1 && usedWidth(record) === 2 && names.length > 3));
  }
}
