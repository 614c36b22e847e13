// Arrow has many layouts for the same values. Frames keep one of each, the "stored" type.
import * as arrow from "apache-arrow";
import { type Data, DataType, type Field, TimeUnit, Type } from "apache-arrow";
import { ErrantError } from "../errors.ts";
import { validityBits, validityOf } from "./bits.ts";
import { buildData } from "./build.ts";
import { dataOf, itemsOf, sliceData } from "./layout.ts";
import {
  DATE,
  field,
  fieldsOf,
  isNested,
  itemType,
  listOf,
  mapOf,
  STRING,
  TIMESTAMP,
  toType,
  typeOf,
} from "./types.ts";
import { floorDivide, valuesOf } from "./values.ts";

export const INTERVAL = new arrow.IntervalMonthDayNano();

const TICKS_PER_SECOND = [1n, 1000n, 1_000_000n, 1_000_000_000n];

function storedType(name: string, type: DataType): DataType {
  const item = (): DataType => storedType(name, itemType(type));
  if (DataType.isDictionary(type)) return storedType(name, type.dictionary as DataType);
  if (DataType.isTimestamp(type)) {
    if (type.timezone) return TIMESTAMP;
    return new arrow.Timestamp(type.unit === TimeUnit.NANOSECOND ? type.unit : TimeUnit.MICROSECOND);
  }
  if (DataType.isFloat(type)) return toType(type.precision === arrow.Precision.DOUBLE ? "double" : "float");
  if (DataType.isInt(type) || DataType.isBool(type)) return type;
  if (DataType.isDecimal(type) && type.bitWidth === 128 && type.scale >= 0 && type.scale <= type.precision) return type;
  if (DataType.isInterval(type) && type.unit === arrow.IntervalUnit.MONTH_DAY_NANO) return type;
  if (DataType.isDuration(type)) return INTERVAL;
  if (DataType.isDate(type)) return DATE;
  if (DataType.isTime(type)) return toType("time");
  if (DataType.isFixedSizeList(type)) return new arrow.FixedSizeList(type.listSize, field("item", item()));
  if (DataType.isStruct(type) && type.children.length > 0) return new arrow.Struct(type.children.map(storedField));
  if (DataType.isMap(type)) return mapOf(...(fieldsOf(item()).map(typeOf) as [DataType, DataType]));
  const among = (...ids: Type[]): boolean => ids.includes(type.typeId);
  if (among(Type.List, Type.LargeList)) return listOf(item());
  if (among(Type.Null, Type.Utf8, Type.LargeUtf8, Type.Utf8View)) return STRING;
  if (among(Type.Binary, Type.LargeBinary, Type.BinaryView, Type.FixedSizeBinary)) return toType("binary");
  const problem = `has the Arrow type ${Type[type.typeId]} in a form that Errant cannot hold`;
  throw new ErrantError("UNSUPPORTED", `Column "${name}" ${problem}. Convert it or leave it out.`);
}

export function storedField({ name, type, metadata }: Field): Field {
  return field(name, storedType(name, type as DataType), metadata);
}

function rescale(name: string, data: Data, unit: TimeUnit): BigInt64Array {
  const [from, to] = [TICKS_PER_SECOND[(data.type as arrow.Timestamp).unit], TICKS_PER_SECOND[unit]];
  if (from === to) return (data.values as BigInt64Array).subarray(0, data.length);
  const ticks = data.values as BigInt64Array | Int32Array;
  const isValid = validityOf(data) ?? (() => true);
  return BigInt64Array.from({ length: data.length }, (_, row) => {
    const scaled = floorDivide(BigInt(ticks[row]) * to, from);
    if (BigInt.asIntN(64, scaled) === scaled || !isValid(row)) return scaled;
    const problem = `holds a time or duration too large for 64 bits of ${TimeUnit[unit].toLowerCase()}s`;
    throw new ErrantError("BAD_VALUE", `Column "${name}" ${problem}. Correct it, or store it as a number.`);
  });
}

const decodedDictionaries = new WeakMap<object, unknown[]>();

function lookUp(name: string, data: Data, type: DataType): unknown[] {
  const dictionary = data.dictionary as arrow.Vector<DataType>;
  const entries =
    decodedDictionaries.get(dictionary) ?? dictionary.data.flatMap((part) => valuesOf(toStored(name, part, type)));
  decodedDictionaries.set(dictionary, entries);
  const isValid = validityOf(data) ?? (() => true);
  const indices = data.values as Int32Array | BigInt64Array;
  return Array.from({ length: data.length }, (_, row) => (isValid(row) ? entries[Number(indices[row])] : null));
}

/** Lays data out as `type`, which is the stored form of its own type. Buffers that already fit are shared. */
export function toStored(name: string, data: Data, type: DataType): Data {
  const { length } = data;
  if (length === 0 || DataType.isNull(data.type)) return buildData(name, type, new Array<null>(length));
  if (DataType.isDictionary(data.type)) return buildData(name, type, lookUp(name, data, type));
  const validity = validityBits(data);
  if (DataType.isStruct(type)) {
    const children = fieldsOf(type).map((child, index) =>
      toStored(name, sliceData(data.children[index], 0, length), typeOf(child)),
    );
    return dataOf(type, length, { validity, children });
  }
  if (DataType.isFixedSizeList(type)) {
    return dataOf(type, length, { validity, children: [toStored(name, itemsOf(data), itemType(type))] });
  }
  if (isNested(type)) {
    const given = (data.valueOffsets as Int32Array | BigInt64Array).subarray(0, length + 1);
    const offsets = given instanceof Int32Array ? given : Int32Array.from(given, Number);
    const items = toStored(name, sliceData(data.children[0], offsets[0], offsets[length] - offsets[0]), itemType(type));
    const fromZero = offsets[0] === 0 ? offsets : offsets.map((offset) => offset - offsets[0]);
    return dataOf(type, length, { validity, offsets: fromZero, children: [items] });
  }
  if (DataType.isTimestamp(type) || DataType.isTime(type)) {
    return dataOf(type, length, { validity, values: rescale(name, data, type.unit) });
  }
  if (DataType.isDuration(data.type)) {
    const values = new BigInt64Array(length * 2);
    rescale(name, data, TimeUnit.NANOSECOND).forEach((nanoseconds, row) => (values[row * 2 + 1] = nanoseconds));
    return dataOf(type, length, { validity, values });
  }
  const sameLayout = data.type.typeId === type.typeId && data.type.ArrayType === type.ArrayType;
  return sameLayout ? data : buildData(name, type, [...(new arrow.Vector([data]) as Iterable<unknown>)]);
}
