// The table that show() prints, in Spark's layout.
import { type Data, DataType, type Field, Precision, type RecordBatch } from "apache-arrow";
import { columnsOf } from "../arrow/batch.ts";
import { namesOf } from "../arrow/schema.ts";
import { fieldsOf, isList, isVector, itemType, looksWhole, typeOf } from "../arrow/types.ts";
import { decimalText, type Row, valuesOf } from "../arrow/values.ts";

export interface ShowLayout {
  readonly rows: number;
  /** The widest a cell may be. 0 shows cells whole, aligned left. */
  readonly truncate: number;
  readonly vertical: boolean;
  readonly timeZone: string;
}

const FULL_WIDTH =
  /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe10-\ufe19\ufe30-\ufe6f\uff00-\uff60\uffe0-\uffe6]/g;

/** Control characters as escapes, so that a value cannot break the table or steer the terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, (control) => {
    const escaped = JSON.stringify(control).slice(1, -1);
    return escaped === control ? `\\u${control.charCodeAt(0).toString(16).padStart(4, "0")}` : escaped;
  });
}

function javaNumber(value: number, single: boolean): string {
  if (!Number.isFinite(value)) return String(value);
  if (value === 0) return Object.is(value, -0) ? "-0.0" : "0.0";
  const rounded = Array.from({ length: single ? 9 : 0 }, (_, digits) => Number(value.toPrecision(digits + 1)));
  const shortest = rounded.find((candidate) => Math.fround(candidate) === value) ?? value;
  const plain = Math.abs(shortest) >= 1e-3 && Math.abs(shortest) < 1e7;
  const [digits, exponent] = (plain ? String(shortest) : shortest.toExponential()).split("e");
  return (digits.includes(".") ? digits : `${digits}.0`) + (plain ? "" : `E${Number(exponent)}`);
}

function clockText(date: Date, timeZone: string): string {
  const clock = timeZone === "UTC" ? date.toISOString().slice(0, -5) : date.toLocaleString("sv-SE", { timeZone });
  return (
    clock.replace("T", " ") +
    date
      .toISOString()
      .slice(-5, -1)
      .replace(/\.?0*$/, "")
  );
}

function cellText(value: unknown, type: DataType, timeZone: string): string {
  if (value === null) return "NULL";
  if (value instanceof Date) {
    if (Number.isNaN(value.getTime())) return "out of range";
    return DataType.isDate(type) ? value.toISOString().split("T")[0] : clockText(value, timeZone);
  }
  if (DataType.isFloat(type)) return javaNumber(value as number, type.precision !== Precision.DOUBLE);
  if (value instanceof Uint8Array)
    return `[${Buffer.from(value)
      .toString("hex")
      .toUpperCase()
      .replace(/..(?!$)/g, "$& ")}]`;
  if (isList(type)) {
    const items = (value as unknown[]).map((item) => cellText(item, itemType(type), timeZone));
    return `[${items.join(isVector(type) ? "," : ", ")}]`;
  }
  if (value instanceof Map) {
    const types = fieldsOf(itemType(type)).map(typeOf);
    const entries = [...value].map((entry) =>
      entry.map((part, index) => cellText(part, types[index], timeZone)).join(" -> "),
    );
    return `{${entries.join(", ")}}`;
  }
  if (DataType.isStruct(type)) {
    return `{${type.children.map((child) => cellText((value as Row)[child.name], typeOf(child), timeZone)).join(", ")}}`;
  }
  if (!DataType.isInterval(type)) return (value as string | number | bigint | boolean).toString();
  const { months, days, nanoseconds } = value as Record<string, number>;
  return `${months} months ${days} days ${Number(nanoseconds) / 1e9} seconds`;
}

function columnTexts(column: Field, data: Data, { truncate, timeZone }: ShowLayout): string[] {
  const type = typeOf(column);
  return valuesOf(data).map((value, row) => {
    let text = cellText(value, type, timeZone);
    if (value !== null && DataType.isDecimal(type)) text = decimalText(data, row, type.scale);
    if (looksWhole(column) && Number.isSafeInteger(value)) text = String(value);
    text = printable(text);
    if (truncate === 0 || text.length <= truncate) return text;
    return truncate < 4 ? text.slice(0, truncate) : `${text.slice(0, truncate - 3)}...`;
  });
}

function widthOf(text: string): number {
  return text.length + (text.match(FULL_WIDTH)?.length ?? 0);
}

function widest(texts: readonly string[]): number {
  return texts.reduce((most, text) => Math.max(most, widthOf(text)), 3);
}

function pad(text: string, width: number, alignLeft: boolean): string {
  const padding = " ".repeat(width - widthOf(text));
  return alignLeft ? text + padding : padding + text;
}

function tableLines(names: string[], rows: string[][], alignLeft: boolean): string[] {
  const widths = names.map((name, column) => widest([name, ...rows.map((row) => row[column])]));
  const rule = `+${widths.map((width) => "-".repeat(width)).join("+")}+`;
  const line = (cells: string[]): string =>
    `|${cells.map((cell, column) => pad(cell, widths[column], alignLeft)).join("|")}|`;
  return [rule, line(names), rule, ...rows.map(line), rule];
}

function recordLines(names: string[], rows: string[][]): string[] {
  if (rows.length === 0) return ["(0 rows)"];
  const [nameWidth, valueWidth] = [widest(names), widest(rows.flat())];
  return rows.flatMap((cells, index) => [
    `-RECORD ${index}`.padEnd(nameWidth + valueWidth + 5, "-"),
    ...cells.map((cell, column) => ` ${pad(names[column], nameWidth, true)} | ${pad(cell, valueWidth, true)} `),
  ]);
}

/** Lays out a batch. One row more than `layout.rows` tells that the frame goes on. */
export function formatBatch(batch: RecordBatch, layout: ShowLayout): string {
  const { fields } = batch.schema;
  const columns = columnsOf(batch).map((data, index) => columnTexts(fields[index], data, layout));
  const rows = Array.from({ length: Math.min(layout.rows, batch.numRows) }, (_, row) =>
    columns.map((cells) => cells[row]),
  );
  const names = namesOf(fields).map(printable);
  const lines = layout.vertical ? recordLines(names, rows) : tableLines(names, rows, layout.truncate === 0);
  if (batch.numRows > layout.rows) lines.push(`only showing top ${layout.rows} ${layout.rows === 1 ? "row" : "rows"}`);
  return lines.join("\n");
}
