// Plain JavaScript values to Arrow.
import { type Data, DataType, type Decimal, type Int, TimeUnit } from "apache-arrow";
import { describeValue, ErrantError } from "../errors.ts";
import { packBits } from "./bits.ts";
import { dataOf } from "./layout.ts";
import { fieldsOf, isNested, itemType, typeName, typeOf } from "./types.ts";
import { MILLISECONDS_PER_DAY, type Row } from "./values.ts";

/** Converts one value for storing, or gives undefined when it does not fit the type. */
type Encode<T> = (value: unknown) => T | undefined;

export function isArrayLike(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);
}

function wholeNumber({ bitWidth, isSigned }: Int): Encode<number | bigint> {
  const [min, end] = isSigned ? [-(2 ** (bitWidth - 1)), 2 ** (bitWidth - 1)] : [0, 2 ** bitWidth];
  return (value) => {
    if (typeof value !== "bigint" && !Number.isInteger(value)) return undefined;
    const whole = value as number | bigint;
    if (whole < min || whole >= end) return undefined;
    return bitWidth === 64 ? BigInt(whole) : Number(whole);
  };
}

function unscaledDecimal({ precision, scale }: Decimal): Encode<bigint> {
  return (value) => {
    const text = typeof value === "number" ? value.toFixed(scale) : String(value);
    const [, whole, fraction = ""] = /^(-?\d+)(?:\.(\d*?)0*)?$/.exec(text) ?? [];
    if (whole === undefined || fraction.length > scale) return undefined;
    const unscaled = BigInt(whole + fraction.padEnd(scale, "0"));
    return String(unscaled).replace("-", "").length <= precision ? unscaled : undefined;
  };
}

function milliseconds(value: unknown): number | undefined {
  const time = value instanceof Date ? value.getTime() : value;
  return typeof time === "number" && Math.abs(time) <= 8.64e15 ? time : undefined;
}

function scalarEncoder(type: DataType): Encode<number | bigint> {
  if (DataType.isInt(type)) return wholeNumber(type);
  if (DataType.isFloat(type)) {
    return (value) => (typeof value === "number" || typeof value === "bigint" ? Number(value) : undefined);
  }
  return (value) => {
    const time = milliseconds(value);
    if (time === undefined) return undefined;
    if (DataType.isDate(type)) return Math.floor(time / MILLISECONDS_PER_DAY);
    if (!DataType.isTimestamp(type)) return undefined;
    const microseconds = BigInt(Math.floor(time)) * 1000n + BigInt(Math.round((time - Math.floor(time)) * 1000));
    return type.unit === TimeUnit.NANOSECOND ? microseconds * 1000n : microseconds;
  };
}

function offsetsFor(pieces: readonly (ArrayLike<unknown> | undefined)[]): Int32Array {
  const offsets = new Int32Array(pieces.length + 1);
  pieces.forEach((piece, row) => (offsets[row + 1] = offsets[row] + (piece?.length ?? 0)));
  return offsets;
}

function itemEncoder(type: DataType): Encode<unknown[]> {
  if (DataType.isMap(type)) {
    return (map) =>
      map instanceof Map ? [...(map as Map<unknown, unknown>)].map(([key, value]) => ({ key, value })) : undefined;
  }
  const width = DataType.isFixedSizeList(type) ? type.listSize : undefined;
  return (value) => (isArrayLike(value) && value.length === (width ?? value.length) ? Array.from(value) : undefined);
}

export function ownValue(object: Row | undefined, key: string): unknown {
  return object && Object.hasOwn(object, key) ? object[key] : undefined;
}

/** Builds a column of a stored type. `name` is for messages. */
export function buildData(name: string, type: DataType, source: ArrayLike<unknown>): Data {
  const { length } = source;
  const all = Array.from(source, (value) => value ?? undefined);
  const validity = all.includes(undefined) ? packBits(length, (row) => all[row] !== undefined) : undefined;
  const encodeAll = <T>(encode: Encode<T>): (T | undefined)[] =>
    all.map((value) => {
      const encoded = value === undefined ? undefined : encode(value);
      if (encoded !== undefined || value === undefined) return encoded;
      const problem = `is of type ${typeName(type)} and cannot hold ${describeValue(value)}`;
      throw new ErrantError("BAD_VALUE", `Column "${name}" ${problem}. Convert the value, or declare another type.`);
    });

  if (DataType.isStruct(type)) {
    const objects = encodeAll((value) =>
      typeof value === "object" && !isArrayLike(value) ? (value as Row) : undefined,
    );
    const children = fieldsOf(type).map((child) => {
      const values = objects.map((object) => ownValue(object, child.name));
      return buildData(`${name}.${child.name}`, typeOf(child), values);
    });
    return dataOf(type, length, { validity, children });
  }
  if (isNested(type)) {
    const filler = new Array<unknown>(DataType.isFixedSizeList(type) ? type.listSize : 0).fill(null);
    const lists = encodeAll(itemEncoder(type)).map((list) => list ?? filler);
    const offsets = DataType.isFixedSizeList(type) ? undefined : offsetsFor(lists);
    return dataOf(type, length, { validity, offsets, children: [buildData(name, itemType(type), lists.flat())] });
  }
  if (DataType.isUtf8(type) || DataType.isBinary(type)) {
    const pieces = DataType.isUtf8(type)
      ? encodeAll<Uint8Array>((value) => (typeof value === "string" ? Buffer.from(value) : undefined))
      : encodeAll((value) => (value instanceof Uint8Array ? value : undefined));
    const values = Buffer.concat(pieces.filter((piece) => piece !== undefined));
    return dataOf(type, length, { validity, values, offsets: offsetsFor(pieces) });
  }
  if (DataType.isBool(type)) {
    const flags = encodeAll((value) => (typeof value === "boolean" || value === 0 || value === 1 ? value : undefined));
    return dataOf(type, length, { validity, values: packBits(length, (row) => Boolean(flags[row])) });
  }
  if (DataType.isDecimal(type)) {
    const halves = encodeAll(unscaledDecimal(type)).flatMap((unscaled = 0n) => [unscaled, unscaled >> 64n]);
    return dataOf(type, length, { validity, values: BigInt64Array.from(halves) });
  }
  const Values = type.ArrayType as new (length: number) => ArrayBufferView & Record<number, number | bigint>;
  const values = new Values(DataType.isInterval(type) ? length * 4 : length);
  encodeAll(scalarEncoder(type)).forEach((value, row) => {
    if (value !== undefined) values[row] = value;
  });
  return dataOf(type, length, { validity, values });
}
