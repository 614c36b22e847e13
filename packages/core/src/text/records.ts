import { MAX_LINE_LENGTH } from "./limits.ts";

/** The separator that stands for any run of spaces and tabs. */
export const WHITESPACE = "whitespace";

export interface Dialect {
  readonly separator: string;
  /** Empty when nothing is quoted. */
  readonly quote: string;
  readonly escape: string;
  /** Lines that start with this are not split. Empty for none. */
  readonly comment: string;
  readonly trimsStart: boolean;
  readonly trimsEnd: boolean;
  /** Whether the space between a date and its time of day is no separator, where spaces otherwise are. */
  readonly joinsTimes?: boolean;
}

export interface TextRecord {
  /** Where the record starts and ends, counting from 1. */
  readonly line: number;
  readonly lastLine: number;
  /** None for a blank line. */
  readonly cells: readonly string[];
  /** The positions of cells that had spaces around them. */
  readonly padded?: readonly number[];
  /** Quotes against the rules: "loose" ones have only one sensible reading, "broken" ones have none. */
  readonly quoting?: "loose" | "broken";
  readonly isComment?: boolean;
}

const LINE_END = /\r\n?|\n/g;
// Ctrl-Z ends files from DOS, and NULs pad those of loggers.
// eslint-disable-next-line no-control-regex
const BLANK = /^[ \0\x1a]*$/;

const SPACES = /[ \t]+/;
const SPACES_OUTSIDE_TIMES = /(?!(?<=\d[-/.]\d\d?[-/.]\d+) \d\d?:\d\d)[ \t]+/;

const isSpace = (code: number): boolean => code === 32 || code === 9;

/** Cuts text that arrives in pieces into records. Any line end is accepted, in any mixture. */
export class RecordSplitter {
  readonly #dialect: Dialect;
  readonly #firstLine: number;
  readonly #cellEnd: RegExp;
  readonly #spaces: RegExp;
  #text = "";
  #line = 1;

  /** Lines before `firstLine` are passed over, whatever quotes they hold. */
  constructor(dialect: Dialect, firstLine = 1) {
    this.#dialect = dialect;
    this.#firstLine = firstLine;
    this.#spaces = dialect.joinsTimes ? SPACES_OUTSIDE_TIMES : SPACES;
    const separator = dialect.separator === WHITESPACE ? this.#spaces.source : dialect.separator.replace(/\W/g, "\\$&");
    this.#cellEnd = new RegExp(`(${separator})|\\r\\n?|\\n|$`, "g");
  }

  /** The records that this piece completes. */
  push(piece: string, isLast: boolean): TextRecord[] {
    const { quote, comment } = this.#dialect;
    const text = this.#text + piece;
    const records: TextRecord[] = [];
    let start = 0;
    while (start < text.length) {
      LINE_END.lastIndex = start;
      const lineEnd = LINE_END.exec(text);
      let end = lineEnd ? LINE_END.lastIndex : text.length;
      // Even a final CR may be half of a line end.
      if (end === text.length && !isLast && !text.endsWith("\n")) break;
      const content = text.slice(start, lineEnd?.index);
      const line = this.#line;
      if (line >= this.#firstLine) {
        let record: TextRecord;
        if (comment && content.startsWith(comment))
          record = { line, lastLine: line, cells: [content], isComment: true };
        else if (quote && content.includes(quote)) {
          const quoted = this.#splitQuoted(text, start, isLast);
          if (quoted === undefined) break;
          [record, end] = quoted;
        } else record = this.#splitPlain(content);
        records.push(record);
        this.#line = record.lastLine;
      }
      this.#line++;
      start = end;
    }
    this.#text = text.slice(start);
    return records;
  }

