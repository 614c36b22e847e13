// Reads a stream's values by the file reader's rules. What a whole file would settle is settled by the rows so far.
import { describeValue, textParsing } from "@errant/core";
import { periodStart } from "../input/time/periods.ts";
import { BadLine } from "./bad-line.ts";

const {
  calendarDay,
  clockFormsOf,
  dayWidth,
  isMissing,
  numericTime,
  parseStamp,
  offsetInName,
  plainNumber,
  splitUnit,
  timeJoiner,
} = textParsing;

function offsetText(seconds: number | undefined): string {
  if (seconds === undefined) return "";
  return (seconds < 0 ? "-" : "+") + new Date(Math.abs(seconds) * 1000).toISOString().slice(11, 16);
}

function joinedStamp(names: readonly string[], cells: readonly string[]): textParsing.Stamp | undefined {
  if (cells.length < 2 || cells.includes("")) return undefined;
  const width = dayWidth(cells);
  const [form, other] = clockFormsOf([cells.slice(width)], names.at(width) ?? "") as (
    textParsing.ClockForm | undefined
  )[];
  // One row cannot tell whether 1030 is half past ten or 00:10:30.
  if (form?.guess && other && /^(?!0+$)(?:\d{1,5}|[1-9]\d?\.\d+)$/.test(cells[width])) {
    const problem = `"${names[width]}" is ${cells[width]}, which can be more than one time of day`;
    throw new BadLine(`${problem}. Send it like 10:30:00 or 103000.`);
  }
  return form && timeJoiner(form)(cells);
}

export class CellReader {
  private readonly options: textParsing.TextOptions;
  private readonly byPattern: textParsing.StampParser | undefined;
  private readonly units = new Map<string, string>();
  private mark: textParsing.DecimalMark | undefined;
  private order: textParsing.DateOrder | undefined;

  constructor(options: textParsing.TextOptions) {
    this.options = options;
    this.byPattern = textParsing.patternParser(options);
    this.mark = options.decimal;
    if (options.dayFirst !== undefined) this.order = options.dayFirst ? "dmy" : "mdy";
  }

  /** A cell as JSON shows it: a number, a truth value, null, or else its text. */
  valueOf(cell: string, separator: string): unknown {
    if (cell === "" || this.options.nullValue?.includes(cell)) return null;
    if (/^(true|false)$/i.test(cell)) return cell.toLowerCase() === "true";
    const isExact =
      !textParsing.IDENTIFIER.test(cell) && (!textParsing.WHOLE.test(cell) || textParsing.fitsDouble(cell));
    const number = isExact ? this.numberOf(cell, separator) : undefined;
    return Number.isFinite(number) ? number : cell;
  }

  /** Looks for a value that only one decimal mark explains. */
  learnMark(cells: readonly string[]): void {
    for (const cell of this.mark ? [] : cells) {
      const marks = ([".", ","] as const).filter((mark) => plainNumber(splitUnit(cell)[0], mark) !== undefined);
      if (marks.length === 1) this.mark ??= marks[0];
    }
  }

  /** NaN for a missing value. */
  reading(name: string, value: unknown): number {
    if (value === null || value === undefined) return NaN;
    if (typeof value === "number" && value !== 0) this.checkUnit(name, "", value);
    if (typeof value === "number" || typeof value === "boolean") return Number(value);
    const number = typeof value === "string" ? (isMissing(value) ? NaN : this.measure(name, value.trim())) : undefined;
    if (number !== undefined) return number;
    const mark = this.mark === "," ? ' with the decimal mark ","' : "";
    throw new BadLine(
      `"${name}" is ${describeValue(value)}, which is not a number${mark}. Send a number, or nothing for a missing value.`,
    );
  }

  /** ISO text or seconds since 1970, from one value or from a day and a time of day in several. */
  time(names: readonly string[], values: readonly unknown[]): string | number {
    const [name, first] = [names.join(","), values[0]];
    const cells = values.map((value) =>
      typeof value === "string" || typeof value === "number" ? String(value).trim() : "",
    );
    const text = cells.join(" ").trim();
    const stamp =
      this.byPattern?.(text) ??
      parseStamp(text) ??
      parseStamp(periodStart(names, cells) ?? "") ??
      joinedStamp(names, cells);
    const number = values.length === 1 && text !== "" ? Number(text) : NaN;
    const time = stamp?.date ? this.isoText(stamp, name, text) : numericTime([number], true)?.value(number);
    if (time !== undefined) return time;
    const found = describeValue(text === "" ? (first ?? null) : text);
    throw new BadLine(
      `"${name}" is ${found}, which is no time. Send one like 2024-03-31T18:30:00Z, or give its pattern with --option timestampFormat.`,
    );
  }

  /** A number that may carry a unit, which must then stay the same. */
  private measure(name: string, cell: string): number | undefined {
    const [text, unit] = splitUnit(cell);
    const number = this.numberOf(text, ",");
    if (number === undefined || number === 0) return number;
    this.checkUnit(name, unit, cell);
    return number;
  }

  private checkUnit(name: string, unit: string, value: unknown): void {
    const usual = this.units.get(name) ?? unit;
    this.units.set(name, usual);
    if (unit === usual) return;
    const before = usual === "" ? "had no unit" : `were in ${usual}`;
    throw new BadLine(`"${name}" is ${describeValue(value)}, and its earlier values ${before}. Send them all alike.`);
  }

  private numberOf(cell: string, separator: string): number | undefined {
    const likely = cell.includes(".") || separator === "," ? "." : ",";
    const plain = plainNumber(cell, this.mark ?? likely);
    return plain === undefined ? undefined : Number(plain.replace(/inf(inity)?/i, "Infinity"));
  }

  private isoText(stamp: textParsing.Stamp, name: string, text: string): string | undefined {
    const day = calendarDay(stamp, stamp.order ?? this.order ?? this.settleOrder(stamp, name, text));
    if (!day) return undefined;
    const { seconds = 0, fraction = "", openZone } = stamp.clock ?? {};
    if (openZone)
      throw new BadLine(
        `"${name}" is "${text}", and ${openZone} stands for several zones. Send an offset, such as -06:00.`,
      );
    const offset = stamp.clock?.offset ?? (this.options.timeZone === undefined ? offsetInName(name) : undefined);
    const clock = new Date(Date.UTC(day[0], day[1] - 1, day[2], 0, 0, seconds)).toISOString().slice(0, 19);
    return clock + (fraction && `.${fraction}`) + offsetText(offset);
  }

  private settleOrder(stamp: textParsing.Stamp, name: string, text: string): textParsing.DateOrder {
    const possible = (["dmy", "mdy"] as const).filter((order) => calendarDay(stamp, order));
    if (possible.length === 1) return (this.order = possible[0]);
    // Dots mean day first, as in a file.
    if (possible.length === 0 || stamp.date?.[0] === stamp.date?.[1] || /^\d+\./.test(text)) return "dmy";
    const problem = `"${name}" is "${text}", which may have the day or the month first`;
    throw new BadLine(`${problem}. Use --option dayFirst=true or dayFirst=false.`);
  }
}
