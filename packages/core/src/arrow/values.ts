// Arrow to plain JavaScript values.
import { type Data, DataType, type RecordBatch, TimeUnit } from "apache-arrow";
import { getBit, validityOf } from "./bits.ts";
import { boundsOf, itemsOf, valueBytes } from "./layout.ts";
import { fieldsOf, isNested } from "./types.ts";

export type Row = Record<string, unknown>;

export const MILLISECONDS_PER_DAY = 86_400_000;

export function floorDivide(value: bigint, divisor: bigint): bigint {
  return (value < 0n ? value - divisor + 1n : value) / divisor;
}

function narrow(value: bigint): number | bigint {
  const number = Number(value);
  return Number.isSafeInteger(number) ? number : value;
}

/** A decimal with all its digits, as in "-12.50". */
export function decimalText(data: Data, row: number, scale: number): string {
  const words = data.values as Uint32Array;
  const bits = [3, 2, 1, 0].reduce((sum, word) => (sum << 32n) | BigInt(words[row * 4 + word]), 0n);
  const unscaled = BigInt.asIntN(128, bits);
  const digits = String(unscaled < 0n ? -unscaled : unscaled).padStart(scale + 1, "0");
  return (unscaled < 0n ? "-" : "") + (scale === 0 ? digits : `${digits.slice(0, -scale)}.${digits.slice(-scale)}`);
}

function decimalValue(text: string): number | bigint | string {
  if (!text.includes(".")) return narrow(BigInt(text));
  const significantDigits = text.replace(/\D/g, "").replace(/^0+|0+$/g, "").length;
  return significantDigits <= 15 ? Number(text) : text;
}

function timeOfDay(microseconds: bigint): string {
  const fraction = `.${String(microseconds % 1_000_000n).padStart(6, "0")}`.replace(/\.?0*$/, "");
  return new Date(Number(microseconds / 1000n)).toISOString().slice(11, 19) + fraction;
}

function objectReader(names: readonly string[], columns: readonly unknown[][]): (row: number) => Row {
  // Spreading a template keeps one shape for all rows, and makes "__proto__" an ordinary key.
  const template: Row = Object.fromEntries(names.map((name) => [name, null]));
  return (row) => {
    const object = { ...template };
    for (let column = 0; column < names.length; column++) object[names[column]] = columns[column][row];
    return object;
  };
}

function nestedReader(data: Data): (row: number) => unknown {
  if (DataType.isStruct(data.type)) {
    const names = fieldsOf(data.type).map((child) => child.name);
    return objectReader(names, data.children.map(valuesOf));
  }
  const items = valuesOf(itemsOf(data));
  const bounds = boundsOf(data);
  const list = (row: number): unknown[] => items.slice(bounds[row], bounds[row + 1]);
  if (!DataType.isMap(data.type)) return list;
  return (row) => new Map((list(row) as Row[]).map(({ key, value }) => [key, value]));
}

function reader(data: Data): (row: number) => unknown {
  const { type } = data;
  const numbers = data.values as Float64Array;
  const bigints = data.values as BigInt64Array;
  if (isNested(type)) return nestedReader(data);
  if (DataType.isBool(type)) return (row) => getBit(data.values as Uint8Array, data.offset + row);
  if (DataType.isUtf8(type) || DataType.isBinary(type)) {
    const bytes = Buffer.from(valueBytes(data));
    const bounds = boundsOf(data);
    if (DataType.isUtf8(type)) return (row) => bytes.toString("utf8", bounds[row], bounds[row + 1]);
    return (row) => new Uint8Array(bytes.subarray(bounds[row], bounds[row + 1]));
  }
  if (DataType.isTimestamp(type)) {
    const perMillisecond = type.unit === TimeUnit.NANOSECOND ? 1_000_000n : 1000n;
    return (row) => new Date(Number(floorDivide(bigints[row], perMillisecond)));
  }
  if (DataType.isDate(type)) return (row) => new Date(numbers[row] * MILLISECONDS_PER_DAY);
  if (DataType.isTime(type)) return (row) => timeOfDay(bigints[row]);
  if (DataType.isDecimal(type)) return (row) => decimalValue(decimalText(data, row, type.scale));
  if (DataType.isInterval(type)) {
    const wide = new BigInt64Array(valueBytes(data).slice().buffer);
    return (row) => ({ months: numbers[row * 4], days: numbers[row * 4 + 1], nanoseconds: narrow(wide[row * 2 + 1]) });
  }
  return DataType.isInt(type) && type.bitWidth === 64 ? (row) => narrow(bigints[row]) : (row) => numbers[row];
}

export function valuesOf(data: Data): unknown[] {
  const read = reader(data);
  const isValid = validityOf(data);
  const values = new Array<unknown>(data.length);
  for (let row = 0; row < data.length; row++) values[row] = !isValid || isValid(row) ? read(row) : null;
  return values;
}

/** The rows of a batch that came from a frame, as `collect()` gives them. */
export function rowsOf(batch: RecordBatch): Row[] {
  return valuesOf(batch.data) as Row[];
}