  #splitPlain(content: string): TextRecord {
    const { separator } = this.#dialect;
    const line = this.#line;
    const cells = separator === WHITESPACE ? content.trim().split(this.#spaces) : content.split(separator);
    if (cells.length === 1 && BLANK.test(cells[0])) {
      return { line, lastLine: line, cells: [], padded: content === "" ? undefined : [0] };
    }
    let padded: number[] | undefined;
    for (let index = 0; index < cells.length; index++) {
      const cell = cells[index];
      if (cell === "" || !(isSpace(cell.charCodeAt(0)) || isSpace(cell.charCodeAt(cell.length - 1)))) continue;
      cells[index] = this.#trim(cell);
      (padded ??= []).push(index);
    }
    return { line, lastLine: line, cells, padded };
  }

  #trim(cell: string): string {
    let [start, end] = [0, cell.length];
    while (this.#dialect.trimsStart && start < end && isSpace(cell.charCodeAt(start))) start++;
    while (this.#dialect.trimsEnd && end > start && isSpace(cell.charCodeAt(end - 1))) end--;
    return cell.slice(start, end);
  }

  /** A record and where the next one starts, or undefined if more text is needed. */
  #splitQuoted(text: string, start: number, isLast: boolean): [TextRecord, number] | undefined {
    const { quote, separator } = this.#dialect;
    const cells: string[] = [];
    let padded: number[] | undefined;
    let quoting: TextRecord["quoting"];
    let lastLine = this.#line;
    for (let position = start; ;) {
      let opening = position;
      while (text[opening] === " " && separator !== " ") opening++;
      let cell: string | undefined;
      let end = this.#endOfCell(text, separator === WHITESPACE ? opening : position);
      if (text[opening] === quote) {
        const closing = this.#closingQuote(text, opening);
        if (closing < 0 && !isLast && text.length - start <= MAX_LINE_LENGTH) return undefined;
        const after = closing < 0 ? undefined : this.#endOfCell(text, closing + 1);
        const rest = text.slice(closing + 1, after?.index ?? 0);
        if (after && rest.trim() === "") {
          [cell, end] = [this.#unescape(text.slice(opening + 1, closing)), after];
          lastLine += cell.match(LINE_END)?.length ?? 0;
          if (opening > position || rest !== "") quoting ??= "loose";
        } else if (after?.index === end.index && !rest.includes(quote)) quoting ??= "loose";
        else quoting = "broken";
        if (after?.index === text.length && !isLast) return undefined;
      }
      if (cell === undefined) {
        cell = this.#trim(text.slice(position, end.index));
        if (cell.length < end.index - position) (padded ??= []).push(cells.length);
      }
      cells.push(cell);
      position = end.index + end[0].length;
      if (end[1]) continue;
      if (position === text.length && !isLast && end[0].at(-1) !== "\n") return undefined;
      return [{ line: this.#line, lastLine, cells, padded, quoting }, position];
    }
  }

  #endOfCell(text: string, from: number): RegExpExecArray {
    this.#cellEnd.lastIndex = from;
    // The pattern matches at the end of the text at the latest.
    return this.#cellEnd.exec(text) as RegExpExecArray;
  }

  #closingQuote(text: string, opening: number): number {
    const { quote, escape } = this.#dialect;
    for (let index = opening + 1; index < text.length; index++) {
      const character = text[index];
      if (character !== quote && character !== escape) continue;
      if (text[index + 1] === quote || (character === escape && text[index + 1] === escape)) index++;
      else if (character === quote) return index;
    }
    return -1;
  }

  #unescape(quoted: string): string {
    const { quote, escape } = this.#dialect;
    if (escape === quote) return quoted.includes(quote) ? quoted.replaceAll(quote + quote, quote) : quoted;
    let result = "";
    for (let index = 0; index < quoted.length; index++) {
      const [character, next] = [quoted[index], quoted[index + 1]];
      if (character === quote || (character === escape && (next === quote || next === escape))) index++;
      result += quoted[index];
    }
    return result;
  }
}

export function isEmpty(record: TextRecord): boolean {
  return record.cells.every((cell) => cell === "");
}

/** The number of cells up to the last one that holds something. */
export function usedWidth(record: TextRecord): number {
  return record.cells.findLastIndex((cell) => cell !== "") + 1;
}
