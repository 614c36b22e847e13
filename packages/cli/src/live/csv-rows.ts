// Reads CSV a line at a time. The header is the line that names the model's columns, which also shows the separator.
import { ErrantError, plural, type Row, textParsing } from "@errant/core";
import { quoteNames } from "../wording.ts";
import { BadLine } from "./bad-line.ts";
import type { CellReader } from "./cells.ts";
import { type Layout, layoutOf, type Wanted } from "./layout.ts";

const SEPARATORS = [",", ";", "\t", "|", textParsing.WHITESPACE];

/** Above a header, this many lines of values in a row show that there is none. Settings may hold a few. */
const MOST_HEADLESS_ROWS = 20;

export interface LineRow {
  readonly row: Row;
  readonly layout: Layout;
  /** The cells that go out as text. A stream cannot know that "7" will not be followed by "007" or "P-3". */
  readonly texts?: Row;
}

interface Header {
  readonly separator: string;
  readonly names: readonly string[];
  readonly layout: Layout;
}

/** As the file reader names them, by Spark's rule. */
function columnNames(cells: readonly string[]): string[] {
  const lower = cells.map((cell) => cell.toLowerCase());
  const isRepeated = (index: number): boolean => lower.indexOf(lower[index]) !== lower.lastIndexOf(lower[index]);
  return cells.map((cell, index) => (cell === "" ? `_c${index}` : isRepeated(index) ? cell + index : cell));
}

function withoutTrailing(cells: readonly string[]): string[] {
  return cells.slice(0, cells.findLastIndex((cell) => cell !== "") + 1);
}

export class CsvRows {
  private readonly wanted: Wanted;
  private readonly options: textParsing.TextOptions;
  private readonly cells: CellReader;
  private header: Header | undefined;
  private headlessRows = 0;
  /** The line above the table that came nearest to being its header. */
  private nearest: Header | undefined;

  constructor(wanted: Wanted, options: textParsing.TextOptions, cells: CellReader) {
    this.wanted = wanted;
    this.options = options;
    this.cells = cells;
  }

  get hasHeader(): boolean {
    return this.header !== undefined;
  }

  /** Undefined for a line that is no row, such as a title, a comment or a header. */
  read(text: string): LineRow | undefined {
    if (!this.header && !this.findHeader(text)) return undefined;
    const { separator, names, layout } = this.header as Header;
    const { cells, quoting } = this.split(text, separator);
    if (cells.every((cell) => cell === "")) return undefined;
    if (!cells.some(textParsing.isValue)) {
      // A logger that starts a new file writes its header again, perhaps in another order.
      const header = this.asHeader(cells, separator);
      if (header.layout.absent.length === 0) return void (this.header = header);
    }
    const isComment = text.startsWith(this.options.comment || "#");
    if (isComment && (this.options.comment || cells.length !== names.length)) return undefined;
    if (quoting === "broken") throw new BadLine("a quote is not closed. Keep each row on one line.");
    if (cells.length < names.length || withoutTrailing(cells).length > names.length)
      throw new BadLine(`it has ${plural(cells.length, "value")}, and the header has ${names.length}.`);
    this.cells.learnMark(layout.sensors.map((name) => cells[names.indexOf(name ?? "")]));
    const row = Object.fromEntries(names.map((name, index) => [name, this.cells.valueOf(cells[index], separator)]));
    const sensors = new Set(layout.sensors);
    const texts = names.flatMap((name, index): [string, string][] =>
      sensors.has(name) || row[name] === null ? [] : [[name, cells[index]]],
    );
    return { row, layout, texts: Object.fromEntries(texts) };
  }

  /** Fails if there were lines, but no header among them. */
  checkHeader(): void {
    if (this.header || !this.nearest) return;
    const { names, layout } = this.nearest;
    const problem = `The model needs ${quoteNames(layout.absent)}, and the nearest thing to a header in the input has ${quoteNames(names)}`;
    const advice = layout.absent.includes(this.wanted.timestamp ?? "") ? ", or name the time with --timestamp" : "";
    throw new ErrantError(
      "COLUMN_NOT_FOUND",
      `${problem}. Begin the CSV with a line that names the model's columns${advice}.`,
    );
  }

  /** Tells whether the line is itself a row, as in a table whose columns go by position. */
  private findHeader(text: string): boolean {
    const cuts = (this.options.sep ? [this.options.sep] : SEPARATORS).map((separator) => {
      const cells = withoutTrailing(this.split(text, separator).cells);
      const isValues = cells.filter(textParsing.isValue).length > cells.length / 2;
      const named = this.asHeader(cells, separator);
      const isRow = isValues && named.layout.absent.length > 0;
      return {
        isRow,
        header: isRow
          ? this.asHeader(
              cells.map(() => ""),
              separator,
            )
          : named,
      };
    });
    const lacking = (header: Header): number => header.layout.absent.length;
    const [best] = cuts.toSorted((a, b) => lacking(a.header) - lacking(b.header) || Number(b.isRow) - Number(a.isRow));
    if (lacking(best.header) === 0) {
      this.header = best.header;
      return best.isRow;
    }
    if (!this.nearest || lacking(best.header) < lacking(this.nearest)) this.nearest = best.header;
    this.headlessRows = best.isRow ? this.headlessRows + 1 : 0;
    const isBelowNames = this.nearest.layout.sensors.some((name) => name !== undefined);
    if (this.headlessRows > (isBelowNames ? 0 : MOST_HEADLESS_ROWS)) this.checkHeader();
    return false;
  }

  private asHeader(cells: readonly string[], separator: string): Header {
    const names = columnNames(withoutTrailing(cells).length > 0 ? withoutTrailing(cells) : cells);
    return { separator, names, layout: layoutOf(names, this.wanted) };
  }

  private split(text: string, separator: string): Pick<textParsing.TextRecord, "cells" | "quoting"> {
    const { quote = '"', escape } = this.options;
    const dialect = { separator, quote, escape: escape || quote, comment: "", trimsStart: true, trimsEnd: true };
    return new textParsing.RecordSplitter(dialect).push(text, true)[0];
  }
}
